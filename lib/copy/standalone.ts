import { Adoption } from '../edit/adopt/adoption.js';
import { NO_DOCUMENT } from '../edit/adopt/destination.js';
import { clone } from '../edit/clone.js';
import { withAttribute } from '../edit/values/attributes.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import { stripMargins } from '../nodes/margins.js';

/**
 * A copy of an element that can be printed alone: it declares the namespaces that it inherits, and
 * spells out what it had from the DTD. It has no outer margins; the text inside is unchanged.
 */
export function standalone(element: Element): Element {
  checkContainer(element, 'standalone');
  const copy = clone(element);
  const { context } = copy.startTag;
  if (context.mode === 'xml') {
    // All of them, since text may use a prefix in ways that only its reader knows.
    for (const [prefix, uri] of context.scope.entries()) {
      const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
      copy.startTag = withAttribute(copy.startTag, name, uri);
    }
    Adoption.plan([copy], NO_DOCUMENT).commit();
  }
  stripMargins([copy], 0);
  return copy;
}
