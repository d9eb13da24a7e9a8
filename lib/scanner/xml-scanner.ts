import type { Fault, Report } from '../errors/fault.js';
import { AttributeCursor, tagNameEnd } from '../syntax/attribute-cursor.js';
import { Char, isSpace, skipSpace } from '../syntax/characters.js';
import { marginStart } from '../syntax/margins.js';
import { startsName } from '../syntax/names.js';
import {
  characterFault,
  characterFaults,
  commentFault,
  instructionFault,
  referenceFault,
} from '../syntax/piece-faults.js';
import { startsXmlDeclaration } from '../syntax/xml-declaration.js';
import { delimitedEnd, doctypeEnd, tagEnd } from './extents.js';
import { cutOffFault, endTagFaults, lessThanFault, startTagFaults } from './markup-faults.js';
import { nameOf, nextTag, readName, type Name } from './name-table.js';
import { referenceFlag, SpecialCharacters } from './special-characters.js';
import { Flag, Token } from './token.js';

export interface XmlScannerOptions {
  /** Whether markup takes its margins. Without them a piece never waits for what follows it. */
  readonly margins: boolean;
  readonly namespaces: boolean;
  /** Whether `report` returns. */
  readonly recover: boolean;
  /** Takes faults whose offsets are indexes into `source`. */
  readonly report: Report;
}

/** The numbers that `attributeSpans` has for each attribute. */
export const enum Span {
  NameStart,
  ValueStart,
  ValueEnd,
  Size,
}

/**
 * Cuts XML into pieces, and checks each by itself. It is a cursor: `next` says what kind of piece
 * it found and leaves the rest in fields, so that a piece costs no allocation.
 *
 * Tags take a fast path that only recognises what is well-formed. Whatever it turns down is measured
 * first and judged only when whole, so a fault is reported once, wherever chunks are cut.
 */
export class XmlScanner {
  source = '';
  /** The piece runs from `start` to `end`, and its markup from `open` to `close`. */
  start = 0;
  open = 0;
  close = 0;
  end = 0;
  flags: Flag = Flag.None;
  /** Of a tag. */
  name!: Name;
  attributeCount = 0;
  readonly attributeNames: Name[] = [];
  readonly attributeSpans: number[] = [];

  readonly #options: XmlScannerOptions;
  readonly #margins: boolean;
  /** Whether `source` reaches the end of the input. */
  #final = false;
  /** Where the document starts, after any byte order mark; -1 if that is not in `source`. */
  #first = 0;
  /** The `<` of the next piece, if the last one found that markup is next; else -1. */
  #nextOpen = -1;
  /**
   * The last `<` in `source`. Every loop of the fast path stops at a `<`, so before this one none
   * can run off the end. That matters: one read out of bounds makes V8 stop inlining `charCodeAt`.
   */
  #lastOpen = -1;
  readonly #special = new SpecialCharacters();

  constructor(options: XmlScannerOptions) {
    this.#options = options;
    this.#margins = options.margins;
  }

  /**
   * Goes on at `index` of a new source. Unless that is the start of the document, which `atStart`
   * says, the source must have the character before it.
   */
  load(source: string, index: number, atStart: boolean, final: boolean): void {
    this.source = source;
    this.start = this.close = this.end = index;
    this.#first = atStart ? index : -1;
    this.#final = final;
    this.#nextOpen = -1;
    this.#special.load(source);
    this.#lastOpen = source.lastIndexOf('<');
  }

  /** Whether nothing has been read but a byte order mark. */
  get atStart(): boolean {
    return this.end === this.#first;
  }

