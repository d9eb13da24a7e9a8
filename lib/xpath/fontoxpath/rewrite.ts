// Changes an expression where fontoxpath would give it another meaning than the standard does.
import { Reading } from '../../model/reading.js';
import type { ExpressionToken } from '../grammar/tokens.js';
import { startsStep } from '../grammar/parser.js';
import { argumentsAt, edgeOf, operatorLevel } from '../grammar/extents.js';
import { stepAt } from '../grammar/step-marks.js';
import { attributeTestAt, isWrongFromAttribute, orderAttributes } from './attribute-steps.js';
import { CORRECTED_OPERATORS, correctedFunction, own } from './corrections.js';

// fontoxpath never asks what its own prefixes mean, yet documents use them too: OpenDocument binds
// `math` to MathML. `xs` is left out: it names types in many places, and is bound to the same namespace.
const RESERVED = /^(fn|map|array|math|local|fontoxpath):/;
const STANDARD_PREFIX = /^(?:fn:|Q\{http:\/\/www\.w3\.org\/2005\/xpath-functions\})/;
const ALIAS = 'soxtree.';
const OUTWARD_AXIS = /^(?:parent|ancestor|following|preceding)/;

export interface Changes {
  /** Says for a reserved prefix whether the query binds it. */
  readonly isBound: (prefix: string) => boolean;
  /** Whether `/` is something other than the top of the tree. */
  readonly movesRoot: boolean;
  /** Whether the tree is HTML, whose outline only our own steps can follow. */
  readonly isHtml: boolean;
  /** Whether the tree continues above `/`, so that an absolute path has to be kept inside `/`. */
  readonly isOpen: boolean;
}

export function rewrite(
  source: string,
  tokens: readonly ExpressionToken[],
  changes: Changes,
): string {
  const texts = tokens.map(({ text }) => text);
  for (const [i, { type, text }] of tokens.entries()) {
    const before = tokens[i - 1]?.text;
    const next = tokens[i + 1];
    if (type !== 'name' || before === '?') continue;
    if (next.text === '(' || next.text === '#') {
      renameCall(tokens, texts, i, changes);
      continue;
    }
    const prefix = RESERVED.exec(text)?.[1];
    if (prefix !== undefined && changes.isBound(prefix)) texts[i] = ALIAS + text;
  }
  const hasAttributes = tokens.some((_, i) => attributeTestAt(tokens, i) !== undefined);
  for (const [i, { text, followsOperand, reading, isAbsolute }] of tokens.entries()) {
    const step = stepAt(tokens, i);
    const isOurs =
      (changes.isHtml && reading !== Reading.Written) ||
      (hasAttributes && step !== undefined && isWrongFromAttribute(tokens, step));
    if (step === undefined) {
      if (text === '//' && isOurs) texts[i] = `/${ownStep('descendant-or-self::node()', reading)}/`;
      else if (changes.movesRoot && !followsOperand && /^\/\/?$/.test(text))
        moveRoot(tokens, texts, i);
      continue;
    }
    const last = step.end - 1;
    if (isOurs) {
      const written = tokens.slice(i, step.end).map((token) => token.text);
      texts.fill('', i, step.end)[i] = ownStep(written.join(''), reading);
      // Only a path puts a function's result into document order.
      if (!/^\/\/?$/.test(tokens[i - 1]?.text ?? '')) texts[i] = `./${texts[i]}`;
    }
    if (changes.isOpen && isAbsolute && OUTWARD_AXIS.test(step.axis))
      texts[last] += `[${own('is-inside')}(.)]`;
    if (changes.movesRoot && !isOurs && isFirstStepDown(tokens, i, step.axis)) {
      texts[i] = `(${texts[i]}`;
      texts[last] += `/${own('real')}(.))`;
    }
  }
  if (hasAttributes) orderAttributes(tokens, texts);
  correctOperators(tokens, texts);
  const gapBefore = (i: number): string =>
    source.slice(i === 0 ? 0 : tokens[i - 1].start + tokens[i - 1].text.length, tokens[i].start);
  return texts.map((text, i) => gapBefore(i) + text).join('');
}

