// The tree keeps a reference to an entity as text. XSLT must see the elements that it stands for.
import type { Dtd } from '../../dtd/dtd.js';
import type { EntityResolver } from '../../dtd/external-entity.js';
import { Document } from '../../nodes/document.js';
import { parse } from '../../parser/parse.js';
import { resolveUrl } from '../../resources/resolve-url.js';
import type { Resource, ResourceResolver } from '../../resources/resource.js';
import { errorAt } from '../xslt-error.js';

export function dtdOf(document: Document): Dtd | undefined {
  const context = document.root?.startTag.context;
  return context?.mode === 'xml' ? context.dtd : undefined;
}

/** The document itself, or if one of its entities holds markup, a copy in which they are expanded. */
export function withEntitiesExpanded(document: Document): Document {
  const expansions = [...(dtdOf(document)?.values ?? [])];
  const names = expansions.filter(([, { hasTags }]) => hasTags).map(([name]) => `&${name};`);
  if (names.length === 0) return document;
  const markup = String(document.root);
  if (!names.some((reference) => markup.includes(reference))) return document;
  return parse(String(document), { ...document.parseOptions, expandEntities: true });
}

/** A module of a stylesheet with its entities, of which the external ones are asked of `resolve`. */
export function withExternalEntities(module: Resource, resolve?: ResourceResolver): Resource {
  const { base } = module;
  let { document } = module;
  if (unreadEntityOf(document) !== undefined && resolve !== undefined) {
    const resolveEntity: EntityResolver = (request) => {
      const url = resolveUrl(request.systemId, request.base);
      const source = resolve({ url, namespace: undefined, isEntity: true });
      if (source instanceof ArrayBuffer) return new Uint8Array(source);
      return source instanceof Document ? String(source) : source;
    };
    document = parse(String(document), { ...document.parseOptions, base, resolveEntity });
  }
  const unread = unreadEntityOf(document);
  if (unread === undefined) return { document: withEntitiesExpanded(document), base };
  const reason = `the entity &${unread}; needs a file that the resolve option did not give`;
  throw errorAt({ element: document.root!, module }, 'unresolved-document', reason);
}

/** The name of an entity that a document refers to, and whose declaration or content was not read. */
export function unreadEntityOf(document: Document): string | undefined {
  for (const [name, { text }] of dtdOf(document)?.values ?? []) {
    if (text === `&${name};`) return name;
  }
  return undefined;
}
