// A pattern is tested from its last step to its first. https://www.w3.org/TR/xslt-10/#patterns
import { isInTag, Kind, parentPlace, type Place, type Visit } from '../../model/place.js';
import { Navigator, Reading } from '../../model/reading.js';
import { booleanOf, nodesOf } from '../../xpath/evaluator/compiled.js';
import { nearestAlong } from '../../xpath/evaluator/outline-steps.js';
import { nearestAround } from '../../xpath/evaluator/nearest.js';
import { allOf, resolveTest } from '../../xpath/evaluator/steps.js';
import {
  focusUsedBy,
  Uses,
  type Expression,
  type StepExpression,
} from '../../xpath/grammar/expression.js';
import { NameTest } from '../../xpath/tree/names.js';
import { isRoot } from '../run/copy.js';
import { keyAmongSiblings } from '../run/documents.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { SheetExpression, type VariableScope } from './expressions.js';

/** One alternative of a pattern. */
export interface PathPattern {
  readonly matches: Visit;
  /** The default priority. */
  readonly priority: number;
  /** The kinds of node that it can match, and their local name if it has only one. */
  readonly kinds: readonly Kind[];
  readonly name: string | undefined;
  /** The outlines of HTML that it names. */
  readonly reading: Reading;
  readonly isLasting: boolean;
}

const ROOTS = [Kind.Document, Kind.StandIn];
const KINDS = {
  node: [Kind.Element, Kind.Text, Kind.Comment, Kind.Instruction],
  element: [Kind.Element],
  name: [Kind.Element],
  text: [Kind.Text],
  comment: [Kind.Comment],
  'processing-instruction': [Kind.Instruction],
};
/** Up to this many items, a position among siblings is found again for each of them. */
const FEW = 32;

/** The alternatives of a pattern. */
export function patternsOf(source: string, at: SheetElement, scope: VariableScope): PathPattern[] {
  const compiler = new PatternCompiler(source, at, scope);
  const { tree } = compiler.expression;
  const paths = tree.kind === 'operation' && tree.operator === '|' ? tree.operands : [tree];
  return paths.map((path) => compiler.path(path.kind === 'path' ? path.steps : [path]));
}

export function anyOfPatterns(patterns: readonly PathPattern[]): Visit {
  if (patterns.length === 1) return patterns[0].matches;
  return (node) => patterns.some(({ matches }) => matches(node));
}

class PatternCompiler {
  readonly expression: SheetExpression;
  readonly #source: string;
  readonly #at: SheetElement;
  readonly #scope: VariableScope;

  constructor(source: string, at: SheetElement, scope: VariableScope) {
    this.expression = new SheetExpression(source, at, scope);
    this.#source = source;
    this.#at = at;
    this.#scope = scope;
  }

  path(steps: readonly Expression[]): PathPattern {
    const { isHtml, run } = this.#scope.program;
    let matches: Visit | undefined;
    let isAnyDepth = false;
    for (const step of steps) {
      if (step.kind !== 'step') {
        if (matches !== undefined) throw this.#invalid();
        matches = this.#start(step);
      } else if (step.axis === 'descendant-or-self' && matches !== undefined) {
        if (step.test.kind !== 'node' || step === steps.at(-1)) throw this.#invalid();
        isAnyDepth = true;
      } else {
        // Every node is below its root, so `//a` needs no search.
        const isFree = matches === undefined || (matches === isRoot && isAnyDepth);
        const own = this.#step(step);
        matches = isFree ? own : allOf([own, this.#above(matches!, step, isAnyDepth)]);
        isAnyDepth = false;
      }
    }

    const last = steps.at(-1)!;
    const { isLasting } = this.expression;
    const isPlain = steps.length === 1 && last.kind === 'step' && last.predicates.length === 0;
    const test = matches!;
    const at = this.#at;
    const prepared: Visit = (node) => {
      run.site = at;
      run.evaluation.memory = isLasting ? run.memory : undefined;
      return test(node);
    };
    const local = last.kind === 'step' && last.test.kind === 'name' ? last.test.local : '*';
    // HTML's names match in any case. Its elements are known in lower case, unlike SVG's attributes.
    const hasName = local !== '*' && (!isHtml || (local === local.toLowerCase() && !isOfTag(last)));
    return {
      matches: isPlain ? test : prepared,
      priority: isPlain ? priorityOf(last) : 0.5,
      kinds: kindsOf(last),
      name: hasName ? local : undefined,
      reading: isHtml && last.kind === 'step' ? last.reading : Reading.Written,
      isLasting,
    };
  }

  /** `/`, `id(…)` or `key(…)`. */
  #start(start: Expression): Visit {
    if (start.kind === 'root') return isRoot;
    if (start.kind !== 'call' || !/^(?:id|key)$/.test(start.name)) throw this.#invalid();
    const { run } = this.#scope.program;
    const { all } = nodesOf(this.expression.compile(start), 'a pattern');
    const identities = run.evaluation.once(
      (node) => new Set(all(node).map((each) => run.settings.documents.identityOf(each))),
    );
    return (node) => identities(node).has(run.settings.documents.identityOf(node));
  }

  /** Tests the parent of a step's node, or after `//` its ancestors. */
  #above(matches: Visit, step: StepExpression, isAnyDepth: boolean): Visit {
    const { evaluation } = this.#scope.program.run;
    const toParent = this.#toParent(step);
    let find = (from: Place | undefined): Place | undefined =>
      from && matches(from) ? from : undefined;
    if (isAnyDepth && toParent === parentPlace) find = nearestAround(matches, evaluation);
    else if (isAnyDepth) find = nearestAlong(toParent, matches, evaluation);
    return (node) => find(toParent(node)) !== undefined;
  }

