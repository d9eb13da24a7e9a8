// `replaceChildren`: the new children follow the layout of those that were there.
import { contentEnd, contentStart } from '../model/content.js';
import { flatten, type Content } from '../nodes/content.js';
import type { Element } from '../nodes/element.js';
import { leadingAt, setLeading, setTrailing, trailingAt } from '../nodes/margins.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import { planAdoption, spellOutDtd, splicerFor } from './child-edits.js';
import { inLine, onLines } from './layout/arrange.js';
import type { ChildSplicer } from './layout/child-splicer.js';
import type { LineStyle } from './layout/indentation.js';
import { checkPlacement, checkRawTextEdit } from './placement.js';
import { settle } from './settle.js';
import { checkCanHold, close, openUp } from './tags.js';

/**
 * The layout of a container's children before it was cleared, if the children stood on separate
 * lines.
 */
type FormerLayout =
  { style: LineStyle; first: string; gap: string; last: string; closing: string } | undefined;

/** Makes content all the children of a container. */
export function replaceAll(parent: ParentNode, content: Content): void {
  const items = flatten(content);
  const old = parent.children();
  const isSame = old.length === items.length && old.every((node, index) => node === items[index]);
  if (isSame && items.length > 0) return;
  const adoption = planAdoption(parent, items);

  if (parent.isElement() && items.length > 0) checkCanHold(parent);
  const start = contentStart(parent);
  checkPlacement(parent, start, adoption.nodes, old);
  checkRawTextEdit(parent, start, contentEnd(parent) - start, adoption.nodes);

  if (parent.isElement() && items.length > 0) openUp(parent);
  const splicer = splicerFor(parent);
  const layout = clear(splicer);
  const nodes = adoption.commit(parent);
  const elements = old.filter((node) => node.isElement());
  const byName = new Map(elements.map((element) => [element.nodeName, element]));
  refill(splicer, nodes, layout, byName);
  const added = elements.length === 0 ? [] : nodes.filter((node) => node.isElement());
  const modelOf = (node: Element): Element => byName.get(node.nodeName) ?? elements[0];
  settle(nodes, adoption, new Map(added.map((node) => [node, modelOf(node)])));
  const doctype = old.find((node) => node.isDoctype());
  if (doctype !== undefined && !parent.includes(doctype)) spellOutDtd(parent);
}

/** Takes out all the children, and gives what `refill` needs to follow their layout. */
function clear(splicer: ChildSplicer): FormerLayout {
  const { lines, parent } = splicer;
  const { start, end } = lines;
  const model = splicer.keepsSpace || !lines.startsAt(start) ? undefined : lines.modelNear(start);
  const layout =
    model === undefined
      ? undefined
      : {
          style: lines.style(model),
          first: parent.isElement() ? trailingAt(parent, 0) : '',
          gap: lines.gapNear(start, lines.style(model).lineEnd),
          last: trailingAt(parent, end - 1),
          closing: leadingAt(parent, end),
        };
  // Where the end tag is omitted, the line end is inside the element, and must not go with the rest.
  if (parent.isElement() && trailingAt([parent], 0) !== '') close(parent);
  splicer.splice(start, lines.end - start, []);
  if (parent.isElement() && !parent.startTag.context.empty) splicer.closeUp();
  return layout;
}

/** Gives the container its children after `clear`. `models` are the former elements, by name. */
function refill(
  splicer: ChildSplicer,
  nodes: ChildNode[],
  layout: FormerLayout,
  models: ReadonlyMap<string, Element>,
): void {
  const parent = splicer.parent;
  const { start } = splicer.lines;
  if (nodes.length === 0) return;
  if (layout === undefined || !splicer.takesLines(nodes)) {
    const wasEmpty = !splicer.keepsSpace && layout === undefined;
    if (wasEmpty && splicer.takesLines(nodes) && splicer.fill(nodes)) return;
    return splicer.splice(start, 0, inLine(parent, splicer.keepsSpace, nodes, '', ''));
  }
  if (parent.isElement()) {
    setTrailing(parent, 0, layout.first);
    setLeading(parent, 1, layout.closing);
  }
  const modelFor = ({ nodeName }: Element): Element | undefined => models.get(nodeName);
  splicer.splice(start, 0, onLines(nodes, layout.style, modelFor, true, layout.gap, layout.last));
}