  /** Moves to the next piece. */
  next(): Token {
    this.start = this.end;
    if (this.#nextOpen === -1) {
      const token = this.#charData(this.start);
      if (token !== Token.Text || this.end > this.start) return token;
    }
    const { source } = this;
    const open = (this.open = this.#nextOpen);
    if (open === this.#lastOpen && tagEnd(source, open, false, false) === -1) {
      return this.#otherMarkup(open);
    }
    return source.charCodeAt(open + 1) === Char.Slash ? this.#endTag(open) : this.#startTag(open);
  }

  /** The source of the piece. The commonest tags share one string, which saves time and memory. */
  piece(token: Token): string {
    const { source, start, end } = this;
    if (token === Token.EndTag && start === this.open) {
      const { endTag, endTagLine } = this.name;
      if (end - start === endTag.length) return endTag;
      const endsLine = end === this.close + 1 && source.charCodeAt(end - 1) === Char.LineFeed;
      if (endsLine && end - start === endTagLine.length) return endTagLine;
    } else if (token === Token.StartTag && end - start === this.name.startTag.length) {
      return this.name.startTag;
    }
    return source.slice(start, end);
  }

  /** `CharData` and references, checked from `index` on. https://www.w3.org/TR/xml/#NT-CharData */
  #charData(index: number): Token {
    const { source, start } = this;
    if (index > this.#lastOpen || start === 0) {
      if (start === source.length) return this.#final ? Token.End : Token.More;
      if (start === 0 && source.charCodeAt(0) === Char.ByteOrderMark) return this.#byteOrderMark();
      if (index > this.#lastOpen && !this.#final) return Token.More;
    }
    const less = source.indexOf('<', index);
    let end = less === -1 ? source.length : less;
    this.flags = Flag.None;
    this.open = start;
    if (this.#special.next < end) this.#checkText(index, end);
    if (this.#margins && less !== -1) end = marginStart(source, less, start, this.#first);
    this.#nextOpen = less;
    this.close = this.end = end;
    return Token.Text;
  }

  #byteOrderMark(): Token {
    this.open = 0;
    this.close = this.end = this.#first = 1;
    return Token.ByteOrderMark;
  }

  #checkText(from: number, end: number): void {
    const { source } = this;
    this.close = end;
    for (let index = this.#special.from(from); index < end; index = this.#special.from(index + 1)) {
      const code = source.charCodeAt(index);
      if (code === Char.Ampersand) {
        const flag = referenceFlag(source, index);
        if (flag !== undefined) this.flags |= flag;
        else this.#options.report(referenceFault(source, index)!);
      } else if (code !== Char.CloseBracket) {
        this.#options.report(characterFault(source, index));
      } else {
        const reason = 'text cannot hold "]]>"';
        const hint = 'write it as ]]&gt;';
        this.#options.report({ code: 'cdata-end-in-text', reason, hint, offset: index });
      }
    }
  }

  /** Whether the special characters of an attribute value are all allowed. Adds to `flags`. */
  #checkValue(from: number, end: number): boolean {
    const { source } = this;
    for (let index = this.#special.from(from); index < end; index = this.#special.from(index + 1)) {
      const code = source.charCodeAt(index);
      if (code === Char.CloseBracket) continue;
      const flag = code === Char.Ampersand ? referenceFlag(source, index) : undefined;
      if (flag === undefined) return false;
      this.flags |= flag;
    }
    return true;
  }

