// Node's fetch unpacks as much of a compressed body as it can, and says nothing if the end is
// missing. So the bytes are noted on their way to it, and unpacked once more by a strict reader.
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
  // Under Jest, our `globalThis` is not that of fetch.
  const globals = runInThisContext('globalThis') as Partial<Record<symbol, Dispatcher>>;
  return globals[Symbol.for(`undici.globalDispatcher.${version}`)];
}

/** The body of one response, as it was sent. */
export class CompressedBody implements Dispatcher {
  #chunks: Uint8Array[] | undefined = [];
  #codings: string[] = [];
  #room: number;

  /** A body of more than `maxBytes` is not checked. */
  constructor(maxBytes: number) {
    this.#room = maxBytes;
  }

  /** The options that make `fetch` send its request through this. None if it has no dispatcher. */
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

  /** Takes the response's `Content-Encoding`. Without one, nothing more is noted. */
  expect(contentEncoding: string | null): void {
    this.#codings = contentEncoding?.toLowerCase().match(/[^\s,]+/g) ?? [];
    if (this.#codings.length === 0) this.#chunks = undefined;
  }

  /**
   * Whether the body, all of which has been read, ends before its compression says that it should.
   */
  async isCutOff(signal: AbortSignal): Promise<boolean> {
    const chunks = this.#chunks ?? [];
    if (chunks.length === 0) return false;
    const unpackers = this.#codings.toReversed().map((coding) => unpackerFor(coding, chunks[0]));
    if (!unpackers.every((unpacker) => unpacker !== undefined)) return false;
    const nowhere = new Writable({ write: (_, __, done) => done() });
    try {
      await pipeline([Readable.from(chunks), ...unpackers, nowhere], { signal });
      return false;
    } catch (error) {
      signal.throwIfAborted();
      // Any other damage is for fetch to judge.
      return (error as NodeJS.ErrnoException).code === 'Z_BUF_ERROR';
    }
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
