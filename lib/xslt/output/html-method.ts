// Where the output method `html` differs from `xml`. https://www.w3.org/TR/xslt-10/#section-HTML-Output-Method
import { Is, setOf } from '../../syntax/html/elements.js';
import { escapeHtmlAttribute, escapeHtmlText } from '../../syntax/html/escape.js';
import { CODE_ELEMENTS, LAYOUT_BLOCKS } from '../../syntax/html/name-lists.js';
import type { ResultTag } from './result-tag.js';

const BOOLEAN_ATTRIBUTES = setOf(
  'checked compact declare defer disabled ismap multiple nohref noresize noshade nowrap readonly selected',
);
const URI_ATTRIBUTES = setOf(
  'action background cite classid codebase data href longdesc src usemap',
);

/** Most values have none of these, and so are written as they are in any attribute. */
const NOT_PLAIN = /[\0- "&<>\x7f-\uffff]/;

/** An attribute of an element in no namespace, with the space before it. */
export function htmlAttribute(name: string, value: string): string {
  if (value.length !== name.length && !NOT_PLAIN.test(value)) return ` ${name}="${value}"`;
  const lower = name.toLowerCase();
  if (BOOLEAN_ATTRIBUTES.has(lower) && value.toLowerCase() === lower) return ` ${name}`;
  let text = URI_ATTRIBUTES.has(lower) ? value.replace(/[^\0-\x7e]+/g, encodeURIComponent) : value;
  // The standard asks only for that, but libxslt also escapes the spaces inside these addresses.
  if (/^(?:href|src|action)$/.test(lower))
    text = text.replace(/(?<=\S) +(?=\S)/g, encodeURIComponent);
  if (/[\0\r"&>]/.test(text)) {
    text = escapeHtmlAttribute(text).replaceAll('&lt;', '<').replaceAll('&amp;{', '&{');
  }
  return ` ${name}="${text}"`;
}

/** Text in an element, or outside any. */
export function htmlText(value: string, parent: ResultTag | undefined): string {
  return /[\0\r&<>]/.test(value) && !holdsCode(parent) ? escapeHtmlText(value) : value;
}

/** Whether nothing is escaped in the element. */
function holdsCode(tag: ResultTag | undefined): boolean {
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
