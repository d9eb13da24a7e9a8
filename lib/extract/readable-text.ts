// Follows `innerText` under the browser's own style sheet and no other.
// https://html.spec.whatwg.org/multipage/rendering.html
import { checkNode } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import type { LeafNode, Node, ParentNode } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';
import { normalizeLineEnds } from '../syntax/characters.js';
import { MATHML_NAMESPACE, setOf, SVG_NAMESPACE } from '../syntax/html/elements.js';
import { Lines } from './lines.js';

const BLOCKS = /* @__PURE__ */ setOf(
  'address article aside blockquote caption center dd details dialog dir div dl dt fieldset ' +
    'figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu ' +
    'nav ol optgroup option p plaintext pre search section summary table tbody tfoot thead tr ul xmp',
);
const PREFORMATTED = /* @__PURE__ */ setOf('listing plaintext pre xmp');
/** Never shown, or shown as something other than the text inside. */
const UNSEEN = /* @__PURE__ */ setOf(
  'audio datalist head iframe meter noembed noframes progress rp script style template textarea ' +
    'title video',
);
const UNSEEN_IN_SVG = /* @__PURE__ */ setOf('desc metadata script style title');

/**
 * The text of a page or a part of one as a reader sees it: blocks and `br` on their own lines, table
 * cells apart by tabs, whitespace collapsed except in `pre`, and nothing that is hidden.
 */
export function readableText(root: Node): string {
  checkNode(root, 'readableText');
  const lines = new Lines();
  const { context } = root.isElement() ? root.startTag : { context: undefined };
  let preformatted = context?.mode === 'html' && context.preformatted ? 1 : 0;
  const write = (text: string): void => lines.write(text, preformatted > 0);

  for (const walker = new Walker(root); walker.next();) {
    const { node, entering, ancestors } = walker;
    const parent = ancestors.at(-1);
    if (!Array.isArray(node)) {
      if (!isFolded(node, parent)) writeLeaf(node, parent, write, lines);
      continue;
    }
    if (!node.isElement()) continue;
    const { startTag, endTag, localName } = node;
    const isLeft = !entering || isHidden(node) || isFolded(node, parent);
    if (entering && parent) write(startTag.leadingMargin);
    if (entering && isLeft) {
      walker.skip();
    } else {
      if (isBlock(node)) lines.endLine();
      if (entering && localName === 'br') lines.breakLine();
      if (entering && (localName === 'td' || localName === 'th')) lines.startCell();
      if (PREFORMATTED.has(localName)) preformatted += entering ? 1 : -1;
    }
    const last = startTag.context.empty ? startTag : endTag;
    if (isLeft && parent && last) write(normalizeLineEnds(last.trailingMargin));
  }
  return lines.text;
}

/** Of an element's own tags, this writes only the margins on their inner side. */
function writeLeaf(
  leaf: LeafNode,
  parent: ParentNode | undefined,
  write: (text: string) => void,
  lines: Lines,
): void {
  if (leaf.isTag()) return write(leaf.context.empty ? '' : leaf.trailingText);
  if (!leaf.isEndtag()) return write(leaf.characterData);
  write(leaf.leadingMargin);
  if (parent?.isElement() && parent.endTag === leaf) return;
  // A browser takes these two stray end tags for elements.
  if (leaf.isEndtag('p')) lines.endLine();
  if (leaf.isEndtag('br')) lines.breakLine();
  write(normalizeLineEnds(leaf.trailingMargin));
}

function isBlock({ localName, namespaceURI }: Element): boolean {
  if (namespaceURI === SVG_NAMESPACE) return localName === 'text' || localName === 'foreignObject';
  return BLOCKS.has(localName);
}

function isHidden(element: Element): boolean {
  const { localName, namespaceURI } = element;
  if (namespaceURI === SVG_NAMESPACE) return UNSEEN_IN_SVG.has(localName);
  if (namespaceURI === MATHML_NAMESPACE) return localName.startsWith('annotation');
  if (localName === 'dialog' && !element.hasAttribute('open')) return true;
  return UNSEEN.has(localName) || element.hasAttribute('hidden');
}

/** A closed `details` shows only its summary. */
function isFolded(node: Node, parent: ParentNode | undefined): boolean {
  if (!parent?.isElement('details') || node.isElement('summary')) return false;
  return !parent.hasAttribute('open');
}
