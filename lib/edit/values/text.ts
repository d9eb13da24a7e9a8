// Sets the text of an element.
import { CDATASection } from '../../nodes/cdata-section.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { trailingAt } from '../../nodes/margins.js';
import type { LeafNode } from '../../nodes/node.js';
import { checkCharacters } from '../../syntax/characters.js';
import { lineEndIn } from '../../syntax/margins.js';
import { endtagFor, openUp } from '../tags.js';

/** Makes the value all that the element holds. The margins inside its tags are text, and go too. */
export function setText(element: Element, value: string): void {
  if (value === '' && element.startTag.context.empty) return;
  // The content comes first, so that a value which is refused leaves the element as it was.
  const content = value === '' ? undefined : contentFor(element, value);
  openUp(element);
  const tag = element.startTag;
  // Where the end tag is omitted, the line end is inside the element, and must not go with the text.
  const lineEnd = element.endTag === undefined ? trailingAt([element], 0) : '';
  const endtag = lineEnd === '' ? element.endTag : endtagFor(tag, lineEnd);
  const spare = tag.context.dropsFirstLineBreak && value.startsWith('\n') ? lineEndOf(element) : '';
  element.length = 0;
  element.push(tag.trailingMargin === spare ? tag : tag.withMargins(tag.leadingMargin, spare));
  if (content !== undefined) element.push(content);
  if (endtag === undefined) return;
  element.push(
    endtag.leadingMargin === '' ? endtag : endtag.withMargins('', endtag.trailingMargin),
  );
}

/** The value in the element's own style: CDATA where it had only that, and its kind of line end. */
function contentFor(element: Element, value: string): LeafNode {
  const only: unknown = element.length === 3 ? element[1] : undefined;
  let leaf: LeafNode;
  if (only instanceof CDATASection && element.mode === 'xml' && !/\]\]>|\r/.test(value)) {
    checkCharacters(value, 'The text');
    leaf = new CDATASection(`<![CDATA[${value}]]>`);
  } else {
    leaf = element.textNode(value);
  }
  const lineEnd = value.includes('\n') ? lineEndOf(element) : '\n';
  return lineEnd === '\n' ? leaf : leaf.respell(sourceOf(leaf).replaceAll('\n', lineEnd));
}

function lineEndOf(element: Element): string {
  return lineEndIn(sourceOf(element.startTag) + (element.endTag?.trailingMargin ?? '')) ?? '\n';
}
