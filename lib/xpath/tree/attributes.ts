// Finds XPath's attributes, namespaces and IDs in a start tag.
import type { Element } from '../../nodes/element.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { declaredPrefix, XML_NAMESPACE } from '../../syntax/namespace-scope.js';
import type { NameTest } from './names.js';
import { Kind, Place } from '../../model/place.js';

/** The `index` of an element's first namespace, and that of its first attribute. */
const FIRST_NAMESPACE = -(2 ** 29);
const FIRST_ATTRIBUTE = -(2 ** 28);
/** The `index` of an attribute that was found by its name, until its order matters. */
const UNCOUNTED = -1;

function placeInTag(owner: Place, kind: Kind, index: number, name: string, value: string): Place {
  const place = new Place(kind, owner.node, owner, index, owner.depth + 1, owner.tree);
  place.name = name;
  place.value = value;
  return place;
}

/**
 * The attributes that pass the test, in source order. Namespace declarations do not count as
 * attributes.
 */
export function attributesOf(owner: Place, test: NameTest): Place[] {
  const found: Place[] = [];
  if (owner.kind !== Kind.Element) return found;
  const { element } = owner;
  const { attributes } = element;
  for (let i = 0; i < attributes.length; i++) {
    const name = attributes[i][0];
    if (declaredPrefix(name) !== undefined || !test.matchesAttribute(element, name)) continue;
    found.push(placeInTag(owner, Kind.Attribute, FIRST_ATTRIBUTE + i, name, attributes[i][1]));
  }
  return found;
}

/** An attribute test that can match only one spelling, such as `@id`, and so needs no list. */
export class NamedAttribute {
  readonly #test: NameTest;
  readonly #name: string;

  private constructor(test: NameTest, name: string) {
    this.#test = test;
    this.#name = name;
  }

  static for(test: NameTest): NamedAttribute | undefined {
    const { local, uri } = test;
    if (local === undefined || local === 'xmlns') return undefined;
    if (uri === XML_NAMESPACE) return new NamedAttribute(test, `xml:${local}`);
    return uri === '' ? new NamedAttribute(test, local) : undefined;
  }

  valueAt(owner: Place): string | undefined {
    if (owner.kind !== Kind.Element) return undefined;
    const tag = owner.element.startTag;
    const value = tag.getAttribute(this.#name);
    if (value === undefined || tag.context.mode === 'xml') return value;
    // HTML's lookup ignores case and namespaces.
    const test = this.#test;
    const isPlain = test.isLowerCase && tag.namespaceURI === XHTML_NAMESPACE;
    if (test.uri === '' && (isPlain || test.isLenient)) return value;
    return attributesOf(owner, test).at(0)?.value;
  }

  placeAt(owner: Place): Place | undefined {
    const value = this.valueAt(owner);
    if (value === undefined) return undefined;
    const { element } = owner;
    let name = this.#name;
    if (this.#test.isLenient && element.mode === 'html') name = spellingIn(element, name);
    return placeInTag(owner, Kind.Attribute, UNCOUNTED, name, value);
  }
}

function spellingIn(element: Element, name: string): string {
  const lower = name.toLowerCase();
  if (name === lower && element.namespaceURI === XHTML_NAMESPACE) return name;
  return element.attributes.find(([other]) => other.toLowerCase() === lower)![0];
}

/** The namespaces in scope, `xml` first. */
export function namespacesOf(owner: Place): Place[] {
  if (owner.kind !== Kind.Element) return [];
  const { context } = owner.element.startTag;
  const declared = context instanceof XmlTagContext ? context.scope.entries() : [];
  return [['xml', XML_NAMESPACE], ...declared].map(([prefix, uri], i) =>
    placeInTag(owner, Kind.Namespace, FIRST_NAMESPACE + i, prefix, uri),
  );
}

/** The order of two attributes or namespaces of one element. */
export function compareInTag(a: Place, b: Place): number {
  if (a.kind !== b.kind || a.kind === Kind.Namespace) return a.index - b.index;
  if (a.name === b.name) return 0;
  return countedIndexOf(a) - countedIndexOf(b);
}

function countedIndexOf(place: Place): number {
  if (place.index !== UNCOUNTED) return place.index;
  const position = place.element.attributes.findIndex(([name]) => name === place.name);
  return (place.index = FIRST_ATTRIBUTE + position);
}

/**
 * An element's IDs: its `xml:id`, what its DTD declares as `ID`, and in HTML its `id`.
 * With `anyId`, an `id` counts in XML too.
 */
export function idsOf(element: Element, anyId: boolean): string[] {
  const { context } = element.startTag;
  const list = context instanceof XmlTagContext ? context.attributeList : undefined;
  const ids: string[] = [];
  for (const [name, value] of element.attributes) {
    if (name === 'xml:id') ids.push(value.trim());
    else if (name === 'id' && (anyId || context.mode === 'html')) ids.push(value);
    else if (list?.typeOf(name) === 'ID') ids.push(value);
  }
  return ids;
}
