// Finds the one `Name` for each spelling. All scanners share the table, because a program reads the
// same vocabulary again and again: a known name costs one pass over its characters and no allocation.
import type { ElementType } from '../nodes/html/element-type.js';
import { Char } from '../syntax/characters.js';
import { detach } from '../syntax/detach.js';
import { hasQualifiedForm, nameEnd, prefixOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';
import { TagShape } from './tag-shape.js';
import { Flag } from './token.js';

/** An element or attribute name, with all that is worth working out only once. */
export class Name {
  readonly text: string;
  readonly prefix: string | undefined;
  readonly qualified: boolean;
  /** The prefix that an attribute of this name declares. */
  readonly declares: string | undefined;
  /** What an attribute of this name adds to its tag's flags. */
  readonly flag: Flag;
  /** `<name>`, `</name>`, and that with a line feed. */
  readonly startTag: string;
  readonly endTag: string;
  readonly endTagLine: string;
  /** The number of the last tag that had this attribute: a repeat shows in one comparison. */
  lastTag = 0;
  /** What the name is in HTML, once a page has used it. */
  htmlType: ElementType | undefined = undefined;
  /** Of a tag of this name that has no attributes. */
  readonly shape = new TagShape();

  constructor(text: string) {
    this.text = text;
    // `join` makes flat strings, which are quicker to read than what `+` makes.
    this.startTag = ['<', text, '>'].join('');
    this.endTag = ['</', text, '>'].join('');
    this.endTagLine = [this.endTag, '\n'].join('');
    this.prefix = prefixOf(text);
    this.qualified = hasQualifiedForm(text);
    this.declares = declaredPrefix(text);
    const bearsOnScope = this.declares !== undefined || text === 'xml:space';
    const isPlain = !bearsOnScope && (this.prefix ?? 'xml') === 'xml';
    this.flag = isPlain && this.qualified ? Flag.None : Flag.Namespace;
  }
}

const ASCII = 128;
const STATES = 8192;
/** A longer name is left to the map. */
const LONGEST = 64;
/** Past this many characters of names, or shapes, the table starts afresh: there is no end of them. */
const CAPACITY = 1 << 16;
const SHAPES = 1 << 13;

/** A trie of the ASCII names: for each state and character, the next state or 0. */
const edges = new Uint16Array(STATES * ASCII);
/** For each state, the name that ends there. */
const accepted: (Name | undefined)[] = [undefined];
const all = new Map<string, Name>();
let characters = 0;
let tags = 0;

/** The name that starts at the index, if one does. Something must follow it in the source. */
export function readName(source: string, start: number): Name | undefined {
  let state = 0;
  for (let index = start; ; index++) {
    const code = source.charCodeAt(index);
    if (code >= ASCII) break;
    const next = edges[state * ASCII + code];
    if (next !== 0) {
      state = next;
      continue;
    }
    const ends =
      code === Char.Greater || code === Char.Equals || code <= Char.Space || code === Char.Slash;
    if (ends && (state === 0 || accepted[state] !== undefined)) return accepted[state];
    break;
  }
  return learnName(source, start);
}

function learnName(source: string, start: number): Name | undefined {
  const end = nameEnd(source, start);
  if (end === start) return undefined;
  const name = nameOf(source.slice(start, end));
  if (end - start > LONGEST || /[^\0-\x7f]/.test(name.text)) return name;
  if (accepted.length + LONGEST > STATES) clearTrie();
  let state = 0;
  for (let index = start; index < end; index++) {
    const edge = state * ASCII + source.charCodeAt(index);
    state = edges[edge] ||= accepted.push(undefined) - 1;
  }
  return (accepted[state] = name);
}

export function nameOf(text: string): Name {
  let name = all.get(text);
  if (name === undefined) {
    name = new Name(detach(text));
    all.set(name.text, name);
    characters += text.length;
  }
  return name;
}

/** A number for `Name.lastTag` that no tag has had. Between two calls, names stay what they are. */
export function nextTag(): number {
  if (characters > CAPACITY || TagShape.count > SHAPES || tags === 2 ** 30 - 1) forgetNames();
  return ++tags;
}

function clearTrie(): void {
  edges.fill(0, 0, accepted.length * ASCII);
  accepted.length = 1;
}

function forgetNames(): void {
  clearTrie();
  all.clear();
  characters = tags = TagShape.count = 0;
}
