// In the DOM, a node keeps its namespace whatever is declared around it. The tree must read back
// the same, so a tag gains the declarations that it needs in its position, and loses those that it
// no longer needs.
import { areAlike } from '../../edit/adopt/xml-adoption.js';
import { rename } from '../../edit/replace-tag.js';
import { spliceItems } from '../../edit/splice.js';
import { claim } from '../../edit/sharing.js';
import { withAttribute, withoutAttribute } from '../../edit/values/attributes.js';
import { declarationFor, TagPrefixes } from '../../edit/values/prefixes.js';
import { sourceOf, type Leaf } from '../../nodes/leaf.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import type { Origin } from '../../nodes/origin.js';
import { Tag } from '../../nodes/tag.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import { NamespaceScope, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../syntax/namespace-scope.js';
import { after, childrenOf, editing, following } from './read.js';
import { tellLists } from './siblings.js';
import { withWritableCharacters, writeOrSubstitute } from './spelling.js';
import { attributesOf, readTag } from './tag.js';
import {
  elementOf,
  isElement,
  type AttributeView,
  type ElementView,
  type NodeName,
  type NodeView,
} from './view.js';

export function setTag(view: ElementView, tag: Tag): void {
  elementOf(view)!.startTag = view.tag = tag;
}

/**
 * Returns the tag with an attribute's value set, under the name that the attribute is written with.
 */
export function withValue(tag: Tag, attribute: AttributeView): Tag {
  const { written, value } = attribute;
  if (written === undefined) return tag;
  try {
    if (!tag.hasAttribute(written)) tag.context.checkAttributeName(written);
  } catch (error) {
    leaveUnwritten(attribute, (error as Error).message);
    return tag;
  }
  const write = (text: string): Tag => withAttribute(tag, written, text);
  return writeOrSubstitute(attribute, value, write, (text) => text);
}

export function leaveUnwritten(attribute: AttributeView, reason: string): void {
  attribute.written = undefined;
  attribute.unwritable = { reason, value: attribute.value, substitute: '' };
  attribute.document.hadUnwritable = true;
}

/**
 * The name to write for an attribute, avoiding the names in `taken`. The attribute's own prefix is
 * tried first.
 */
function nameFor({ name }: AttributeView, prefixes: TagPrefixes, taken: Set<string>): string {
  const { namespace, prefix, localName, qualified } = name;
  if (namespace === null || namespace === XMLNS_NAMESPACE) return qualified;
  const isFree = (each: string): boolean => !taken.has(`${each}:${localName}`);
  const keeps =
    prefix && namespace !== XML_NAMESPACE && isFree(prefix) && prefixes.bind(prefix, namespace);
  return keeps ? qualified : `${prefixes.choose(namespace, isFree)}:${localName}`;
}

/**
 * After `createElement('svg')` and `setAttribute('xmlns', …)`, the children that `createElement`
 * makes are meant to be in that namespace too, and every serializer lets them inherit it. xmldom's
 * serializer does the same for any element that has no namespace.
 */
function followsParent({ name, parent, document }: ElementView): boolean {
  if (name.namespace !== null) return false;
  if (document.habits !== undefined) return true;
  const isLikeParent = isElement(parent) && parent.name.namespace === null;
  return isLikeParent || name.localName.includes(':');
}

