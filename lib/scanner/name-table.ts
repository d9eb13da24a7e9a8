import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import { detach } from '../syntax/detach.js';
import { hasQualifiedForm, nameEnd, prefixOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';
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
  /** The number of the last tag that had this attribute: a repeat shows in one comparison. */
  lastTag = 0;
  /** The contexts that the reader last gave to `<name>` and `<name/>`. */
  context: XmlTagContext | undefined = undefined;
  emptyContext: XmlTagContext | undefined = undefined;

  constructor(text: string) {
    this.text = text;
    this.prefix = prefixOf(text);
    this.qualified = hasQualifiedForm(text);
    this.declares = declaredPrefix(text);
    const isPlain = this.declares === undefined && (this.prefix ?? 'xml') === 'xml';
    this.flag = isPlain && this.qualified ? Flag.None : Flag.Namespace;
  }

  /** Whether the source has these characters at the index. It must be long enough to tell. */
  standsAt(source: string, index: number): boolean {
    const { text } = this;
    for (let i = 0; i < text.length; i++) {
      if (source.charCodeAt(index + i) !== text.charCodeAt(i)) return false;
    }
    return true;
  }
}

const enum Kind {
  Other,
  NamePart,
  NameStart,
}

const ASCII = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[A-Za-z_:]/.test(character)) return Kind.NameStart;
  return /[0-9.-]/.test(character) ? Kind.NamePart : Kind.Other;
});

const CACHE_SIZE = 256;
/** A stream may have any number of distinct names; the table starts afresh beyond this many. */
const CAPACITY = 1 << 14;

/** Finds the one `Name` for each spelling. A name that was seen lately costs no allocation. */
export class NameTable {
  /** By a hash of the characters. A collision only costs a look into the map. */
  readonly #recent = new Array<Name | undefined>(CACHE_SIZE).fill(undefined);
  readonly #all = new Map<string, Name>();
  #tags = 0;

  /** The name that starts at the index, if one does. Something must follow it in the source. */
  read(source: string, start: number): Name | undefined {
    let code = source.charCodeAt(start);
    let end = start;
    let hash = 0;
    if (code < 128 && ASCII[code] !== Kind.NameStart) return undefined;
    while (code < 128 && ASCII[code] !== Kind.Other) {
      hash = (hash * 31 + code) & 0xffffff;
      code = source.charCodeAt(++end);
    }
    if (code >= 128) {
      end = nameEnd(source, start);
      return end === start ? undefined : this.get(source.slice(start, end));
    }
    const slot = (hash ^ (hash >> 8)) & (CACHE_SIZE - 1);
    const name = this.#recent[slot];
    if (name?.text.length === end - start && name.standsAt(source, start)) return name;
    return (this.#recent[slot] = this.get(source.slice(start, end)));
  }

  get(text: string): Name {
    let name = this.#all.get(text);
    if (name === undefined) {
      name = new Name(detach(text));
      this.#all.set(name.text, name);
    }
    return name;
  }

  /** A number for `Name.lastTag` that no tag has had. */
  nextTag(): number {
    if (this.#all.size > CAPACITY || this.#tags === 2 ** 30 - 1) {
      this.#all.clear();
      this.#recent.fill(undefined);
      this.#tags = 0;
    }
    return ++this.#tags;
  }
}
