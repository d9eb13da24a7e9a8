// Node's fetch unpacks as much of a compressed body as it can, and says nothing if the end is
// missing. So the bytes are recorded on their way to fetch, and unpacked once more by a strict
// reader.
import { Readable, Writable, type Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { runInThisContext } from 'node:vm';
import * as zlib from 'node:zlib';

type Handler = Partial<Record<string, (...values: unknown[]) => unknown>>;

/** What Node's fetch sends a request through. https://undici.nodejs.org/#/docs/api/Dispatcher */
interface Dispatcher {
  dispatch(request: unknown, handler: Handler): unknown;
}

/** The dispatcher that the program has set, as for a proxy, or else Node's own. */
function globalDispatcher(version: number): Dispatcher | undefined {
  // Under Jest, this module's `globalThis` is not the global object that fetch uses.
  const globals = runInThisContext('globalThis') as Partial<Record<symbol, Dispatcher>>;
  return globals[Symbol.for(`undici.globalDispatcher.${version}`)];
}

/** The body of one response, as it was sent. */
export class CompressedBody implements Dispatcher {
  #chunks: Uint8Array[] | undefined = [];
  #codings: string[] = [];
  readonly #maxBytes: number;
  #room: number;

  /** A body of more than `maxBytes` is not checked. */
  constructor(maxBytes: number) {
    this.#room = this.#maxBytes = maxBytes;
  }

  /**
   * The options that make `fetch` send its request through this object. They are empty if `fetch`
   * has no dispatcher.
   */
  get fetchOptions(): object {
    return (globalDispatcher(1) ?? globalDispatcher(2)) ? { dispatcher: this } : {};
  }

  dispatch(request: unknown, handler: Handler): unknown {
    // Version 2 of the interface has other names, and passes the chunk second.
    const [method, version] = handler.onData ? ['onData', 1] : ['onResponseData', 2];
    const passOn = handler[method];
    const note = (chunk: Uint8Array): void => {
      if ((this.#room -= chunk.length) < 0) this.#chunks = undefined;
      this.#chunks?.push(new Uint8Array(chunk));
    };
    handler[method] = function (...values) {
      note(values.at(-1) as Uint8Array);
      return passOn?.apply(this, values);
    };
    const dispatcher = globalDispatcher(version) ?? globalDispatcher(3 - version)!;
    return dispatcher.dispatch(request, handler);
  }

  /**
   * Takes the response's `Content-Encoding`. If there is no such header, no more bytes are
   * recorded.
   */
  expect(contentEncoding: string | null): void {
    this.#codings = contentEncoding?.toLowerCase().match(/[^\s,]+/g) ?? [];
    if (this.#codings.length === 0) this.#chunks = undefined;
  }

  /** Whether the fully read body ends before the end of its compressed data. */
  async isCutOff(signal: AbortSignal): Promise<boolean> {
    let packed: Uint8Array = Buffer.concat(this.#chunks ?? []);
    for (const [index, coding] of [...this.#codings.entries()].reverse()) {
      if (packed.length === 0) return index < this.#codings.length - 1;
      // The content of the innermost coding is not needed.
      const room = index === 0 ? 0 : this.#maxBytes;
      let result = await unpack(packed, coding, room, signal);
      // Gzip takes one stray byte at the end, such as a line feed, for the start of a further member.
      if (result === 'cut off' && coding.endsWith('gzip') && packed.at(-1) !== GZIP_START)
        result = await unpack(packed.subarray(0, -1), coding, room, signal);
      if (typeof result === 'string') return result === 'cut off';
      packed = result;
    }
    return false;
  }
}

const GZIP_START = 0x1f;

/**
 * Undoes one coding. The content is `unknown` if it is longer than `room`, or if the decision is
 * left to fetch.
 */
async function unpack(
  packed: Uint8Array,
  coding: string,
  room: number,
  signal: AbortSignal,
): Promise<Uint8Array | 'cut off' | 'unknown'> {
  const unpacker = unpackerFor(coding, packed);
  if (unpacker === undefined) return 'unknown';
  const chunks: Uint8Array[] = [];
  const sink = new Writable({
    write(chunk: Uint8Array, _, done) {
      if ((room -= chunk.length) >= 0) chunks.push(chunk);
      done();
    },
  });
  try {
    await pipeline(Readable.from([packed]), unpacker, sink, { signal });
    return room < 0 ? 'unknown' : Buffer.concat(chunks);
  } catch (error) {
    signal.throwIfAborted();
    return (error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR' ? 'cut off' : 'unknown';
  }
}

function unpackerFor(coding: string, start: Uint8Array): Transform | undefined {
  if (coding === 'gzip' || coding === 'x-gzip') return zlib.createGunzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  // Some servers leave out zlib's header, whose first byte has an 8 in its lower half.
  if (coding === 'deflate')
    return (start[0] & 15) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
  const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };
  return coding === 'zstd' ? createZstdDecompress?.() : undefined;
}
