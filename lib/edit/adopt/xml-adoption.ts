// Gives an XML tag the context of a new destination, and writes out what the tag inherited from its
// old position.
import type { Dtd } from '../../dtd/dtd.js';
import type { Element } from '../../nodes/element.js';
import { sourceOf } from '../../nodes/leaf.js';
import { isMadeInCode, notesOf } from '../../nodes/notes.js';
import { Origin } from '../../nodes/origin.js';
import { scopeOf, Tag } from '../../nodes/tag.js';
import { Text } from '../../nodes/text.js';
import { Walker } from '../../nodes/walker.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import type { Attribute } from '../../syntax/attribute-cursor.js';
import { escapeAttribute } from '../../syntax/escape.js';
import { prefixOf } from '../../syntax/names.js';
import { declaredPrefix, NamespaceScope } from '../../syntax/namespace-scope.js';
import { builtInCharacter, replaceReferences } from '../../syntax/references.js';
import { withAttribute, withoutAttribute } from '../values/attributes.js';
import { withExpandedName } from '../values/element-names.js';
import { declarationFor } from '../values/prefixes.js';
import type { XmlDestination } from './destination.js';

/** A prefix in a value, as in `xsi:type="xs:string"` or an XPath expression. */
const PREFIX_IN_VALUE = /(?<![\w.-])[A-Za-z_][\w.-]*(?=:[A-Za-z_*])/g;

/** Text that is one name with a prefix, as in `<faultcode>soap:Server</faultcode>`. */
const QUALIFIED_NAME = /^\s*([A-Za-z_][\w.-]*):[A-Za-z_][\w.-]*\s*$/;

/** A tag for a new destination, with the declarations that it needed there. */
export interface AdoptedTag {
  readonly tag: Tag;
  readonly added?: readonly Attribute[];
}

/** Whether a tag belongs to no document yet, and so takes on the default namespace of its destination. */
export function takesOnNamespaces({ origin }: XmlDestination): boolean {
  return origin === undefined || origin.isFragment;
}

function declaresNothing(dtd: Dtd | undefined): boolean {
  return dtd === undefined || (dtd.values.size === 0 && dtd.attributeLists.size === 0);
}

function originFor(from: XmlTagContext, destination: XmlDestination): Origin | undefined {
  if (!takesOnNamespaces(destination) || from.origin === destination.origin)
    return destination.origin;
  if (declaresNothing(from.dtd)) return from.origin;
  return takesOnNamespaces(from) ? undefined : Origin.LOST;
}

/** Whether two scopes bind the same prefixes to the same namespaces. */
export function areAlike(a: NamespaceScope, b: NamespaceScope): boolean {
  if (a === b) return true;
  if (a.lookup('') !== b.lookup('') || a.preservesSpace !== b.preservesSpace) return false;
  const entries = a.entries();
  return (
    entries.length === b.entries().length &&
    entries.every(([prefix, uri]) => b.lookup(prefix) === uri)
  );
}

/** Whether an element and its content would read the same in a destination as they do now. */
export function readsTheSame(from: XmlTagContext, destination: XmlDestination): boolean {
  return (
    originFor(from, destination) === from.origin &&
    areAlike(from.inherited ?? NamespaceScope.INITIAL, destination.scope)
  );
}

/**
 * The element's tag in a new destination. If the element is the `top` element, its tag also
 * declares what its descendants need.
 */
