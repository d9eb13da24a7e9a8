import type { DtdInput } from './dtd-input.js';

/**
 * `contentspec ::= 'EMPTY' | 'ANY' | Mixed | children`, returned without whitespace.
 * https://www.w3.org/TR/xml/#NT-contentspec
 */
export function readContentModel(input: DtdInput): string {
  for (const keyword of ['EMPTY', 'ANY']) if (input.take(keyword)) return keyword;
  if (!input.take('(')) input.expected('EMPTY, ANY or "("');
  input.skipSpace();
  return input.take('#PCDATA') ? readMixed(input) : readChildren(input);
}

/** `Mixed ::= '(' S? '#PCDATA' (S? '|' S? Name)* S? ')*' | '(' S? '#PCDATA' S? ')'` */
function readMixed(input: DtdInput): string {
  const names = ['#PCDATA'];
  for (input.skipSpace(); input.take('|'); input.skipSpace()) {
    input.skipSpace();
    names.push(input.name('an element name'));
  }
  if (input.take(')*')) return `(${names.join('|')})*`;
  input.expect(names.length > 1 ? ')*' : ')');
  return '(#PCDATA)';
}

/** `children ::= (choice | seq) ('?' | '*' | '+')?`, after its first parenthesis. */
function readChildren(input: DtdInput): string {
  const repeat = (): string => ['?', '*', '+'].find((sign) => input.take(sign)) ?? '';
  /** The separator of each open group, once a separator has been read in the group. */
  const groups: (string | undefined)[] = [undefined];
  let model = '(';
  for (;;) {
    for (input.skipSpace(); input.take('('); input.skipSpace()) {
      groups.push(undefined);
      model += '(';
    }
    model += input.name('an element name or "("') + repeat();
    for (input.skipSpace(); input.take(')'); input.skipSpace()) {
      groups.pop();
      model += `)${repeat()}`;
      if (groups.length === 0) return model;
    }
    const known = groups[groups.length - 1];
    const allowed = known === undefined ? [',', '|'] : [known];
    const separator = allowed.find((sign) => input.take(sign));
    if (separator === undefined) input.expected(`"${allowed.join('", "')}" or ")"`);
    model += groups[groups.length - 1] = separator;
  }
}
