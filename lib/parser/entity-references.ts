// The references to entities in one piece of a document.
import type { Entities } from '../dtd/entities.js';
import { Expansion, guardBoundary } from '../dtd/expansion.js';
import type { XmlScanner } from '../scanner/xml-scanner.js';
import { forEachEntityReference, replaceReferences } from '../syntax/references.js';

/** A reference, and where its replacement ends in the expanded text. */
export interface Replacement {
  readonly name: string;
  readonly index: number;
  readonly end: number;
}

/**
 * The text that the scanner is at, with its entities written out. `replacements`, if given, learns
 * where they went.
 */
export function expandText(
  { source, start, end }: XmlScanner,
  entities: Entities,
  replacements?: Replacement[],
): string {
  const raw = source.slice(start, end);
  let markup = '';
  let copied = 0;
  // A CR before a reference must not meet an LF behind it: together they would be one line end.
  forEachEntityReference(raw, (name, index) => {
    markup += guardBoundary(raw.slice(copied, index)).replace(/\r$/, '\n');
    markup += (entities.expanded(name) ?? Expansion.unread(name)).markup;
    copied = index + name.length + 2;
    replacements?.push({ name, index, end: markup.length });
  });
  markup += guardBoundary(raw.slice(copied));
  return source[start - 1] === '\r' ? markup.replace(/^\n/, '&#10;') : markup;
}

/** A tag with the entities in its attributes written out. */
export function expandTag(raw: string, entities: Entities): string {
  return replaceReferences(raw, (name) => entities.expanded(name)?.attributeMarkup);
}
