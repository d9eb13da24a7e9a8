import type { Item } from '../nodes/content.js';
import type { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { HtmlTagContext } from '../nodes/html/html-tag-context.js';
import { Tag } from '../nodes/tag.js';
import { holdsOnlyText, htmlAround } from './adopt/destination.js';
import { rescopeDescendants } from './adopt/rescope.js';
import { close, endtagFor } from './tags.js';

/** Gives an element another start tag, between the same margins. The end tag follows suit. */
export function replaceStartTag(element: Element, [tag, ...rest]: readonly Item[]): void {
  if (!(tag instanceof Tag) || rest.length > 0) throw refusal(element, 'a Tag');
  const old = element.startTag;
  const source = old.leadingMargin + tag.markup + old.trailingMargin;
  const next =
    old.context.mode === 'xml'
      ? old.edited(source)
      : new Tag(source, HtmlTagContext.of(source, htmlAround(old.context)));
  if (
    next.nodeName !== old.nodeName &&
    (holdsOnlyText(next.context) || holdsOnlyText(old.context))
  ) {
    throw new RangeError(
      `The content of <${old.nodeName}> would read differently in <${next.nodeName}>; replace the element`,
    );
  }
  if (next.context.empty && !old.context.empty) {
    throw new RangeError(`<${element.nodeName}> has content, which ${tag.markup} cannot hold`);
  }
  if (old.context.empty && !next.context.empty) {
    element.startTag = next.withMargins(old.leadingMargin, '');
    element.push(endtagFor(next, old.trailingMargin));
  } else {
    element.startTag = next;
  }
  if (next.nodeName !== old.nodeName) close(element);
  const { endTag } = element;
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
