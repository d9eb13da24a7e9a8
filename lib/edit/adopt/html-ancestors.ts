// Some HTML elements change how all their descendants are read, however deep, and no tag's context
// shows this. Text that is harmless elsewhere can become markup there.
import { RawText } from '../../nodes/html/leaves.js';
import { parentOf } from '../../nodes/links.js';
import type { ChildNode, ParentNode } from '../../nodes/node.js';
import { Walker } from '../../nodes/walker.js';
import { checkNoscript, willHoldRawText } from '../values/noscript.js';

/** A browser nests no deeper than this, and looking further up at each edit would be quadratic. */
const DEEPEST = 512;

/** @throws RangeError if a value in the nodes would become markup under `parent` or what is around it. */
export function checkFitsAncestors(parent: ParentNode, nodes: readonly ChildNode[]): void {
  if (nodes.length === 0 || parent.mode !== 'html') return;
  checkNoscript(parent, nodes);
  let ancestor: ParentNode | undefined = parent;
  for (let depth = 0; depth < DEEPEST && ancestor !== undefined; depth++) {
    if (ignoresRawText(ancestor.nodeName)) return checkRawTextIn(ancestor.nodeName, nodes, parent);
    ancestor = parentOf(ancestor);
  }
}

/** Whether parsers may ignore `<style>` and its like in such an element, and read their text as markup. */
export function ignoresRawText(name: string): boolean {
  return name === 'select' || name === 'frameset';
}

/** Checks nodes, which may still be XML, for a place in such an element. `parent` will hold them. */
export function checkRawTextIn(
  name: string,
  nodes: readonly ChildNode[],
  parent: ParentNode,
): void {
  const allowed = name === 'select' ? 'script' : 'noframes';
  for (const top of nodes) {
    for (const walker = new Walker(top); walker.next();) {
      const { node, ancestors } = walker;
      const owner = ancestors.at(-1) ?? parent;
      if (!(node.isText() || node.isCDATA()) || !owner.isElement()) continue;
      const local = owner.localName.toLowerCase();
      const isRaw = owner.mode === 'html' ? node instanceof RawText : willHoldRawText(owner);
      if (!isRaw || local === allowed || !node.text.includes('<')) continue;
      throw new RangeError(`Inside <${name}>, a "<" in the text of <${local}> could become markup`);
    }
  }
}
