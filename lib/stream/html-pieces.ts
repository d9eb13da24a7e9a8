import type { DoctypeData } from '../dtd/declarations.js';
import { joinBytes } from '../encoding/bytes.js';
import { Locator, type Position } from '../errors/locator.js';
import type { Fault } from '../errors/parse-error.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode } from '../nodes/node.js';
import type { Tag } from '../nodes/tag.js';
import type { HtmlSink } from '../parser/html/element-stack.js';
import { htmlLeaves, HtmlReader } from '../parser/html/html-reader.js';
import { sourceText, type SourceText } from '../scanner/options.js';
import { Reporter } from '../scanner/reporter.js';
import { Token } from '../scanner/token.js';
import { storageOf, type Storage } from '../serialize/part-encoder.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { DEFAULT_PIECE_LENGTH, limitFault } from '../syntax/limits.js';
import type { Chunk, StreamOptions } from './chunks.js';

/** Bytes that are read in the wrong encoding give at most this many times too many characters. */
const MOST_BYTES_PER_CHARACTER = 4;
/** Engines differ in how long a string may be, but all allow this. */
const SURE_STRING_LENGTH = 0x1000_0000;
const PAGE_TOO_LONG: Fault = {
  code: 'input-too-long',
  reason: 'the page is too long for one string, and a page is read whole',
  offset: 0,
  kind: 'limit',
};

/**
 * The pieces of an HTML page. A page is read whole before the first is given out, as its encoding
 * can depend on its last byte.
 */
export class HtmlPieces {
  name = '';
  offset = 0;
  readonly declaration = undefined;
  doctype: DoctypeData | undefined;
  storage: Storage = storageOf(undefined);

  readonly #options: StreamOptions;
  readonly #margins: boolean;
  readonly #pieceLength: number;
  #chunks: Chunk[] = [];
  #length = 0;
  /** How much input had arrived at the last search for a piece that is too long. */
  #searched = 0;
  #reporter!: Reporter;
  #tokens: Iterator<Token, void> | undefined;
  readonly #openNames: string[] = [];
  #leaf!: LeafNode;
  #text = '';

  constructor(options: StreamOptions, margins: boolean) {
    this.#options = options;
    this.#margins = margins;
    this.#pieceLength = options.limits?.pieceLength ?? DEFAULT_PIECE_LENGTH;
  }

  get depth(): number {
    return this.#openNames.length;
  }

  /**
   * The stream must not wait for a piece that never ends. Each time the input has doubled, it is
   * searched for a piece that would be too long in any encoding. If there is such a piece, reading
   * starts and fails.
   */
  write(chunk: Chunk): void {
    const isText = typeof chunk === 'string';
    this.#chunks.push(isText ? chunk : new Uint8Array(chunk));
    this.#length += chunk.length;
    const longest = this.#pieceLength * (isText ? 1 : MOST_BYTES_PER_CHARACTER);
    if (this.#length <= Math.max(longest, 2 * this.#searched)) return;
    this.#searched = this.#length;
    const page = this.#page(false);
    for (const leaf of htmlLeaves(page.text, this.#options.scripting)) {
      if (sourceOf(leaf).length > longest) return this.#start(page);
    }
  }

  end(): void {
    this.#start(this.#page(true));
  }

  next(): Token {
    return this.#tokens === undefined ? Token.More : (this.#tokens.next().value ?? Token.End);
  }

  piece(token: Token): string {
    return token === Token.MissingEndTag ? '' : sourceOf(this.#leaf);
  }

  leaf(_token: Token, piece: string): LeafNode {
    return this.#leaf.respell(piece);
  }

  position(): Position {
    return this.#reporter.locator.locate(this.offset - sourceOf(this.#leaf).length);
  }

  checkLength(length: number): void {
    if (length > this.#pieceLength) {
      this.#reporter.report(limitFault('pieceLength', this.#pieceLength, this.offset), this.offset);
    }
  }

  text(): string {
    return this.#text;
  }

  attributes(): Attribute[] {
    return (this.#leaf as Tag).attributes;
  }

  /** All that has arrived, as text. */
  #page(isWhole: boolean): SourceText {
    const chunks = this.#chunks;
    const mayNotFit = this.#length >= SURE_STRING_LENGTH;
    try {
      const all =
        typeof chunks[0] === 'object' ? joinBytes(chunks as Uint8Array[]) : chunks.join('');
      this.#chunks = [all];
      const page = sourceText(isWhole ? all : withoutCutCharacter(all), this.#options);
      // Bytes that would make too long a string are decoded to an empty string.
      if (!mayNotFit || page.text !== '') return page;
    } catch (error) {
      if (!mayNotFit) throw error;
    }
    throw new Locator().error(PAGE_TOO_LONG, this.#options.base);
  }

  #start({ text, encoding, faults }: SourceText): void {
    this.#chunks = [];
    this.#reporter = new Reporter(this.#options, text);
    this.#reporter.addDecodeFaults(faults);
    this.#reporter.reportDecodeFaults();
    this.storage = storageOf(encoding);
    this.#tokens = this.#read(text);
  }

  *#read(text: string): Generator<Token, void> {
    const found: [Token, LeafNode?][] = [];
    const sink: HtmlSink = {
      open: (tag) => found.push([Token.StartTag, tag]),
      addEmpty: (tag) => found.push([Token.EmptyTag, tag]),
      add: (leaf) => found.push([tokenOf(leaf), leaf]),
      addStray: (endtag) => found.push([Token.StrayEndTag, endtag]),
      close: (endtag) => found.push([endtag ? Token.EndTag : Token.MissingEndTag, endtag]),
    };
    const { fragment, scripting, limits } = this.#options;
    const setup = { fragment, scripting, maxDepth: limits?.depth, reporter: this.#reporter };
    const reader = new HtmlReader(text, sink, setup);
    for (let more = true; more; found.length = 0) {
      more = reader.step();
      for (const [token, leaf] of found) {
        if (leaf !== undefined) {
          yield* this.#tokensOf(token, leaf);
        } else {
          this.name = this.#openNames.pop()!;
          yield token;
        }
      }
    }
  }

  /**
   * The token for a leaf. If margins are not kept with their markup, the margins get tokens too.
   */
  *#tokensOf(token: Token, leaf: LeafNode): Generator<Token, void> {
    const { length } = sourceOf(leaf);
    this.checkLength(length);
    if (!this.#margins && (this.#text = leaf.leadingMargin) !== '') yield Token.Text;
    this.#leaf = leaf;
    this.#text = this.#margins ? '' : leaf.text;
    this.name = token === Token.EndTag ? this.#openNames.pop()! : leaf.nodeName;
    this.offset += length;
    if (leaf.isDoctype()) this.doctype = leaf.data;
    if (token === Token.StartTag) this.#openNames.push(this.name);
    yield token;
    if (this.#margins) return;
    this.#text = leaf.isTag() ? leaf.trailingText : normalizeLineEnds(leaf.trailingMargin);
    if (this.#text !== '') yield Token.Text;
  }
}

/** Bytes that stop in the middle of a character would not be taken for UTF-8. */
function withoutCutCharacter(start: Chunk): Chunk {
  if (typeof start === 'string') return start;
  const tail = start.subarray(-4);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead === -1 ? start : start.subarray(0, lead - tail.length);
}

function tokenOf(leaf: LeafNode): Token {
  if (leaf.isComment()) return Token.Comment;
  if (leaf.isCDATA()) return Token.CData;
  return leaf.isDoctype() ? Token.Doctype : Token.Text;
}