/** Writes an XML tag so that, in a scope, its names read back as the DOM has them. */
export function declare(view: ElementView, inherited: NamespaceScope, origin?: Origin): void {
  const source = sourceOf(readTag(view).tag!);
  const usesPrefixes = view.attributes !== undefined || /:|xmlns/.test(source);
  const attributes = usesPrefixes ? attributesOf(view) : [];
  // An element keeps its namespace, even if the attribute that declared it is given another value.
  const { namespace, prefix } = view.name;
  const own = declarationFor(prefix ?? '');
  const overruled = attributes.find(
    ({ name, value }) => namespace !== null && name.qualified === own && value !== namespace,
  );
  const prefixes = new TagPrefixes(
    inherited,
    attributes.map((each) => [each.name.qualified, each === overruled ? namespace! : each.value]),
  );
  if (!followsParent(view)) prefixes.bind(prefix ?? '', namespace ?? '');

  const taken = new Set<string>();
  const renamed: AttributeView[] = [];
  let tag = new Tag(source, XmlTagContext.of(source, origin, inherited));
  const plain = attributes.filter(({ name }) => name.namespace === null);
  for (const attribute of [...plain, ...attributes.filter(({ name }) => name.namespace !== null)]) {
    const { written } = attribute;
    const wanted = nameFor(attribute, prefixes, taken);
    if (written !== undefined && (written !== wanted || taken.has(wanted))) {
      if (!taken.has(written)) tag = withoutAttribute(tag, written);
      attribute.written = undefined;
    }
    if (taken.has(wanted)) leaveUnwritten(attribute, `<${tag.nodeName}> has ${wanted} twice`);
    else if (attribute.written === undefined) renamed.push(attribute);
    if (!taken.has(wanted)) attribute.written = wanted;
    taken.add(wanted);
  }

  const implicit = prefixes.missing;
  for (const [name, uri] of implicit) implicit.set(name, withWritableCharacters(uri));
  for (const [name, uri] of view.implicit ?? []) {
    if (implicit.get(name) !== uri) tag = withoutAttribute(tag, name);
  }
  for (const [name, uri] of implicit) tag = withAttribute(tag, name, uri);
  for (const attribute of renamed) tag = withValue(tag, attribute);
  if (overruled !== undefined) tag = withAttribute(tag, own, withWritableCharacters(namespace!));
  // xmldom writes the declaration for an element's own name after all the attributes.
  if (view.document.habits !== undefined && implicit.has(own)) {
    tag = withAttribute(withoutAttribute(tag, own), own, implicit.get(own)!);
  }
  view.implicit = implicit.size === 0 ? undefined : implicit;
  setTag(view, tag);
}

/** Gives an element another name. Its attributes and its children stay as they are. */
export function renameElement(view: ElementView, name: NodeName): void {
  editing(view, () => {
    attributesOf(view);
    const element = elementOf(view)!;
    const context = xmlContextOf(element);
    if (context === undefined) {
      rename(element, name.qualified);
      readTag(view);
    } else {
      // `rename` would refuse a prefix that has not been declared yet.
      const respelled = (leaf: Leaf): string =>
        sourceOf(leaf).replace(context.name, () => name.qualified);
      const { endTag } = element;
      setTag(view, new Tag(respelled(view.tag!), context));
      if (endTag) spliceItems(element, element.length - 1, 1, [endTag.respell(respelled(endTag))]);
      view.name = name;
      declare(view, context.inherited ?? NamespaceScope.INITIAL, context.origin);
      for (const child of childrenOf(view)) if (isElement(child)) declareWithin(child);
    }
    tellLists(view, false);
  });
}

/** The context of a container's tag, if the container is an XML element. */
export function xmlContextOf(holder: ParentNode | undefined): XmlTagContext | undefined {
  const context = holder?.isElement() ? holder.startTag.context : undefined;
  return context instanceof XmlTagContext ? context : undefined;
}

/**
 * Declares the namespaces that an element and its descendants need. The walk stops where the old
 * and new scopes agree.
 */
export function declareWithin(root: ElementView): void {
  for (let view: NodeView | undefined = root; view !== undefined;) {
    const own = isElement(view) ? xmlContextOf(elementOf(view)) : undefined;
    const outer = own && xmlContextOf(view.holder);
    const scope = outer?.scope ?? NamespaceScope.INITIAL;
    const origin = own?.origin ?? outer?.origin;
    const isSettled =
      own === undefined ||
      (own.origin === origin && areAlike(own.inherited ?? NamespaceScope.INITIAL, scope));
    // Whether `xmlns=""` is needed depends on the parent, as well as on the scope.
    const needsLook = view === root && own !== undefined && root.name.namespace === null;
    if (!isSettled || (needsLook && scope.lookup('') !== undefined)) {
      // If the element also stands in another place, that place has its own scope.
      claim(view.item as ChildNode, view.holder);
      declare(view as ElementView, scope, origin);
      view = following(view, root);
    } else {
      view = after(view, root);
    }
  }
}
