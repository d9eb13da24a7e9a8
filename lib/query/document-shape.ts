import type { DocumentFragment } from '../nodes/document-fragment.js';
import { isBlank } from '../syntax/characters.js';

/** Whether a parsed fragment has one element, and no text beside it. */
export function hasDocumentShape(fragment: DocumentFragment): boolean {
  const content = fragment.filter(
    (node) => node.isElement() || node.isCDATA() || (node.isText() && !isBlank(node.text)),
  );
  return content.length === 1 && content[0].isElement();
}
