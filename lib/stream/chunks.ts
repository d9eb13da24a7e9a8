import { asBytes } from '../encoding/bytes.js';
import { kindOf } from '../errors/kind-of.js';
import type { ParseOptions } from '../parser/options.js';
import type { Source } from '../scanner/options.js';

/** A web `ReadableStream`, as far as it is used here. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Source }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A source that is at hand, whole or in chunks. */
export type SyncSource = Source | Iterable<Source>;
/** Any source of strings or bytes, Node and web streams included. */
export type StreamSource = SyncSource | AsyncIterable<Source> | WebStream;

/** An `AbortSignal`, as far as it is used here. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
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

/** The chunks of a source that is at hand. */
export function* syncChunks(source: SyncSource): Generator<Chunk, void> {
  if (chunkOf(source) !== undefined) return yield* slicesOf(source);
  if (!(Symbol.iterator in Object(source))) {
    const isAsync = Symbol.asyncIterator in Object(source) || 'getReader' in Object(source);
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
  const reader = open(source);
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
    // An error in closing must not hide the one that led here, and after an abort the source may
    // be stuck in a read that never ends.
    const closed = reader.close(ended).catch(() => undefined);
    if (!signal?.aborted) await closed;
  }
}

interface SourceReader {
  next(): IteratorResult<unknown> | Promise<IteratorResult<unknown>>;
  close(ended: boolean): Promise<void>;
}

function open(source: StreamSource): SourceReader {
  const members = Object(source) as Partial<WebStream & { destroy(): void }>;
  if (typeof members.getReader === 'function') {
    const reader = members.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      async close(ended) {
        const cancelled = ended ? undefined : reader.cancel();
        reader.releaseLock();
        await cancelled;
      },
    };
  }
  const iterator =
    Symbol.asyncIterator in members
      ? (source as AsyncIterable<Source>)[Symbol.asyncIterator]()
      : syncChunks(source as SyncSource);
  return {
    next: () => iterator.next(),
    async close(ended) {
      if (ended) return;
      // A Node stream's iterator would wait for the read that is under way.
      members.destroy?.();
      await iterator.return?.();
    },
  };
}

/** The parse options, and a way to stop. */
export interface StreamOptions extends ParseOptions {
  /** Stops the reading, closes the source and throws the signal's reason. */
  readonly signal?: Signal;
}
