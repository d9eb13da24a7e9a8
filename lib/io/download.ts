import { unescape } from 'node:querystring';
import { MIMEType } from 'node:util';
import { chunksOf } from '../stream/chunks.js';
import { CompressedBody } from './compressed-body.js';
import { gather, LoadError } from './gather.js';

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Download {
  readonly content: string | Uint8Array;
  /**
   * The URL after redirects, without credentials. It is empty for a Response that was made in code.
   */
  readonly url: string;
  readonly type: MIMEType | undefined;
}

export interface DownloadOptions {
  readonly timeout: number;
  readonly maxBytes: number;
  readonly signal: AbortSignal | undefined;
  /**
   * The only origins that a redirect may lead to. Each maps to the URL whose credentials are sent
   * to that origin.
   */
  readonly origins?: ReadonlyMap<string, URL>;
}

/**
 * Fetches an `http:` or `https:` URL. Credentials in it go to its own origin, and nowhere else.
 *
 * Redirects are followed here: `fetch` would fail on a bad redirect just as on a bad network, and
 * on any redirect to a URL with credentials.
 */
export async function download(address: URL, options: DownloadOptions): Promise<Download> {
  const { timeout, maxBytes, origins = new Map([[address.origin, address]]) } = options;
  const clock = timeout < 2 ** 31 ? AbortSignal.timeout(Math.ceil(timeout)) : undefined;
  const signal = AbortSignal.any([clock, options.signal].filter((each) => each !== undefined));
  let url = withoutCredentials(address);
  try {
    for (let redirects = 0; ; redirects++) {
      const headers = new Headers();
      const { username = '', password = '' } = origins.get(url.origin) ?? {};
      const credentials = `${unescape(username)}:${unescape(password)}`;
      if (credentials !== ':') {
        headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
      }
      const body = new CompressedBody(maxBytes);
      const response = await fetch(url, {
        headers,
        signal,
        redirect: 'manual',
        ...body.fetchOptions,
      });
      body.expect(response.headers.get('content-encoding'));
      const location = REDIRECTS.includes(response.status)
        ? response.headers.get('location')
        : null;
      if (location === null) {
        const result = await readResponse(response, url.href, maxBytes, signal);
        if (await body.isCutOff(signal)) throw new Error('its compressed body is cut off');
        return result;
      }
      await discard(response);
      const next = redirectTo(location, url, redirects);
      if (options.origins?.has(next.origin) === false) {
        const reason = `${url.href} redirects to another origin, ${next.href}`;
        throw new LoadError('bad-redirect', `${reason}; give that URL if you trust it`);
      }
      url = next;
    }
  } catch (cause) {
    options.signal?.throwIfAborted();
    if (cause instanceof LoadError) throw cause;
    if (clock?.aborted) {
      const message = `${url.href} took more than ${timeout} ms; raise the timeout option`;
      throw new LoadError('timeout', message, { cause });
    }
    throw networkError(url.href, cause);
  }
}

/** The content of a response from `url`, which must be a success. */
export async function readResponse(
  response: Response,
  url: string,
  maxBytes: number,
  signal: AbortSignal | undefined,
): Promise<Download> {
  const { ok, status, statusText, bodyUsed } = response;
  const name = url || 'The response';
  if (!ok) {
    await discard(response);
    throw new LoadError('http-status', `${name} answered ${status} ${statusText}`.trimEnd(), {
      status,
    });
  }
  try {
    const content = await gather(chunksOf(response, signal), name, maxBytes);
    return { content, url, type: await contentTypeOf(response) };
  } catch (cause) {
    if (bodyUsed || signal?.aborted || cause instanceof LoadError) throw cause;
    throw networkError(name, cause);
  }
}

async function discard({ body }: Response): Promise<void> {
  // A body that is not wanted may be broken.
  if (body instanceof ReadableStream) await body.cancel().catch(() => undefined);
}

function networkError(name: string, cause: unknown): LoadError {
  // The message of fetch's own error is only "fetch failed".
  const { message, code } = ((cause as Error).cause ?? cause) as NodeJS.ErrnoException;
  return new LoadError('network', `${name} could not be fetched: ${message || code}`, { cause });
}

function redirectTo(location: string, from: URL, count: number): URL {
  // A header has one character for each byte, so a raw `é` comes as `Ã©`, and must go as `%C3%A9`.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const to = URL.canParse(escaped, from.href) ? new URL(escaped, from) : undefined;
  if (to === undefined || !/^https?:$/.test(to.protocol)) {
    throw new LoadError('bad-redirect', `${from.href} redirects to something that is not HTTP`);
  }
  if (count === MAX_REDIRECTS) {
    throw new LoadError('bad-redirect', `${from.href} redirects more than ${MAX_REDIRECTS} times`);
  }
  return withoutCredentials(to);
}

function withoutCredentials(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}

/**
 * The platform can combine a repeated header into one type, but exposes the result only through a
 * Blob.
 */
async function contentTypeOf({ headers }: Response): Promise<MIMEType | undefined> {
  const own = { 'content-type': headers.get('content-type') ?? '' };
  const { type } = await new Response(null, { headers: own }).blob();
  try {
    return new MIMEType(type);
  } catch {
    return undefined;
  }
}
