// Names by namespace, as `'{uri}local'`. An empty URI is no namespace, and `*` is any.
import { XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix, XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespace-scope.js';
import type { TagContext } from './tag-context.js';

export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

export interface ExpandedName {
  readonly uri: string;
  readonly local: string;
}

/** The parts of `'{uri}local'`, or `undefined` for a name of another form, such as `'{{name}}'`. */
export function expandedName(name: string): ExpandedName | undefined {
  const close = name[0] === '{' ? name.lastIndexOf('}') : -1;
  if (close === -1 || close === name.length - 1) return undefined;
  return { uri: name.slice(1, close), local: name.slice(close + 1) };
}

/** https://html.spec.whatwg.org/multipage/parsing.html#adjust-foreign-attributes */
const FOREIGN_ATTRIBUTES =
  /^(?:xlink:(?:actuate|arcrole|href|role|show|title|type)|xml:(?:lang|space)|xmlns(?::xlink)?)$/;

/**
 * The namespace of an attribute, as every engine sees it. An attribute without a prefix has no
 * namespace. HTML declares nothing, and gives a namespace only to a few names on the elements of
 * SVG and MathML.
 */
export function namespaceOfAttribute(context: TagContext, name: string): string | undefined {
  if (context.mode === 'html') {
    const isAdjusted = context.namespaceURI !== XHTML_NAMESPACE && FOREIGN_ATTRIBUTES.test(name);
    return isAdjusted ? namespaceByPrefix(name) : undefined;
  }
  if (declaredPrefix(name) !== undefined) return XMLNS_NAMESPACE;
  const prefix = prefixOf(name);
  return prefix === undefined ? undefined : context.scope.lookup(prefix);
}

/**
 * The usual namespaces of `xmlns`, `xml:` and `xlink:`. A lookup by `'{uri}local'` assumes these
 * namespaces anywhere in HTML.
 */
function namespaceByPrefix(name: string): string | undefined {
  if (declaredPrefix(name) !== undefined) return XMLNS_NAMESPACE;
  const prefix = prefixOf(name);
  return prefix === 'xml' ? XML_NAMESPACE : prefix === 'xlink' ? XLINK_NAMESPACE : undefined;
}

/** How a tag writes the attribute that `'{uri}local'` names, if it has that attribute. */
export function writtenName(context: TagContext, source: string, name: string): string | undefined {
  const wanted = expandedName(name);
  if (wanted === undefined) return undefined;
  const fold = (text: string): string => (context.mode === 'html' ? text.toLowerCase() : text);
  for (const [each] of context.attributes(source)) {
    const uri =
      context.mode === 'html' ? namespaceByPrefix(each) : namespaceOfAttribute(context, each);
    const local = uri === undefined && wanted.uri !== '*' ? each : localPartOf(each);
    if (fold(local) !== fold(wanted.local)) continue;
    if (wanted.uri === '*' || wanted.uri === (uri ?? '')) return each;
  }
  return undefined;
}

/** The value of the attribute that `'{uri}local'` names. */
export function valueByExpandedName(
  context: TagContext,
  source: string,
  name: string,
): string | undefined {
  const written = writtenName(context, source, name);
  return written === undefined || written === name ? undefined : context.attribute(source, written);
}
