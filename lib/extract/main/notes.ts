// A note is kept with its mark, wherever the page puts it.
import type { Node, ParentNode } from '../../nodes/node.js';
import { glanceAt } from '../parts/glance.js';
import { findNotes, MARK, type Note } from '../parts/notes.js';
import { isUnseen } from '../rendering.js';
import { Box, In, Sums, type ArticleOutline } from './outline.js';

/** Where the links lead that go from a note back to its mark. */
const BACK_ADDRESS = /^#(?:cite_|fn|_ftn)ref/;

/**
 * Keeps the blocks of the notes whose marks are kept. Returns the empty anchors that the marks lead
 * to, which have to be copied too.
 */
export function keepNotes(page: ParentNode, outline: ArticleOutline, kept: Uint8Array): Box[] {
  // Finding the notes takes another pass over the page, which few pages need.
  if (!mayLackNotes(outline, kept)) return [];
  const { byMark } = findNotes(page, isUnseen);
  const noteOfNode = new Map<Node | undefined, Note>();
  for (const { element, position } of outline.boxes) {
    const note = kept[position] ? byMark.get(element!) : undefined;
    if (note !== undefined && !noteOfNode.has(note.nodes[0]))
      for (const node of note.nodes) noteOfNode.set(node, note);
  }
  const inNote = new Set<Box | undefined>();
  const anchors: Box[] = [];
  for (const item of outline.items) {
    const isBox = item instanceof Box;
    if (!inNote.has(item.parent) && !noteOfNode.has(isBox ? item.element : item.leaf)) continue;
    if (isBox) {
      inNote.add(item);
      if (item.name === 'a' || item.name === 'span') anchors.push(item);
    } else if (item.block !== -1 && !(item.parent.is & In.Control)) {
      kept[item.block] = 1;
    }
  }
  return anchors.filter(({ element }) => element!.length <= 2);
}

/** Whether the kept text has what looks like a mark, other than one that leads to a kept item. */
function mayLackNotes(outline: ArticleOutline, kept: Uint8Array): boolean {
  let keptItems: Set<string> | undefined;
  return outline.noteSigns.some(({ name, element, position }) => {
    if (!kept[position]) return false;
    if (name === 'a') {
      keptItems ??= addressesOfKeptItems(outline, kept);
      const href = element!.getAttribute('href')!;
      return (
        !keptItems.has(href) &&
        !BACK_ADDRESS.test(href) &&
        MARK.test(glanceAt(element!)?.text ?? '')
      );
    }
    // A link into the page is a sign by itself. Raised numbers without links start at 1.
    const href = element!.child('a')?.getAttribute('href');
    if (href !== undefined)
      return href.indexOf('#') > 0 && MARK.test(glanceAt(element!)?.text ?? '');
    return glanceAt(element!)?.text === '1';
  });
}

function addressesOfKeptItems({ blocks, boxes }: ArticleOutline, kept: Uint8Array): Set<string> {
  const left = new Sums(blocks, (_, index) => 1 - kept[index]);
  const items = boxes.filter((box) => box.id && box.name === 'li' && left.in(box) === 0);
  return new Set(items.map(({ id }) => `#${id}`));
}
