// `:nth-child` and its like. css-select counts the siblings anew for each element, which takes time
// in the square of their number. These count them once.
import { ELEMENT_NODE } from '../nodes/node-type.js';
import type { LinkedNode } from '../query/linked-node.js';

type Test = (link: LinkedNode) => boolean;
type Pseudo = (link: LinkedNode, argument?: string | null) => boolean;

/** The four pseudo-classes, for one query. Their arguments must be valid. */
export function nthPseudos(compile: (selector: string) => Test): Record<string, Pseudo> {
  const pseudo = (fromEnd: boolean, byType: boolean): Pseudo => {
    const tests = new Map<string, Test>();
    return (link, argument) => {
      let test = tests.get(argument!);
      if (test === undefined) {
        const [, formula = argument!, among] = /^(.+?)\s+of\s+(.+)$/is.exec(argument!) ?? [];
        const counts: Test = among === undefined ? () => true : compile(among);
        tests.set(argument!, (test = nthTest(readFormula(formula), counts, fromEnd, byType)));
      }
      return test(link);
    };
  };
  return {
    'nth-child': pseudo(false, false),
    'nth-last-child': pseudo(true, false),
    'nth-of-type': pseudo(false, true),
    'nth-last-of-type': pseudo(true, true),
  };
}

function nthTest(
  [step, offset]: [number, number],
  counts: Test,
  fromEnd: boolean,
  byType: boolean,
): Test {
  const counted = new Set<LinkedNode>();
  const chosen = new Set<LinkedNode>();
  const choose = (siblings: LinkedNode[]): void => {
    const positions = new Map<string, number>();
    for (const sibling of fromEnd ? siblings.toReversed() : siblings) {
      if (sibling.nodeType !== ELEMENT_NODE || !counts(sibling)) continue;
      const kind = byType ? sibling.nodeName : '';
      const position = (positions.get(kind) ?? 0) + 1;
      positions.set(kind, position);
      const n = (position - offset) / step;
      if (position === offset || (n > 0 && Number.isInteger(n))) chosen.add(sibling);
    }
  };
  return (link) => {
    const parent = link.parent!;
    if (!counted.has(parent)) choose(parent.children);
    counted.add(parent);
    return chosen.has(link);
  };
}

/** The `A` and `B` of `An+B`. https://www.w3.org/TR/css-syntax-3/#anb-microsyntax */
function readFormula(written: string): [step: number, offset: number] {
  const formula = written.toLowerCase().replace(/\s/g, '');
  if (formula === 'odd' || formula === 'even') return [2, formula === 'odd' ? 1 : 0];
  if (!formula.includes('n')) return [0, Number(formula)];
  const [step, offset] = formula.split('n');
  return [Number(/\d/.test(step) ? step : `${step}1`), Number(offset)];
}