export function adoptXmlTag(
  element: Element,
  from: XmlTagContext,
  destination: XmlDestination,
  top: boolean,
): AdoptedTag {
  const old = element.startTag;
  const origin = originFor(from, destination);
  const isBare = from.origin === undefined && from.scope === NamespaceScope.INITIAL;
  const choosesPrefix = choosesItsPrefix(element);
  const isInElement = destination instanceof XmlTagContext && origin === destination.origin;
  if (isBare && isInElement && !choosesPrefix && !sourceOf(old).includes('xml')) {
    // Most built elements had no namespace and declare none, so there is nothing to keep.
    const context = destination.childLike(from);
    if (!context.attributeList?.usesNamespaces) return { tag: new Tag(sourceOf(old), context) };
  }
  const losesDtd = origin !== from.origin && !declaresNothing(from.dtd);
  const source = losesDtd ? withoutEntities(sourceOf(old), from.dtd!) : sourceOf(old);
  let tag = new Tag(source, XmlTagContext.of(source, origin, destination.scope));
  if (losesDtd) for (const [name, value] of old.attributes) tag = withAttribute(tag, name, value);
  for (const [name, uri] of notesOf(element).addedDeclarations ?? []) {
    if (tag.getAttribute(name) === uri) tag = withoutAttribute(tag, name);
  }

  const added: Attribute[] = [];
  if (choosesPrefix) {
    const name = { uri: old.namespaceURI ?? '', local: element.localName };
    const renamed = withExpandedName(tag, name, tag.hasAttribute('xmlns'));
    tag = renamed.tag;
    added.push(...renamed.added);
  }
  // A built element with a plain name follows the default namespace of the built element around it.
  const followsDefault =
    !top && isMadeInCode(element) && from.inherited?.lookup('') === from.scope.lookup('');

  const isLost = ([prefix, uri]: Attribute): boolean => scopeOf(tag).lookup(prefix) !== uri;
  const looksInside = top && from.scope.entries().some(isLost);
  // Where nothing was bound, only an element in no namespace can need a declaration: `xmlns=""`.
  const own = (): string[] =>
    from.scope === NamespaceScope.INITIAL ? [old.prefix ?? ''] : prefixesOf(element);
  for (const prefix of looksInside ? prefixesInside(element, from.scope) : own()) {
    if (prefix === '' && (choosesPrefix || followsDefault)) continue;
    const uri = from.scope.lookup(prefix);
    if (uri === scopeOf(tag).lookup(prefix)) continue;
    if (uri === undefined && (prefix !== '' || takesOnNamespaces(from))) continue;
    const name = declarationFor(prefix);
    tag = withAttribute(tag, name, uri ?? '');
    added.push([name, uri ?? '']);
  }
  return { tag, added };
}

/** Whether an element was named `'{uri}local'`, and has not yet come into a parsed tree. */
function choosesItsPrefix(element: Element): boolean {
  return isMadeInCode(element) && notesOf(element).isNamedByNamespace === true;
}

export function withoutEntities(source: string, dtd: Dtd): string {
  return replaceReferences(source, (name) =>
    builtInCharacter(name) === undefined
      ? escapeAttribute(dtd.inAttribute(name) ?? `&${name};`).replaceAll("'", '&apos;')
      : undefined,
  );
}

/** The prefixes that an element's own tag and text may use, with `''` for the default namespace. */
function prefixesOf(element: Element): string[] {
  const tag = element.startTag;
  const prefixes = choosesItsPrefix(element) ? [] : [tag.prefix ?? ''];
  const scope = scopeOf(tag);
  for (const [name, value] of tag.attributes) {
    if (declaredPrefix(name) !== undefined) continue;
    const prefix = prefixOf(name);
    if (prefix !== undefined) prefixes.push(prefix);
    for (const [inValue] of value.matchAll(PREFIX_IN_VALUE)) prefixes.push(inValue);
    // A list of bare prefixes, as in `Requires="w14"` or `exclude-result-prefixes="xs #default"`.
    const words = value.split(' ').filter((word) => word !== '' && word !== '#default');
    if (words.every((word) => scope.lookup(word))) for (const word of words) prefixes.push(word);
  }
  const only: unknown = element.length === 3 ? element[1] : undefined;
  const inText = only instanceof Text ? QUALIFIED_NAME.exec(sourceOf(only))?.[1] : undefined;
  return inText === undefined ? prefixes : [...prefixes, inText];
}

/**
 * The prefixes that an element and its descendants use with the meaning that a scope gives them.
 */
function prefixesInside(element: Element, scope: NamespaceScope): Set<string> {
  const prefixes = new Set<string>();
  for (const walker = new Walker(element); walker.next();) {
    const { node, entering } = walker;
    if (!entering || !node.isElement() || node.mode !== 'xml') continue;
    const own = scopeOf(node.startTag);
    for (const prefix of prefixesOf(node)) {
      if (own.lookup(prefix) === scope.lookup(prefix)) prefixes.add(prefix);
    }
  }
  return prefixes;
}
