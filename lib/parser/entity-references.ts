// The references to entities in one piece of a document.
import type { Entities } from '../dtd/entities.js';
import { Expansion, guardBoundary } from '../dtd/expansion.js';
import type { XmlScanner } from '../scanner/xml-scanner.js';
import { forEachEntityReference, replaceReferences } from '../syntax/references.js';
import type { XmlInput } from './xml-input.js';

/** A reference, and where its replacement ends in the expanded text. */
export interface ExpandedReference {
  readonly name: string;
  readonly index: number;
  readonly end: number;
}

/**
 * Checks the references in the text that the input is at, and counts them towards the limits.
 * @returns whether any stands for markup, which the scanner has to check too
 */
export function checkText(input: XmlInput, entities: Entities, becomesNodes: boolean): boolean {
  const { source, start, end } = input.scanner;
  let needsScan = false;
  forEachEntityReference(source.slice(start, end), (name, index) => {
    const offset = input.offsetOf(start + index);
    const expansion = entities.expand(name, offset);
    if (expansion.problem !== undefined) input.report({ ...expansion.problem, offset });
    if (becomesNodes) entities.spendMarkup(expansion, offset);
    needsScan ||= expansion.needsScan;
  });
  return needsScan;
}

/** As `checkText`, for the attributes of a start tag. */
export function checkTag(input: XmlInput, entities: Entities): void {
  const { source, open, close } = input.scanner;
  forEachEntityReference(source.slice(open, close), (name, index) => {
    const offset = input.offsetOf(open + index);
    const problem = entities.expand(name, offset).problemInAttribute(name);
    if (problem !== undefined) input.report({ ...problem, offset });
  });
}

/**
 * The text that the scanner is at, with its entities expanded. If `replacements` is given, it
 * receives the position of each replacement.
 */
export function expandText(
  { source, start, end }: XmlScanner,
  entities: Entities,
  replacements?: ExpandedReference[],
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
