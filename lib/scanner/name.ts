import { Char } from '../syntax/characters.js';
import type { ElementType } from '../syntax/html/element-type.js';
import { hasQualifiedForm, prefixOf } from '../syntax/names.js';
import { affectsScope, declaredPrefix } from '../syntax/namespace-scope.js';
import { intern } from '../syntax/strings.js';
import { TagShape } from './tag-shape.js';
import { Flag } from './token.js';

/** An element or attribute name, with the facts about it that are worth computing only once. */
export class Name {
  readonly text: string;
  readonly length: number;
  /** Where the name table has its code units, or -1. */
  unitsAt = -1;
  /**
   * The names of the elements that last came right after a start tag of this name, and right after
   * an element of this name.
   */
  firstChild: Name | undefined = undefined;
  nextSibling: Name | undefined = undefined;
  /** The shape of a tag that has this name and no attributes. */
  readonly shape: TagShape;
  /** The strings `<name>` and `</name>`, and the end tag followed by a line feed. */
  readonly startTag: string;
  readonly endTag: string;
  readonly endTagLine: string;
  readonly prefix: string | undefined;
  readonly qualified: boolean;
  /** The prefix that an attribute of this name declares. */
  readonly declares: string | undefined;
  /** The flag that an attribute of this name adds to its tag. */
  readonly flag: Flag;
  /** The HTML element type of this name, once a page has used the name. */
  htmlType: ElementType | undefined = undefined;

  constructor(written: string) {
    const text = (this.text = intern(written));
    const prefix = prefixOf(text);
    const declares = declaredPrefix(text);
    this.length = text.length;
    this.shape = new TagShape(this);
    // `join` makes flat strings, which are quicker to read than what `+` makes.
    this.startTag = ['<', text, '>'].join('');
    this.endTag = ['</', text, '>'].join('');
    this.endTagLine = [this.endTag, '\n'].join('');
    this.prefix = prefix && intern(prefix);
    this.qualified = hasQualifiedForm(text);
    this.declares = declares && intern(declares);
    const isPlain = !affectsScope(text) && (prefix ?? 'xml') === 'xml';
    this.flag = isPlain && this.qualified ? Flag.None : Flag.Namespace;
  }
}

// The piece for a well-formed tag. The commonest tags share one string, which saves time and memory.

export function startTagPiece(source: string, start: number, end: number, name: Name): string {
  return end - start === name.length + 2 ? name.startTag : source.slice(start, end);
}

export function endTagPiece(source: string, start: number, end: number, name: Name): string {
  const extra = end - start - name.length - 3;
  if (extra === 0) return name.endTag;
  const endsLine = extra === 1 && source.charCodeAt(end - 1) === Char.LineFeed;
  return endsLine ? name.endTagLine : source.slice(start, end);
}
