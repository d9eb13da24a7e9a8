import { AttributeCursor, tagNameEnd } from '../../syntax/attribute-cursor.js';
import { Char } from '../../syntax/characters.js';
import { ElementType } from '../../syntax/html/element-type.js';
import { marginEnd, marginStart } from '../../syntax/margins.js';
import { delimitedEnd } from '../extents.js';
import { readName, tidyNames } from '../name-table.js';
import type { Name } from '../name.js';
import { Token } from '../token.js';

const END_TAGS = new Map<string, RegExp>();
const SCRIPT_MARK = /<(?:\/?script[\t\n\f\r />]|!--)/gi;
const ESCAPED_SCRIPT_MARK = /<\/?script[\t\n\f\r />]|-->/gi;

/**
 * For an element that holds only text, returns the `<` of its end tag, or -1 if the text runs to
 * the end of the source.
 */
export function rawTextEnd(source: string, index: number, element: string): number {
  if (element === 'plaintext') return -1;
  if (element === 'script') return scriptEnd(source, index);
  const pattern = END_TAGS.get(element) ?? new RegExp(`</${element}[\\t\\n\\f\\r />]`, 'gi');
  END_TAGS.set(element, pattern);
  pattern.lastIndex = index;
  return pattern.exec(source)?.index ?? -1;
}

/**
 * Between `<!--` and `-->`, a `<script>` hides the next `</script>`.
 * https://html.spec.whatwg.org/multipage/parsing.html#script-data-escaped-state
 */
function scriptEnd(source: string, index: number): number {
  let escapes = 0;
  for (;;) {
    const pattern = escapes === 0 ? SCRIPT_MARK : ESCAPED_SCRIPT_MARK;
    pattern.lastIndex = index;
    const match = pattern.exec(source);
    if (match === null) return -1;
    const kind = match[0][1];
    if (kind === '/' && escapes < 2) return match.index;
    if (kind === '-') escapes = 0;
    else if (kind === '/' || kind === '!') escapes = 1;
    else if (escapes === 1) escapes = 2;
    index = match.index + 2;
  }
}

const COMMENT_END = /--!?>/g;

function isLetter(code: number): boolean {
  return ((code | 0x20) - 0x61) >>> 0 < 26;
}

/**
 * Cuts HTML into pieces where the standard's tokenizer would. It is a cursor, like `XmlScanner`.
 * `Token.Ignored` is source that the tokenizer drops.
 * https://html.spec.whatwg.org/multipage/parsing.html#tokenization
 */
export class HtmlScanner {
  readonly source: string;
  /** The piece runs from `start` to `end`. */
  start = 0;
  end = 0;
  /** Of a tag, taken as HTML's. */
  type!: ElementType;

  readonly #first: number;
  /** The last `>`. A tag that starts before it can be read without looking for the end of the input. */
  readonly #lastClose: number;
  /**
   * The index of the next piece's `<`, if scanning the last piece showed that markup comes next, or
   * else -1.
   */
  #nextOpen = -1;
  /** The next `=`, which may lie far ahead and is looked for only once. */
  #equals = -1;
  /** The name of the current tag, if the tag has nothing but its name. */
  #bareName: Name | undefined = undefined;

  constructor(source: string) {
    this.source = source;
    this.#first = source.startsWith('\ufeff') ? 1 : 0;
    this.#lastClose = source.lastIndexOf('>');
  }

