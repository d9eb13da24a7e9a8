// The live lists of HTML: the rows and cells of tables, and those that a document or a form has.
import { revision } from '../../nodes/changes.js';
import { setOf, XHTML_NAMESPACE } from '../../syntax/html/elements.js';
import { arrayKind, HTMLCollection, listMaker } from '../lists.js';
import { nodeFor, nodeOrNull, viewIn, type Node } from '../node.js';
import { LiveElements } from '../view/live-elements.js';
import { childrenOf, parentOf } from '../view/read.js';
import type { Sequence } from '../view/sequence.js';
import { readTag, valueOf } from '../view/tag.js';
import { isElement, kept, type ElementView, type NodeView, type ParentView } from '../view/view.js';
import type { Property, PropertyRow } from './property.js';

export type Views = Pick<readonly ElementView[], 'length' | 'at' | 'indexOf'>;

/** An item is also found by its `id` or `name`, as in `form.elements.email`. */
const collection: (owner: { views(): Views }) => HTMLCollection = listMaker<
  { views(): Views },
  HTMLCollection
>(HTMLCollection, {
  ...arrayKind((owner: { views(): Views }) => owner.views(), nodeFor),
  named: (owner, name) => collection(owner).namedItem(name) ?? undefined,
});

/** A test for the elements of HTML that have one of these names. */
export function named(names: string): (view: NodeView | undefined) => view is ElementView {
  const known = setOf(names);
  return (view): view is ElementView =>
    isElement(view) &&
    known.has(readTag(view).name.localName) &&
    view.name.namespace === XHTML_NAMESPACE;
}

/** The elements inside a root that pass a test, which are kept up to date in place. */
export function liveInside(
  root: ParentView,
  key: string,
  test: (view: ElementView) => boolean,
): Sequence<ElementView> {
  return kept(root, `${key} inside`, () => new LiveElements(root, test)).elements;
}

/** The elements inside a node that pass a test, as a live list. */
export function descendantList(
  node: Node,
  key: string,
  test: (view: ElementView) => boolean,
): HTMLCollection {
  const root = viewIn<ParentView>(node);
  return kept(root, key, () => collection({ views: () => liveInside(root, key, test) }));
}

/** What a function gives for an element, which is worked out again after each edit. */
export function untilEdited<T>(
  view: ElementView,
  key: string,
  gather: (view: ElementView) => T,
): T {
  const memo = kept<{ revision?: number; value?: T }>(view, `${key} found`, () => ({}));
  if (memo.revision !== revision()) [memo.value, memo.revision] = [gather(view), revision()];
  return memo.value!;
}

/** Has `untilEdited` work its value out again, for a change that is no edit. */
export function forget(view: ElementView, key: string): void {
  view.extras?.delete(`${key} found`);
}

/** A property that is a live list of what a function gives. */
export function listOf(key: string, gather: (view: ElementView) => Views): Property {
  return {
    get(element) {
      const view = viewIn<ElementView>(element);
      return kept(view, key, () => collection({ views: () => gather(view) }));
    },
  };
}

const isRow = named('tr');
const isCell = named('td th');
const isTable = named('table');
const isSection = named('tbody tfoot thead');
const [isHead, isBody, isFoot] = ['thead', 'tbody', 'tfoot'].map(named);

function tableOf({ parent }: NodeView): ElementView | undefined {
  const above = isSection(parent) ? parent.parent : parent;
  return isTable(above) ? above : undefined;
}

/** The rows of a table's head come first and those of its foot last, wherever they are written. */
function rowsOf(owner: ElementView): Views {
  const isOwn = (view: ElementView): boolean =>
    isRow(view) && (view.parent === owner || tableOf(view) === owner);
  const rows = liveInside(owner, 'rows', isOwn);
  const [heads, feet] = [isHead, isFoot].map((isPart, at) =>
    liveInside(owner, `rows of part ${at}`, (view) => isOwn(view) && isPart(view.parent)),
  );
  const isInOrder =
    (heads.length === 0 || rows.at(heads.length - 1) === heads.at(heads.length - 1)) &&
    (feet.length === 0 || rows.at(rows.length - feet.length) === feet.at(0));
  if (isInOrder) return rows;
  const rankOf = ({ parent }: NodeView): number => Number(isFoot(parent)) - Number(isHead(parent));
  return untilEdited(owner, 'rows', () => arrayOf(rows).sort((a, b) => rankOf(a) - rankOf(b)));
}

export function arrayOf(views: Views): ElementView[] {
  return Array.from({ length: views.length }, (_, index) => views.at(index)!);
}

const cellsOf = (row: ElementView): ElementView[] => childrenOf(row).filter(isCell);

function firstChild(test: (view: NodeView) => view is ElementView): Property {
  return { get: (element) => nodeOrNull(childrenOf(viewIn(element)).find(test)) };
}

/** The index of an element in a list of its owner's, or -1 if it has no owner. */
function indexIn(
  ownerOf: (view: NodeView) => ElementView | undefined,
  gather: typeof rowsOf,
): Property {
  return {
    get(element) {
      const view = viewIn<ElementView>(element);
      const owner = parentOf(view) && ownerOf(view);
      return owner === undefined ? -1 : gather(owner).indexOf(view);
    },
  };
}

export const TABLES: readonly PropertyRow[] = [
  ['rows', 'table tbody tfoot thead', listOf('rows', rowsOf)],
  ['cells', 'tr', listOf('cells', cellsOf)],
  ['tBodies', 'table', listOf('tBodies', (table) => childrenOf(table).filter(isBody))],
  ['caption', 'table', firstChild(named('caption'))],
  ['tHead', 'table', firstChild(isHead)],
  ['tFoot', 'table', firstChild(isFoot)],
  ['rowIndex', 'tr', indexIn(tableOf, rowsOf)],
  ['sectionRowIndex', 'tr', indexIn((row) => [row.parent].find(isSection) ?? tableOf(row), rowsOf)],
  ['cellIndex', 'td th', indexIn((cell) => [cell.parent].find(isRow), cellsOf)],
];

const isAnchor = named('a area');

/** The tests of the lists that a document has. */
export const IN_DOCUMENT = {
  forms: named('form'),
  images: named('img'),
  scripts: named('script'),
  links: (view: ElementView): boolean => isAnchor(view) && valueOf(view, 'href') !== undefined,
};
