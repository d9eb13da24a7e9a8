import { unescape } from 'node:querystring';
import type { Document } from '../nodes/document.js';
import { LoadError } from './gather.js';
import { load, type LoadOptions } from './load.js';

const MAX_REDIRECTS = 20;

/**
 * Fetches and parses a URL without leaving some origins, even by a redirect. `origins` has, for
 * each origin, the URL that the caller gave, whose credentials serve that whole origin.
 */
export async function fetchWithin(
  address: string,
  origins: ReadonlyMap<string, URL>,
  options: LoadOptions,
): Promise<Document> {
  const { timeout = 30_000 } = options;
  const clock = timeout < 2 ** 31 ? AbortSignal.timeout(Math.ceil(timeout)) : undefined;
  const signal = AbortSignal.any([clock, options.signal].filter((each) => each !== undefined));
  let url = new URL(address);
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      url.username = url.password = '';
      const { username, password } = origins.get(url.origin)!;
      const credentials = Buffer.from(`${unescape(username)}:${unescape(password)}`);
      const headers = new Headers();
      if (username || password) {
        headers.set('authorization', `Basic ${credentials.toString('base64')}`);
      }
      const response = await fetch(url, { headers, signal, redirect: 'manual' });
      const location = response.ok ? null : response.headers.get('location');
      if (location === null || response.status >= 400) {
        return await load(response, { ...options, signal });
      }
      await response.body?.cancel();
      const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      if (next === undefined || !origins.has(next.origin)) {
        const reason = `${url.href} redirects to another origin, ${location}`;
        throw new LoadError('bad-redirect', `${reason}; give that URL if you trust it`);
      }
      url = next;
    }
  } catch (cause) {
    options.signal?.throwIfAborted();
    if (clock?.aborted) {
      const message = `${url.href} took more than ${timeout} ms; raise the timeout option`;
      throw new LoadError('timeout', message, { cause });
    }
    // `fetch` reports every failure of the network as a TypeError.
    if (!(cause instanceof TypeError)) throw cause;
    const { message } = (cause.cause ?? cause) as Error;
    throw new LoadError('network', `${url.href} could not be fetched: ${message}`, { cause });
  }
  throw new LoadError('bad-redirect', `${url.href} redirects more than ${MAX_REDIRECTS} times`);
}
