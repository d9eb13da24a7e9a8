// Changes an expression where fontoxpath would give it another meaning than the evaluator does.
import { Reading } from '../../model/reading.js';
import type { ExpressionToken } from '../grammar/tokens.js';
import { startsStep } from '../grammar/parser.js';
import { stepAt } from '../grammar/step-marks.js';

/** The namespace of the functions that a changed expression calls. */
export const OWN_NAMESPACE = 'urn:soxtree:xpath';
const own = (name: string): string => `Q{${OWN_NAMESPACE}}${name}`;

// fontoxpath never asks what its own prefixes mean, yet documents use them too: OpenDocument binds
// `math` to MathML. `xs` is left out: it names types in many places, and is bound to the same namespace.
const RESERVED = /^(fn|map|array|math|local|fontoxpath):/;
const ALIAS = 'soxtree.';
const OUTWARD_AXIS = /^(?:parent|ancestor|following|preceding)/;

export interface Changes {
  /** Says for a reserved prefix whether the query binds it. */
  readonly isBound: (prefix: string) => boolean;
  /** Whether `/` is something other than the top of the tree. */
  readonly movesRoot: boolean;
  /** Whether the tree is HTML, whose outline only our own steps can follow. */
  readonly isHtml: boolean;
  /** Whether the tree goes on above `/`, so that a path from there has to be kept inside. */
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
    if (type !== 'name' || before === '=>' || before === '?' || next.text === '#') continue;
    if (next.text === '(') {
      renameCall(tokens, texts, i, changes);
      continue;
    }
    const prefix = RESERVED.exec(text)?.[1];
    if (prefix !== undefined && changes.isBound(prefix)) texts[i] = ALIAS + text;
  }
  for (const [i, { text, followsOperand, reading, isAbsolute }] of tokens.entries()) {
    const step = stepAt(tokens, i);
    const isOurs = changes.isHtml && reading !== Reading.Written;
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
      // Only a path puts what a function gives into document order.
      if (!/^\/\/?$/.test(tokens[i - 1]?.text ?? '')) texts[i] = `./${texts[i]}`;
    }
    if (changes.isOpen && isAbsolute && OUTWARD_AXIS.test(step.axis))
      texts[last] += `[${own('is-inside')}(.)]`;
    if (changes.movesRoot && !isOurs && isFirstStepDown(tokens, i, step.axis)) {
      texts[i] = `(${texts[i]}`;
      texts[last] += `/${own('real')}(.))`;
    }
  }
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
 * first step down is followed by one to the real node: `/a[1]` becomes `root(.)/(a/real(.))[1]`.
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

/** For the `(` at an index: the index of its `)`, or else of the end, and whether a comma is between. */
function argumentsAt(
  tokens: readonly ExpressionToken[],
  open: number,
): { end: number; hasComma: boolean } {
  let hasComma = false;
  let end = open;
  for (let depth = 0; end < tokens.length - 1; end++) {
    const { text } = tokens[end];
    if (/^[([{]$/.test(text)) depth++;
    else if (/^[)\]}]$/.test(text) && --depth === 0) break;
    hasComma ||= depth === 1 && text === ',';
  }
  return { end, hasComma };
}

/** Our `id` and `root` take their node as an argument, so it is added where a call leaves it out. */
function renameCall(
  tokens: readonly ExpressionToken[],
  texts: string[],
  index: number,
  { movesRoot }: Changes,
): void {
  const name = tokens[index].text.replace(/^fn:/, '');
  if (name !== 'id' && !(name === 'root' && movesRoot)) return;
  const { end, hasComma } = argumentsAt(tokens, index + 1);
  const isEmpty = end === index + 2;
  if (tokens[end].text !== ')' || (name === 'id' && isEmpty)) return;
  texts[index] = own(name);
  if (isEmpty) texts[end] = '.)';
  else if (name === 'id' && !hasComma) texts[end] = ', .)';
}

/** The prefix that an alias stands for; any other as it is. */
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
