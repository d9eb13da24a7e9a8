// Attributes as nodes. https://dom.spec.whatwg.org/#interface-attr
import type { Document } from './document.js';
import type { Element } from './element.js';
import { DOMException } from './exception.js';
import { IndexedList, listMaker, ownerOfList } from './lists.js';
import { Node, nodeFor, nodeOrNull, stringOrEmpty, viewIn } from './node.js';
import { ownerOf, setValue } from './view/attributes.js';
import { documentOf } from './view/read.js';
import { attributeNamed, attributesOf } from './view/tag.js';
import type { AttributeView, ElementView } from './view/view.js';

const own = viewIn<AttributeView>;

/** An attribute. It has no children and no parent. */
export class Attr extends Node {
  /** The name with its prefix. */
  get name(): string {
    return own(this).name.qualified;
  }

  /** This is the same as `name`. */
  get nodeName(): string {
    return this.name;
  }

  /** The name of the attribute without its prefix. */
  get localName(): string {
    return own(this).name.localName;
  }

  /** The part of the name before the colon, or `null` if the attribute has no prefix. */
  get prefix(): string | null {
    return own(this).name.prefix;
  }

  /**
   * The namespace of the attribute, or `null`. A default namespace does not apply to attributes.
   */
  get namespaceURI(): string | null {
    return own(this).name.namespace;
  }

  /** The value with its references decoded. Setting it changes the attribute in its element. */
  get value(): string {
    const view = own(this);
    ownerOf(view);
    return view.value;
  }

  set value(value: string) {
    setValue(own(this), String(value));
  }

  override get nodeValue(): string {
    return this.value;
  }

  override set nodeValue(value: string | null) {
    this.value = stringOrEmpty(value);
  }

  /** Always true: a default from the DTD is no attribute. */
  get specified(): boolean {
    return true;
  }

  /** The element that has this attribute, or `null` if no element has it. */
  get ownerElement(): Element | null {
    return nodeOrNull<Element>(ownerOf(own(this)));
  }

  /** The document that the attribute belongs to. */
  override get ownerDocument(): Document {
    const view = own(this);
    return nodeFor<Document>(documentOf(ownerOf(view) ?? view));
  }

  /** `name="value"`, after a space, as in xmldom. */
  override toString(): string {
    const value = this.value.replace(
      /[&<>"\t\n\r]/g,
      (each) => REFERENCES[each] ?? `&#${each.charCodeAt(0)};`,
    );
    return ` ${this.name}="${value}"`;
  }
}

const REFERENCES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

function elementIn(map: NamedNodeMap): Element {
  return nodeFor<Element>(ownerOfList(map));
}

/** The attributes of an element, as a live list. */
export class NamedNodeMap extends IndexedList<Attr> {
  /** Returns the attribute that has this name, prefix included, or `null`. */
  getNamedItem(qualifiedName: string): Attr | null {
    return elementIn(this).getAttributeNode(qualifiedName);
  }

  /** Returns the attribute that has this namespace and local name, or `null`. */
  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    return elementIn(this).getAttributeNodeNS(namespace, localName);
  }

  /** Sets an attribute, and returns the one that it replaces. */
  setNamedItem(attr: Attr): Attr | null {
    return elementIn(this).setAttributeNode(attr);
  }

  /** Does the same as `setNamedItem`. */
  setNamedItemNS(attr: Attr): Attr | null {
    return this.setNamedItem(attr);
  }

  /** Removes an attribute by its name and returns it, or throws a `NotFoundError`. */
  removeNamedItem(qualifiedName: string): Attr {
    return removeFound(this.getNamedItem(qualifiedName), qualifiedName);
  }

  /**
   * Removes an attribute by its namespace and local name and returns it, or throws a
   * `NotFoundError`.
   */
  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return removeFound(this.getNamedItemNS(namespace, localName), localName);
  }
}

/** @internal Makes the `attributes` of an element. */
export const attributeList = listMaker<ElementView, NamedNodeMap>(NamedNodeMap, {
  lengthOf: (element) => attributesOf(element).length,
  itemAt: (element, index) => nodeOrNull(attributesOf(element).at(index)) ?? undefined,
  named: (element, name) => nodeOrNull(attributeNamed(element, name)) ?? undefined,
});

function removeFound(attr: Attr | null, name: string): Attr {
  if (attr) return attr.ownerElement!.removeAttributeNode(attr);
  throw new DOMException(`The element has no attribute ${name}`, 'NotFoundError');
}
