// Rewrites an expression so that fontoxpath treats attributes as the evaluator does.
import { argumentsAt, edgeOf, operatorLevel, PATH_LEVEL } from '../grammar/extents.js';
import { stepAt, type StepTokens } from '../grammar/step-marks.js';
import type { ExpressionToken } from '../grammar/tokens.js';
import { own } from './corrections.js';

/**
 * fontoxpath wrongly lets an attribute pass `self::name`, and leaves its element's children out of
 * the nodes that follow it.
 */
export function isWrongFromAttribute(
  tokens: readonly ExpressionToken[],
  step: StepTokens,
): boolean {
  const hasNameTest = tokens[step.test + 1].text !== '(';
  return step.axis === 'following' || (step.axis.endsWith('self') && hasNameTest);
}

/** The node test of an attribute step that starts at an index, if such a step starts there. */
export function attributeTestAt(
  tokens: readonly ExpressionToken[],
  index: number,
): string | undefined {
  const { text } = tokens[index];
  if (text === '@') return tokens[index + 1].text;
  const isAxis = text === 'attribute' && tokens[index + 1].text === '::';
  return isAxis ? tokens[index + 2].text : undefined;
}

/**
 * fontoxpath sorts attributes by name. This restores source order in a path or a union that can
 * give several attributes of one element.
 */
export function orderAttributes(tokens: readonly ExpressionToken[], texts: string[]): void {
  const inOrder = (start: number, end: number): void => {
    texts[start] = `${own('in-order')}(array { ${texts[start]}`;
    texts[end] += ' })';
  };
  for (const [i, { text }] of tokens.entries()) {
    const level = operatorLevel(tokens, i);
    const isUnion = level !== undefined && /^(?:\||union|intersect|except)$/.test(text);
    if (!isUnion && !mayGiveAttributes(tokens, i)) continue;
    const start = edgeOf(tokens, i, -1, level ?? PATH_LEVEL);
    const end = edgeOf(tokens, i - 1, 1, level ?? PATH_LEVEL);
    const slash = isUnion ? -1 : slashAfter(tokens, i, end);
    if (slash === -1) inOrder(start, end);
    else if (givesValues(tokens, slash, end)) {
      // A `/` would sort the attributes again.
      inOrder(start, slash - 1);
      texts[slash] = ' ! ';
    }
  }
}

/** Whether a step such as `@*` or `(@a | @b)` starts at an index. */
function mayGiveAttributes(tokens: readonly ExpressionToken[], index: number): boolean {
  if (tokens[index].text !== '(' || !tokens[index - 1]?.text.startsWith('/'))
    return /\*|^(?:node|attribute)$/.test(attributeTestAt(tokens, index) ?? '');
  const inside = tokens.slice(index + 1, argumentsAt(tokens, index).end);
  const shape = inside.map(({ type, text }) => (type === 'name' ? 'n' : text)).join('');
  return /^@n(?:(?:[,|]|union)@n)*$/.test(shape);
}

/** The index of the slash that ends the step at an index, or -1 if that step is the path's last. */
function slashAfter(tokens: readonly ExpressionToken[], index: number, end: number): number {
  for (; index <= end; index++) {
    if (/^[([]$/.test(tokens[index].text)) index = argumentsAt(tokens, index).end;
    else if (tokens[index].text.startsWith('/')) return index;
  }
  return -1;
}

/** Whether the rest of a path is one call that gives no nodes, such as `name()`. */
function givesValues(tokens: readonly ExpressionToken[], slash: number, end: number): boolean {
  const { type, text } = tokens[slash + 1];
  const isCall = tokens[slash].text === '/' && type === 'name' && tokens[slash + 2].text === '(';
  const givesNodes =
    /^(?:fn:)?(?:id|root|head|tail|reverse)$/.test(text) || stepAt(tokens, slash + 1);
  return isCall && !givesNodes && argumentsAt(tokens, slash + 2).end === end;
}
