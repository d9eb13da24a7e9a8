import { STOP, type EditResult } from '../edit/edit-result.js';
import { applyEdit } from '../edit/replace-detached.js';
import { optionsOf } from '../errors/kind-of.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import type { Node } from '../nodes/node.js';
import { Text } from '../nodes/text.js';
import { Token } from '../scanner/token.js';
import { PartEncoder, type Part, type Storage } from '../serialize/part-encoder.js';
import { isBlank } from '../syntax/characters.js';
import type { Mode } from '../syntax/mode.js';
import { chunksOf, throwIfAborted, type StreamOptions, type StreamSource } from './chunks.js';
import { TwigReader, type TwigPattern } from './twigs.js';

/** Changes a twig in place, or returns what is to stand there, as a visitor does in `transform`. */
export type TwigEdit = (twig: Element) => EditResult | PromiseLike<EditResult>;

/**
 * Gives the document in chunks of text, with each twig passed through `edit` and all else copied. A
 * byte order mark comes as U+FEFF. For a file that is not UTF-8, use `rewriteBytes`.
 * @example
 * ```ts
 * import { rewrite } from 'soxtree';
 *
 * let output = '';
 * const chunks = rewrite('<a><b/></a>', 'b', (b) => {
 *   b.setAttribute('seen', 'yes');
 * });
 * for await (const chunk of chunks) output += chunk;
 * output; // => '<a><b seen="yes"/></a>'
 * ```
 */
export async function* rewrite(
  source: StreamSource,
  pattern: TwigPattern,
  edit: TwigEdit,
  options?: StreamOptions,
): AsyncGenerator<string, void, undefined> {
  options = optionsOf(options, 'rewrite');
  let isFirst = true;
  for await (const [parts, { encoding, originals }] of batches(source, pattern, edit, options)) {
    let text = isFirst && encoding?.bom.length ? '\ufeff' : '';
    for (const part of parts) text += part.edited?.toString() ?? part.source;
    originals?.takeRest();
    isFirst = false;
    if (text !== '') yield text;
  }
}

/**
 * Does what `rewrite` does, but gives bytes in the source's own encoding. Every byte outside the
 * edits stays the same.
 */
export async function* rewriteBytes(
  source: StreamSource,
  pattern: TwigPattern,
  edit: TwigEdit,
  options?: StreamOptions,
): AsyncGenerator<Uint8Array<ArrayBuffer>, void, undefined> {
  options = optionsOf(options, 'rewriteBytes');
  const encoder = new PartEncoder(options);
  for await (const [parts, storage] of batches(source, pattern, edit, options)) {
    yield encoder.encode(parts, storage);
  }
  const rest = encoder.end();
  if (rest.length > 0) yield rest;
}

/**
 * The parts that each chunk completes. Everything that was read is given out before an error is
 * thrown.
 */
async function* batches(
  source: StreamSource,
  pattern: TwigPattern,
  edit: TwigEdit,
  options: StreamOptions,
): AsyncGenerator<[Part[], Storage], void> {
  const hasOneRoot = options.mode !== 'html' && !options.fragment;
  let parts: Part[] = [];
  let copied = '';
  let twigSource = '';
  /**
   * Whether the last piece outside a twig is markup that ends a line, so that the next twig has its
   * line to itself.
   */
  let afterLine = true;
  /** The end of the output so far, and whether an edit produced that end. */
  let tail = '';
  let isAfterEdit = false;
  const reader = new TwigReader(pattern, options, (piece, token, inTwig) => {
    if (inTwig) return void (twigSource += piece);
    const joins = isAfterEdit && token === Token.Text && wouldJoin(tail, piece, options.mode);
    if (joins) parts.push({ source: piece[0], edited: new Text(referenceTo(piece)) });
    copied += joins ? piece.slice(1) : piece;
    if (piece === '') return;
    tail = token === Token.Text ? tail.slice(-LONGEST_TAIL) + piece : '';
    isAfterEdit = false;
    afterLine = token !== Token.Text && isBlank(piece[piece.length - 1]);
  });
  const take = (): Part[] => {
    const taken = copied === '' ? parts : [...parts, { source: copied }];
    parts = [];
    copied = '';
    return taken;
  };
  try {
    for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
      for (let twig; (twig = reader.next()) !== undefined;) {
        throwIfAborted(options.signal);
        const formerItems = [...twig];
        let result = edit(twig);
        if (typeof result === 'object' && result !== null && 'then' in result)
          result = await result;
        if (result === STOP) reader.active = false;
        const nodes = applyEdit(twig, result, afterLine, formerItems);
        if (hasOneRoot && reader.stream.pieces.depth === 0) checkRoot(nodes);
        const [first] = nodes;
        if (first?.isText() && wouldJoin(tail, sourceOf(first), options.mode)) {
          nodes[0] = first.respell(referenceTo(sourceOf(first)) + sourceOf(first).slice(1));
        }
        for (const node of nodes)
          tail = node.isText() ? tail.slice(-LONGEST_TAIL) + sourceOf(node) : '';
        isAfterEdit = true;
        const edited = nodes.length === 1 ? nodes[0] : new DocumentFragment().fillWith(nodes);
        if (copied !== '') parts.push({ source: copied });
        parts.push({ source: twigSource, edited });
        afterLine = isBlank(twigSource[twigSource.length - 1]);
        copied = twigSource = '';
      }
      if (copied !== '' || parts.length > 0) yield [take(), reader.stream.storage];
    }
  } catch (error) {
    throwIfAborted(options.signal);
    if (copied !== '' || parts.length > 0) yield [take(), reader.stream.storage];
    throw error;
  }
}

/** No reference has a longer name. */
const LONGEST_TAIL = 40;

/**
 * Whether two texts spell something else once the twig between them is gone, as `]]` and `>` do.
 * The first text may have been written already, so the second text is then made to start with a
 * reference.
 */
function wouldJoin(before: string, after: string, mode: Mode | undefined): boolean {
  const end = before.slice(-LONGEST_TAIL);
  if (end.endsWith('\r') && after.startsWith('\n')) return true;
  if (mode !== 'html') return (end.slice(-2) + after.slice(0, 2)).includes(']]>');
  return /&#?\w*$/.test(end)
    ? /^[#\w;]/.test(after)
    : end.endsWith('<') && /^[a-z!/?]/i.test(after);
}

function referenceTo(text: string): string {
  return `&#${text.charCodeAt(0)};`;
}

function checkRoot(nodes: readonly Node[]): void {
  const content = nodes.filter((node) => node.isElement() || node.isText() || node.isCDATA());
  if (content.length === 1 && content[0].isElement()) return;
  throw new RangeError('The root element can only be replaced with one element');
}
