// Reads an element's name and attributes from its start tag. The view then keeps them, because a
// DOM node keeps its namespace wherever it goes. They change only if the tree's tag changes.
import { sourceOf } from '../../nodes/leaf.js';
import type { Tag } from '../../nodes/tag.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { AttributeCursor, type Attribute } from '../../syntax/attribute-cursor.js';
import { asciiLowerCase } from '../../syntax/characters.js';
import { contentOf } from './child-list.js';
import { attributeNameOf, elementNameOf } from './names.js';
import { makeNodeFor, newAttributeView } from './new-view.js';
import { registerItems } from './registry.js';
import { elementOf, isCaseless, type AttributeView, type ElementView } from './view.js';

/** Takes in whatever has changed in the element's tag, and returns the view. */
export function readTag(view: ElementView): ElementView {
  const old = view.tag;
  if (old === undefined || (view.item as unknown as Tag[])[0] === old) return view;
  const tag = (view.tag = elementOf(view)!.startTag);
  if (tag.context === old.context && tag.markup === old.markup) return view;

  if (tag.nodeName !== old.nodeName || tag.namespaceURI !== old.namespaceURI) rename(view, tag);
  const implicit = [...(view.implicit ?? [])].filter(
    ([name, uri]) => tag.getAttribute(name) === uri,
  );
  view.implicit = implicit.length === 0 ? undefined : new Map(implicit);
  if (view.attributes !== undefined) view.attributes = readAttributes(view, view.attributes, old);
  return view;
}

/** Gives a node the class that goes with its new name, and so the properties of that class. */
function renewNode(view: ElementView): void {
  const prototype = Reflect.getPrototypeOf(makeNodeFor(view));
  Reflect.setPrototypeOf(view.node!, prototype);
}

function rename(view: ElementView, tag: Tag): void {
  view.name = elementNameOf(tag);
  if (view.node !== undefined) renewNode(view);
  if (!view.document.isHtml) return;
  // In HTML the name decides where the children are written, and what is implied around the element.
  view.content = contentOf(elementOf(view)!);
  registerItems(view);
  if (view.parent !== undefined) view.document.changed.add(view.parent);
}

/** As in other DOMs, a default from the DTD is no attribute. */
function writtenAttributes(tag: Tag): Attribute[] {
  const { attributes, context } = tag;
  if (!(context instanceof XmlTagContext) || context.attributeList === undefined) return attributes;
  let count = 0;
  for (const cursor = AttributeCursor.over(sourceOf(tag)); cursor.next();) count++;
  return attributes.slice(0, count);
}

function readAttributes(view: ElementView, old: AttributeView[], oldTag?: Tag): AttributeView[] {
  const { tag, document, implicit } = view;
  const known = old.length === 0 ? undefined : new Map(old.map((each) => [each.written, each]));
  const attributes: AttributeView[] = [];
  for (const each of old) each.owner = undefined;
  for (const [written, value] of tag === undefined ? [] : writtenAttributes(tag)) {
    if (implicit?.has(written)) continue;
    const name = attributeNameOf(tag!, written);
    let attribute = known?.get(written);
    const isSame = attribute && attributeNameOf(oldTag!, written).namespace === name.namespace;
    if (attribute === undefined || attribute.owner !== undefined || !isSame) {
      attribute = newAttributeView(document, name, value);
    } else if (attribute.unwritable?.substitute !== value) {
      attribute.value = value;
      attribute.unwritable = undefined;
    }
    attribute.written = written;
    attribute.owner = view;
    attributes.push(attribute);
  }
  for (const each of old) {
    if (each.written !== undefined) continue;
    each.owner = view;
    attributes.push(each);
  }
  // An array that has grown by `push` reserves room for sixteen more items.
  return attributes.slice();
}

export function attributesOf(view: ElementView): AttributeView[] {
  return (readTag(view).attributes ??= readAttributes(view, []));
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-get-by-name */
export function attributeNamed(view: ElementView, name: string): AttributeView | undefined {
  const qualified = isCaseless(view) ? asciiLowerCase(name) : name;
  return attributesOf(view).find((each) => each.name.qualified === qualified);
}

export function attributeIn(
  view: ElementView,
  namespace: string | null,
  localName: string,
): AttributeView | undefined {
  return attributesOf(view).find(
    ({ name }) => name.localName === localName && name.namespace === namespace,
  );
}

/**
 * The value of an attribute. If the value can be read from the tag alone, no attribute view is
 * made.
 */
export function valueOf(view: ElementView, name: string): string | undefined {
  const { tag, attributes, implicit } = readTag(view);
  if (tag !== undefined && attributes === undefined && implicit === undefined) {
    const { context } = tag;
    const isPlain = context instanceof XmlTagContext ? !context.attributeList : isCaseless(view);
    if (isPlain) return context.attribute(sourceOf(tag), name);
  }
  return attributeNamed(view, name)?.value;
}
