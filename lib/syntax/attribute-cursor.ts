import { Char } from './characters.js';

/** An attribute's name and its decoded value. */
export type Attribute = [name: string, value: string];

function isSeparator(code: number): boolean {
  return (
    code <= Char.Space &&
    (code === Char.Space ||
      code === Char.LineFeed ||
      code === Char.Tab ||
      code === Char.Return ||
      code === Char.FormFeed)
  );
}

function endsName(code: number): boolean {
  return (
    code <= Char.Greater && (code === Char.Greater || code === Char.Slash || isSeparator(code))
  );
}

/** Where the name ends in the start or end tag whose name starts at `index`. */
export function tagNameEnd(source: string, index: number): number {
  while (index < source.length && !endsName(source.charCodeAt(index))) index++;
  return index;
}

/**
 * Steps through the attributes of a tag by the rules of the HTML tokenizer. Those rules accept
 * anything, and cut a well-formed XML tag as XML does, so one reader serves both and `recover` too.
 * https://html.spec.whatwg.org/multipage/parsing.html#before-attribute-name-state
 */
export class AttributeCursor {
  readonly source: string;
  /** Where the whitespace before the attribute starts. */
  start = 0;
  nameStart = 0;
  nameEnd = 0;
  /**
   * The range of the value without its quotes. An attribute without a value gets an empty range at
   * `nameEnd`.
   */
  valueStart = 0;
  valueEnd = 0;
  /** Just after the attribute; at first, just after the tag's name. */
  end: number;
  /** The code of the quote around the value, or 0. */
  quote = 0;
  /** Whether the value has no `&` and no control character, and so needs no decoding. */
  plain = true;
  /** Once `next` has returned false: the index of the tag's `>`, or the length of the source. */
  close = 0;
  /**
   * A reader that decodes nothing sets this. Quoted values are then skipped, and are never `plain`.
   */
  skims = false;

  /** `index` is just after the tag's name. */
  constructor(source: string, index: number) {
    this.source = source;
    this.end = index;
  }

  /** A cursor over a Tag's own text. */
  static over(tag: string): AttributeCursor {
    let open = 0;
    while (open < tag.length && tag.charCodeAt(open) !== Char.Less) open++;
    return new AttributeCursor(tag, tagNameEnd(tag, open + 1));
  }

  get name(): string {
    return this.source.slice(this.nameStart, this.nameEnd);
  }

  get rawValue(): string {
    return this.source.slice(this.valueStart, this.valueEnd);
  }

  /** Once `next` has returned false: whether the tag ends in a `/>` that is no part of a value. */
  get selfClosing(): boolean {
    return this.close > this.end && this.source.charCodeAt(this.close - 1) === Char.Slash;
  }

  /** Whether the attribute has exactly this name. */
  is(name: string): boolean {
    return (
      this.nameEnd - this.nameStart === name.length && this.source.startsWith(name, this.nameStart)
    );
  }

  /**
   * Moves to the next attribute. If there is no next attribute, returns false and stays at the last
   * attribute.
   */
  next(): boolean {
    const { source } = this;
    const { length } = source;
    let index = this.end;
    let code = 0;
    for (; index < length; index++) {
      code = source.charCodeAt(index);
      if (code !== Char.Slash && !isSeparator(code)) break;
    }
    if (index === length || code === Char.Greater) {
      this.close = index;
      return false;
    }
    this.start = this.end;
    this.nameStart = index;
    for (index++; index < length; index++) {
      code = source.charCodeAt(index);
      if (code === Char.Equals || endsName(code)) break;
    }
    this.nameEnd = index;
    while (index < length && isSeparator((code = source.charCodeAt(index)))) index++;
    if (index < length && code === Char.Equals) {
      this.#readValue(index + 1);
    } else {
      this.valueStart = this.valueEnd = this.end = this.nameEnd;
      this.quote = 0;
      this.plain = true;
    }
    return true;
  }

  #readValue(index: number): void {
    const { source } = this;
    const { length } = source;
    let code = 0;
    while (index < length && isSeparator((code = source.charCodeAt(index)))) index++;
    const quote = code === Char.Quote || code === Char.Apostrophe ? code : 0;
    if (quote !== 0) index++;
    this.valueStart = index;
    let plain = !this.skims;
    if (!plain && quote !== 0) {
      const end = source.indexOf(quote === Char.Quote ? '"' : "'", index);
      index = end === -1 ? length : end;
    }
    for (; index < length; index++) {
      code = source.charCodeAt(index);
      if (code > Char.Greater) continue;
      if (quote === 0 ? code === Char.Greater || isSeparator(code) : code === quote) break;
      if (code === Char.Ampersand || code < Char.Space) plain = false;
    }
    this.valueEnd = index;
    this.end = quote !== 0 && index < length ? index + 1 : index;
    this.quote = quote;
    this.plain = plain;
  }
}
