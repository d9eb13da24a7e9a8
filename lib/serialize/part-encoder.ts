import { Originals } from '../encoding/byte-cursor.js';
import type { FileEncoding } from '../encoding/codec.js';
import type { Decoder } from '../encoding/decoder.js';
import { Encoder } from '../encoding/encoder.js';
import { Locator } from '../errors/locator.js';
import type { LeafNode, Node } from '../nodes/node.js';
import type { ParseOptions } from '../parser/options.js';
import { scan } from '../parser/scan.js';
import type { Mode } from '../syntax/mode.js';
import { CharacterReferences, leavesOf } from './character-references.js';
import { declaredEncoding } from './to-bytes.js';

/**
 * Some whole pieces of a source. If they were a twig, the part also has the result of editing the
 * twig.
 */
export interface Part {
  readonly source: string;
  readonly edited?: Node;
}

/** How a source was stored. Both fields are `undefined` if the source came as strings. */
export type Storage = Pick<Decoder, 'encoding' | 'originals'>;

/** The storage of a source that was decoded whole. */
export function storageOf(encoding: FileEncoding | undefined): Storage {
  if (encoding?.original === undefined) return { encoding, originals: undefined };
  const { codec, original } = encoding;
  const originals = new Originals(codec);
  originals.add(original.bytes ?? codec.encode(original.text));
  return { encoding, originals };
}

/** Does the work of `toBytes` for a document that arrives in parts. */
export class PartEncoder {
  readonly #mode: Mode;
  readonly #scripting: boolean | undefined;
  readonly #isExpanded: boolean;
  /** Counts the lines of the output, for the position in an error. */
  readonly #locator = new Locator();
  #offset = 0;
  /** The parts that wait for the encoding to be known. */
  #waiting: readonly Part[] = [];
  #output: { readonly encoding: FileEncoding; readonly encoder: Encoder } | undefined;
  #originals: Originals | undefined;

  /** With `expandEntities`, the parts are not the text that the bytes gave. */
  constructor({ mode = 'xml', expandEntities = false, scripting }: ParseOptions) {
    this.#scripting = scripting;
    this.#mode = mode;
    this.#isExpanded = expandEntities && mode === 'xml';
  }

  /**
   * Encodes the next parts. The parts of an HTML page must all come at once, because its `<meta>`
   * may be last.
   */
  encode(next: readonly Part[], storage: Storage): Uint8Array<ArrayBuffer> {
    const parts = this.#waiting.concat(next);
    const texts = parts.map(({ source, edited }) => edited?.toString() ?? source);
    // A string's byte order mark can arrive before the declaration does.
    const isEarly = this.#output === undefined && texts.length === 1 && texts[0] === '\ufeff';
    this.#waiting = isEarly ? parts : [];
    if (isEarly) return new Uint8Array();
    if (this.#output === undefined) {
      const encoding = storage.encoding ?? declaredEncoding(texts.join(''), this.#mode);
      this.#output = { encoding, encoder: new Encoder(encoding) };
    }
    if (this.#isExpanded) storage.originals?.takeRest();
    else this.#originals = storage.originals;
    parts.forEach((part, i) => this.#write(part, texts[i], storage.encoding !== undefined));
    return this.#output.encoder.take(true);
  }

  /** The last bytes, if there are any. */
  end(): Uint8Array<ArrayBuffer> {
    if (this.#output === undefined) return new TextEncoder().encode(this.#waiting.at(0)?.source);
    const { encoder } = this.#output;
    if (this.#originals !== undefined) encoder.copy(this.#originals.takeRest());
    return encoder.take();
  }

  #write({ source, edited }: Part, text: string, wasDecoded: boolean): void {
    const { encoding, encoder } = this.#output!;
    const base = this.#offset;
    this.#offset += text.length;
    this.#locator.slide(text, base);
    const leaves = edited === undefined ? this.#leavesIn(text) : leavesOf(edited);
    const references = new CharacterReferences(encoding.codec, leaves, (index) =>
      this.#locator.locate(base + index),
    );
    if (this.#isExpanded && wasDecoded && text === source) encoder.writeDecoded(text, references);
    else encoder.write(text, references, this.#originals?.take(source));
  }

  *#leavesIn(markup: string): Generator<LeafNode, void> {
    yield* scan(markup, { mode: this.#mode, scripting: this.#scripting, recover: true });
  }
}
