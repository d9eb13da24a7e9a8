// Cuts an expression of either version into tokens. https://www.w3.org/TR/xpath-10/#exprlex
import { Reading } from '../../model/reading.js';
import { nameEnd } from '../../syntax/names.js';
import { markSteps } from './step-marks.js';

/** The versions of the language. */
export type XPathVersion = '1.0' | '3.1';

export interface ExpressionToken {
  /**
   * A name may be qualified or have a wildcard. A token counts as an operator only after an
   * operand.
   */
  readonly type: 'name' | 'operator' | 'variable' | 'string' | 'number' | 'symbol' | 'end';
  /** As it is written. */
  readonly text: string;
  readonly start: number;
  /** True for the second `/` of `/a/b`, and false for the first. */
  readonly followsOperand: boolean;
  /** For the first token of a step: which of HTML's outlines the step follows. */
  reading: Reading;
  /** For the first token of a step: whether its path starts at `/`. */
  isAbsolute: boolean;
}

const UNMARKED = { reading: Reading.Written, isAbsolute: false };

const SPACE = /[ \t\r\n]*/y;
// XPath 1.0 has no exponents, but libxml2 accepts them, and such a token could mean nothing else.
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const STRING = { '1.0': /"[^"]*"|'[^']*'/y, '3.1': /(?:"[^"]*")+|(?:'[^']*')+/y };
const SYMBOL = /\/\/|::|:=|\.\.|[!<>]=|\|\||=>|<<|>>|[^]/uy;
const BRACED_URI = /Q\{[^{}]*\}/y;
const ASCII_NAME = /[A-Za-z_][\w.-]*(?![\w.\-\x80-\uffff])/y;
const ENDS_OPERAND = /^(?:[)\]}]|\.\.?)$/;

/**
 * Splits an expression into tokens, of which the last has the type `end`. Text that is not a token
 * of the language becomes a symbol.
 */
export function tokenize(source: string, version: XPathVersion): ExpressionToken[] {
  const tokens: ExpressionToken[] = [];
  let followsOperand = false;
  let inType = false;
  for (let start = skipBlanks(source, 0, version); start < source.length;) {
    const [lexical, end] = measure(source, start, version, followsOperand);
    const text = source.slice(start, end);
    // In `instance of item()*`, `of` is an operator too, and `*` is not an operator.
    const startsType: boolean = /^(?:of|as)$/.test(text) && followsKeyword(tokens, followsOperand);
    const isIndicator: boolean = inType && followsOperand && /^[?*+]$/.test(text);
    const isOperator: boolean =
      lexical === 'name' && (followsOperand || startsType) && !isIndicator;
    const type: ExpressionToken['type'] = isOperator ? 'operator' : lexical;
    tokens.push({ type, text, start, followsOperand, ...UNMARKED });

    followsOperand = isIndicator || (type === 'symbol' ? ENDS_OPERAND.test(text) : !isOperator);
    inType = startsType || (inType && !isIndicator && (type === 'name' || /^[()]$/.test(text)));
    start = skipBlanks(source, end, version);
  }
  tokens.push({ type: 'end', text: '', start: source.length, followsOperand, ...UNMARKED });
  markSteps(tokens);
  return tokens;
}

function followsKeyword(tokens: readonly ExpressionToken[], followsOperand: boolean): boolean {
  const last = tokens.at(-1);
  if (last?.type !== 'operator') return followsOperand;
  return /^(?:instance|treat|cast|castable)$/.test(last.text);
}

function measure(
  source: string,
  start: number,
  version: XPathVersion,
  followsOperand: boolean,
): [type: ExpressionToken['type'], end: number] {
  let end = matchEnd(STRING[version], source, start);
  if (end > start) return ['string', end];
  end = matchEnd(NUMBER, source, start);
  if (end > start) return ['number', end];
  if (source[start] === '$') {
    end = qualifiedNameEnd(source, start + 1);
    if (end > start + 1) return ['variable', end];
  }
  end = followsOperand ? partEnd(source, start) : qualifiedNameEnd(source, start);
  return end > start ? ['name', end] : ['symbol', matchEnd(SYMBOL, source, start)];
}

/** Skips a name of the form `a`, `p:a` or `Q{uri}a`, in which `*` may stand for either part. */
function qualifiedNameEnd(source: string, start: number): number {
  const uriEnd = matchEnd(BRACED_URI, source, start);
  const end = partEnd(source, uriEnd);
  if (uriEnd > start || end === start || source[end] !== ':') return end;
  const localEnd = partEnd(source, end + 1);
  return localEnd > end + 1 ? localEnd : end;
}

/** Passes a name without a colon, or `*`. */
function partEnd(source: string, start: number): number {
  if (source[start] === '*') return start + 1;
  const end = matchEnd(ASCII_NAME, source, start);
  if (end > start || !(source.charCodeAt(start) >= 0x41)) return end;
  const [name] = source.slice(start, nameEnd(source, start)).split(':');
  return start + name.length;
}

/** Passes whitespace, and in 3.1 comments, which nest: `(: a (: b :) :)`. */
function skipBlanks(source: string, index: number, version: XPathVersion): number {
  for (;;) {
    index = matchEnd(SPACE, source, index);
    if (version === '1.0' || !source.startsWith('(:', index)) return index;
    const delimiters = /\(:|:\)/g;
    delimiters.lastIndex = index;
    let depth = 0;
    do {
      const found = delimiters.exec(source);
      if (found === null) return index;
      depth += found[0] === '(:' ? 1 : -1;
    } while (depth > 0);
    index = delimiters.lastIndex;
  }
}

function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}
