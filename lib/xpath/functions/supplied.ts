// The functions of XPath 3.1 that fontoxpath lacks or gets wrong, and that take only atomic values.
// Both evaluators call these, and convert the arguments by the signatures.
import { codedError } from '../../datatypes/errors.js';
import { formatInteger } from '../../datatypes/format-integer.js';
import { numberFormatter } from '../../datatypes/format-number.js';
import { matches, replace, tokenize } from './regular-expressions.js';
import { remembering } from './remembering.js';
import { resolveUri } from './resolve-uri.js';
import {
  compare,
  containsToken,
  fromCodePoints,
  normalizeSpace,
  normalizeUnicode,
  substring,
  toCodePoints,
} from './strings.js';

/** An XML Schema type without its `xs:` prefix, and a mark for how many items are allowed. */
export type SequenceType = `${'string' | 'double' | 'integer' | 'boolean'}${'' | '?' | '*'}`;

export interface SuppliedFunction {
  readonly parameters: readonly SequenceType[];
  /** How many of the parameters a call must give. */
  readonly least: number;
  readonly result: SequenceType;
  /** An empty optional value is `undefined`, and so is an argument that is left out. */
  readonly call: (...values: never[]) => unknown;
}

function supplied(
  parameters: readonly SequenceType[],
  least: number,
  result: SequenceType,
  call: SuppliedFunction['call'],
): SuppliedFunction {
  return { parameters, least, result, call };
}

const formatterFor = remembering((picture) => numberFormatter(picture));

function formatNumber(value = NaN, picture = '', format?: string): string {
  if (format === undefined) return formatterFor(picture, '')(value);
  throw codedError('FODF1280', `There is no decimal format named "${format}"`);
}

export const SUPPLIED_FUNCTIONS: ReadonlyMap<string, SuppliedFunction> = new Map(
  Object.entries({
    matches: supplied(['string?', 'string', 'string'], 2, 'boolean', matches),
    replace: supplied(['string?', 'string', 'string', 'string'], 3, 'string', replace),
    tokenize: supplied(['string?', 'string', 'string'], 1, 'string*', tokenize),
    substring: supplied(['string?', 'double', 'double'], 2, 'string', substring),
    'normalize-space': supplied(['string?'], 0, 'string', normalizeSpace),
    'normalize-unicode': supplied(['string?', 'string'], 1, 'string', normalizeUnicode),
    'contains-token': supplied(['string*', 'string', 'string'], 2, 'boolean', containsToken),
    compare: supplied(['string?', 'string?', 'string'], 2, 'integer?', compare),
    'string-to-codepoints': supplied(['string?'], 1, 'integer*', toCodePoints),
    'codepoints-to-string': supplied(['integer*'], 1, 'string', fromCodePoints),
    'resolve-uri': supplied(['string?', 'string'], 1, 'string?', resolveUri),
    'escape-html-uri': supplied(['string?'], 1, 'string', (uri: string = '') =>
      uri.toWellFormed().replace(/[^ -~]+/g, encodeURIComponent),
    ),
    'format-number': supplied(['double?', 'string', 'string?'], 2, 'string', formatNumber),
    'format-integer': supplied(
      ['integer?', 'string', 'string?'],
      2,
      'string',
      (value: number | undefined, picture: string) =>
        value === undefined ? '' : formatInteger(value, picture),
    ),
  }),
);