/** A call that gives the nodes of a step in the order of its axis, in which predicates count. */
function ownStep(step: string, reading: Reading): string {
  return `${own('step')}(., "${step.replaceAll('"', '""')}", ${reading})`;
}

/**
 * Starts a path at our root. The child of a stand-in document is a double without siblings, so the
 * first step down is followed by a step to the real node: `/a[1]` becomes `root(.)/(a/real(.))[1]`.
 */
function moveRoot(tokens: readonly ExpressionToken[], texts: string[], slash: number): void {
  const descent =
    tokens[slash].text === '//' ? `/descendant-or-self::node()/${own('real')}(.)` : '';
  texts[slash] = `${own('root')}(.)${descent}${startsStep(tokens[slash + 1]) ? '/' : ' '}`;
}

function isFirstStepDown(tokens: readonly ExpressionToken[], index: number, axis: string): boolean {
  const before = tokens[index - 1] as ExpressionToken | undefined;
  const followsRoot = before !== undefined && /^\/\/?$/.test(before.text) && !before.followsOperand;
  return followsRoot && /^(?:child|descendant)/.test(axis);
}

/** Turns `a + b` into a call. The tightest operators come first, so that the calls nest as they do. */
function correctOperators(tokens: readonly ExpressionToken[], texts: string[]): void {
  for (const { operators, types, by } of CORRECTED_OPERATORS) {
    if (!tokens.some(({ type, text }) => type === 'name' && types.test(text))) continue;
    const found = tokens.flatMap(({ text }, index) => {
      const level = operators.test(text) ? operatorLevel(tokens, index) : undefined;
      return level === undefined ? [] : [{ index, level }];
    });
    for (const { index, level } of found.sort((a, b) => b.level - a.level)) {
      const start = edgeOf(tokens, index, -1, level);
      texts[start] = `${by(tokens[index].text)}(${texts[start]}`;
      texts[index] = ',';
      texts[edgeOf(tokens, index, 1, level + 1)] += ')';
    }
  }
}

/**
 * The functions whose last argument defaults to the context item, each with its full number of
 * arguments.
 */
const ARITY_WITH_CONTEXT: Readonly<Record<string, number>> = {
  id: 2,
  lang: 2,
  root: 1,
  'normalize-space': 1,
};

/**
 * Points a call, or a reference such as `sort#1`, at our function of that name. Our functions have
 * no focus.
 */
function renameCall(
  tokens: readonly ExpressionToken[],
  texts: string[],
  index: number,
  { movesRoot }: Changes,
): void {
  const name = tokens[index].text.replace(STANDARD_PREFIX, '');
  if (tokens[index + 1].text === '#') {
    const corrected = correctedFunction(name, Number(tokens[index + 2].text));
    if (corrected?.startsWith('(')) texts.fill('', index, index + 3);
    texts[index] = corrected ?? texts[index];
    return;
  }
  const { end, count } = argumentsAt(tokens, index + 1);
  if (tokens[end].text !== ')') return;
  const arity = count + Number(tokens[index - 1]?.text === '=>');
  const takesNode = name === 'id' || name === 'lang' || (name === 'root' && movesRoot);
  const corrected = takesNode ? own(name) : correctedFunction(name, arity);
  if (corrected === undefined) return;
  texts[index] = corrected;
  if (arity + 1 === ARITY_WITH_CONTEXT[name])
    texts[end] = `${count > 0 ? ', ' : ''}${takesNode ? '.' : 'string()'})`;
}

/** The prefix that an alias stands for. Any other prefix is returned unchanged. */
export function withoutAlias(prefix: string): string {
  return prefix.startsWith(ALIAS) ? prefix.slice(ALIAS.length) : prefix;
}

/** Whether a relative path may look at something that is not inside the node that it starts from. */
export function mayLookOutside(tokens: readonly ExpressionToken[]): boolean {
  return tokens.some(({ text, isAbsolute }, i) => {
    if (/^(?:fn:)?lang$/.test(text)) return tokens[i + 1].text === '(';
    return !isAbsolute && OUTWARD_AXIS.test(stepAt(tokens, i)?.axis ?? '');
  });
}
