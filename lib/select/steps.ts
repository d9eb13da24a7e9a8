// Works out what can be known about a complex selector before any tree is seen.
import {
  AttributeAction,
  isTraversal,
  parse,
  SelectorType,
  stringify,
  type Selector,
} from 'css-what';
import { Reading, readingFor } from '../model/reading.js';

/** A compound, and the combinator before it. */
export interface SelectorStep {
  readonly combinator: SelectorType | undefined;
  readonly tokens: Selector[];
  /** True for the `:scope` that a leading combinator stands for. */
  readonly isImplicit: boolean;
}

/** `> a` has the steps of `:scope > a`. */
export function stepsOf(tokens: readonly Selector[]): SelectorStep[] {
  const isImplicit = tokens.length > 0 && isTraversal(tokens[0]);
  const scope: Selector = { type: SelectorType.Pseudo, name: 'scope', data: null };
  const steps: SelectorStep[] = [
    { combinator: undefined, tokens: isImplicit ? [scope] : [], isImplicit },
  ];
  for (const token of tokens) {
    if (isTraversal(token)) steps.push({ combinator: token.type, tokens: [], isImplicit: false });
    else steps[steps.length - 1].tokens.push(token);
  }
  return steps;
}

function isScope(token: Selector): boolean {
  return token.type === SelectorType.Pseudo && token.name === 'scope';
}

export function isOnlyScope({ tokens }: SelectorStep): boolean {
  return tokens.length === 1 && isScope(tokens[0]);
}

/** The step that a child must match, if a compound has such as `:has(> a)`. */
export function requiredChildOf({ tokens }: SelectorStep): SelectorStep | undefined {
  for (const token of tokens) {
    if (token.type !== SelectorType.Pseudo || token.name !== 'has') continue;
    if (!Array.isArray(token.data) || token.data.length !== 1) continue;
    const [first, second] = stepsOf(token.data[0]);
    if (first.isImplicit && second.combinator === SelectorType.Child) return second;
  }
  return undefined;
}

function goesDown({ combinator }: SelectorStep): boolean {
  return combinator === SelectorType.Child || combinator === SelectorType.Descendant;
}

/** How far from the scope a match can be, so that a loop of `> a` or `+ a` searches no further. */
export interface Reach {
  /**
   * How many of the scope's next siblings may match or hold a match. If this is 0, every match is
   * inside the scope.
   */
  readonly siblings: number;
  /** How many levels below the scope, or below those siblings. */
  readonly levels: number;
}

export function reachOf([first, ...rest]: readonly SelectorStep[]): Reach {
  const count = (steps: SelectorStep[], combinator: SelectorType): number =>
    steps.filter((step) => step.combinator === combinator).length;
  if (!first.tokens.some(isScope) || count(rest, SelectorType.Parent) > 0) {
    return { siblings: 0, levels: Infinity };
  }
  const sideways = rest.slice(0, rest.some(goesDown) ? rest.findIndex(goesDown) : undefined);
  return {
    siblings: count(sideways, SelectorType.Sibling) > 0 ? Infinity : sideways.length,
    levels: count(rest, SelectorType.Descendant) > 0 ? Infinity : count(rest, SelectorType.Child),
  };
}

/**
 * Which of HTML's outlines a selector follows. It follows an outline if one of its steps names an
 * element of that outline.
 */
export function readingOf(steps: readonly SelectorStep[]): Reading {
  let reading = Reading.Written;
  for (const [index, step] of steps.entries()) {
    const next = steps.at(index + 1);
    if (next !== undefined && goesDown(next) && step.tokens.every(fitsAnyElement))
      reading = Reading.Both;
    const named = readingFor(nameIn(step) ?? '');
    reading |= named === Reading.Tables ? Reading.Both : named;
    for (const token of step.tokens) {
      if (token.type !== SelectorType.Pseudo || !Array.isArray(token.data)) continue;
      for (const inner of token.data) reading |= readingOf(stepsOf(inner));
    }
  }
  const isWritten = steps.some((step, index) => index > 0 && isOnlyWritten(steps[index - 1], step));
  return isWritten ? reading & Reading.Tables : reading;
}

function nameIn({ tokens }: SelectorStep): string | undefined {
  return tokens.find((token) => token.type === SelectorType.Tag)?.name.toLowerCase();
}

/**
 * Whether two steps ask for an arrangement that no browser's tree has, as `body + p` and `center >
 * body` do.
 */
function isOnlyWritten(first: SelectorStep, second: SelectorStep): boolean {
  const [before, name] = [nameIn(first), nameIn(second)];
  if (goesDown(second)) return name === 'body' && before !== undefined && before !== 'html';
  if (second.combinator === SelectorType.Parent) return false;
  return before === 'body' || (before === 'head' && name !== undefined && name !== 'body');
}

/** As `*` and `:first-child` do, in `table > * > tr`. */
function fitsAnyElement(token: Selector): boolean {
  if (token.type !== SelectorType.Pseudo) return token.type === SelectorType.Universal;
  return !/^(?:scope|is|where|matches)$/.test(token.name);
}

/** A query cut before its last step, such as `a > b` and `> c[k=v]`. */
export interface LastStep {
  readonly parents: string;
  /** The step as a query from a parent. */
  readonly relative: string;
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
}

/**
 * Splits off the last step. Returns `undefined` unless the step fully describes a child by its name
 * and the values of its attributes.
 */
export function lastCssStep(source: string): LastStep | undefined {
  const [tokens, ...others] = parse(source);
  const cut = others.length === 0 ? (tokens?.findLastIndex(isTraversal) ?? -1) : -1;
  if (cut < 1 || tokens[cut].type !== SelectorType.Child) return undefined;
  const tag = tokens.at(cut + 1);
  const attributes = tokens
    .slice(cut + 2)
    .map((token) =>
      token.type === SelectorType.Attribute && token.action === AttributeAction.Equals
        ? ([token.name, token.value] as const)
        : undefined,
    );
  if (tag?.type !== SelectorType.Tag || !attributes.every((one) => one !== undefined)) {
    return undefined;
  }
  const [parents, relative] = [tokens.slice(0, cut), tokens.slice(cut)].map((part) =>
    stringify([part]),
  );
  return { parents, relative, name: tag.name, attributes };
}
