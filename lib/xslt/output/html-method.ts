// Where the output method `html` differs from `xml`. https://www.w3.org/TR/xslt-10/#section-HTML-Output-Method
import { Is, setOf } from '../../syntax/html/elements.js';
import { escapeHtmlAttribute } from '../../syntax/html/escape.js';
import { CODE_ELEMENTS, LAYOUT_BLOCKS } from '../../syntax/html/name-lists.js';
import type { ResultTag } from './result-tag.js';

const BOOLEAN_ATTRIBUTES = setOf(
  'checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected',
);
const URI_ATTRIBUTES = setOf(
  'action background cite classid codebase data href longdesc src usemap',
);

/** What is not ASCII, as the standard asks, and a space inside the address, as libxslt has it. */
const UNSAFE_IN_URI = /[^\0-\x7e]+|(?<=\S) +(?=\S)/g;

/** An attribute of an element in no namespace, with the space before it. */
export function htmlAttribute(name: string, value: string): string {
  const lower = name.toLowerCase();
  if (BOOLEAN_ATTRIBUTES.has(lower) && value.toLowerCase() === lower) return ` ${name}`;
  const text = URI_ATTRIBUTES.has(lower) ? value.replace(UNSAFE_IN_URI, encodeURIComponent) : value;
  const escaped = escapeHtmlAttribute(text).replace(/&lt;|&amp;(?=\{)/g, (reference) =>
    reference === '&lt;' ? '<' : '&',
  );
  return ` ${name}="${escaped}"`;
}

/** Whether nothing is escaped in the element. */
export function holdsCode(tag: ResultTag | undefined): boolean {
  return tag !== undefined && (tag.groups & Is.RawText) !== 0 && CODE_ELEMENTS.has(htmlNameOf(tag));
}

/** Whether a line break beside the element's tags does not show. */
export function isBlock(tag: ResultTag): boolean {
  return LAYOUT_BLOCKS.has(htmlNameOf(tag));
}

/** The name in lower case, or `''` for an element that has a namespace and so is not HTML's. */
export function htmlNameOf({ name, uri }: ResultTag): string {
  return uri === '' ? name.toLowerCase() : '';
}

/** Whether it is a `meta` that names an encoding, which the one that the method writes replaces. */
export function namesEncoding(tag: ResultTag): boolean {
  return (
    htmlNameOf(tag) === 'meta' &&
    tag.attributes.some(({ name, value }) => /^http-equiv=content-type$/i.test(`${name}=${value}`))
  );
}
