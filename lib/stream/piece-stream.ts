import { XmlDecoder } from '../encoding/decoder.js';
import { XmlReader } from '../parser/xml-reader.js';
import { checkMode } from '../scanner/options.js';
import type { Storage } from '../serialize/part-encoder.js';
import type { Chunk, StreamOptions } from './chunks.js';
import { HtmlPieces } from './html-pieces.js';

/** A cursor over the pieces of a document, in either mode: see `XmlReader`. */
export type Pieces = Pick<
  XmlReader,
  | 'next'
  | 'name'
  | 'depth'
  | 'offset'
  | 'declaration'
  | 'doctype'
  | 'piece'
  | 'leaf'
  | 'position'
  | 'checkLength'
  | 'text'
  | 'attributes'
>;

export interface PieceSetup {
  readonly margins: boolean;
  /** Whether the decoder should record the information needed to write the same bytes back. */
  readonly lossless?: boolean;
  /** Another stream that is to get each chunk. */
  readonly copy?: PieceStream;
}

/** Takes chunks, and offers the pieces in them. */
export class PieceStream {
  readonly pieces: Pieces;
  readonly #reader: XmlReader | HtmlPieces;
  readonly #decoder: XmlDecoder;
  readonly #copy: PieceStream | undefined;
  #kind: string | undefined;

  constructor(options: StreamOptions, { margins, lossless, copy }: PieceSetup) {
    const { mode, fragment } = options;
    checkMode(mode);
    this.#copy = copy;
    this.#reader =
      mode === 'html'
        ? new HtmlPieces(options, margins)
        : new XmlReader(options, { margins, fragment });
    this.pieces = this.#reader;
    this.#decoder = new XmlDecoder(options.encoding, lossless);
  }

  /** How the bytes were stored, once that is known. */
  get storage(): Storage {
    return this.#reader instanceof HtmlPieces ? this.#reader.storage : this.#decoder;
  }

  write(chunk: Chunk): void {
    if (typeof chunk !== (this.#kind ??= typeof chunk)) {
      throw new TypeError('A stream must give only strings or only bytes');
    }
    this.#copy?.write(chunk);
    const reader = this.#reader;
    if (reader instanceof HtmlPieces) reader.write(chunk);
    else if (typeof chunk === 'string') reader.input.write(chunk);
    else reader.input.write(this.#decoder.write(chunk), this.#decoder.takeFaults());
  }

  end(): void {
    this.#copy?.end();
    const reader = this.#reader;
    if (reader instanceof HtmlPieces) return reader.end();
    if (this.#kind === 'object')
      reader.input.write(this.#decoder.end(), this.#decoder.takeFaults());
    reader.input.end();
  }

  /** Feeds a source in, and pauses after each chunk and after the end, for the pieces to be taken. */
  async *feed(chunks: AsyncIterable<Chunk>): AsyncGenerator<void, void> {
    for await (const chunk of chunks) yield this.write(chunk);
    yield this.end();
  }
}
