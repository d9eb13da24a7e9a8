import type { Fault, Report } from '../errors/parse-error.js';
import { AttributeCursor, tagNameEnd } from '../syntax/attribute-cursor.js';
import { Char, skipSpace } from '../syntax/characters.js';
import { marginEnd, marginStart } from '../syntax/margins.js';
import { startsName } from '../syntax/names.js';
import {
  characterFaults,
  commentFault,
  instructionFault,
  textFaults,
} from '../syntax/piece-faults.js';
import { forEachEntityReference } from '../syntax/references.js';
import { startsXmlDeclaration } from '../syntax/xml-declaration.js';
import { delimitedEnd, doctypeEnd, tagEnd } from './extents.js';
import { CodeWindow } from './fast-path/code-window.js';
import { findFastPathPieces } from './fast-path/find-pieces.js';
import { Field, FULL, PieceList, PieceSpan } from './fast-path/piece-list.js';
import { cutOffFault, endTagFaults, lessThanFault, startTagFaults } from './markup-faults.js';
import { nameOf } from './name-table.js';
import { endTagPiece, startTagPiece, type Name } from './name.js';
import type { TagShape } from './tag-shape.js';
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

/**
 * Cuts XML into pieces, and checks each by itself. It is a cursor: `next` says what kind of piece
 * it found and leaves the rest in fields, so that a piece costs no allocation.
 *
 * Most well-formed pieces come from the fast path, which finds them ahead. A piece that the fast
 * path turns down is measured first and checked only when it is whole, so a fault is reported once,
 * wherever chunks are cut.
 */
export class XmlScanner {
  source = '';
  readonly margins: boolean;
  /** Whether `source` reaches the end of the input. */
  final = false;
  /** Where the document starts, after any byte order mark; -1 if that is not in `source`. */
  first = 0;
  /** The piece runs from `start` to `end`, and its markup from `open` to `close`. */
  start = 0;
  open = 0;
  close = 0;
  end = 0;
  flags: Flag = Flag.None;
  /** The name of a tag. The tag also has a shape if the fast path read it. */
  name!: Name;
  shape: TagShape | undefined = undefined;
  attributeNames: readonly Name[] = [];
  readonly attributeSpans: number[] = [];

  readonly #options: XmlScannerOptions;
  readonly #window = new CodeWindow();
  #ahead: PieceList | undefined = undefined;
  /**
   * The `<` of the piece that follows the pieces found ahead, if that piece is known to be markup,
   * or else -1.
   */
  #nextOpen = -1;
  /** Whether the fast path has turned that piece down. */
  #isSlowNext = false;

  constructor(options: XmlScannerOptions) {
    this.#options = options;
    this.margins = options.margins;
  }

  /**
   * Continues at `index` of a new source. Unless `atStart` says that this is the start of the
   * document, the source must include the character before `index`.
   */
  load(source: string, index: number, atStart: boolean, final: boolean): void {
    this.source = source;
    this.start = this.close = this.end = index;
    this.first = atStart ? index : -1;
    this.final = final;
    this.#nextOpen = -1;
    this.#isSlowNext = false;
    this.#window.clear();
    this.#ahead?.release();
    this.#ahead = undefined;
  }

  /** Whether nothing has been read but a byte order mark. */
  get atStart(): boolean {
    return this.end === this.first;
  }

  /** Moves to the next piece. */
  next(): Token {
    this.start = this.end;
    const list = this.fastPathPieces();
    if (list !== undefined) return this.#take(list);
    this.#isSlowNext = false;
    return this.#slowPiece();
  }

  /**
   * The pieces that the fast path has found, starting with the next piece, or `undefined` if there
   * are none.
   */
  fastPathPieces(): PieceList | undefined {
    const list = this.#ahead;
    return list !== undefined && list.position < list.length ? list : this.#lookAhead();
  }

  /**
   * Skips the pieces found ahead, up to `position` in their list. The last skipped piece ends at
   * `end`.
   */
  passTo(position: number, tag: number, end: number): void {
    const list = this.#ahead!;
    list.position = position;
    list.tag = tag;
    this.end = end;
  }

  /** The source of the piece. */
  piece(token: Token): string {
    const { source, start, end, shape } = this;
    if (shape !== undefined) {
      if (token === Token.StartTag) return startTagPiece(source, start, end, shape.name);
      if (token === Token.EndTag) return endTagPiece(source, start, end, shape.name);
    }
    return source.slice(start, end);
  }

  #lookAhead(): PieceList | undefined {
    const { source, end } = this;
    const window = this.#window;
    const list = (this.#ahead ??= PieceList.take());
    if (end === 0 && source.startsWith('\ufeff')) this.#isSlowNext = true;
    while (!this.#isSlowNext && end < source.length) {
      const from = this.#nextOpen === -1 ? end : this.#nextOpen;
      window.cover(source, from);
      this.#nextOpen = findFastPathPieces(this, end, from, window, list);
      this.#isSlowNext = list.length < FULL && this.#nextOpen !== window.base + window.length;
      // The fast path may have found only the indentation of a tag that lies beyond the window.
      if (list.length > 0) return list;
    }
    list.release();
    return (this.#ahead = undefined);
  }

  #take(list: PieceList): Token {
    const { numbers, position } = list;
    const token: Token = numbers[position + Field.Token];
    this.flags = numbers[position + Field.Flags];
    this.end = numbers[position + Field.End];
    list.position += Field.Size;
    if (token === Token.Text) {
      this.open = this.start;
      this.close = this.end;
      return token;
    }
    this.open = numbers[position + Field.Open];
    this.close = numbers[position + Field.Close];
    if (token === Token.Comment || token === Token.CData) return token;
    const shape = (this.shape = list.shapes[list.tag++]);
    this.name = shape.name;
    if (token === Token.EndTag) return token;
    this.attributeNames = shape.attributeNames;
    for (let i = 0; i < shape.size * PieceSpan.Size; i++) {
      this.attributeSpans[i] = numbers[list.position++];
    }
    return token;
  }

