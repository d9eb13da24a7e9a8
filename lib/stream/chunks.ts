import { asBytes } from '../encoding/bytes.js';
import { kindOf } from '../errors/kind-of.js';
import type { ParseOptions } from '../parser/options.js';
import type { Source } from '../scanner/options.js';

/** A web `ReadableStream`, as far as it is used here. */
export interface WebStream {
  /** Locks the stream to a new reader. */
  getReader(): {
    /** Waits for the next chunk. */
    read(): Promise<{
      /** Whether the stream has ended. */
      done: boolean;
      /** The chunk, unless the stream has ended. */
      value?: Source;
    }>;
    /** Ends the stream early. */
    cancel(): Promise<void>;
    /** Unlocks the stream. */
    releaseLock(): void;
  };
}

/** A Response of `fetch`, as far as it is used here. */
export interface ResponseLike {
  /** The content of the response, or `null` if it has none. */
  readonly body: WebStream | AsyncIterable<Source> | null;
  /** Whether the content has already been read. */
  readonly bodyUsed: boolean;
}

/** A Blob or a File, as far as it is used here. */
export interface BlobLike {
  /** The length of the content in bytes. */
  readonly size: number;
  /** Returns the content as a stream. */
  stream(): WebStream;
}

/** Node's FileHandle, as far as it is used here. */
export interface FileHandleLike {
  /** The descriptor of the open file. */
  readonly fd: number;
  /** Reads the next bytes of the file into a buffer. */
  read(
    into: Uint8Array,
    offset: number,
    length: number,
    position: null,
  ): Promise<{
    /** The number of bytes that were read, which is 0 at the end of the file. */
    bytesRead: number;
  }>;
}

/** A source that can be read without waiting, whole or in chunks. */
export type SyncSource = Source | Iterable<Source>;
/** Any source of strings or bytes, Node and web streams, a Response and a FileHandle included. */
export type StreamSource =
  SyncSource | AsyncIterable<Source> | WebStream | ResponseLike | BlobLike | FileHandleLike;

/** An `AbortSignal`, as far as it is used here. */
export interface Signal {
  /** Whether the reading is to stop. */
  readonly aborted: boolean;
  /** The value that is thrown when the reading stops. */
  readonly reason: unknown;
  /** Adds a function to be called when the signal is aborted. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Removes a function that `addEventListener` added. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

export type Chunk = string | Uint8Array;

/** A larger chunk is worked through in slices, so that memory does not grow with it. */
const SLICE = 32_768;

/** A string or bytes as a chunk, or `undefined` for any other value. */
export function chunkOf(value: unknown): Chunk | undefined {
  return typeof value === 'string' || value instanceof String ? String(value) : asBytes(value);
}

function* slicesOf(value: unknown): Generator<Chunk, void> {
  const chunk = chunkOf(value);
  if (chunk === undefined) throw new TypeError('Each chunk of a stream must be a string or bytes');
  for (let at = 0; at < chunk.length; at += SLICE) {
    yield typeof chunk === 'string' ? chunk.slice(at, at + SLICE) : chunk.subarray(at, at + SLICE);
  }
}

/** The chunks of a source that can be read without waiting. */
export function* syncChunks(source: SyncSource): Generator<Chunk, void> {
  if (chunkOf(source) !== undefined) return yield* slicesOf(source);
  if (!(Symbol.iterator in Object(source))) {
    const isAsync = asyncReaderFor(source) !== undefined;
    const kind = kindOf(source);
    throw new TypeError(
      isAsync
        ? 'A PullParser cannot wait for its source; an async one needs events()'
        : `The source must be a string, bytes or a stream of them, not ${kind}`,
    );
  }
  for (const chunk of source as Iterable<Source>) yield* slicesOf(chunk);
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/** The chunks of any source, read as they are asked for. Leaving early closes the source. */
export async function* chunksOf(
  source: StreamSource,
  signal?: Signal,
): AsyncGenerator<Chunk, void> {
  const reader = asyncReaderFor(source)?.() ?? readerOf(syncChunks(source as SyncSource));
  let abort: (() => void) | undefined;
  const onAbort = (): void => abort?.();
  signal?.addEventListener('abort', onAbort);
  let ended = false;
  try {
    for (;;) {
      throwIfAborted(signal);
      const result = await new Promise<IteratorResult<unknown> | undefined>((resolve, reject) => {
        abort = () => resolve(undefined);
        Promise.resolve(reader.next()).then(resolve, reject);
      });
      if (result === undefined) continue;
      if ((ended = result.done === true)) return;
      for (const slice of slicesOf(result.value)) {
        throwIfAborted(signal);
        yield slice;
      }
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    // An error in closing must not hide the error that led here. After an abort, the source may
    // also be stuck in a read that never ends.
    const closed = reader.close(ended).catch(() => undefined);
    if (!signal?.aborted) await closed;
  }
}

interface SourceReader {
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
  close(ended: boolean): Promise<void>;
}

/** The function that opens an asynchronous source, or `undefined` for any other value. */
function asyncReaderFor(source: unknown): (() => SourceReader) | undefined {
  const members = Object(source) as Partial<
    WebStream & ResponseLike & BlobLike & FileHandleLike & { destroy(): void }
  >;
  if (typeof members.getReader === 'function') return () => webReader(members as WebStream);
  if (Symbol.asyncIterator in members) {
    const iterable = members as AsyncIterable<Source>;
    // A Node stream's iterator would wait for the read that is under way, so the stream is
    // destroyed first.
    return () => readerOf(iterable[Symbol.asyncIterator](), () => members.destroy?.());
  }
  if (typeof members.bodyUsed === 'boolean') return () => bodyReader(members as ResponseLike);
  if (typeof members.stream === 'function' && typeof members.size === 'number') {
    return () => webReader((members as BlobLike).stream());
  }
  if (typeof members.read === 'function' && typeof members.fd === 'number') {
    return () => readerOf(contentOf(members as FileHandleLike));
  }
  return undefined;
}

function readerOf(
  iterator: Iterator<unknown> | AsyncIterator<unknown>,
  interrupt?: () => void,
): SourceReader {
  return {
    next: () => iterator.next(),
    async close(ended) {
      if (ended) return;
      interrupt?.();
      await iterator.return?.();
    },
  };
}

function webReader(stream: WebStream): SourceReader {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<unknown>>,
    async close(ended) {
      const cancelled = ended ? undefined : reader.cancel();
      reader.releaseLock();
      await cancelled;
    },
  };
}

function bodyReader({ body, bodyUsed }: ResponseLike): SourceReader {
  if (bodyUsed) throw new TypeError('The body of the Response has been read already');
  return asyncReaderFor(body)?.() ?? readerOf(syncChunks((body ?? '') as SyncSource));
}

/** Reads on from the file's present position. The handle stays open, as after `readFile`. */
async function* contentOf(file: FileHandleLike): AsyncGenerator<Uint8Array, void> {
  for (;;) {
    const bytes = new Uint8Array(2 * SLICE);
    const { bytesRead } = await file.read(bytes, 0, bytes.length, null);
    if (bytesRead === 0) return;
    yield bytes.subarray(0, bytesRead);
  }
}

/** The parse options, and a way to stop. */
export interface StreamOptions extends ParseOptions {
  /** Reads any number of roots, and text between them, as `parseFragment` does. Default false. */
  readonly fragment?: boolean;
  /** Stops the reading, closes the source and throws the signal's reason. */
  readonly signal?: Signal;
}
