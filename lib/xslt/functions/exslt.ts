// EXSLT's common, sets, math and strings modules. https://exslt.github.io/
import { stringValueOf } from '../../model/children.js';
import type { Place } from '../../model/place.js';
import { NamespaceScope } from '../../syntax/namespace-scope.js';
import {
  boolean,
  booleanOf,
  EMPTY,
  isNodeList,
  listedNodes,
  nodesOf,
  number,
  placesOf,
  string,
  type AnyValue,
  type Compiled,
  type Get,
  type Nodes,
} from '../../xpath/evaluator/compiled.js';
import { define, mapped } from '../../xpath/evaluator/core-functions.js';
import { compareSets, isSame } from '../../xpath/evaluator/node-sets.js';
import { parseNumber, stringOfValue, toNumber, toString } from '../../xpath/evaluator/version-1.js';
import { ANY_ELEMENT, ANY_NODE, WALKS, type NodeTest } from '../../xpath/tree/axes.js';
import { anyValueOf } from '../compile/expressions.js';
import { ResultFragment } from '../output/result-fragment.js';
import type { SheetRun } from '../run/run.js';
import { nameKey } from '../sheet/vocabulary.js';
import { align, decodeUri, encodeUri, padding, replace, split, tokenize } from './exslt-strings.js';
import { stringsOf } from './keys.js';
import type { FunctionMaker } from './xslt-functions.js';

function fixed(
  least: number,
  most: number,
  compile: (operands: Compiled[]) => Compiled,
): FunctionMaker {
  return () => define(least, most, compile);
}

function ofSets(count: number, compile: (...sets: Nodes[]) => Compiled): FunctionMaker {
  return fixed(count, count, (operands) =>
    compile(...operands.map((operand) => nodesOf(operand, 'this function of EXSLT'))),
  );
}

function childrenOf({ nodes }: ResultFragment, test: NodeTest): Place[] {
  const children: Place[] = [];
  WALKS.child(nodes[0], test, (child) => children.push(child) < 0);
  return children;
}

/** A set of one text node, or none if the text is empty. */
function textNodeOf(text: string, run: SheetRun): Place[] {
  return childrenOf(new ResultFragment(run, text), ANY_NODE);
}

function typeNameOf(value: AnyValue): string {
  if (typeof value !== 'object') return typeof value;
  return isNodeList(value) ? 'node-set' : 'RTF';
}

const COMMON: Record<string, FunctionMaker> = {
  'node-set': ({ run }) =>
    define(1, 1, ([operand]) =>
      listedNodes(
        mapped(anyValueOf(operand), (value) =>
          typeof value === 'object'
            ? placesOf(value, 'node-set()')
            : textNodeOf(stringOfValue(value), run),
        ),
      ),
    ),
  'object-type': fixed(1, 1, ([value]) => string(mapped(anyValueOf(value), typeNameOf))),
};

/** The nodes of a set that are on one side of the first node of another. */
function beside(take: (nodes: readonly Place[], index: number) => Place[]): FunctionMaker {
  return ofSets(2, (set, other) =>
    listedNodes((focus) => {
      const nodes = set.all(focus);
      const first = other.first(focus);
      if (first === undefined) return nodes;
      const index = nodes.findIndex((node) => isSame(node, first));
      return index === -1 ? EMPTY : take(nodes, index);
    }),
  );
}

function distinct(nodes: readonly Place[]): Place[] {
  const seen = new Set<string>();
  return nodes.filter((node) => seen.size < seen.add(stringValueOf(node)).size);
}

const SETS: Record<string, FunctionMaker> = {
  difference: ofSets(2, (a, b) => compareSets(a, b, false)),
  distinct: ofSets(1, ({ all }) => listedNodes(mapped(all, distinct))),
  'has-same-node': ofSets(2, (a, b) => boolean(booleanOf(compareSets(a, b, true)))),
  intersection: ofSets(2, (a, b) => compareSets(a, b, true)),
  leading: beside((nodes, index) => nodes.slice(0, index)),
  trailing: beside((nodes, index) => nodes.slice(index + 1)),
};

type Choose = (a: number, b: number) => number;

const numberAt = (node: Place): number => parseNumber(stringValueOf(node));

function extremeOf(nodes: readonly Place[], choose: Choose): number {
  return nodes.length === 0 ? NaN : nodes.map(numberAt).reduce((a, b) => choose(a, b));
}

function extreme(choose: Choose): FunctionMaker {
  return ofSets(1, ({ all }) => number(mapped(all, (nodes) => extremeOf(nodes, choose))));
}

