import { unescape } from 'node:querystring';
import { MIMEType } from 'node:util';
import { gather, LoadError } from './gather.js';

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Download {
  readonly content: string | Uint8Array;
  /** After redirects, and without credentials. */
  readonly url: URL;
  readonly type: MIMEType | undefined;
}

export interface DownloadOptions {
  readonly timeout: number;
  readonly maxBytes: number;
  readonly signal: AbortSignal | undefined;
}

/** Fetches an `http:` or `https:` URL. Credentials in it go to its own origin, and nowhere else. */
export async function download(address: URL, options: DownloadOptions): Promise<Download> {
  const { timeout, maxBytes } = options;
  const { username, password, origin } = address;
  const credentials = `${unescape(username)}:${unescape(password)}`;
  const clock = timeout < 2 ** 31 ? AbortSignal.timeout(Math.ceil(timeout)) : undefined;
  const signal = AbortSignal.any([clock, options.signal].filter((each) => each !== undefined));
  let url = withoutCredentials(address);
  try {
    for (let redirects = 0; ; redirects++) {
      const headers = new Headers();
      if (credentials !== ':' && url.origin === origin) {
        headers.set('authorization', `Basic ${Buffer.from(credentials).toString('base64')}`);
      }
      const response = await fetch(url, { headers, signal, redirect: 'manual' });
      if (response.ok) {
        const content = await gather(response.body ?? [], url.href, maxBytes);
        return { content, url, type: contentTypeOf(response) };
      }
      await response.body?.cancel();
      url = redirectOf(response, url, redirects);
    }
  } catch (cause) {
    options.signal?.throwIfAborted();
    if (cause instanceof LoadError) throw cause;
    if (clock?.aborted) {
      const message = `${url.href} took more than ${timeout} ms; raise the timeout option`;
      throw new LoadError('timeout', message, { cause });
    }
    // All that fetch itself says is "fetch failed".
    const { message, code } = ((cause as Error).cause ?? cause) as NodeJS.ErrnoException;
    throw new LoadError('network', `${url.href} could not be fetched: ${message || code}`, {
      cause,
    });
  }
}

/** Where a response that is no success leads. */
function redirectOf({ status, statusText, headers }: Response, from: URL, count: number): URL {
  const location = headers.get('location');
  if (location === null || !REDIRECTS.includes(status)) {
    throw new LoadError('http-status', `${from.href} answered ${status} ${statusText}`, { status });
  }
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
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

function contentTypeOf({ headers }: Response): MIMEType | undefined {
  try {
    return new MIMEType(headers.get('content-type') ?? '');
  } catch {
    return undefined;
  }
}
