import { DocumentFragment } from '../nodes/document-fragment.js';
import { Document } from '../nodes/document.js';
import type { EntityResolver } from '../dtd/external-entity.js';
import { addLeaf } from '../parser/build-xml.js';
import { finishTree } from '../parser/parse.js';
import { TreeBuilder } from '../parser/tree-builder.js';
import { Token } from '../scanner/token.js';
import type { StreamOptions } from './chunks.js';
import { PieceStream } from './piece-stream.js';

/**
 * Gives `onNode` the nodes that `parse` would, for a stream of events. Events are cut in other
 * places than leaves and have their entities expanded, so the input is read a second time, just
 * behind the events.
 */
export class NodeFeed {
  readonly stream: PieceStream;
  /** For the reader of the events. With these, an external entity is asked for only once. */
  readonly options: StreamOptions;
  readonly #tree: TreeBuilder;

  constructor(options: StreamOptions) {
    const { resolveEntity, onNode } = options;
    this.options = { ...options, resolveEntity: resolveEntity && remembering(resolveEntity) };
    this.stream = new PieceStream({ ...this.options, onError: undefined }, { margins: true });
    this.#tree = new TreeBuilder(onNode);
  }

  /** Makes the nodes that start before an offset; with `Infinity`, all of them and the Document. */
  readUpTo(offset: number): void {
    const { pieces } = this.stream;
    for (let token; pieces.offset < offset && (token = pieces.next()) !== Token.More;) {
      if (token === Token.End) {
        const top = this.options.fragment ? new DocumentFragment() : new Document();
        finishTree(this.#tree, top, this.options);
        return;
      }
      const piece = pieces.piece(token);
      addLeaf(this.#tree, token, piece === '' ? undefined : pieces.leaf(token, piece));
    }
  }
}

function remembering(resolve: EntityResolver): EntityResolver {
  const answers = new Map<string, ReturnType<EntityResolver>>();
  return (request) => {
    const key = JSON.stringify(request);
    if (!answers.has(key)) answers.set(key, resolve(request));
    return answers.get(key);
  };
}
