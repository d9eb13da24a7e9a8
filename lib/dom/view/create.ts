// Makes nodes that have no parent yet.
import { spliceItems } from '../../edit/splice.js';
import { endtagFor } from '../../edit/tags.js';
import { DocumentFragment } from '../../nodes/document-fragment.js';
import { DocumentType } from '../../nodes/document-type.js';
import { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import { DOCUMENT_TYPE_NODE } from '../../nodes/node-type.js';
import { Tag } from '../../nodes/tag.js';
import { XmlTagContext } from '../../nodes/xml-tag-context.js';
import {
  isVoidElement,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
} from '../../syntax/html/elements.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import { nameInTag } from './attributes.js';
import { contentOf } from './child-list.js';
import { declare, setTag, withValue } from './declarations.js';
import { editing } from './read.js';
import { delimitedLeaf } from './spelling.js';
import { register } from './registry.js';
import { newElementView, newFragmentView, newLeafView, newTextView } from './new-view.js';
import {
  UNREAD,
  type AttributeView,
  type DocumentView,
  type ElementView,
  type FragmentView,
  type LeafView,
  type NodeName,
  type TextView,
} from './view.js';

export function createElement(document: DocumentView, name: NodeName): ElementView {
  const view = newElementView(document, undefined, name);
  writeElement(view, []);
  return view;
}

/** Gives a view a new Element with these attributes and no children, by its document's rules. */
export function writeElement(view: ElementView, attributes: AttributeView[]): void {
  const { name, document } = view;
  const element = new Element(document.isHtml ? htmlTag(name) : xmlTag(name));
  const tag = element.startTag;
  [view.item, view.tag, view.content] = [element, tag, contentOf(element)];
  [view.attributes, view.implicit, view.region] = [attributes, undefined, undefined];
  view.itemCount = UNREAD;
  view.twins &&= undefined;
  register(element, view);
  register(view.content, view);
  for (const attribute of attributes) {
    [attribute.owner, attribute.document, attribute.written] = [view, document, undefined];
  }
  editing(view, () => {
    if (!tag.context.empty) spliceItems(element, 1, 0, [endtagFor(tag, '')]);
    if (document.isHtml) {
      for (const attribute of attributes) {
        nameInTag(view, attribute);
        setTag(view, withValue(view.tag!, attribute));
      }
    } else if (name.namespace !== null || attributes.length > 0) {
      declare(view, NamespaceScope.INITIAL);
    }
  });
}

/** An element of XHTML is written so that HTML's parser reads it too: `<p></p>` and `<br/>`. */
function xmlTag({ namespace, localName, qualified }: NodeName): Tag {
  const needsEndTag = namespace === XHTML_NAMESPACE && !isVoidElement(localName);
  const markup = `<${qualified}${needsEndTag ? '>' : '/>'}`;
  return new Tag(markup, XmlTagContext.of(markup, undefined, NamespaceScope.INITIAL));
}

/** HTML recognises SVG and MathML elements by their position, and allows no prefix on them. */
function htmlTag({ namespace, localName, qualified }: NodeName): Tag {
  const root = namespace === SVG_NAMESPACE ? '<svg>' : namespace === MATHML_NAMESPACE && '<math>';
  const markup = `<${root ? localName : qualified}>`;
  return new Tag(markup, HtmlTagContext.of(markup, root ? HtmlTagContext.of(root) : undefined));
}

/**
 * A Text gets its leaf only when it is inserted, since the spelling of text depends on its parent.
 */
export function createText(document: DocumentView, data: string): TextView {
  const view = newTextView(document);
  view.data = data;
  return view;
}

/** A comment, a CDATA section, or an instruction with a target. */
export function createLeaf(
  document: DocumentView,
  type: number,
  data: string,
  target = '',
): LeafView {
  const view = newLeafView(type, document, undefined);
  view.data = data;
  register((view.item = delimitedLeaf(view, target)), view);
  return view;
}

export function createFragment(document: DocumentView): FragmentView {
  const fragment = new DocumentFragment();
  fragment.mode = document.isHtml ? 'html' : 'xml';
  return register(fragment, newFragmentView(document, fragment));
}

export function createDoctype(
  document: DocumentView,
  name: string,
  publicId: string,
  systemId: string,
  internalSubset = '',
): LeafView {
  const quoted = (id: string): string =>
    id.includes('"') ? ` '${id.replaceAll("'", '%27')}'` : ` "${id}"`;
  let markup = `<!DOCTYPE ${name}`;
  // XML allows a public identifier only together with a system identifier.
  if (publicId !== '') markup += ` PUBLIC${quoted(publicId)}${quoted(systemId)}`;
  else if (systemId !== '') markup += ` SYSTEM${quoted(systemId)}`;
  if (internalSubset !== '') markup += ` [${internalSubset}]`;
  const data = {
    name,
    publicId: publicId || undefined,
    systemId: systemId || undefined,
    declarations: [],
  };
  const item = new DocumentType(`${markup}>`, data);
  return register(item, newLeafView(DOCUMENT_TYPE_NODE, document, item));
}