  /** Moves to the next piece. Only in foreign content is there such a thing as a CDATA section. */
  next(foreign: boolean): Token {
    const { source } = this;
    const start = (this.start = this.end);
    if (start === source.length) return Token.End;
    if (start < this.#first) return this.#ignore(1);
    let open = this.#nextOpen;
    if (open === -1) {
      open = source.indexOf('<', start);
      while (open !== -1 && !this.#startsMarkup(open)) open = source.indexOf('<', open + 1);
      if (this.#textUpTo(open)) return Token.Text;
    }
    this.#nextOpen = -1;
    const code = source.charCodeAt(open + 1);
    if (isLetter(code)) return this.#tag(open + 1, Token.StartTag);
    if (code === Char.Slash && isLetter(source.charCodeAt(open + 2))) {
      return this.#tag(open + 2, Token.EndTag);
    }
    return this.#otherMarkup(open, foreign);
  }

  /** Goes on at an index where a piece starts. */
  moveTo(index: number): void {
    if (index < this.end) this.#equals = -1;
    this.end = index;
    this.#nextOpen = -1;
  }

  /** Moves over the text of an element that holds no markup, and says whether there is any. */
  nextRawText(element: string): boolean {
    this.start = this.end;
    return this.#textUpTo(rawTextEnd(this.source, this.start, element));
  }

  /** The source of the piece. The commonest tags share one string, which saves time and memory. */
  piece(token: Token): string {
    const name = this.#bareName;
    if (name !== undefined && (token === Token.StartTag || token === Token.EndTag)) {
      const bare = token === Token.StartTag ? name.startTag : name.endTag;
      if (this.end - this.start === bare.length) return bare;
    }
    return this.source.slice(this.start, this.end);
  }

  #startsMarkup(open: number): boolean {
    const { source } = this;
    if (open + 1 === source.length) return false;
    const code = source.charCodeAt(open + 1);
    if (code === Char.Slash) return open + 2 < source.length;
    return isLetter(code) || code === Char.Bang || code === Char.Question;
  }

  /** Takes the text before the markup at `open`, or with -1 all the rest. Says if there is any. */
  #textUpTo(open: number): boolean {
    const { source, start } = this;
    this.#nextOpen = open;
    this.end = open === -1 ? source.length : marginStart(source, open, start, this.#first);
    return this.end > start;
  }

  #tag(nameStart: number, token: Token): Token {
    const { source } = this;
    if (nameStart > this.#lastClose) return this.#ignore(source.length);
    tidyNames();
    const name = readName(source, nameStart);
    let index = nameStart + (name?.length ?? 0);
    const code = source.charCodeAt(index);
    if (name !== undefined && (code === Char.Greater || code === Char.Space)) {
      this.type = name.htmlType ??= ElementType.of(name.text);
    } else {
      index = tagNameEnd(source, nameStart);
      this.type = ElementType.of(source.slice(nameStart, index));
    }
    this.#bareName = code === Char.Greater ? name : undefined;
    const close = code === Char.Greater ? index : this.#tagClose(index);
    return close === -1 ? this.#ignore(source.length) : this.#finish(close + 1, token);
  }

  /** The `>` of the tag whose name ends at `nameEnd`, or -1. Only a quoted value can hide a `>`. */
  #tagClose(nameEnd: number): number {
    const { source } = this;
    let close = source.indexOf('>', nameEnd);
    for (let index = nameEnd; close !== -1;) {
      if (this.#equals < index) {
        const found = source.indexOf('=', index);
        this.#equals = found === -1 ? source.length : found;
      }
      const equals = this.#equals;
      if (equals > close) break;
      // Nearly always, a name stands right before the "=" and a quote right after it.
      const quote = source.charCodeAt(equals + 1);
      const isUsual =
        (quote === Char.Quote || quote === Char.Apostrophe) &&
        equals > index &&
        isLetter(source.charCodeAt(equals - 1));
      if (!isUsual) {
        const cursor = new AttributeCursor(source, index);
        while (cursor.next());
        return cursor.close < source.length ? cursor.close : -1;
      }
      index = source.indexOf(quote === Char.Quote ? '"' : "'", equals + 2) + 1;
      if (index === 0) return -1;
      if (index > close) close = source.indexOf('>', index);
    }
    return close;
  }

  #otherMarkup(open: number, foreign: boolean): Token {
    const { source } = this;
    if (source.startsWith('<!--', open)) {
      // The dashes that open a comment can close it too, as in `<!-->`, though not as `<!--!>`.
      COMMENT_END.lastIndex = open + (/^-?!>/.test(source.slice(open + 4, open + 7)) ? 4 : 2);
      return this.#finish(COMMENT_END.test(source) ? COMMENT_END.lastIndex : -1, Token.Comment);
    }
    if (foreign && source.startsWith('<![CDATA[', open)) {
      return this.#finish(delimitedEnd(source, open + 9, ']]>'), Token.CData);
    }
    if (source.startsWith('</>', open)) return this.#ignore(open + 3, open);
    const isDoctype = /^<!doctype/i.test(source.slice(open, open + 9));
    return this.#finish(delimitedEnd(source, open, '>'), isDoctype ? Token.Doctype : Token.Comment);
  }

  /** Ends a piece whose markup ends at `close`; with -1, at the end of the input. */
  #finish(close: number, token: Token): Token {
    this.end = close === -1 ? this.source.length : marginEnd(this.source, close);
    return token;
  }

  /** Dropped source has no margins. In `  </>`, the spaces come first, as text. */
  #ignore(end: number, open = this.source.indexOf('<', this.start)): Token {
    const isIndented = this.start >= this.#first && open > this.start;
    this.end = isIndented ? open : end;
    return isIndented ? Token.Text : Token.Ignored;
  }
}
