import { optionsOf } from '../errors/kind-of.js';
import type { Position } from '../errors/locator.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Element } from '../nodes/element.js';
import { unlink } from '../nodes/links.js';
import { isNodeClass } from '../nodes/node.js';
import { compilePattern, isRegExp, type Matcher, type Pattern } from '../nodes/pattern.js';
import type { Tag } from '../nodes/tag.js';
import { addLeaf } from '../parser/build-xml.js';
import { TreeBuilder } from '../parser/tree-builder.js';
import { noteStreamStart } from '../query/locate.js';
import { Token } from '../scanner/token.js';
import { detach } from '../syntax/strings.js';
import { chunksOf, throwIfAborted, type StreamOptions, type StreamSource } from './chunks.js';
import { PieceStream } from './piece-stream.js';

/**
 * Gives the complete Elements whose start tag matches, one at a time. Nothing else of the document
 * is kept. A match inside a twig is part of that twig, and is not given again.
 * @example
 * ```ts
 * import { twigs } from 'soxtree';
 *
 * const texts = [];
 * for await (const item of twigs('<list><i>a</i><i>b</i></list>', 'i')) texts.push(item.text);
 * texts; // => ['a', 'b']
 * ```
 */
export async function* twigs(
  source: StreamSource,
  pattern: TwigPattern,
  options?: StreamOptions,
): AsyncGenerator<Element, void, undefined> {
  options = optionsOf(options, 'twigs');
  const reader = new TwigReader(pattern, options);
  for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
    for (let twig; (twig = reader.next()) !== undefined;) {
      throwIfAborted(options.signal);
      yield twig;
    }
  }
}

/**
 * Selects elements by their start tag: a name, `'{uri}local'`, `'*'`, a record of attributes, or a
 * predicate. Each ancestor that a predicate sees is an Element that holds only its Tag.
 */
export type TwigPattern =
  | Exclude<Pattern, RegExp | ((...parameters: never[]) => unknown)>
  | ((tag: Tag, ancestors: readonly Element[]) => unknown);

/** Builds the elements of a stream that match a pattern, and passes over all else. */
export class TwigReader {
  readonly stream: PieceStream;
  /** Whether to look for twigs at all. */
  active = true;

  readonly #matches: Matcher;
  readonly #tree: TreeBuilder;
  readonly #onPiece: ((piece: string, token: Token, inTwig: boolean) => void) | undefined;
  readonly #ancestors: Element[] = [];
  /** Takes each twig from the builder in turn. */
  readonly #holder = new DocumentFragment();
  /** Where the twig that is being built starts. */
  #start!: Position;

  /** `onPiece` gets every piece, for a caller that copies the document. */
  constructor(
    pattern: TwigPattern,
    options: StreamOptions,
    onPiece?: (piece: string, token: Token, inTwig: boolean) => void,
  ) {
    if (isRegExp(pattern)) {
      throw new TypeError('A twig is chosen by its start tag, before a RegExp could see its text');
    }
    const isAny = isNodeClass(pattern) && pattern === Element;
    this.#matches = compilePattern(isAny ? '*' : (pattern as Pattern));
    this.#tree = new TreeBuilder(options.onNode);
    this.#onPiece = onPiece;
    this.stream = new PieceStream(options, { margins: true, lossless: onPiece !== undefined });
  }

  /** The next twig, or `undefined` if more input is needed or the document has ended. */
  next(): Element | undefined {
    const { pieces } = this.stream;
    const tree = this.#tree;
    for (let token; (token = pieces.next()) !== Token.More && token !== Token.End;) {
      const isInside = tree.depth > 0;
      const isStart = token === Token.StartTag || token === Token.EmptyTag;
      if (!isInside && !(isStart && this.active)) {
        if (token === Token.EndTag || token === Token.MissingEndTag) this.#ancestors.pop();
        this.#onPiece?.(pieces.piece(token), token, false);
        continue;
      }
      // A slice would keep its whole chunk alive for as long as the twig is kept.
      const piece = detach(pieces.piece(token));
      const leaf = piece === '' ? undefined : pieces.leaf(token, piece);
      const isTwig = isInside || this.#matches(leaf!, this.#ancestors);
      this.#onPiece?.(piece, token, isTwig);
      if (!isTwig) {
        if (token === Token.StartTag) this.#ancestors.push(new Element(leaf as Tag));
        continue;
      }
      if (!isInside) this.#start = pieces.position();
      addLeaf(tree, token, leaf);
      if (tree.depth === 0) return this.#takeTwig();
    }
    return undefined;
  }

  #takeTwig(): Element {
    const holder = this.#tree.finish(this.#holder);
    const twig = holder[0] as Element;
    unlink(twig, holder);
    noteStreamStart(twig, this.#start);
    return twig;
  }
}
