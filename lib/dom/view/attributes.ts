// Sets and removes attributes. https://dom.spec.whatwg.org/#concept-element-attributes-change
import { withoutAttribute } from '../../edit/values/attributes.js';
import { asciiLowerCase } from '../../syntax/characters.js';
import { affectsScope, NamespaceScope } from '../../syntax/namespace-scope.js';
import { DOMException } from '../exception.js';
import {
  declare,
  declareWithin,
  leaveUnwritten,
  setTag,
  withValue,
  xmlContextOf,
} from './declarations.js';
import { writeTags } from './html/implied.js';
import { childrenOf, editing, parentOf } from './read.js';
import { attributeIn, attributesOf, readTag } from './tag.js';
import { tellLists } from './siblings.js';
import { newAttributeView } from './new-view.js';
import {
  elementOf,
  isElement,
  type AttributeView,
  type ElementView,
  type NodeName,
} from './view.js';

/** The attributes that can decide whether an element is in a live list. */
const LISTED_BY = ['id', 'class', 'form', 'href', 'name', 'type'];

/**
 * The element that owns an attribute. An edit of the tree may have removed the attribute from that
 * element.
 */
export function ownerOf(attribute: AttributeView): ElementView | undefined {
  if (attribute.owner !== undefined) readTag(attribute.owner);
  return attribute.owner;
}

export function setValue(attribute: AttributeView, value: string): void {
  const owner = ownerOf(attribute);
  if (attribute.value === value) return;
  attribute.value = value;
  if (owner === undefined) return;
  change(owner, attribute.name, () => setTag(owner, withValue(owner.tag!, attribute)));
}

/** Sets the value of `old`. If there is no `old`, adds an attribute with the given name. */
export function setOrAdd(
  view: ElementView,
  old: AttributeView | undefined,
  name: NodeName,
  value: string,
): void {
  if (old !== undefined) setValue(old, value);
  else putAttribute(view, newAttributeView(view.document, name, value), undefined);
}

/** Sets an attribute node, and returns the attribute that it replaces. */
export function setAttribute(view: ElementView, node: AttributeView): AttributeView | undefined {
  const owner = ownerOf(node);
  if (owner === view) return node;
  if (owner !== undefined) {
    const message = `${node.name.qualified} is an attribute of another element; clone it first`;
    throw new DOMException(message, 'InUseAttributeError');
  }
  const old = attributeIn(view, node.name.namespace, node.name.localName);
  putAttribute(view, node, old);
  return old;
}

function putAttribute(
  view: ElementView,
  node: AttributeView,
  old: AttributeView | undefined,
): void {
  change(view, node.name, () => {
    const attributes = attributesOf(view);
    node.owner = view;
    node.document = view.document;
    node.written = old?.written;
    if (old === undefined) attributes.push(node);
    else attributes[attributes.indexOf(old)] = node;
    if (old !== undefined) old.owner = old.written = undefined;
    if (node.written === undefined && !needsDeclaring(view, node.name)) nameInTag(view, node);
    setTag(view, withValue(view.tag!, node));
  });
}

/** Writes an attribute under its own name, in cases where no prefix has to be found for it. */
export function nameInTag(view: ElementView, attribute: AttributeView): void {
  const { qualified } = attribute.name;
  const inHtml = view.document.isHtml ? asciiLowerCase(qualified) : undefined;
  const isTaken = ({ written }: AttributeView): boolean =>
    inHtml !== undefined && written !== undefined && asciiLowerCase(written) === inHtml;
  if (!attributesOf(view).some(isTaken)) attribute.written = qualified;
  else leaveUnwritten(attribute, `<${view.name.qualified}> has ${inHtml} twice`);
}

export function removeAttribute(view: ElementView, attribute: AttributeView): void {
  change(view, attribute.name, () => {
    const attributes = attributesOf(view);
    attributes.splice(attributes.indexOf(attribute), 1);
    const { written } = attribute;
    if (written !== undefined) setTag(view, withoutAttribute(view.tag!, written));
    attribute.document = view.document;
    attribute.owner = attribute.written = attribute.unwritable = undefined;
    // An attribute whose name the removed attribute had taken can now be written.
    for (const each of view.document.isHtml ? attributes : []) {
      if (each.written !== undefined) continue;
      nameInTag(view, each);
      setTag(view, withValue(view.tag!, each));
    }
  });
}

function needsDeclaring(view: ElementView, { namespace, qualified }: NodeName): boolean {
  if (view.document.isHtml) return false;
  if (view.document.habits !== undefined && view.implicit !== undefined) return true;
  return namespace !== null || qualified.includes(':') || qualified === 'xmlns';
}

function change(view: ElementView, name: NodeName, edit: () => void): void {
  editing(view, () => {
    if (elementOf(view) === undefined) {
      parentOf(view);
      writeTags(view);
    }
    attributesOf(view);
    edit();
    if (LISTED_BY.includes(name.qualified)) tellLists(view, false);
    const context = xmlContextOf(elementOf(view));
    if (context === undefined || !needsDeclaring(view, name)) return;
    declare(view, context.inherited ?? NamespaceScope.INITIAL, context.origin);
    if (xmlContextOf(elementOf(view))!.scope === context.scope && !affectsScope(name.qualified))
      return;
    for (const child of childrenOf(view)) if (isElement(child)) declareWithin(child);
  });
}
