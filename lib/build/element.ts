import { fixBoundary } from '../edit/boundaries.js';
import { endtagFor } from '../edit/tags.js';
import { checkElementName, withExpandedName } from '../edit/values/element-names.js';
import { flatten, type Content } from '../nodes/content.js';
import { DocumentFragment } from '../nodes/document-fragment.js';
import { Element } from '../nodes/element.js';
import { expandedName, type ExpandedName } from '../nodes/expanded-names.js';
import { linkBuilt } from '../nodes/links.js';
import { isNode } from '../nodes/node.js';
import { isMadeInCode, setNote } from '../nodes/notes.js';
import type { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { escapeText } from '../syntax/escape.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';
import { assemble } from './assemble.js';
import {
  sharedTagsOf,
  isAttributes,
  startTag,
  withMadeUpPrefixes,
  type Attributes,
  type SharedTags,
} from './start-tag.js';

/**
 * Makes an element from values, which it escapes: `element('a', { href }, 'text', child)`. With no
 * children it is `<a/>`. A name given as `'{uri}local'` is written with the prefix or the default
 * namespace that is in scope where the element lands, and otherwise declares its namespace.
 * @throws RangeError if a name is not valid, or a value has a character that XML cannot hold.
 */
export function element(
  name: string,
  attributes?: Attributes | Content,
  ...children: Content[]
): Element {
  const expanded = typeof name === 'string' ? expandedName(name) : undefined;
  if (expanded !== undefined) return inNamespace(expanded, attributes, ...children);
  const type = sharedTagsOf(name);
  if (attributes !== undefined && !isAttributes(attributes)) {
    const isLone = children.length === 0 && isPlain(attributes);
    return isLone
      ? withChild(type, undefined, attributes)
      : withAny(type, undefined, attributes, ...children);
  }
  // `children` is only indexed and spread, so V8 never makes the array.
  if (children.length === 0) return childless(startTag(type, attributes, true));
  const first = children[0];
  const isLone = children.length === 1 && isPlain(first);
  return isLone ? withChild(type, attributes, first) : withAny(type, attributes, ...children);
}

function inNamespace(
  name: ExpandedName,
  first: Attributes | Content,
  ...children: Content[]
): Element {
  checkElementName(name);
  const attributes = isAttributes(first) ? first : undefined;
  const items = flatten(isAttributes(first) ? children : [first, children]);
  const plain = startTag(sharedTagsOf(name.local), attributes, items.length === 0);
  if (name.uri === '' && plain.namespaceURI !== undefined)
    throw new RangeError(`{}${name.local} is in no namespace, so it cannot declare a default one`);
  const { tag, added } = withExpandedName(plain, name, plain.hasAttribute('xmlns'));
  const result = items.length === 0 ? new Element(tag) : assemble(tag, items, endtagFor(tag, ''));
  if (added.length > 0) setNote(result, 'addedDeclarations', added);
  setNote(result, 'isNamedByNamespace', true);
  return withMadeUpPrefixes(result, plain);
}

function childless(tag: Tag): Element {
  return bearsOnScope(tag) ? withMadeUpPrefixes(new Element(tag), tag) : new Element(tag);
}

/** The commonest kind of element. */
function withChild(type: SharedTags, attributes: Attributes | undefined, child: Plain): Element {
  const tag = startTag(type, attributes, false);
  if (bearsOnScope(tag)) return assemble(tag, [child], type.endtag);
  const result = new Element(3);
  result[0] = tag;
  result[1] = nodeFor(child, result);
  result[2] = type.endtag;
  return result;
}

function withAny(
  type: SharedTags,
  attributes: Attributes | undefined,
  ...children: Content[]
): Element {
  const first = children[0];
  const isList = children.length === 1 && Array.isArray(first) && !isNode(first);
  const given: readonly unknown[] = isList ? first : children;
  const items = arePlain(given) ? given : flatten(children);
  const tag = startTag(type, attributes, items.length === 0);
  if (items.length === 0) return childless(tag);
  if (bearsOnScope(tag) || (items !== given && !arePlain(items))) {
    return assemble(tag, items, type.endtag);
  }
  const result = new Element(items.length + 2);
  result[0] = tag;
  for (let i = 0; i < items.length; i++) result[i + 1] = nodeFor(items[i] as Plain, result);
  result[items.length + 1] = type.endtag;
  return result;
}

/** Makes a DocumentFragment of any number of nodes and texts. The nodes are taken as they are. */
export function fragment(...children: Content[]): DocumentFragment {
  const result = new DocumentFragment();
  const items = flatten(children);
  result.mode = items.find((item) => item instanceof Element)?.mode ?? 'xml';
  for (const item of items) {
    if (item !== '') result.fillWith([typeof item === 'string' ? result.textNode(item) : item]);
  }
  for (let i = 1; i < result.length; i++) fixBoundary(result, i);
  return result;
}

function bearsOnScope(tag: Tag): boolean {
  return tag.context.mode === 'xml' && tag.context.scope !== NamespaceScope.INITIAL;
}

type Plain = string | Element;

function nodeFor(child: Plain, parent: Element): Text | Element {
  if (typeof child !== 'string') {
    linkBuilt(child, parent);
    return child;
  }
  const text = new Text(escapeText(child));
  text.parentHint = parent;
  return text;
}

function arePlain(children: readonly unknown[]): children is readonly Plain[] {
  for (let i = 0; i < children.length; i++) if (!isPlain(children[i])) return false;
  return true;
}

/** Whether a child is text, or a complete element from a builder that has no parent yet. */
function isPlain(child: unknown): child is Plain {
  return typeof child === 'string' ? child !== '' : isFresh(child);
}

function isFresh(child: unknown): boolean {
  if (!(child instanceof Element) || !isMadeInCode(child)) return false;
  const { context } = child.startTag;
  return (
    context.mode === 'xml' &&
    (context.inherited === undefined || context.inherited === NamespaceScope.INITIAL) &&
    (context.empty || child.endTag !== undefined)
  );
}
