import type { Declaration, ExternalId } from '../dtd/declarations.js';
import { optionsOf } from '../errors/kind-of.js';
import { Token } from '../scanner/token.js';
import type { Attribute } from '../syntax/attribute-cursor.js';
import { isBlank } from '../syntax/characters.js';
import type { XmlDeclaration } from '../syntax/xml-declaration.js';
import { chunksOf, throwIfAborted, type StreamOptions, type StreamSource } from './chunks.js';
import { NodeFeed } from './node-feed.js';
import { PieceStream, type Pieces } from './piece-stream.js';

/**
 * One thing that a document says, by value: references are decoded and entities expanded. The
 * declarations of a DTD come between `startDoctype` and `endDoctype`.
 */
export type StreamEvent =
  | ({
      /** Marks the XML declaration. */
      readonly type: 'xmlDecl';
    } & XmlDeclaration)
  | ({
      /** Marks the start of the doctype. */
      readonly type: 'startDoctype';
      /** The name that follows `<!DOCTYPE`. */
      readonly name: string;
    } & ExternalId)
  | Declaration
  | {
      /** Marks the end of the doctype. */
      readonly type: 'endDoctype';
    }
  | {
      /** Marks the start of an element. */
      readonly type: 'startElement';
      /** The name of the element, with its prefix. */
      readonly name: string;
      /** The attributes, with their values decoded. */
      readonly attributes: Attribute[];
    }
  | {
      /** Marks the end of an element, even of an empty one. */
      readonly type: 'endElement';
      /** The name of the element, with its prefix. */
      readonly name: string;
    }
  | {
      /** Marks character data. */
      readonly type: 'text';
      /** The text, with its references decoded. */
      readonly text: string;
    }
  | {
      /** Marks a CDATA section. */
      readonly type: 'cdata';
      /** The text inside the section. */
      readonly text: string;
    }
  | {
      /** Marks the end of the document, and is the last event. */
      readonly type: 'endDocument';
    };

/** Turns the pieces of a stream into events. */
export class EventReader {
  readonly stream: PieceStream;
  /** Where the source of the last event ends. */
  offset = 0;

  readonly #pieces: Pieces;
  readonly #nodes: NodeFeed | undefined;
  /** Whether whitespace outside all elements is text, as it is in a fragment and in HTML. */
  readonly #hasTopText: boolean;
  /** Whether a run of text can come in several pieces. In well-formed XML it never does. */
  readonly #joinsText: boolean;
  /** The events that a piece gave after its first event, in reverse order. */
  #waiting: StreamEvent[] = [];
  #text = '';
  /** The piece that ended a run of text. It waits while the text is given out. */
  #held: Token | undefined = undefined;
  #ended = false;

  constructor(options: StreamOptions) {
    const nodes = (this.#nodes = options.onNode && new NodeFeed(options));
    this.stream = new PieceStream(
      { ...(nodes?.options ?? options), expandEntities: true },
      { margins: false, copy: nodes?.stream },
    );
    this.#pieces = this.stream.pieces;
    this.#hasTopText = options.mode === 'html' || options.fragment === true;
    this.#joinsText = options.mode === 'html' || options.recover === true;
  }

  /** The next event, or `undefined` if more input is needed or `endDocument` has been given. */
  next(): StreamEvent | undefined {
    if (this.#waiting.length > 0) return this.#waiting.pop();
    const pieces = this.#pieces;
    while (!this.#ended) {
      const token = this.#held ?? pieces.next();
      this.#held = undefined;
      if (token === Token.More) return undefined;
      if (token === Token.StrayEndTag || token === Token.ByteOrderMark) continue;
      if (token === Token.Text) {
        const text = pieces.text();
        const isLayout =
          pieces.depth === 0 && !this.#hasTopText && this.#text === '' && isBlank(text);
        if (text === '' || isLayout) continue;
        this.offset = pieces.offset;
        if (!this.#joinsText) return { type: 'text', text };
        this.#text += text;
        pieces.checkLength(this.#text.length);
      } else if (this.#text !== '') {
        const text = this.#text;
        this.#text = '';
        this.#held = token;
        return { type: 'text', text };
      } else {
        this.offset = pieces.offset;
        this.#nodes?.readUpTo(token === Token.End ? Infinity : this.offset);
        return this.#eventFor(token);
      }
    }
    return undefined;
  }

  #eventFor(token: Token): StreamEvent {
    const pieces = this.#pieces;
    const { name } = pieces;
    switch (token) {
      case Token.EmptyTag:
      case Token.StartTag:
        if (token === Token.EmptyTag) this.#waiting.push({ type: 'endElement', name });
        return { type: 'startElement', name, attributes: pieces.attributes() };
      case Token.EndTag:
      case Token.MissingEndTag:
        return { type: 'endElement', name };
      case Token.XmlDeclaration:
        return { type: 'xmlDecl', ...pieces.declaration! };
      case Token.Doctype: {
        const { name, publicId, systemId, declarations } = pieces.doctype!;
        this.#waiting = [{ type: 'endDoctype' }, ...declarations.toReversed()];
        return { type: 'startDoctype', name, publicId, systemId };
      }
      case Token.End:
        this.#ended = true;
        return { type: 'endDocument' };
    }
    const leaf = pieces.leaf(token, pieces.piece(token));
    if (leaf.isInstruction())
      return { type: 'instruction', target: leaf.nodeName, data: leaf.text };
    return leaf.isCDATA()
      ? { type: 'cdata', text: leaf.text }
      : { type: 'comment', text: leaf.text };
  }
}

/**
 * Gives the events of a document, and reads only as fast as they are taken. A malformed document
 * gives all the events before the fault, and then throws.
 * @example
 * ```ts
 * import { events } from 'soxtree';
 *
 * const names = [];
 * for await (const event of events('<a><b/></a>')) {
 *   if (event.type === 'startElement') names.push(event.name);
 * }
 * names; // => ['a', 'b']
 * ```
 */
export async function* events(
  source: StreamSource,
  options?: StreamOptions,
): AsyncGenerator<StreamEvent, void, undefined> {
  options = optionsOf(options, 'events');
  const reader = new EventReader(options);
  for await (const _ of reader.stream.feed(chunksOf(source, options.signal))) {
    for (let event; (event = reader.next()) !== undefined;) {
      throwIfAborted(options.signal);
      yield event;
    }
  }
}