  /** `STag` and `EmptyElemTag`. https://www.w3.org/TR/xml/#NT-STag */
  #startTag(open: number): Token {
    const { source } = this;
    const tag = nextTag();
    const name = readName(source, open + 1);
    if (name === undefined) return this.#otherMarkup(open);
    let index = open + 1 + name.text.length;
    let code = source.charCodeAt(index);
    this.name = name;
    this.flags = Flag.None;
    this.attributeCount = 0;
    if (code <= Char.Space) {
      index = this.#attributes(index, tag);
      if (index === -1) return this.#otherMarkup(open);
      code = source.charCodeAt(index);
    }
    if (code === Char.Greater) return this.#finish(index + 1, Token.StartTag);
    const empty = code === Char.Slash && source.charCodeAt(index + 1) === Char.Greater;
    return empty ? this.#finish(index + 2, Token.EmptyTag) : this.#otherMarkup(open);
  }

  /** `(S Name Eq AttValue)* S?`: where that ends, or -1 if an attribute is malformed. */
  #attributes(index: number, tag: number): number {
    const { source, attributeNames, attributeSpans } = this;
    const less = this.open === this.#lastOpen ? source.length : source.indexOf('<', index);
    let count = 0;
    for (let code = source.charCodeAt(index); isSpace(code); code = source.charCodeAt(++index)) {
      do code = source.charCodeAt(++index);
      while (isSpace(code));
      const name = readName(source, index);
      if (name === undefined) break;
      if (name.lastTag === tag) return -1;
      name.lastTag = tag;
      this.flags |= name.flag;
      const span = count * Span.Size;
      attributeNames[count++] = name;
      attributeSpans[span + Span.NameStart] = index;

      index += name.text.length;
      while ((code = source.charCodeAt(index++)) !== Char.Equals) if (!isSpace(code)) return -1;
      do code = source.charCodeAt(index++);
      while (isSpace(code));
      if (code !== Char.Quote && code !== Char.Apostrophe) return -1;

      const start = index;
      index = source.indexOf(code === Char.Quote ? '"' : "'", start);
      if (index === -1 || index > less) return -1;
      if (this.#special.next < index && !this.#checkValue(start, index)) return -1;
      attributeSpans[span + Span.ValueStart] = start;
      attributeSpans[span + Span.ValueEnd] = index;
    }
    this.attributeCount = count;
    return index;
  }

  /** `ETag ::= '</' Name S? '>'` */
  #endTag(open: number): Token {
    const { source } = this;
    const name = readName(source, open + 2);
    if (name === undefined) return this.#otherMarkup(open);
    let index = open + 2 + name.text.length;
    for (let code; (code = source.charCodeAt(index++)) !== Char.Greater;) {
      if (!isSpace(code)) return this.#otherMarkup(open);
    }
    this.name = name;
    return this.#finish(index, Token.EndTag);
  }

  /** Ends a piece whose markup ends at `close`. Reading its margin also shows what comes next. */
  #finish(close: number, token: Token): Token {
    const { source } = this;
    const { length } = source;
    const margins = this.#margins;
    let end = close;
    let index = close;
    let code = 0;
    for (; index < length; index++) {
      code = source.charCodeAt(index);
      if (code > Char.Space || !margins) break;
      if (code === Char.Space) continue;
      if (code === Char.LineFeed || code === Char.Return) end = index + 1;
      else if (code !== Char.Tab) break;
    }
    if (index === length && margins && !this.#final) return Token.More;
    this.close = close;
    this.end = end;
    this.#nextOpen = code === Char.Less && (index === close || end > close) ? index : -1;
    return token;
  }

  /** Whether all is there of a piece that ends at `close` (-1 for further on), margin included. */
  #isWhole(close: number): boolean {
    if (this.#final) return true;
    return close !== -1 && (!this.#margins || skipSpace(this.source, close) < this.source.length);
  }

  /** Whatever is not a well-formed tag. */
  #otherMarkup(open: number): Token {
    const { source } = this;
    if (source.startsWith('<!--', open)) {
      return this.#delimited(delimitedEnd(source, open + 4, '-->'), Token.Comment, 'a comment');
    }
    if (source.startsWith('<![CDATA[', open)) {
      return this.#delimited(delimitedEnd(source, open + 9, ']]>'), Token.CData, 'a CDATA section');
    }
    if (source.startsWith('<?', open)) {
      const declares = open === this.#first && startsXmlDeclaration(source, open);
      const token = declares ? Token.XmlDeclaration : Token.Instruction;
      return this.#delimited(delimitedEnd(source, open + 2, '?>'), token, 'an instruction');
    }
    if (/^<!doctype/i.test(source.slice(open, open + 9))) {
      return this.#delimited(doctypeEnd(source, open), Token.Doctype, 'the doctype');
    }
    const isTag = source.startsWith('</', open) || startsName(source, open + 1);
    return isTag ? this.#malformedTag(open) : this.#strayLessThan(open);
  }

  #delimited(close: number, token: Token, what: string): Token {
    if (!this.#isWhole(close)) return Token.More;
    this.#finish(close === -1 ? this.source.length : close, token);
    const markup = this.source.slice(this.open, this.close);
    if (close === -1) {
      // The doctype's own parser can say more exactly what is missing.
      if (token !== Token.Doctype) this.#report(cutOffFault(what));
    } else if (token === Token.Comment) {
      this.#report(commentFault(markup));
    } else if (token === Token.Instruction) {
      this.#report(instructionFault(markup, this.#options.namespaces));
    }
    if (this.#special.forbiddenFrom(this.open) < this.close) {
      for (const fault of characterFaults(markup)) this.#report(fault);
    }
    return token;
  }

  /** A tag is still a tag if it has its `>`. Without one it is text. */
  #malformedTag(open: number): Token {
    const { source } = this;
    const end = tagEnd(source, open, this.#options.recover, this.#final);
    if (!this.#isWhole(end)) return Token.More;
    const close = (this.close = end === -1 ? source.length : end);
    const closed = end !== -1 && tagEnd(source.slice(open, close), 0, true, true) === close - open;
    const markup = source.slice(open, closed ? close : close + 1);
    const isEnd = markup[1] === '/';
    for (const fault of characterFaults(markup)) this.#report(fault);
    for (const fault of isEnd ? endTagFaults(markup) : startTagFaults(markup)) this.#report(fault);
    if (!closed) {
      this.flags = Flag.None;
      this.open = this.start;
      this.end = close;
      this.#nextOpen = -1;
      return Token.Text;
    }
    const nameStart = isEnd ? 2 : 1;
    const cursor = new AttributeCursor(markup, tagNameEnd(markup, nameStart));
    this.name = nameOf(markup.slice(nameStart, cursor.end));
    if (isEnd) return this.#finish(close, Token.EndTag);
    this.flags = Flag.Entity | Flag.Namespace | Flag.Malformed;
    const tag = nextTag();
    for (this.attributeCount = 0; cursor.next();) {
      const attribute = nameOf(cursor.name);
      if (attribute.lastTag === tag) continue;
      attribute.lastTag = tag;
      const span = this.attributeCount * Span.Size;
      this.attributeNames[this.attributeCount++] = attribute;
      this.attributeSpans[span + Span.NameStart] = open + cursor.nameStart;
      this.attributeSpans[span + Span.ValueStart] = open + cursor.valueStart;
      this.attributeSpans[span + Span.ValueEnd] = open + cursor.valueEnd;
    }
    return this.#finish(close, markup.endsWith('/>') ? Token.EmptyTag : Token.StartTag);
  }

  /** A `<` that starts no markup starts text. */
  #strayLessThan(open: number): Token {
    if (open === this.#lastOpen && !this.#final) return Token.More;
    const atEnd = open === this.#lastOpen;
    this.close = atEnd ? this.source.length : this.source.indexOf('<', open + 1);
    this.#report(lessThanFault(this.source.slice(open, this.close), atEnd));
    return this.#charData(open + 1);
  }

  /** Reports any fault, whose offset counts from the start of the markup. */
  #report(fault: Fault | undefined): void {
    if (fault !== undefined) this.#options.report({ ...fault, offset: this.open + fault.offset });
  }
}
