import { optionsOf } from '../errors/kind-of.js';
import type { Document } from '../nodes/document.js';
import { baseOf } from '../resources/resource.js';
import type { Stylesheet, XsltOptions } from '../xslt/stylesheet.js';
import {
  loadResources,
  type ResourceLoadOptions,
  type WrittenReference,
} from './load-resources.js';

/** Where a stylesheet gets its documents, and the defaults for each of its transformations. */
export interface StylesheetLoadOptions extends ResourceLoadOptions, XsltOptions {}

const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

/**
 * Reads and compiles a stylesheet of XSLT 1.0, with all that it imports and includes. A local
 * stylesheet can read any local file, also through `document()`. One from a URL gets only what it
 * names literally on the same origin.
 * @example
 * ```ts
 * import { load, loadStylesheet } from 'soxtree/node';
 *
 * const sheet = await loadStylesheet('report.xsl');
 * const page = sheet.render(await load('stock.xml'));
 * ```
 */
export async function loadStylesheet(
  location: string | URL,
  options?: StylesheetLoadOptions,
): Promise<Stylesheet> {
  options = optionsOf(options, 'loadStylesheet');
  const { documents, resolve } = await loadResources([location], options, referencesOf);
  const { compileStylesheet } = await import('../xslt/stylesheet.js');
  return compileStylesheet(documents[0], { ...options, resolve });
}

/**
 * The references that must be downloaded in advance, because a transformation cannot wait. Local
 * files are read when they are needed.
 */
function* referencesOf(document: Document): Generator<WrittenReference> {
  const isRemote = /^https?:/i.test(baseOf(document) ?? '');
  for (const element of document.descendants(`{${XSLT_NAMESPACE}}*`)) {
    const isModule = element.localName === 'import' || element.localName === 'include';
    const select = (isRemote && element.getAttribute('select')) || '';
    const literals = [...select.matchAll(/\bdocument\(\s*(["'])(.*?)\1\s*\)/g)].map(
      (match) => match[2],
    );
    for (const written of isModule ? [element.getAttribute('href')] : literals) {
      const location = written?.trim().split('#')[0];
      if (location) yield { location };
    }
  }
}
