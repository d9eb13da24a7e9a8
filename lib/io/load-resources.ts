// Loads a schema or a stylesheet with the documents that it refers to.
import { readFileSync } from 'node:fs';
import type { Document } from '../nodes/document.js';
import { parse } from '../parser/parse.js';
import { resolveUrl } from '../resources/resolve-url.js';
import {
  baseOf,
  type ResourceRequest,
  type ResourceResolver,
  type ResourceSource,
} from '../resources/resource.js';
import { LoadError } from './gather.js';
import { load, loadUrl, type LoadOptions } from './load.js';
import { pathOf } from './location.js';

/** Where a schema or a stylesheet gets the documents that it refers to, and bounds on each download. */
export interface ResourceLoadOptions extends Pick<LoadOptions, 'timeout' | 'maxBytes' | 'signal'> {
  /**
   * The files to read in place of some URLs, or for some namespaces.
   * @example
   * ```ts
   * import { loadSchema } from 'soxtree/node';
   *
   * const map = { 'http://www.w3.org/2000/09/xmldsig#': 'schemas/xmldsig.xsd' };
   * const schema = await loadSchema('invoice.xsd', { map });
   * ```
   */
  readonly map?: Readonly<Record<string, string | URL>> | ReadonlyMap<string, string | URL>;
  /** Is asked first for each further document. Where it gives `undefined`, the usual rules apply. */
  readonly resolve?: ResourceResolver;
}

/** A reference as a document writes it. */
export interface WrittenReference {
  readonly location: string | undefined;
  readonly namespace?: string;
}

export interface LoadedResources {
  /** One document for each location that was given. Each document knows its `base`. */
  readonly documents: Document[];
  /** Gives the documents that were loaded, and reads any other local file when it is asked. */
  readonly resolve: ResourceResolver;
}

const MAX_DOWNLOADS = 1000;
const READING = { mode: 'xml', expandEntities: true } as const;

const isRemote = (location: string): boolean => /^https?:\/\//i.test(location);
const isLocal = (location: string): boolean => !/^(?!file:)[a-z][a-z0-9+.-]+:/i.test(location);

/**
 * Loads some documents, and everything that `referencesOf` finds in them, because a compiler cannot
 * wait for a download. A URL is fetched only if it has the origin of a URL that the caller gave. A
 * local file is read only if the caller gave a local location or mapped the file. A download can
 * never refer to a local file.
 */
export async function loadResources(
  locations: readonly (string | URL)[],
  options: ResourceLoadOptions,
  referencesOf: (document: Document) => Iterable<WrittenReference>,
): Promise<LoadedResources> {
  const { map = {}, timeout, maxBytes, signal } = options;
  const given = locations.map(String);
  const entries = Symbol.iterator in map ? [...map] : Object.entries(map);
  const mapped = new Map(entries.map(([key, file]) => [key, String(file)]));
  const trusted = [...given, ...mapped.values()];
  const urls = trusted.filter(isRemote).map((location) => new URL(location));
  const origins = new Map(urls.map((url) => [url.origin, url]));
  const loaded = new Map<string, Document | undefined>();
  /** The local files that downloads name. Only a local document can make them readable. */
  const barred = new Set<string>();
  const answers = new Map<string, ResourceSource | undefined>();
  /**
   * A document that is asked for later, as by a stylesheet's `document()`, is read anew each time.
   */
  let isLoading = true;
  const bounds = { ...READING, timeout, maxBytes, signal };

  function ownAnswer(request: ResourceRequest): ResourceSource | undefined {
    const key = JSON.stringify([request.url, request.namespace]);
    if (answers.has(key)) return answers.get(key);
    const answer = options.resolve?.(request) ?? undefined;
    if (isLoading) answers.set(key, answer);
    return answer;
  }

  function mappedFor({ url, namespace }: ResourceRequest): string | undefined {
    return [url, namespace].map((key) => key && mapped.get(key)).find(Boolean);
  }

  function readLocal(location: string, isMapped: boolean): Document | undefined {
    if (loaded.has(location)) return loaded.get(location);
    const bytes = isMapped ? readFileSync(pathOf(location)) : readIfThere(pathOf(location));
    const document = bytes && parse(bytes, { ...READING, base: location });
    if (isLoading) loaded.set(location, document);
    return document;
  }

  function resolve(request: ResourceRequest): ResourceSource | undefined {
    const own = ownAnswer(request);
    if (own !== undefined) return own;
    const file = mappedFor(request);
    const location = file ?? request.url;
    if (location === undefined) return undefined;
    const isAllowed = file !== undefined || (given.some(isLocal) && !barred.has(location));
    if (isAllowed && isLocal(location) && request.isEntity) return readIfThere(pathOf(location));
    if (isAllowed && isLocal(location)) return readLocal(location, file !== undefined);
    return loaded.get(location);
  }

  const documents: Document[] = [];
  for (const location of given) {
    const document = await (isRemote(location)
      ? loadUrl(location, bounds, origins)
      : load(location, { ...bounds, base: location }));
    documents.push(document);
    loaded.set(baseOf(document) ?? location, document);
  }
  const reached = new Set(documents);
  let downloads = 0;
  for (const document of reached) {
    const base = baseOf(document)!;
    for (const { location: written, namespace } of referencesOf(document)) {
      const request = { url: written && resolveUrl(written, base), namespace };
      const file = mappedFor(request);
      const location = file ?? request.url;
      if (location === undefined || ownAnswer(request) !== undefined) continue;
      if (isLocal(location) && file === undefined && isRemote(base)) {
        barred.add(location);
        continue;
      }
      if (isLocal(location)) {
        readLocal(location, file !== undefined);
      } else if (!loaded.has(location) && isRemote(location) && URL.canParse(location)) {
        if (!origins.has(new URL(location).origin)) continue;
        if (++downloads > MAX_DOWNLOADS) {
          throw new LoadError(
            'too-large',
            `${given[0]} needs more than ${MAX_DOWNLOADS} downloads`,
          );
        }
        loaded.set(location, await loadUrl(location, bounds, origins));
      }
      const next = loaded.get(location);
      if (next !== undefined) reached.add(next);
    }
  }
  isLoading = false;
  return { documents, resolve };
}

function readIfThere(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
