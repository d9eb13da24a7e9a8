import { endtagFor } from '../nodes/content-edits.js';
import type { Item } from '../nodes/editing/content.js';
import type { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { rescopeDescendants } from '../nodes/rescope.js';
import { Tag } from '../nodes/tag.js';

/** Gives an element another start tag, between the same margins. The end tag follows suit. */
export function replaceStartTag(element: Element, [tag, ...rest]: readonly Item[]): void {
  if (!(tag instanceof Tag) || rest.length > 0) throw refusal(element, 'a Tag');
  const { startTag: old, endTag } = element;
  const next = old.edited(old.leadingMargin + tag.markup + old.trailingMargin);
  if (next.context.empty && !old.context.empty) {
    throw new RangeError(`<${element.nodeName}> has content, which ${tag.markup} cannot hold`);
  }
  if (old.context.empty && !next.context.empty) {
    element.startTag = next.withMargins(old.leadingMargin, '');
    element.push(endtagFor(next, old.trailingMargin));
  } else {
    element.startTag = next;
  }
  if (endTag !== undefined && next.nodeName !== old.nodeName) {
    const renamed = endtagFor(next, '');
    element[element.length - 1] = renamed.withMargins(endTag.leadingMargin, endTag.trailingMargin);
  }
  rescopeDescendants(element);
}

/** Gives an element another end tag, between the same margins. */
export function replaceEndTag(element: Element, [endtag, ...rest]: readonly Item[]): void {
  if (!(endtag instanceof Endtag) || rest.length > 0) throw refusal(element, 'an Endtag');
  const old = element.endTag!;
  const next = old.respell(old.leadingMargin + endtag.markup + old.trailingMargin);
  if (!element.hasName(next.nodeName)) {
    throw new RangeError(`${endtag.markup} does not close <${element.nodeName}>`);
  }
  element[element.length - 1] = next;
}

function refusal(element: Element, kind: string): TypeError {
  return new TypeError(
    `Only ${kind} can replace this tag of <${element.nodeName}>; ` +
      'to remove or unwrap the element, return REMOVE or its children from visitElement',
  );
}
