// The syntax tree of an expression, and the facts that can be worked out from that tree alone.
import type { Reading } from '../../model/reading.js';

export const AXES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;
export type Axis = (typeof AXES)[number];

/**
 * A name test as it is written. `*` is a wildcard, and a lone `*` is a wildcard for both the prefix
 * and the local name.
 */
export interface WrittenName {
  readonly kind: 'name';
  readonly prefix: string;
  /** From `Q{uri}local`. */
  readonly uri?: string;
  readonly local: string;
}

/** A kind test such as `text()`. Only the test for an instruction can have a target. */
export interface WrittenKind {
  readonly kind: 'node' | 'text' | 'comment' | 'processing-instruction' | 'element';
  readonly target?: string;
}

export interface StepExpression {
  readonly kind: 'step';
  readonly axis: Axis;
  readonly test: WrittenName | WrittenKind;
  /** Which of HTML's outlines it follows. */
  readonly reading: Reading;
  readonly predicates: readonly Expression[];
}

/** `for`, `let`, `some` or `every`, with one variable. */
export interface BindingExpression {
  readonly kind: 'binding';
  readonly keyword: string;
  readonly name: string;
  readonly value: Expression;
  readonly body: Expression;
}

export interface CallExpression {
  readonly kind: 'call';
  readonly name: string;
  readonly operands: readonly Expression[];
}

/**
 * The operator is spelled as in the source, except for `negate` and `if`. `or`, `and`, `|` and `,`
 * take any number of operands.
 */
export interface Operation {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Expression[];
}

export type Expression =
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'number'; readonly value: number; readonly isInteger: boolean }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'context' }
  | { readonly kind: 'root' }
  | {
      readonly kind: 'filter';
      readonly base: Expression;
      readonly predicates: readonly Expression[];
    }
  | { readonly kind: 'path'; readonly steps: readonly Expression[] }
  | StepExpression
  | CallExpression
  | Operation
  | BindingExpression;

/**
 * Bits for the things that an expression's value can depend on, apart from the tree and the
 * caller's variables.
 */
export const enum Uses {
  Nothing = 0,
  ContextItem = 1,
  /** `position()` or `last()`. */
  Position = 2,
}

/** Without an argument, any other function reads the context item. */
const CONSTANTS = new Set(['true', 'false']);

/**
 * Which parts of its focus an expression reads. `/a[.]` reads no part, because the predicate has
 * its own focus.
 */
export function focusUsedBy(expression: Expression): Uses {
  switch (expression.kind) {
    case 'context':
    case 'step':
      return Uses.ContextItem;
    case 'filter':
      return focusUsedBy(expression.base);
    case 'path':
      return focusUsedBy(expression.steps[0]);
    case 'call': {
      const { name, operands } = expression;
      if (name === 'position' || name === 'last') return Uses.Position;
      const isImplicit = name === 'lang' || (operands.length === 0 && !CONSTANTS.has(name));
      return focusUsedByAny(operands) | (isImplicit ? Uses.ContextItem : Uses.Nothing);
    }
    case 'operation':
      if (expression.operator === '!') return focusUsedBy(expression.operands[0]);
      return focusUsedByAny(expression.operands);
    default:
      return focusUsedByAny(partsOf(expression));
  }
}

function focusUsedByAny(expressions: readonly Expression[]): Uses {
  return expressions.reduce<Uses>((uses, each) => uses | focusUsedBy(each), Uses.Nothing);
}

/** Whether the expression refers, at any depth, to a variable whose name passes the test. */
export function usesVariable(expression: Expression, test: (name: string) => boolean): boolean {
  if (expression.kind === 'variable') return test(expression.name);
  return partsOf(expression).some((part) => usesVariable(part, test));
}

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'step':
      return expression.predicates;
    case 'filter':
      return [expression.base, ...expression.predicates];
    case 'path':
      return expression.steps;
    case 'call':
    case 'operation':
      return expression.operands;
    case 'binding':
      return [expression.value, expression.body];
    default:
      return [];
  }
}
