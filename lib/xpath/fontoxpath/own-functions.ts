// The functions that a rewritten expression calls.
import { Kind, parentPlace, type Place } from '../../model/place.js';
import type { Reading } from '../../model/reading.js';
import type { Tree } from '../../model/tree.js';
import type { Search } from '../evaluator/compiled.js';
import { indexOfIds, isLanguage, lookUpIds } from '../evaluator/core-functions.js';
import { shiftDate } from '../functions/shift-date.js';
import { sortedIndexes } from '../functions/sort.js';
import { boundsOf } from '../functions/strings.js';
import { SUPPLIED_FUNCTIONS } from '../functions/supplied.js';
import { compareInTag } from '../tree/attributes.js';
import { OWN_NAMESPACE } from './corrections.js';
import { Double, type FacadeNode, type FacadeNodes } from './dom-facade.js';
import type { loadFontoxpath } from './load.js';

export type Fontoxpath = ReturnType<typeof loadFontoxpath>;

/** The facts that our own functions need about the query that calls them. */
export interface Caller {
  readonly nodes: FacadeNodes;
  readonly ids: Map<Tree, Map<string, Place>>;
  readonly searchFor: (step: string, reading: Reading) => Search;
  /**
   * The error that one of the functions threw. It is kept here because fontoxpath would wrap it in
   * a message of its own.
   */
  error?: Error;
}

/** Registers the functions, which lasts for the whole program. */
export function withOwnFunctions(fontoxpath: Fontoxpath): Fontoxpath {
  const define = (
    localName: string,
    parameters: string[],
    result: string,
    body: (caller: Caller, ...values: never[]) => unknown,
  ): void => {
    const name = { namespaceURI: OWN_NAMESPACE, localName };
    fontoxpath.registerCustomXPathFunction(name, parameters, result, (context, ...values) => {
      const caller = context.currentContext as Caller;
      try {
        return (
          body(caller, ...(values.map((value: unknown) => value ?? undefined) as never[])) ?? null
        );
      } catch (error) {
        throw (caller.error = error as Error);
      }
    });
  };

  for (const [name, { parameters, least, result, call }] of SUPPLIED_FUNCTIONS) {
    const types = parameters.map((type) => `xs:${type}`);
    for (let arity = Math.max(least, 1); arity <= types.length; arity++)
      define(name, types.slice(0, arity), `xs:${result}`, (_, ...values) => call(...values));
  }
  define('sorted-positions', ['array(*)', 'xs:string?'], 'xs:integer*', (_, keys, collation) =>
    sortedIndexes(keys, collation).map((index) => index + 1),
  );
  define('bounds', ['xs:double', 'xs:double?'], 'xs:double*', (_, from, length) =>
    boundsOf(from, length),
  );
  define('shift-date', ['xs:string', 'xs:double'], 'xs:string', (_, date, seconds) =>
    shiftDate(date, seconds),
  );
  define('hex', ['xs:string'], 'xs:string', (_, base64: string) =>
    atob(base64).replace(/./gs, (byte) =>
      byte.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase(),
    ),
  );
  define('in-order', ['array(*)'], 'node()*', (_, nodes: FacadeNode[]) => inSourceOrder(nodes));
  define(
    'lang',
    ['xs:string?', 'node()'],
    'xs:boolean',
    (_, wanted: string | undefined, node: FacadeNode) => hasLanguage(node.place, wanted ?? ''),
  );
  define(
    'root',
    ['node()?'],
    'node()?',
    ({ nodes }, node?: FacadeNode) => node && nodes.for(node.place.tree.root),
  );
  define(
    'id',
    ['xs:string*', 'node()'],
    'element()*',
    ({ nodes, ids }, texts: string[], node: FacadeNode) => {
      const { tree } = node.place;
      if (!ids.has(tree)) ids.set(tree, indexOfIds(tree.root, true));
      return lookUpIds(ids.get(tree)!, texts).map((place) => nodes.for(place));
    },
  );
  define('real', ['node()'], 'node()', (_, node: FacadeNode) =>
    node instanceof Double ? node.real : node,
  );
  define('is-inside', ['node()'], 'xs:boolean', (_, node: FacadeNode) => isInsideRoot(node));
  define(
    'step',
    ['node()', 'xs:string', 'xs:integer'],
    'node()*',
    ({ nodes, searchFor }, node: FacadeNode, step: string, reading: Reading) => {
      const found: FacadeNode[] = [];
      searchFor(step, reading)(node.place, (place) => found.push(nodes.for(place)) < 0);
      return found;
    },
  );
  return fontoxpath;
}

/** Sorts each run of one element's attributes, among nodes that are otherwise in document order. */
function inSourceOrder(nodes: readonly FacadeNode[]): FacadeNode[] {
  const runs: FacadeNode[][] = [];
  for (const node of nodes) {
    const last = runs.at(-1)?.[0];
    const areAttributes = node.place.kind === Kind.Attribute && last?.place.kind === Kind.Attribute;
    if (areAttributes && last.parent === node.parent) runs.at(-1)!.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((run) => run.sort((a, b) => compareInTag(a.place, b.place)));
}

function hasLanguage(start: Place, wanted: string): boolean {
  for (let place: Place | undefined = start; place !== undefined; place = parentPlace(place)) {
    const language =
      place.kind === Kind.Element ? place.element.getAttribute('xml:lang') : undefined;
    if (language !== undefined) return isLanguage(language, wanted);
  }
  return false;
}

function isInsideRoot(node: FacadeNode): boolean {
  const { start } = node.place.tree;
  let top: FacadeNode | null = node;
  while (top !== null && top.place.depth > 0) top = top.parent;
  return top?.place.depth === 0 && top.place.index === start.index && top.place.node === start.node;
}
