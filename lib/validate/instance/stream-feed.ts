import type { XmlReader } from '../../parser/xml-reader.js';
import { Token } from '../../scanner/token.js';
import {
  chunksOf,
  throwIfAborted,
  type StreamOptions,
  type StreamSource,
} from '../../stream/chunks.js';
import { PieceStream } from '../../stream/piece-stream.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { skipSpace } from '../../syntax/characters.js';
import { detach } from '../../syntax/strings.js';
import type { ValidationError } from '../errors.js';
import { attributeOffset } from '../locating.js';
import type { Assessor } from './assessor.js';
import type { Feed } from './findings.js';
import { TextUse, type ElementFrame, type Site } from './element-frame.js';

/** Errors wait while an earlier one may still turn up, but no more than this many. */
const MOST_WAITING = 1000;

/** Feeds a stream to the validator. An element's mark is the offset of its start tag. */
export class StreamFeed implements Feed {
  readonly file: string | undefined;
  readonly #options: StreamOptions;
  readonly #stream: PieceStream;
  readonly #reader: XmlReader;

  constructor(options: StreamOptions) {
    if (options.mode === 'html') throw new TypeError('Only XML can be validated, not HTML');
    this.file = options.base;
    this.#options = options;
    this.#stream = new PieceStream({ ...options, expandEntities: true }, { margins: false });
    this.#reader = this.#stream.pieces as XmlReader;
  }

  attributes(): Attribute[] {
    return this.#reader.attributes();
  }

  startTag({ mark }: ElementFrame, attribute?: string): Site {
    if (attribute === undefined) return this.#site(mark);
    const { input } = this.#reader;
    return this.#site(
      input.offsetOf(input.scanner.open + attributeOffset(this.#reader.markup(), attribute)),
    );
  }

  here(): Site {
    const { input } = this.#reader;
    const { source, open, close } = input.scanner;
    const index = skipSpace(source, open);
    return this.#site(input.offsetOf(index < close ? index : open));
  }

  /** A malformed document gives the errors before its fault, and then throws. */
  async *run(
    source: StreamSource,
    assessor: Assessor,
  ): AsyncGenerator<ValidationError, void, undefined> {
    const { findings } = assessor;
    const { signal } = this.#options;
    try {
      for await (const _ of this.#stream.feed(chunksOf(source, signal))) {
        this.#read(assessor);
        if (findings.room <= 0) break;
        // The reader is about to drop this part of the text.
        for (let { frame } = assessor; frame.parent && !frame.site; frame = frame.parent) {
          frame.site = this.startTag(frame);
        }
        if (!assessor.isUndecided || findings.waiting > MOST_WAITING) yield* findings.take();
      }
    } catch (error) {
      throwIfAborted(signal);
      yield* findings.take();
      throw error;
    }
    assessor.finish();
    yield* findings.take();
  }

  #read(assessor: Assessor): void {
    const reader = this.#reader;
    const { input } = reader;
    const { findings } = assessor;
    for (let token; (token = reader.next()) !== Token.More && token !== Token.End;) {
      if (token === Token.Text) {
        const { textUse } = assessor.frame;
        if (textUse === TextUse.Nothing) continue;
        const { source, open, close } = input.scanner;
        if (textUse !== TextUse.NonBlank || skipSpace(source, open) < close)
          assessor.text(reader.text());
      } else if (token === Token.StartTag || token === Token.EmptyTag) {
        if (findings.room <= 0) return;
        assessor.start(reader.context, undefined, input.offsetOf(input.scanner.open));
        if (token === Token.EmptyTag) assessor.end();
      } else if (token === Token.EndTag || token === Token.MissingEndTag) {
        assessor.end();
      } else if (token === Token.CData && assessor.frame.textUse !== TextUse.Nothing) {
        assessor.text(reader.leaf(token, reader.piece(token)).text);
      }
    }
  }

  #site(offset: number): Site {
    const { locator } = this.#reader.input;
    const position = locator.locate(offset);
    const around = locator.excerptAt(position, Infinity);
    const excerpt = around && { before: detach(around.before), after: detach(around.after) };
    return () => ({ ...position, excerpt });
  }
}
