import { createReadStream } from 'node:fs';
import { codecFor } from '../encoding/codec.js';
import { byteOrderMark } from '../encoding/detect.js';
import { optionsOf } from '../errors/kind-of.js';
import type { Document } from '../nodes/document.js';
import type { ParseOptions } from '../parser/options.js';
import { parse } from '../parser/parse.js';
import { chunksOf, type StreamSource } from '../stream/chunks.js';
import type { Mode } from '../syntax/mode.js';
import { download, readResponse, type Download } from './download.js';
import { gather, LoadError } from './gather.js';
import { modeOfName, modeOfType, pathOf } from './location.js';

/** The parse options, and bounds on the loading itself. */
export interface LoadOptions extends ParseOptions {
  /** Milliseconds for a whole download, redirects included. Default 30,000. */
  readonly timeout?: number;
  /**
   * The most bytes to read. Default 128 MiB from HTTP, and 2 GiB, more than any tree takes, else.
   */
  readonly maxBytes?: number;
  /** Stops the loading. */
  readonly signal?: AbortSignal;
}

/** A web `ReadableStream`, which only some type libraries declare to be async iterable. */
interface WebStream {
  /** Locks the stream to a new reader. */
  getReader(): unknown;
}

const MAX_DOWNLOAD = 128 * 1024 * 1024;

/**
 * Reads and parses a path, a `file:`, `http:`, `https:` or `string:` URL, a stream, a FileHandle, a
 * Response, a Blob or bytes. Unless `mode` is given, HTML is known by its content type or
 * extension.
 * @example
 * ```ts
 * import { load, save } from 'soxtree/node';
 *
 * const pom = await load('pom.xml');
 * pom.root!.setChildText('version', '2.0.0');
 * await save('pom.xml', pom);
 * ```
 */
export async function load(
  source: string | URL | StreamSource | WebStream,
  options: LoadOptions = {},
): Promise<Document> {
  options = optionsOf(options, 'load');
  const { signal, maxBytes = MAX_DOWNLOAD } = options;
  signal?.throwIfAborted();
  const members = Object(source) as Partial<URL & Response>;
  if (members.bodyUsed !== undefined && members.headers !== undefined) {
    const response = source as Response;
    return parseDownload(await readResponse(response, response.url, maxBytes, signal), options);
  }
  if (!(members instanceof String) && members.href === undefined) {
    return loadStream(source as StreamSource, options);
  }
  const location = members.href ?? (source as string).toString();
  if (/^string:/i.test(location)) return parse(location.slice('string:'.length), options);
  if (/^https?:\/\//i.test(location)) return loadUrl(location, options);
  // One letter before a colon is a drive, and a colon without slashes may be part of a name.
  const scheme = /^(?!file:)[a-z][a-z0-9+.-]+:(?=\/\/)/i.exec(location)?.[0];
  if (scheme !== undefined) {
    const message = `${scheme} URLs cannot be loaded, only file:, http:, https: and string:`;
    throw new LoadError('unsupported-url', message);
  }
  const path = pathOf(members.href === undefined ? location : (source as URL));
  return loadStream(createReadStream(path, { highWaterMark: 1 << 20 }), options);
}

/** @internal Fetches and parses an `http:` or `https:` URL, without leaving `origins` if they are given. */
export async function loadUrl(
  location: string,
  options: LoadOptions,
  origins?: ReadonlyMap<string, URL>,
): Promise<Document> {
  const { signal, timeout = 30_000, maxBytes = MAX_DOWNLOAD } = options;
  const bounds = { timeout, maxBytes, signal, origins };
  return parseDownload(await download(new URL(location), bounds), options);
}

async function loadStream(source: StreamSource, options: LoadOptions): Promise<Document> {
  const { maxBytes = 2 ** 31, signal } = options;
  // A stream of a file has a path, a File has a name, and any Blob a type.
  const { path, name, type } = Object(source) as Partial<Record<string, unknown>>;
  const isBlob = source instanceof Blob;
  const file = [path, isBlob && name].find((each) => typeof each === 'string');
  const content = await gather(chunksOf(source, signal), file ?? 'The stream', maxBytes);
  const stated = isBlob ? modeOfType((type as string).split(';')[0]) : undefined;
  return parse(content, {
    ...options,
    mode: options.mode ?? stated ?? modeOfName(file ?? ''),
    base: options.base ?? file,
  });
}

function parseDownload({ content, url, type }: Download, options: LoadOptions): Document {
  const path = url === '' ? '' : new URL(url).pathname;
  const mode = options.mode ?? modeOfType(type?.essence) ?? modeOfName(path);
  // A byte order mark outranks the header (RFC 7303).
  const hasSay = typeof content !== 'string' && byteOrderMark(content).name === undefined;
  const charset = hasSay ? knownCharset(type?.params.get('charset') ?? '', mode) : undefined;
  const encoding = options.encoding ?? charset;
  const document = parse(content, {
    ...options,
    mode,
    encoding,
    base: options.base ?? (url || undefined),
  });
  if (options.encoding === undefined && charset !== undefined) {
    document.fileEncoding = { ...document.fileEncoding!, fromHeader: true };
  }
  return document;
}

/**
 * An unknown charset is ignored. A browser knows fewer charsets than XML does, and does not know
 * UTF-32.
 */
function knownCharset(label: string, mode: Mode): string | undefined {
  const codec = codecFor(label, mode === 'html');
  return codec === undefined || (mode === 'html' && codec.width === 4) ? undefined : label;
}
