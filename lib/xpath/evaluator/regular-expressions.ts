// `matches`, `replace` and `tokenize`. For the last two, fontoxpath hands the pattern to JavaScript as
// it is. For `matches` it has XML Schema's syntax, which is translated here where that is plain.
import { detach } from '../../syntax/strings.js';
import { toParameter, toRequired } from './atomic-values.js';
import { boolean, EMPTY, list, string, unsupported, type Compiled, type Get } from './compiled.js';
import { define, type Definition } from './core-functions.js';

/** What XML Schema means by these. https://www.w3.org/TR/xmlschema-2/#charcter-classes */
const CLASSES: Readonly<Record<string, string>> = {
  '\\d': '\\p{Nd}',
  '\\D': '\\P{Nd}',
  '\\s': '[ \\t\\n\\r]',
  '\\S': '[^ \\t\\n\\r]',
  '\\w': '[^\\p{P}\\p{Z}\\p{C}]',
  '\\W': '[\\p{P}\\p{Z}\\p{C}]',
  '\\-': '-',
  '.': '[^\\n\\r]',
};
const ESCAPE = String.raw`\\[nrt\\|.?*+(){}[\]^$]`;
const MEMBER = String.raw`(?:[^\\[\]^-](?:-[^\\[\]^-])?|${ESCAPE}|\\[d-])`;
const ATOM = String.raw`\\[dDsSwW-]|${ESCAPE}|\[\^?${MEMBER}+-?\]|[^\\[\]{}?*+()|^$]`;
/** A group takes no quantifier here but `?`: `(a+)+` could take exponential time. */
const PIECE = new RegExp(String.raw`(${ATOM})([?*+]|\{\d+(?:,\d*)?\})?|\)\??|[(|^$]`, 'uy');
/** JavaScript backtracks and fontoxpath does not, so that gets what could take more steps than this. */
const MOST_STEPS = 1e8;

interface Matcher {
  readonly regExp: RegExp;
  /** The longest text for which backtracking stays within bounds. */
  readonly longest: number;
}

function matcherOf(pattern: string): Matcher {
  let source = '';
  let loops = pattern.startsWith('^') && !pattern.includes('|') ? 0 : 1;
  let choices = 1;
  let depth = 0;
  let anchors = '';
  for (PIECE.lastIndex = 0; PIECE.lastIndex < pattern.length;) {
    const [piece, atom, quantifier = ''] = (PIECE.exec(pattern) ?? unsupported()) as (
      string | undefined
    )[];
    if (atom === undefined) depth += piece === '(' ? 1 : piece!.startsWith(')') ? -1 : 0;
    if (piece === '^' || piece === '$') anchors += piece;
    else if (piece === '|' && depth === 0) anchors = '';
    // For fontoxpath an anchor uses up its end of the text, so `^^` and `$^` never match.
    if (!/^\^?\$?$/.test(anchors)) unsupported();
    if (quantifier === '?' || piece === ')?' || (piece === '|' && depth > 0)) choices *= 2;
    else if (/[*+,]/.test(quantifier)) loops++;
    source += atom === undefined ? piece! : translated(atom) + quantifier;
  }
  return {
    regExp: compiled(source, 'u'),
    longest: (MOST_STEPS / choices) ** (1 / Math.max(loops, 1)),
  };
}

function translated(atom: string): string {
  if (atom.startsWith('['))
    return atom.replace(/\\./g, (escape) => (escape === '\\d' ? CLASSES[escape] : escape));
  return Object.hasOwn(CLASSES, atom) ? CLASSES[atom] : atom;
}

function compiled(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch {
    return unsupported();
  }
}

/** A pattern that matches the empty string is an error for `replace` and `tokenize`. */
function separatorOf(pattern: string): RegExp {
  const regExp = compiled(pattern, 'g');
  return regExp.test('') ? unsupported() : regExp;
}

/** A pattern is mostly the same at each call, so the last one is kept. */
function patternOf<T>(value: Compiled, compile: (pattern: string) => T): Get<T> {
  const get = toRequired(value);
  let last: { pattern: string; result: T } | undefined;
  return (focus) => {
    const pattern = get(focus);
    if (last?.pattern !== pattern) {
      const copy = detach(pattern);
      last = { pattern: copy, result: compile(copy) };
    }
    return last.result;
  };
}

function split(text: string, separator: RegExp): readonly string[] {
  if (text === '') return EMPTY;
  const parts: string[] = [];
  let start = 0;
  for (const { 0: match, index } of text.matchAll(separator)) {
    parts.push(text.slice(start, index));
    start = index + match.length;
  }
  parts.push(text.slice(start));
  return parts;
}

export const REGEX_FUNCTIONS: Readonly<Record<string, Definition>> = {
  matches: define(2, 2, ([value, pattern]) => {
    const get = toParameter(value);
    const matcher = patternOf(pattern, matcherOf);
    return boolean((focus) => {
      const text = get(focus);
      const { regExp, longest } = matcher(focus);
      return text.length < longest ? regExp.test(text) : unsupported();
    });
  }),
  replace: define(3, 3, ([value, pattern, replacement]) => {
    const text = toParameter(value);
    const regExp = patternOf(pattern, separatorOf);
    const template = patternOf(replacement, (each) =>
      /\\|\$[0$]/.test(each) ? unsupported() : each,
    );
    return string((focus) => text(focus).replace(regExp(focus), template(focus)));
  }),
  tokenize: define(1, 2, ([value, pattern]) => {
    const text = toParameter(value);
    if (pattern === undefined) return list('string', (focus) => split(text(focus).trim(), /\s+/g));
    const separator = patternOf(pattern, separatorOf);
    return list('string', (focus) => split(text(focus), separator(focus)));
  }),
};
