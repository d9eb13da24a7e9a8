import { createReadStream } from 'node:fs';
import { codecFor } from '../encoding/codec.js';
import { byteOrderMark } from '../encoding/detect.js';
import type { Document } from '../nodes/document.js';
import type { ParseOptions } from '../parser/options.js';
import { parse } from '../parser/parse.js';
import type { Mode } from '../syntax/mode.js';
import { download } from './download.js';
import { gather, LoadError } from './gather.js';
import { modeOfName, pathOf } from './location.js';

/** The parse options, and bounds on the loading itself. */
export interface LoadOptions extends ParseOptions {
  /** Milliseconds for a whole download, redirects included. Default 30,000. */
  readonly timeout?: number;
  /** The most bytes to read. Default 128 MiB from a URL, and 2 GiB, more than any tree takes, else. */
  readonly maxBytes?: number;
  /** Stops the loading. */
  readonly signal?: AbortSignal;
}

/** A web `ReadableStream`, which only some type libraries declare to be async iterable. */
interface WebStream {
  getReader(): unknown;
}

/**
 * Reads and parses a path, a `file:`, `http:`, `https:` or `string:` URL, or a stream. Unless `mode`
 * is given, HTML is known by its content type or its extension.
 */
export async function load(
  source: string | URL | AsyncIterable<string | Uint8Array> | WebStream,
  options: LoadOptions = {},
): Promise<Document> {
  options.signal?.throwIfAborted();
  if (typeof source !== 'string' && !('href' in source)) {
    return loadStream(source as AsyncIterable<unknown>, options);
  }
  const location = String(source);
  if (/^string:/i.test(location)) return parse(location.slice('string:'.length), options);
  if (/^https?:\/\//i.test(location)) return loadUrl(new URL(location), options);
  // One letter before a colon is a drive, and a colon without slashes may be part of a name.
  const scheme = /^(?!file:)[a-z][a-z0-9+.-]+:(?=\/\/)/i.exec(location)?.[0];
  if (scheme !== undefined) {
    const message = `${scheme} URLs cannot be loaded, only file:, http:, https: and string:`;
    throw new LoadError('unsupported-url', message);
  }
  const { signal } = options;
  return loadStream(createReadStream(pathOf(source), { signal, highWaterMark: 1 << 20 }), options);
}

async function loadStream(stream: AsyncIterable<unknown>, options: LoadOptions): Promise<Document> {
  const { maxBytes = 2 ** 31, signal } = options;
  const path = 'path' in stream && typeof stream.path === 'string' ? stream.path : undefined;
  const content = await gather(untilAborted(stream, signal), path ?? 'The stream', maxBytes);
  return parse(content, {
    ...options,
    mode: options.mode ?? modeOfName(path ?? ''),
    base: options.base ?? path,
  });
}

async function* untilAborted<T>(chunks: AsyncIterable<T>, signal?: AbortSignal): AsyncIterable<T> {
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    yield chunk;
  }
}

async function loadUrl(address: URL, options: LoadOptions): Promise<Document> {
  const { timeout = 30_000, maxBytes = 128 * 1024 * 1024, signal } = options;
  const { content, url, type } = await download(address, { timeout, maxBytes, signal });
  // A byte order mark outranks the header, and an unknown charset is as good as none (RFC 7303).
  const charset = type?.params.get('charset') ?? '';
  const isMarked = typeof content !== 'string' && byteOrderMark(content).name !== undefined;
  return parse(content, {
    ...options,
    mode: options.mode ?? modeOfType(type?.essence) ?? modeOfName(url.pathname),
    encoding: options.encoding ?? (!isMarked && codecFor(charset) ? charset : undefined),
    base: options.base ?? url.href,
  });
}

function modeOfType(type: string | undefined): Mode | undefined {
  if (type === 'text/html') return 'html';
  return type !== undefined && /[/+]xml$/.test(type) ? 'xml' : undefined;
}
