// `innerHTML` and `outerHTML` of HTML, which programs compare with what a browser gives.
// https://html.spec.whatwg.org/multipage/parsing.html#serialising-html-fragments
import {
  COMMENT_NODE,
  DOCUMENT_TYPE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '../../../nodes/node-type.js';
import {
  groupsOf,
  Is,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
  XHTML_NAMESPACE,
} from '../../../syntax/html/elements.js';
import { firstOf, nextOf, templateOf } from '../read.js';
import { attributesOf, readTag } from '../tag.js';
import {
  isElement,
  isHtmlElement,
  type ElementView,
  type LeafView,
  type NodeView,
} from '../view.js';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\xa0': '&nbsp;',
};

const reference = (character: string): string => REFERENCES[character];

function is(view: NodeView | undefined, group: Is): boolean {
  if (!isElement(view) || view.name.namespace !== XHTML_NAMESPACE) return false;
  return Boolean(groupsOf(view.name.localName, XHTML_NAMESPACE) & group);
}

function tagName({ name }: ElementView): string {
  const isBuiltIn = [XHTML_NAMESPACE, SVG_NAMESPACE, MATHML_NAMESPACE].includes(name.namespace!);
  return isBuiltIn ? name.localName : name.qualified;
}

function firstInside(view: ElementView): NodeView | undefined {
  if (is(view, Is.Void)) return undefined;
  return firstOf(isHtmlElement(view, 'template') ? templateOf(view) : view);
}

function startTag(view: ElementView): string {
  let markup = `<${tagName(readTag(view))}`;
  for (const { name, value } of attributesOf(view)) {
    markup += ` ${name.qualified}="${value.replace(/[&"\xa0]/g, reference)}"`;
  }
  return `${markup}>`;
}

function endTag(view: ElementView): string {
  return is(view, Is.Void) ? '' : `</${tagName(view)}>`;
}

function leafMarkup({ type, data, item, parent }: LeafView): string {
  if (type === COMMENT_NODE) return `<!--${data}-->`;
  if (type === PROCESSING_INSTRUCTION_NODE) return `<?${item!.nodeName} ${data}>`;
  if (type === DOCUMENT_TYPE_NODE) return `<!DOCTYPE ${item!.nodeName}>`;
  return is(parent, Is.RawText) ? data : data.replace(/[&<>\xa0]/g, reference);
}

export function innerHtml(root: ElementView): string {
  const open: ElementView[] = [];
  let markup = '';
  for (let view = firstInside(root); view !== undefined || open.length > 0;) {
    if (isElement(view)) {
      markup += startTag(view);
      open.push(view);
      view = firstInside(view);
      continue;
    }
    const done = view ?? open.pop()!;
    markup += isElement(done) ? endTag(done) : leafMarkup(done as LeafView);
    view = nextOf(done);
  }
  return markup;
}

export function outerHtml(view: ElementView): string {
  return startTag(view) + innerHtml(view) + endTag(view);
}
