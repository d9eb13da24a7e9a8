// The documents that a schema or a stylesheet is made of.
import { asBytes } from '../encoding/bytes.js';
import { kindOf } from '../errors/kind-of.js';
import { Document } from '../nodes/document.js';
import { parse } from '../parser/parse.js';
import type { Source } from '../scanner/options.js';

/** A document as text, as the bytes of its file, or already parsed. */
export type ResourceSource = Source | Document;

/** Which further document a schema or a stylesheet asks for. */
export interface ResourceRequest {
  /** The location, resolved against the base of the document that names it, if it names one. */
  readonly url: string | undefined;
  /** The namespace that a schema's `import` names. Any other request has none. */
  readonly namespace: string | undefined;
  /** Set if a stylesheet asks for an external entity or a DTD, which is no document. */
  readonly isEntity?: boolean;
}

/** Gives a further document at once, or `undefined` to leave it unread. */
export type ResourceResolver = (request: ResourceRequest) => ResourceSource | undefined;

/** How a schema or a stylesheet finds the documents that it refers to. */
export interface ResourceOptions {
  /** The path or URL of the source. By default it is the `base` that a Document was parsed with. */
  readonly base?: string;
  /** Gives the documents that the source refers to. Without it, nothing is read. */
  readonly resolve?: ResourceResolver;
}

/** A parsed document, and the path or URL against which its references are resolved. */
export interface Resource {
  readonly document: Document;
  readonly base: string | undefined;
}

/**
 * Parses a source, unless it is a Document. `what` names it in an error, as in `'A schema'`.
 * @throws ParseError if it is malformed, and TypeError if it is no source.
 */
export function readResource(
  source: ResourceSource,
  base: string | undefined,
  what: string,
): Resource {
  if (source instanceof Document) return { document: source, base: base ?? baseOf(source) };
  if (kindOf(source) !== 'String' && asBytes(source) === undefined) {
    throw new TypeError(`${what} must be a string, bytes or a Document, not ${kindOf(source)}`);
  }
  return { document: parse(source, { base, expandEntities: true }), base };
}

/** Asks the resolver for a document. One that was parsed with a `base` keeps that base. */
export function requestResource(
  resolve: ResourceResolver | undefined,
  request: ResourceRequest,
): Resource | undefined {
  const source = resolve?.(request) ?? undefined;
  if (source === undefined) return undefined;
  const own = source instanceof Document ? baseOf(source) : undefined;
  return readResource(source, own ?? request.url, 'What resolve returns');
}

/** The `base` that a document was parsed or loaded with. */
export function baseOf(document: Document): string | undefined {
  return document.parseOptions?.base;
}
