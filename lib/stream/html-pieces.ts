import type { DoctypeData } from '../dtd/declarations.js';
import { joinBytes } from '../encoding/bytes.js';
import type { Document } from '../nodes/document.js';
import { sourceOf } from '../nodes/leaf.js';
import type { LeafNode, ParentNode } from '../nodes/node.js';
import type { Tag } from '../nodes/tag.js';
import { Walker } from '../nodes/walker.js';
import type { ParseOptions } from '../parser/options.js';
import { parse } from '../parser/parse.js';
import { Token } from '../scanner/token.js';
import { storageOf, type Storage } from '../serialize/part-encoder.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import type { Chunk } from './chunks.js';

/**
 * The pieces of an HTML page. A page is read whole before the first is given out, as its encoding
 * can depend on its last byte.
 */
export class HtmlPieces {
  name = '';
  depth = 0;
  offset = 0;
  readonly declaration = undefined;
  doctype: DoctypeData | undefined;
  storage: Storage = storageOf(undefined);

  readonly #options: ParseOptions;
  readonly #margins: boolean;
  readonly #chunks: Chunk[] = [];
  #tokens: Iterator<Token, void> | undefined;
  #leaf!: LeafNode;
  #text = '';

  constructor(options: ParseOptions, margins: boolean) {
    this.#options = options;
    this.#margins = margins;
  }

  write(chunk: Chunk): void {
    this.#chunks.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk));
  }

  end(): void {
    const chunks = this.#chunks.splice(0);
    const page =
      typeof chunks[0] === 'object' ? joinBytes(chunks as Uint8Array[]) : chunks.join('');
    const document = parse(page, { ...this.#options, onNode: undefined });
    this.storage = storageOf(document.fileEncoding);
    this.#tokens = this.#walk(document);
  }

  next(): Token {
    return this.#tokens === undefined ? Token.More : (this.#tokens.next().value ?? Token.End);
  }

  piece(token: Token): string {
    return token === Token.MissingEndTag ? '' : sourceOf(this.#leaf);
  }

  leaf(): LeafNode {
    return this.#leaf;
  }

  text(): string {
    return this.#text;
  }

  attributes(): Attribute[] {
    return (this.#leaf as Tag).attributes;
  }

  *#walk(document: Document): Generator<Token, void> {
    for (const walker = new Walker(document); walker.next();) {
      const { node, entering, ancestors } = walker;
      if (!Array.isArray(node)) {
        yield* this.#tokensOf(node, ancestors[ancestors.length - 1]);
      } else if (!entering && node.isElement() && !node.endTag && !node.startTag.context.empty) {
        this.name = node.nodeName;
        this.depth--;
        yield Token.MissingEndTag;
      }
    }
  }

  *#tokensOf(leaf: LeafNode, parent: ParentNode): Generator<Token, void> {
    const token = tokenOf(leaf, parent);
    if (!this.#margins && (this.#text = leaf.leadingMargin) !== '') yield Token.Text;
    this.#leaf = leaf;
    this.#text = leaf.text;
    this.name = (token === Token.EndTag ? parent : leaf).nodeName;
    this.offset += sourceOf(leaf).length;
    if (leaf.isDoctype()) this.doctype = leaf.data;
    if (token === Token.StartTag) this.depth++;
    if (token === Token.EndTag) this.depth--;
    yield token;
    this.#text = leaf.isTag() ? leaf.trailingText : normalizeLineEnds(leaf.trailingMargin);
    if (!this.#margins && this.#text !== '') yield Token.Text;
  }
}

function tokenOf(leaf: LeafNode, parent: ParentNode): Token {
  if (leaf.isTag()) return leaf.context.empty ? Token.EmptyTag : Token.StartTag;
  if (leaf.isEndtag()) {
    return parent.isElement() && parent.endTag === leaf ? Token.EndTag : Token.StrayEndTag;
  }
  if (leaf.isComment()) return Token.Comment;
  if (leaf.isCDATA()) return Token.CData;
  return leaf.isDoctype() ? Token.Doctype : Token.Text;
}
