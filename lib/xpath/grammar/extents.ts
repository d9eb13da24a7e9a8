// Finds where operands and arguments begin and end, in expressions that only fontoxpath can parse.
import { PRECEDENCE } from './parser.js';
import type { ExpressionToken } from './tokens.js';

const LEVELS = PRECEDENCE['3.1'];
/** The level of the tokens of a path, which bind more tightly than any operator. */
export const PATH_LEVEL = Infinity;
const OPENER = /^[([{]$/;
const CLOSER = /^[)\]}]$/;

/** The precedence of the binary operator at an index, or `undefined` if none is there. */
export function operatorLevel(
  tokens: readonly ExpressionToken[],
  index: number,
): number | undefined {
  const { text, followsOperand } = tokens[index];
  const isBinary = followsOperand && tokens.at(index + 1)?.followsOperand === false;
  return isBinary ? LEVELS.get(text === '<<' || text === '>>' ? 'is' : text) : undefined;
}

/** How tightly a token binds. A keyword such as `return` ends every operand, and so does a comma. */
function levelAt(tokens: readonly ExpressionToken[], index: number): number {
  const { type, text } = tokens[index];
  const level = operatorLevel(tokens, index);
  if (level !== undefined) return level;
  if (type === 'name' || type === 'variable' || type === 'string' || type === 'number')
    return PATH_LEVEL;
  if (/^(?:\.\.?|\/\/?|::|[@?#])$/.test(text)) return PATH_LEVEL;
  return /^(?:[-+]|=>|cast|castable|instance|treat|of|as)$/.test(text) ? LEVELS.get('unary')! : -1;
}

/**
 * Starting at the token at an index, finds the furthest token in a direction that belongs to the
 * same expression. The expression may have only operators of the level `least` or tighter.
 */
export function edgeOf(
  tokens: readonly ExpressionToken[],
  index: number,
  step: 1 | -1,
  least: number,
): number {
  const [enters, leaves] = step === 1 ? [OPENER, CLOSER] : [CLOSER, OPENER];
  for (let depth = 0; ; index += step) {
    const next = tokens[index + step] as ExpressionToken | undefined;
    if (next === undefined || next.type === 'end') return index;
    if (enters.test(next.text)) depth++;
    else if (
      leaves.test(next.text) ? depth-- === 0 : depth === 0 && levelAt(tokens, index + step) < least
    )
      return index;
  }
}

/**
 * For the `(` at an index, gives the index of its `)` and the number of arguments. If there is no
 * `)`, the index is that of the end.
 */
export function argumentsAt(
  tokens: readonly ExpressionToken[],
  open: number,
): { end: number; count: number } {
  let count = tokens[open + 1].text === ')' ? 0 : 1;
  let end = open;
  for (let depth = 0; end < tokens.length - 1; end++) {
    const { text } = tokens[end];
    if (OPENER.test(text)) depth++;
    else if (CLOSER.test(text) && --depth === 0) break;
    // The comma of `for $a in b, $c in d` does not end an argument.
    const bindsNext = /^(?:in|:=)$/.test(tokens.at(end + 2)?.text ?? '');
    if (depth === 1 && text === ',' && !(bindsNext && tokens[end + 1].type === 'variable')) count++;
  }
  return { end, count };
}
