// `matches`, `replace` and `tokenize`. https://www.w3.org/TR/xpath-functions-31/#string.match
import { codedError } from '../../datatypes/errors.js';
import { matcherOf } from '../../datatypes/regex/matcher.js';
import { parseXPathRegex } from '../../datatypes/regex/parser.js';
import { toRegExp } from '../../datatypes/regex/to-regexp.js';
import { remembering } from './remembering.js';
import { wordsOf } from './strings.js';

const matcherFor = remembering((pattern, flags) => matcherOf(parseXPathRegex(pattern, flags)));

const separatorFor = remembering((pattern, flags) => {
  const regex = parseXPathRegex(pattern, flags);
  const regExp = toRegExp(regex, 'g');
  if (regExp.test(''))
    throw codedError('FORX0003', `The regular expression "${pattern}" matches the empty string`);
  return { regExp, groups: regex.groups };
});

/** A replacement as its texts and the numbers of its groups. */
const partsOf = remembering((replacement, groups) =>
  Array.from(replacement.matchAll(/\\[\\$]|\$\d+|[^\\$]+|./gs), ([part]) => {
    if (part === '\\' || part === '$')
      throw codedError('FORX0004', `Write \\${part} for the ${part} in "${replacement}"`);
    if (!part.startsWith('$')) return part.startsWith('\\') ? part[1] : part;
    // With fewer than twelve groups, `$12` is the first group and a 2.
    let end = part.length;
    while (Number(part.slice(1, end)) > Math.max(Number(groups), 9)) end--;
    const group = Number(part.slice(1, end));
    return [group > Number(groups) ? '' : group, part.slice(end)];
  }).flat(),
);

export function matches(text = '', pattern = '', flags = ''): boolean {
  return matcherFor(pattern, flags)(text);
}

export function replace(text = '', pattern = '', replacement = '', flags = ''): string {
  const { regExp, groups } = separatorFor(pattern, flags);
  const parts = flags.includes('q') ? [replacement] : partsOf(replacement, String(groups));
  // A function would cost twice the time, and most replacements are plain text.
  if (!/[$\\]/.test(replacement)) return text.replace(regExp, replacement);
  return text.replace(regExp, (...found: (string | undefined)[]) => {
    let result = '';
    for (const part of parts) result += typeof part === 'string' ? part : (found[part] ?? '');
    return result;
  });
}

export function tokenize(text = '', pattern?: string, flags = ''): string[] {
  if (pattern === undefined) return wordsOf(text);
  const { regExp } = separatorFor(pattern, flags);
  if (text === '') return [];
  const tokens: string[] = [];
  let start = 0;
  for (const { 0: match, index } of text.matchAll(regExp)) {
    tokens.push(text.slice(start, index));
    start = index + match.length;
  }
  tokens.push(text.slice(start));
  return tokens;
}
