import { asBytes } from '../encoding/bytes.js';
import { decodeXml } from '../encoding/decode.js';
import { Locator } from '../errors/locator.js';
import type { Fault, Problem } from '../errors/parse-error.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { characterFaults } from '../syntax/piece-faults.js';
import { readXmlDeclaration, startsXmlDeclaration } from '../syntax/xml-declaration.js';

/** Which external entity, or external subset, is wanted. */
export interface EntityRequest {
  /** The public identifier of the entity, if it has one. */
  readonly publicId: string | undefined;
  /** As it is written; usually relative to `base`. */
  readonly systemId: string;
  /** Where the declaration stands: the `base` option, or an external entity's path or URL. */
  readonly base: string | undefined;
}

/** Gives the content of an external entity, or `undefined` to leave it unread. */
export type EntityResolver = (request: EntityRequest) => string | Uint8Array | undefined;

export interface ExternalEntity {
  /** With line ends normalised. */
  readonly text: string;
  /** Where the replacement text starts, after any text declaration. */
  readonly start: number;
  /** The base for the declarations in the entity. */
  readonly location: string;
  readonly problem: Problem | undefined;
}

/** Asks the resolver for an entity. `version` is the XML version of the document. */
export function loadExternalEntity(
  request: EntityRequest,
  resolve: EntityResolver | undefined,
  version: string,
): ExternalEntity | undefined {
  const content = resolve?.(request) ?? undefined;
  if (content === undefined) return undefined;
  const bytes = asBytes(content);
  if (bytes === undefined && typeof content !== 'string') {
    throw new TypeError('resolveEntity must return a string, bytes or undefined, and no promise');
  }
  const decoded = bytes && decodeXml(bytes);
  const raw = decoded?.text ?? (content as string).replace(/^\ufeff/, '');
  const text = normalizeLineEnds(raw);
  const location = locationOf(request);
  const [undecodable] = decoded?.faults ?? [];
  let problem: Problem | undefined = undecodable && within(undecodable, location, raw);

  let start = 0;
  let fault: Fault | undefined;
  if (startsXmlDeclaration(text, 0)) {
    start = text.includes('?>') ? text.indexOf('?>') + 2 : text.length;
    const declaration = readXmlDeclaration(text.slice(0, start), 'entity');
    fault = declaration.fault;
    if (declaration.version === '1.1' && version !== '1.1') {
      const reason = 'an XML 1.0 document cannot use an XML 1.1 entity';
      fault ??= { code: 'invalid-xml-declaration', reason, offset: 0 };
    }
  }
  if (fault === undefined) [fault] = characterFaults(text);
  problem ??= fault && within(fault, location, text);
  return { text, start, location, problem };
}

/** A fault inside an external entity, with its position there added to the reason. */
export function within(fault: Fault, location: string, text: string | Locator): Problem {
  const locator = typeof text === 'string' ? new Locator(text) : text;
  const { line, column } = locator.locate(fault.offset);
  return { ...fault, reason: `${fault.reason} (in ${location}:${line}:${column})` };
}

/** The system identifier, resolved against a base that may be a URL or a path. */
function locationOf({ systemId, base }: EntityRequest): string {
  const scheme = /^[a-z][a-z0-9+.-]+:/i;
  if (base === undefined || scheme.test(systemId)) return systemId;
  if (scheme.test(base) && URL.canParse(systemId, base)) return new URL(systemId, base).href;
  if (/^(?:[a-z]:)?[/\\]/i.test(systemId)) return systemId;
  return base.slice(0, Math.max(base.lastIndexOf('/'), base.lastIndexOf('\\')) + 1) + systemId;
}