  #slowPiece(): Token {
    const { source, start } = this;
    if (start === source.length) return this.final ? Token.End : Token.More;
    if (start === 0 && source.charCodeAt(0) === Char.ByteOrderMark) {
      this.open = 0;
      this.close = this.end = this.first = 1;
      return Token.ByteOrderMark;
    }
    if (this.#nextOpen === -1) {
      const token = this.#charData(start);
      if (token !== Token.Text || this.end > start) return token;
    }
    return this.#markup((this.open = this.#nextOpen));
  }

  /** `CharData` and references, checked from `from` on. */
  #charData(from: number): Token {
    const { source, start } = this;
    const less = source.indexOf('<', from);
    if (less === -1 && !this.final) return Token.More;
    const end = less === -1 ? source.length : less;
    const raw = source.slice(from, end);
    this.open = start;
    this.close = end;
    this.flags = Flag.None;
    forEachEntityReference(raw, () => (this.flags = Flag.Entity));
    for (const fault of textFaults(raw)) {
      this.#options.report({ ...fault, offset: from + fault.offset });
    }
    const hasMargin = this.margins && less !== -1;
    this.#nextOpen = less;
    this.close = this.end = hasMargin ? marginStart(source, less, start, this.first) : end;
    return Token.Text;
  }

  /** Ends a piece whose markup ends at `close`. */
  #finish(close: number, token: Token): Token {
    this.close = close;
    this.end = this.margins ? marginEnd(this.source, close) : close;
    this.#nextOpen = -1;
    return token;
  }

  /**
   * Whether a piece that ends at `close` has arrived in full, including its margin. A `close` of -1
   * means that the piece ends further on.
   */
  #isWhole(close: number): boolean {
    if (this.final) return true;
    return close !== -1 && (!this.margins || skipSpace(this.source, close) < this.source.length);
  }

  #markup(open: number): Token {
    const { source } = this;
    if (source.startsWith('<!--', open)) {
      return this.#delimited(delimitedEnd(source, open + 4, '-->'), Token.Comment, 'a comment');
    }
    if (source.startsWith('<![CDATA[', open)) {
      return this.#delimited(delimitedEnd(source, open + 9, ']]>'), Token.CData, 'a CDATA section');
    }
    if (source.startsWith('<?', open)) {
      const declares = open === this.first && startsXmlDeclaration(source, open);
      const token = declares ? Token.XmlDeclaration : Token.Instruction;
      return this.#delimited(delimitedEnd(source, open + 2, '?>'), token, 'an instruction');
    }
    if (/^<!doctype/i.test(source.slice(open, open + 9))) {
      return this.#delimited(doctypeEnd(source, open), Token.Doctype, 'the doctype');
    }
    const isTag = source.startsWith('</', open) || startsName(source, open + 1);
    return isTag ? this.#tag(open) : this.#strayLessThan(open);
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
    for (const fault of characterFaults(markup)) this.#report(fault);
    return token;
  }

  /** A malformed tag is still a tag if it has its `>`, as `<a b>` does. The `<a b` of `<a b<c>` is text. */
  #tag(open: number): Token {
    const { source } = this;
    const end = tagEnd(source, open, this.#options.recover, this.final);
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
    this.shape = undefined;
    if (isEnd) return this.#finish(close, Token.EndTag);
    const names = new Set<Name>();
    while (cursor.next()) {
      const span = names.size * PieceSpan.Size;
      if (names.size === names.add(nameOf(cursor.name)).size) continue;
      this.attributeSpans[span + PieceSpan.NameStart] = open + cursor.nameStart;
      this.attributeSpans[span + PieceSpan.ValueStart] = open + cursor.valueStart;
      this.attributeSpans[span + PieceSpan.ValueEnd] = open + cursor.valueEnd;
    }
    this.attributeNames = [...names];
    this.flags = Flag.Entity | Flag.Namespace;
    return this.#finish(close, markup.endsWith('/>') ? Token.EmptyTag : Token.StartTag);
  }

  /** A `<` that starts no markup starts text. */
  #strayLessThan(open: number): Token {
    const less = this.source.indexOf('<', open + 1);
    const atEnd = less === -1;
    if (atEnd && !this.final) return Token.More;
    this.close = atEnd ? this.source.length : less;
    this.#report(lessThanFault(this.source.slice(open, this.close), atEnd));
    return this.#charData(open + 1);
  }

  /** Reports any fault, whose offset counts from the start of the markup. */
  #report(fault: Fault | undefined): void {
    if (fault !== undefined) this.#options.report({ ...fault, offset: this.open + fault.offset });
  }
}
