// Works out the marks that a step inherits from the steps that lead to it. In `//body/p | //p`, the
// first `p` follows the outline of the page, and the second does not. This works on tokens, so that
// an expression which only fontoxpath can parse is read by the same rule.
import { Reading, readingFor } from '../../model/reading.js';
import type { ExpressionToken } from './tokens.js';

type Marks = Pick<ExpressionToken, 'reading' | 'isAbsolute'>;

/** What is between two brackets. */
interface Level {
  readonly opener: string;
  /** The marks that a relative path starts with at this point. */
  readonly focus: Marks;
  /** The marks that the current path has collected so far. */
  path: Marks;
  /**
   * The marks that all the paths so far have in common. They are the best guess for a variable of
   * `for` or `let`, and for `(…)`.
   */
  all: Marks | undefined;
}

const NONE: Marks = { reading: Reading.Written, isAbsolute: false };
const KIND_TEST = /^(?:node|text|comment|element|processing-instruction)$/;

/** Where a step that starts at a token has its node test, and the token after that test. */
export interface StepTokens {
  readonly axis: string;
  readonly test: number;
  readonly end: number;
}

/** The step that starts at an index, unless a call, an attribute or something else starts there. */
export function stepAt(tokens: readonly ExpressionToken[], index: number): StepTokens | undefined {
  const { type, text } = tokens[index];
  if (text === '..') return { axis: 'parent', test: index, end: index + 1 };
  const before = tokens[index - 1]?.text ?? '';
  if (type !== 'name' || /^(?:@|::|\?|=>|of|as)$/.test(before)) return undefined;
  const hasAxis = tokens[index + 1].text === '::';
  const test = hasAxis ? index + 2 : index;
  const after = tokens.at(test + 1)?.text;
  const axis = hasAxis ? text : 'child';
  if (
    after === undefined ||
    /^(?:[#{]|\$.+)$/.test(after) ||
    /^(?:attribute|namespace)$/.test(axis)
  )
    return undefined;
  if (after !== '(') return { axis, test, end: test + 1 };
  const close = tokens.findIndex((token, at) => at > test && token.text === ')');
  return KIND_TEST.test(tokens[test].text) && close !== -1
    ? { axis, test, end: close + 1 }
    : undefined;
}

/** Sets `reading` and `isAbsolute` on the first token of each step, and on each `//`. */
export function markSteps(tokens: readonly ExpressionToken[]): void {
  const levels: Level[] = [{ opener: '', focus: NONE, path: NONE, all: undefined }];
  const bound = new Set<string>();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { type, text } = token;
    const level = levels[levels.length - 1];
    const step = stepAt(tokens, index);
    if (step !== undefined) {
      level.path = { ...level.path, reading: level.path.reading | readingOf(tokens, index, step) };
      index = step.end - 1;
    } else if (text === '/' || text === '//') {
      if (!token.followsOperand) level.path = { reading: Reading.Written, isAbsolute: true };
    } else if (type === 'variable') {
      if (/^(?:in|:=)$/.test(tokens[index + 1].text)) bound.add(text);
      else
        level.path = (bound.has(text) && levels.map(({ all }) => all).reduce(joined)) || {
          ...NONE,
        };
    } else if (text === '.') {
      level.path = { ...level.path };
    } else if (/^[([{]$/.test(text)) {
      levels.push({ opener: text, focus: level.path, path: level.path, all: undefined });
    } else if (/^[)\]}]$/.test(text) && levels.length > 1) {
      const { opener, path, all } = levels.pop()!;
      if (opener !== '[') levels[levels.length - 1].path = joined(all, path)!;
    } else if (type === 'operator' || !/^(?:[@!]|::)$|^[^\W\d]|^\*/.test(text)) {
      if (level.path !== level.focus) level.all = joined(level.all, level.path);
      level.path = level.focus;
    }
    Object.assign(token, level.path);
  }
}

function joined(a: Marks | undefined, b: Marks | undefined): Marks | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return { reading: a.reading | b.reading, isAbsolute: a.isAbsolute && b.isAbsolute };
}

/**
 * The outline that a step asks for by its own name. A wildcard step asks by the name of the next
 * step.
 */
function readingOf(
  tokens: readonly ExpressionToken[],
  index: number,
  { axis, test, end }: StepTokens,
): Reading {
  const nameAt = (at: number): string =>
    (tokens.at(at)?.text ?? '').replace(/^.*[:}]/, '').toLowerCase();
  const name = nameAt(test);
  if (name === '*') {
    while (tokens[end].text === '[') end = afterBrackets(tokens, end);
    const next = tokens[end].text === '/' ? nameAt(end + 1) : '';
    return next === 'tr' ? Reading.Tables : readingFor(next) & Reading.Page;
  }
  // No browser has a `body` inside `center`, so `center/body` asks for a body that is written
  // there.
  const isInside =
    axis === 'child' && tokens[index - 1]?.text === '/' && tokens[index - 2]?.type === 'name';
  const isWritten = name === 'body' && isInside && !/^(?:html|\*)$/.test(nameAt(index - 2));
  return isWritten || tokens[test + 1].text === '(' ? Reading.Written : readingFor(name);
}

function afterBrackets(tokens: readonly ExpressionToken[], index: number): number {
  for (let depth = 0; index < tokens.length - 1;) {
    const { text } = tokens[index++];
    if (text === '[') depth++;
    else if (text === ']' && --depth === 0) break;
  }
  return index;
}