  #toParent({ reading }: StepExpression): (node: Place) => Place | undefined {
    if (!this.#scope.program.isHtml || reading === Reading.Written) return parentPlace;
    const navigator = new Navigator(reading, false);
    return (node) => navigator.parent(node);
  }

  #step(step: StepExpression): Visit {
    if (step.axis !== 'child' && step.axis !== 'attribute') throw this.#invalid();
    const tests = [this.#nodeTest(step)];
    for (const predicate of step.predicates) {
      const value = this.expression.compile(predicate);
      const mayBeNumber = value.type === 'number' || value.type === 'list';
      if (mayBeNumber || focusUsedBy(predicate) & Uses.Position) {
        return allOf([...tests, this.#amongSiblings(step)]);
      }
      tests.push(booleanOf(value));
    }
    return allOf(tests);
  }

  #nodeTest(step: StepExpression): Visit {
    const test = resolveTest(step, this.expression.namespaces, '1.0');
    if (test instanceof NameTest) {
      if (step.axis === 'child') {
        return (node) => node.kind === Kind.Element && test.matches(node.element);
      }
      return (node) =>
        node.kind === Kind.Attribute && test.matchesAttribute(node.element, node.name);
    }
    const kinds = kindsOf(step).reduce((bits, kind) => bits | (1 << kind), 0);
    const { target } = test;
    return (node) =>
      (kinds & (1 << node.kind)) !== 0 && (target === undefined || node.node!.nodeName === target);
  }

  /** Whether a step that counts positions leads from a node's parent to that node. */
  #amongSiblings(step: StepExpression): Visit {
    const { run } = this.#scope.program;
    const { each, all } = nodesOf(this.expression.compile(step), 'a pattern');
    const toParent = this.#toParent(step);
    const newMap = (): Map<object, Set<number | string>> => new Map();
    return (node) => {
      const parent = toParent(node);
      if (parent === undefined) return false;
      const key = keyAmongSiblings(node);
      const isShort = isInTag(node) || node.isTop || (!parent.group && parent.items.length <= FEW);
      if (isShort) return each(parent, (sibling) => keyAmongSiblings(sibling) === key);
      const known = run.evaluation.remember(newMap, newMap);
      const identity = run.settings.documents.identityOf(parent);
      if (!known.has(identity)) known.set(identity, new Set(all(parent).map(keyAmongSiblings)));
      return known.get(identity)!.has(key);
    };
  }

  #invalid(): Error {
    const rule = 'its steps can only go to children and attributes';
    return this.#at.error(`"${this.#source}" is no pattern: ${rule}`, 'invalid-pattern');
  }
}

function isOfTag(step: Expression): boolean {
  return step.kind === 'step' && step.axis === 'attribute';
}

function kindsOf(last: Expression): readonly Kind[] {
  if (last.kind === 'root') return ROOTS;
  if (last.kind !== 'step') return [...ROOTS, ...KINDS.node, Kind.Attribute];
  if (!isOfTag(last)) return KINDS[last.test.kind];
  return last.test.kind === 'name' || last.test.kind === 'node' ? [Kind.Attribute] : [];
}

/** https://www.w3.org/TR/xslt-10/#conflict */
function priorityOf({ test }: StepExpression): number {
  if (test.kind !== 'name') return test.target === undefined ? -0.5 : 0;
  if (test.local !== '*') return 0;
  return test.prefix === '*' ? -0.5 : -0.25;
}
