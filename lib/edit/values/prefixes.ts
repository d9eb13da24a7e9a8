// Finds a prefix for an attribute that is named by its namespace, as `'{uri}local'`.
import type { Element } from '../../nodes/element.js';
import { XLINK_NAMESPACE, type ExpandedName } from '../../nodes/expanded-names.js';
import { sourceOf } from '../../nodes/leaf.js';
import { notesOf, setNote } from '../../nodes/notes.js';
import { scopeOf } from '../../nodes/tag.js';
import { Walker } from '../../nodes/walker.js';
import { AttributeCursor, type Attribute } from '../../syntax/attribute-cursor.js';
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

/** Rewrites the tags that use a prefix, if one from outside means the same in all of them. */
function givesUp(element: Element, prefix: string): boolean {
  const { context } = element.startTag;
  const declaration = `xmlns:${prefix}`;
  const uri = element.getAttribute(declaration);
  if (uri === undefined || context.mode !== 'xml' || context.inherited === undefined) return false;
  const bound = prefixFor(uri, context.inherited);
  if (bound === undefined) return false;
  // Once a name or a value may have it, as `type="ns1:t"` does, the prefix is the user's own.
  const isInUse = (text: string): boolean => bound !== prefix && text.includes(`${prefix}:`);
  const rewrites: [Element, string][] = [];
  for (const walker = new Walker(element); walker.next();) {
    const { node, entering } = walker;
    if (node.isText() && isInUse(node.text)) return false;
    if (!entering || !node.isElement()) continue;
    const tag = node.startTag;
    if (node !== element && tag.hasAttribute(declaration)) {
      walker.skip();
    } else if (node === element || sourceOf(tag).includes(`${prefix}:`)) {
      const { attributes } = tag;
      const clashes = ([name, value]: Attribute): boolean =>
        isInUse(value) || (isInUse(name) && tag.hasAttribute(`${bound}:${localPartOf(name)}`));
      if (scopeOf(tag).lookup(bound) !== uri || isInUse(tag.nodeName) || attributes.some(clashes))
        return false;
      rewrites.push([node, withPrefix(sourceOf(tag), prefix, bound)]);
    }
  }
  for (const [each, source] of rewrites) each.startTag = each.startTag.edited(source);
  rescopeDescendants(element);
  return true;
}

/** A tag without the declaration of a prefix, and with another on the attributes that had it. */
function withPrefix(source: string, old: string, prefix: string): string {
  let markup = '';
  let copied = 0;
  for (const cursor = AttributeCursor.over(source); cursor.next();) {
    if (cursor.is(`xmlns:${old}`)) {
      markup += source.slice(copied, cursor.start);
      copied = cursor.end;
    } else if (prefixOf(cursor.name) === old) {
      markup += source.slice(copied, cursor.nameStart) + prefix;
      copied = cursor.nameStart + old.length;
    }
  }
  return markup + source.slice(copied);
}
