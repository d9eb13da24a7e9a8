// Finds a prefix for an attribute that is named by its namespace, as `'{uri}local'`.
import type { Element } from '../../nodes/element.js';
import { XLINK_NAMESPACE, type ExpandedName } from '../../nodes/expanded-names.js';
import { sourceOf } from '../../nodes/leaf.js';
import { notesOf, setNote } from '../../nodes/notes.js';
import { Walker } from '../../nodes/walker.js';
import { AttributeCursor } from '../../syntax/attribute-cursor.js';
import { checkName, localPartOf, prefixOf } from '../../syntax/names.js';
import {
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type NamespaceScope,
} from '../../syntax/namespace-scope.js';
import { rescopeDescendants } from '../adopt/rescope.js';

/** How to write an attribute, and the prefix that has to be declared for it, if one has. */
export interface QualifiedName {
  readonly name: string;
  readonly undeclared?: string;
}

/** The name of a new attribute where these namespaces are in force. A new prefix is none of those `taken`. */
export function qualify(
  { uri, local }: ExpandedName,
  scope: NamespaceScope,
  taken?: ReadonlySet<unknown>,
): QualifiedName {
  checkName(local, 'attribute');
  if (local.includes(':'))
    throw new RangeError(`The local name in {${uri}}${local} cannot have a prefix`);
  if (uri === '' || uri === '*') return { name: local };
  if (uri === XMLNS_NAMESPACE) return { name: local === 'xmlns' ? local : `xmlns:${local}` };
  const bound = prefixFor(uri, scope);
  if (bound !== undefined) return { name: `${bound}:${local}` };
  let prefix = usualPrefix(uri) ?? 'ns1';
  for (let number = 1; scope.lookup(prefix) !== undefined || taken?.has(prefix); number++)
    prefix = `ns${number}`;
  return { name: `${prefix}:${local}`, undeclared: prefix };
}

/** A prefix that is bound to a namespace. The default namespace does not apply to attributes. */
function prefixFor(uri: string, scope: NamespaceScope): string | undefined {
  if (uri === XML_NAMESPACE) return 'xml';
  return scope.entries().find((entry) => entry[0] !== '' && entry[1] === uri)?.[0];
}

function usualPrefix(uri: string): string | undefined {
  if (uri === 'http://www.w3.org/2001/XMLSchema-instance') return 'xsi';
  return uri === XLINK_NAMESPACE ? 'xlink' : undefined;
}

/** Whether any element has a made-up prefix. If none has, an insertion need not look for one. */
let hasMadeUp = false;

/** Notes prefixes that an element declares only because `'{uri}local'` needed one. */
export function noteMadeUpPrefixes(element: Element, prefixes: readonly string[]): void {
  hasMadeUp = true;
  setNote(element, 'madeUpPrefixes', [...(notesOf(element).madeUpPrefixes ?? []), ...prefixes]);
}

/**
 * In an element that has just been put somewhere, gives up each made-up prefix for one that is bound
 * there: `xmlns:ns1="…" ns1:name="a"` becomes `android:name="a"`.
 */
export function adoptPrefixes(root: Element): void {
  const { context } = root.startTag;
  if (!hasMadeUp || context.mode !== 'xml' || !context.inherited?.entries().length) return;
  for (const walker = new Walker(root); walker.next();) {
    const { node, entering } = walker;
    if (!entering || !node.isElement()) continue;
    const prefixes = notesOf(node).madeUpPrefixes;
    const left = prefixes?.filter((prefix) => !givesUp(node, prefix));
    if (left?.length !== prefixes?.length) setNote(node, 'madeUpPrefixes', left);
  }
}

function givesUp(element: Element, prefix: string): boolean {
  const tag = element.startTag;
  const { context } = tag;
  const uri = tag.getAttribute(`xmlns:${prefix}`);
  if (uri === undefined || context.mode !== 'xml' || context.inherited === undefined) return false;
  const bound = prefixFor(uri, context.inherited);
  if (bound === undefined || context.scope.lookup(bound) !== uri) return false;
  // Once its name, a value or a descendant may use the prefix, it is no longer the library's to change.
  const isUsed = (text: string): boolean => bound !== prefix && text.includes(`${prefix}:`);
  if (isUsed(tag.nodeName) || tag.attributes.some(([, value]) => isUsed(value))) return false;
  const source = sourceOf(tag);
  let markup = '';
  let copied = 0;
  for (const cursor = AttributeCursor.over(source); cursor.next();) {
    if (cursor.is(`xmlns:${prefix}`)) {
      markup += source.slice(copied, cursor.start);
      copied = cursor.end;
    } else if (prefixOf(cursor.name) === prefix) {
      const name = `${bound}:${localPartOf(cursor.name)}`;
      if (bound !== prefix && tag.hasAttribute(name)) return false;
      markup += source.slice(copied, cursor.nameStart) + name;
      copied = cursor.nameEnd;
    }
  }
  if (usesPrefixInside(element, isUsed)) return false;
  element.startTag = tag.edited(markup + source.slice(copied));
  rescopeDescendants(element);
  return true;
}

function usesPrefixInside(element: Element, isUsed: (text: string) => boolean): boolean {
  const walker = new Walker(element);
  for (walker.next(); walker.next();) {
    const { node, entering } = walker;
    if (node === element.startTag) continue;
    // Another made-up prefix of the same spelling is that element's own.
    if (
      entering &&
      node.isElement() &&
      notesOf(node).madeUpPrefixes?.some((each) => isUsed(`${each}:`))
    )
      walker.skip();
    else if (!Array.isArray(node) && isUsed(sourceOf(node))) return true;
  }
  return false;
}
