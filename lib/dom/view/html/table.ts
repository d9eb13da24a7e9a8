// Reads a table, or a section of one, with the `tbody`, `tr` and `colgroup` that a browser adds.
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable
import { contentEnd } from '../../../edit/layout/lines.js';
import { leadingAt, marginAfter } from '../../../nodes/margins.js';
import { normalizeLineEnds } from '../../../syntax/characters.js';
import { ChildList, isHidden } from '../child-list.js';
import { knownView } from '../registry.js';
import {
  isCaseless,
  isElement,
  isImplied,
  type ElementView,
  type ParentView,
  type NodeView,
} from '../view.js';

const IN_TABLE = new Map<string, readonly string[]>([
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
const IN_SECTION = new Map<string, readonly string[]>([
  ['tr', []],
  ['td', ['tr']],
  ['th', ['tr']],
]);

/** For a table or a section: the elements that a browser puts around a child of each name. */
export function impliedPaths(view: NodeView): ReadonlyMap<string, readonly string[]> | undefined {
  if (!isElement(view) || !isCaseless(view)) return undefined;
  const { localName } = view.name;
  if (localName === 'table') return IN_TABLE;
  return localName === 'tbody' || localName === 'thead' || localName === 'tfoot'
    ? IN_SECTION
    : undefined;
}

/** Reads the children, and those of the implied ones. */
export function readTable(table: ParentView): void {
  const holder = table.content!;
  const paths = impliedPaths(table)!;
  const open = [new ChildList(table)];
  const used = new Set<NodeView>();
  const done: ChildList[] = [];
  const nameAt = (depth: number): string => (open[depth].parent as ElementView).name.localName;
  const end = contentEnd(holder);
  for (let index = open[0].open(holder); index < end; index++) {
    const item = holder[index];
    const view = knownView(item) as ElementView | undefined;
    const isPart = item.isElement() && !isHidden(holder, index);
    let path = isPart ? paths.get(item.nodeName) : undefined;
    if (path !== undefined && view?.placed) path = [];
    // An end tag of an implied element ends it: `<tr></tr></tbody>`.
    const ended = item.isEndtag() ? open.findIndex((_, at) => at && item.hasName(nameAt(at))) : -1;
    if (path === undefined && ended === -1) {
      open.at(-1)!.add(holder, index);
      continue;
    }
    const [leading, trailing] = [leadingAt(holder, index), marginAfter(holder, index)];
    open.at(-1)!.endText(holder, leading);
    if (path === undefined) {
      done.push(...open.splice(ended));
      open.at(-1)!.addLooseSpace(trailing);
      continue;
    }
    let kept = 1;
    while (kept < open.length && nameAt(kept) === path[kept - 1]) kept++;
    done.push(...open.splice(kept));
    for (let depth = kept; depth <= path.length; depth++) {
      const old = impliedAbove(view, path.length - depth);
      const isFree = old !== undefined && !used.has(old);
      const implied = open[depth - 1].addImplied(path[depth - 1], isFree ? old : undefined);
      implied.region = table;
      used.add(implied);
      open.push(new ChildList(implied));
    }
    open.at(-1)!.addMarkup(holder, index, leading, trailing);
    open.at(-1)!.startText(holder, normalizeLineEnds(trailing));
  }
  open.at(-1)!.close(holder);
  for (const list of [...done, ...open.reverse()]) list.finish();
}

/** The implied element that stood so many levels above the parent of a view. */
function impliedAbove(view: NodeView | undefined, levels: number): NodeView | undefined {
  for (view = view?.parent; levels > 0 && isImplied(view); levels--) view = view.parent;
  return isImplied(view) ? view : undefined;
}