function extremeNodes(choose: Choose): FunctionMaker {
  return ofSets(1, ({ all }) =>
    listedNodes((focus) => {
      const nodes = all(focus);
      const wanted = extremeOf(nodes, choose);
      return nodes.filter((node) => numberAt(node) === wanted);
    }),
  );
}

function ofNumbers(count: number, apply: (...values: number[]) => number): FunctionMaker {
  return fixed(count, count, (operands) => {
    const getters = operands.map(toNumber);
    return number((focus) => apply(...getters.map((get) => get(focus))));
  });
}

/** EXSLT spells the square root of two with two Rs. */
const CONSTANT = /^(?:PI|E|SQRR?T2|LN2|LN10|LOG2E|SQRT1_2)$/;

const MATH: Record<string, FunctionMaker> = {
  ...Object.fromEntries(
    (['abs', 'acos', 'asin', 'atan', 'cos', 'exp', 'log', 'sin', 'sqrt', 'tan'] as const).map(
      (name) => [name, ofNumbers(1, (value) => Math[name](value))],
    ),
  ),
  atan2: ofNumbers(2, Math.atan2),
  constant: fixed(2, 2, (operands) => {
    const [name, precision] = [toString(operands[0]), toNumber(operands[1])];
    return number((focus) => {
      const key = name(focus);
      if (!CONSTANT.test(key)) return NaN;
      // As in libexslt, the precision counts characters, the decimal point among them.
      return parseNumber(String(Math[key.replace('RR', 'R') as 'PI']).slice(0, precision(focus)));
    });
  }),
  highest: extremeNodes(Math.max),
  lowest: extremeNodes(Math.min),
  max: extreme(Math.max),
  min: extreme(Math.min),
  power: ofNumbers(2, Math.pow),
  random: ofNumbers(0, Math.random),
};

function stringsAt(operands: Compiled[]): Get<string[]> {
  const getters = operands.map(toString);
  return (focus) => getters.map((get) => get(focus));
}

function ofStrings(
  least: number,
  most: number,
  apply: (...texts: string[]) => string,
): FunctionMaker {
  return fixed(least, most, (operands) =>
    string(mapped(stringsAt(operands), (texts) => apply(...texts))),
  );
}

/** A function that gives each piece of a text as a `token` element. */
function tokens(cut: (...texts: string[]) => string[]): FunctionMaker {
  return ({ run }) =>
    define(1, 2, (operands) =>
      listedNodes(
        mapped(stringsAt(operands), (texts) => {
          const fragment = new ResultFragment(run);
          for (const piece of cut(...texts)) {
            fragment.startElement('token', '', NamespaceScope.INITIAL);
            fragment.text(piece);
            fragment.endElement();
          }
          return childrenOf(fragment, ANY_ELEMENT);
        }),
      ),
    );
}

const STRINGS: Record<string, FunctionMaker> = {
  align: ofStrings(2, 3, align),
  concat: ofSets(1, ({ all }) => string((focus) => stringsOf(all(focus)).join(''))),
  'decode-uri': ofStrings(1, 2, decodeUri),
  'encode-uri': fixed(2, 3, (operands) => {
    const [texts, isWhole] = [stringsAt(operands.toSpliced(1, 1)), booleanOf(operands[1])];
    return string((focus) => encodeUri(isWhole(focus), ...(texts(focus) as [string])));
  }),
  padding: fixed(1, 2, ([length, ...rest]) => {
    const [size, texts] = [toNumber(length), stringsAt(rest)];
    return string((focus) => padding(size(focus), ...texts(focus)));
  }),
  replace: ({ run }) =>
    define(3, 3, ([value, ...lists]) => {
      const text = toString(value);
      const [searches, replacements] = lists.map((list) => mapped(anyValueOf(list), stringsOf));
      return listedNodes((focus) =>
        textNodeOf(replace(text(focus), searches(focus), replacements(focus)), run),
      );
    }),
  split: tokens(split),
  tokenize: tokens(tokenize),
};

/** The functions that give a new number, or new nodes, each time. */
export const VOLATILE = /^\{http:\/\/exslt\.org\/\w+\}(?:random|node-set|replace|split|tokenize)$/;

/** The functions by their names, as `{uri}local`. */
export const EXSLT: ReadonlyMap<string, FunctionMaker> = new Map(
  Object.entries({ common: COMMON, sets: SETS, math: MATH, strings: STRINGS }).flatMap(
    ([module, functions]) =>
      Object.entries(functions).map(
        ([local, maker]) => [nameKey(`http://exslt.org/${module}`, local), maker] as const,
      ),
  ),
);
