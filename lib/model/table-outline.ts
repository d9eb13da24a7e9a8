// The outline of a table, or of one of its sections: the `tbody`, `tr` and `colgroup` that a browser
// adds. https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable
import type { ParentNode } from '../nodes/node.js';
import { nodeOf } from '../nodes/walker.js';
import { isBlank } from '../syntax/characters.js';
import { contentEnd } from './content.js';
import { isIgnored, openedName, type OutlineHandler, type PartName } from './outline.js';

/** For each child that has its place in a table, the parts that a browser puts around it. */
type Paths = ReadonlyMap<string, readonly PartName[]>;

const IN_TABLE: Paths = /* @__PURE__ */ new Map<string, PartName[]>([
  ['caption', []],
  ['colgroup', []],
  ['thead', []],
  ['tbody', []],
  ['tfoot', []],
  ['col', ['colgroup']],
  ['tr', ['tbody']],
  ['td', ['tbody', 'tr']],
  ['th', ['tbody', 'tr']],
]);
const IN_SECTION: Paths = /* @__PURE__ */ new Map<string, PartName[]>([
  ['tr', []],
  ['td', ['tr']],
  ['th', ['tr']],
]);

/** Whether a container is a `table`, `tbody`, `thead` or `tfoot` of HTML. */
export function holdsRows(container: ParentNode): boolean {
  const name = container.isElement() ? openedName(container) : '';
  return name === 'table' || name === 'tbody' || name === 'thead' || name === 'tfoot';
}

/**
 * Reads the outline of a container for which `holdsRows` is true. `root` is the part that stands
 * for the container.
 */
export function readTable<Part>(
  table: ParentNode,
  root: Part,
  handler: OutlineHandler<Part>,
): void {
  const paths = table.nodeName === 'table' ? IN_TABLE : IN_SECTION;
  const holder = handler.itemsOf?.(table) ?? table;
  /** The names of the implied parts that are open, and the parts themselves after the root. */
  const names: string[] = [];
  const parts = [root];
  const closeFrom = (depth: number): void => {
    if (depth < names.length) parts.length = (names.length = depth) + 1;
  };
  const end = contentEnd(holder);
  for (let index = 1; index < end; index++) {
    const node = nodeOf(holder[index], holder);
    if (node === undefined) continue;
    let path = node.isElement() && !isIgnored(node, holder) && paths.get(node.nodeName);
    if (path && node.isElement() && handler.isPlaced?.(node)) path = [];
    const ended = node.isEndtag() ? names.indexOf(node.nodeName) : -1;
    if (path) {
      let kept = 0;
      while (kept < names.length && names[kept] === path[kept]) kept++;
      closeFrom(kept);
      for (; kept < path.length; kept++) {
        names.push(path[kept]);
        parts.push(handler.open(path[kept], parts[kept], undefined));
      }
    } else if (ended !== -1) {
      closeFrom(ended);
    } else if (names[0] === 'colgroup') {
      const isText = node.isText() && !isBlank(node.text);
      if (isText || (node.isElement() && node.nodeName !== 'template')) closeFrom(0);
    }
    const part = parts[parts.length - 1];
    handler.add(ended === -1 ? part : undefined, holder, index, index + 1, part);
  }
}
