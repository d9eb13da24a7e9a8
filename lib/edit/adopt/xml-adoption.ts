// Gives an XML tag the context of a new destination, and spells out what it got from the old one.
import { Dtd } from '../../dtd/dtd.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { Tag } from '../../nodes/tag.js';
import { Walker } from '../../nodes/walker.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { escapeAttribute } from '../../syntax/escape.js';
import { prefixOf } from '../../syntax/names.js';
import { declaredPrefix, NamespaceScope } from '../../syntax/namespace-scope.js';
import { builtInCharacter, replaceReferences } from '../../syntax/references.js';
import { withAttribute, withoutAttribute } from '../values/attributes.js';

/** The DTD of a node that came from a document, and now stands in a tree made in code. */
export const NO_DTD = new Dtd();

/** A prefix in a value, as in `xsi:type="xs:string"` or an XPath expression. */
const PREFIX_IN_VALUE = /(?<![\w.-])[A-Za-z_][\w.-]*(?=:[A-Za-z_*])/g;

/** The declarations that adoption wrote, to take back if the element moves on. */
export const addedDeclarations = new WeakMap<Element, readonly Attribute[]>();

/** A tag for a new destination, with the declarations that it needed there. */
export interface AdoptedTag {
  readonly tag: Tag;
  readonly added?: readonly Attribute[];
}

/** Whether a tag belongs to no document yet, and so takes on the default namespace of its destination. */
export function takesOnNamespaces({ dtd }: XmlTagContext): boolean {
  return dtd === undefined || dtd.fragment;
}

function declaresNothing(dtd: Dtd | undefined): boolean {
  return dtd === undefined || (dtd.values.size === 0 && dtd.attributeLists.size === 0);
}

function dtdFor(from: XmlTagContext, destination: XmlTagContext): Dtd | undefined {
  if (!takesOnNamespaces(destination) || from.dtd === destination.dtd) return destination.dtd;
  if (declaresNothing(from.dtd)) return from.dtd;
  return takesOnNamespaces(from) ? undefined : NO_DTD;
}

function areAlike(a: NamespaceScope, b: NamespaceScope): boolean {
  if (a === b) return true;
  if (a.lookup('') !== b.lookup('') || a.preservesSpace !== b.preservesSpace) return false;
  const entries = a.entries();
  return (
    entries.length === b.entries().length &&
    entries.every(([prefix, uri]) => b.lookup(prefix) === uri)
  );
}

/** Whether an element and all that it holds already read in a destination as they do now. */
export function readsTheSame(from: XmlTagContext, destination: XmlTagContext): boolean {
  return (
    dtdFor(from, destination) === from.dtd &&
    areAlike(from.inherited ?? NamespaceScope.INITIAL, destination.scope)
  );
}

/** The element's tag in a new destination. The `top` one also declares what its descendants need. */
export function adoptXmlTag(
  element: Element,
  destination: XmlTagContext,
  top: boolean,
): AdoptedTag {
  const old = element.startTag;
  const from = old.context as XmlTagContext;
  const dtd = dtdFor(from, destination);
  const losesDtd = dtd !== from.dtd && !declaresNothing(from.dtd);
  const source = losesDtd ? withoutEntities(sourceOf(old), from.dtd!) : sourceOf(old);
  let tag = new Tag(source, XmlTagContext.of(source, dtd, destination.scope));
  if (losesDtd) for (const [name, value] of old.attributes) tag = withAttribute(tag, name, value);
  for (const [name, uri] of addedDeclarations.get(element) ?? []) {
    if (tag.getAttribute(name) === uri) tag = withoutAttribute(tag, name);
  }

  const scopeNow = (): NamespaceScope => (tag.context as XmlTagContext).scope;
  const isLost = ([prefix, uri]: Attribute): boolean => scopeNow().lookup(prefix) !== uri;
  const looksInside = top && from.scope.entries().some(isLost);
  const added: Attribute[] = [];
  for (const prefix of looksInside ? prefixesInside(element, from.scope) : prefixesOf(old)) {
    const uri = from.scope.lookup(prefix);
    if (uri === scopeNow().lookup(prefix)) continue;
    if (uri === undefined && (prefix !== '' || takesOnNamespaces(from))) continue;
    const name = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
    tag = withAttribute(tag, name, uri ?? '');
    added.push([name, uri ?? '']);
  }
  return { tag, added };
}

export function withoutEntities(source: string, dtd: Dtd): string {
  return replaceReferences(source, (name) =>
    builtInCharacter(name) === undefined
      ? escapeAttribute(dtd.inAttribute(name) ?? `&${name};`).replaceAll("'", '&apos;')
      : undefined,
  );
}

/** The prefixes that a tag uses, with `''` for the default namespace. */
function prefixesOf(tag: Tag): string[] {
  const prefixes = [tag.prefix ?? ''];
  const context = tag.context as XmlTagContext;
  if (!sourceOf(tag).includes(':') && context.attributeList === undefined) return prefixes;
  for (const [name, value] of tag.attributes) {
    if (declaredPrefix(name) !== undefined) continue;
    const prefix = prefixOf(name);
    if (prefix !== undefined) prefixes.push(prefix);
    for (const [inValue] of value.matchAll(PREFIX_IN_VALUE)) prefixes.push(inValue);
  }
  return prefixes;
}

/** The prefixes that an element and its descendants use in the sense that a scope gives them. */
function prefixesInside(element: Element, scope: NamespaceScope): Set<string> {
  const prefixes = new Set<string>();
  for (const walker = new Walker(element); walker.next();) {
    const { node } = walker;
    if (!(node instanceof Tag && node.context instanceof XmlTagContext)) continue;
    for (const prefix of prefixesOf(node)) {
      if (node.context.scope.lookup(prefix) === scope.lookup(prefix)) prefixes.add(prefix);
    }
  }
  return prefixes;
}
