// Integers as digits, letters, roman numerals or English words.
// https://www.w3.org/TR/xpath-functions-31/#func-format-integer
import { groupingOf, writeDigits, zeroOf, type Grouping } from './digits.js';
import { codedError } from './errors.js';

/** What changes the numbering that a format token names. */
export interface NumberingOptions {
  /** Replaces the token's own grouping, as `grouping-separator` does in `xsl:number`. */
  readonly grouping?: Grouping;
  /** Gives `1st` or `first`. */
  readonly ordinal?: boolean;
}

/**
 * XPath's `format-integer`. The picture is a format token, perhaps followed by `;o` for ordinals.
 * @throws RangeError if the picture is not valid.
 */
export function formatInteger(value: number, picture: string): string {
  const semicolon = picture.lastIndexOf(';');
  const token = semicolon === -1 ? picture : picture.slice(0, semicolon);
  const modifier = semicolon === -1 ? '' : picture.slice(semicolon + 1);
  if (token === '') throw invalid(picture, 'it has no format token');
  if (!/^(?:[co](?:\(.+\))?)?[at]?$/.test(modifier))
    throw invalid(picture, `"${modifier}" is no format modifier`);
  return formatByToken(value, token, { ordinal: modifier.startsWith('o') });
}

/** The letters of each alphabetic numbering, by its first letter. */
const ALPHABETS: ReadonlyMap<string, string> = new Map([
  ['a', 'abcdefghijklmnopqrstuvwxyz'],
  ['A', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'],
  ['α', 'αβγδεζηθικλμνξοπρστυφχψω'],
  ['Α', 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ'],
]);

/**
 * Writes an integer by a format token such as `1`, `001`, `#,##0`, `a`, `I` or `Ww`. A token that is
 * not known, or that has no way to write the value, counts as `1`.
 * @throws RangeError if the token has digits and is not a valid pattern of digits.
 */
export function formatByToken(
  value: number,
  token: string,
  options: NumberingOptions = {},
): string {
  if (value < 0) return `-${formatByToken(-value, token, options)}`;
  const alphabet = ALPHABETS.get(token);
  if (alphabet !== undefined && value > 0) return inLetters(value, alphabet);
  if ((token === 'i' || token === 'I') && value > 0 && value < 4000)
    return token === 'i' ? inRoman(value) : inRoman(value).toUpperCase();
  if (/^(?:w|W|Ww)$/.test(token) && Number.isSafeInteger(value)) {
    const words = options.ordinal ? toOrdinal(inWords(value)) : inWords(value);
    if (token === 'Ww') return words.replace(/\b(?!and\b)[a-z]/g, (first) => first.toUpperCase());
    return token === 'W' ? words.toUpperCase() : words;
  }
  const digits = inDigits(value, /\p{Nd}/u.test(token) ? token : '1', options.grouping);
  return options.ordinal ? digits + ordinalSuffix(value) : digits;
}

function invalid(picture: string, reason: string): RangeError {
  return codedError('FODF1310', `The picture "${picture}" is not valid: ${reason}`);
}

function inDigits(value: number, token: string, grouping: Grouping | undefined): string {
  const signs = [...token];
  const zeros = signs.map(zeroOf).filter((zero) => zero !== undefined);
  if (zeros.some((zero) => zero !== zeros[0])) throw invalid(token, 'it mixes families of digits');
  if (!/^(?:#[^#\p{N}\p{L}]?)*(?:\p{Nd}[^#\p{N}\p{L}]?)*\p{Nd}$/u.test(token))
    throw invalid(token, 'it must be any # signs and then digits, with single separators between');
  grouping ??= groupingOf(signs, (sign) => /[#\p{Nd}]/u.test(sign));
  return writeDigits(BigInt(value).toString().padStart(zeros.length, '0'), zeros[0], grouping);
}

function inLetters(value: number, alphabet: string): string {
  let text = '';
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / alphabet.length)) {
    text = alphabet[(rest - 1) % alphabet.length] + text;
  }
  return text;
}

const ROMAN_DIGITS = ['', 'a', 'aa', 'aaa', 'ab', 'b', 'ba', 'baa', 'baaa', 'ac'];

/** Each decimal place is spelled alike, with its own signs for one (a), five (b) and ten (c). */
function inRoman(value: number): string {
  const places = [...String(value)].map((digit, index, all) => {
    const signs = 'ivxlcdm'.slice(2 * (all.length - 1 - index));
    return ROMAN_DIGITS[Number(digit)].replace(/./g, (sign) => signs['abc'.indexOf(sign)]);
  });
  return places.join('');
}

const UNITS = (
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen ' +
  'sixteen seventeen eighteen nineteen'
).split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = [
  [1e15, 'quadrillion'],
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
] as const;

function inWords(value: number): string {
  if (value < 20) return UNITS[value];
  if (value < 100)
    return TENS[Math.floor(value / 10) - 2] + (value % 10 === 0 ? '' : `-${UNITS[value % 10]}`);
  const [scale, name] = SCALES.find(([each]) => value >= each)!;
  const rest = value % scale;
  const head = `${inWords((value - rest) / scale)} ${name}`;
  return rest === 0 ? head : `${head}${rest < 100 ? ' and' : ''} ${inWords(rest)}`;
}

const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

function toOrdinal(words: string): string {
  return words.replace(
    /\w+$/,
    (last) => IRREGULAR_ORDINALS[last] ?? `${last.replace(/y$/, 'ie')}th`,
  );
}

function ordinalSuffix(value: number): string {
  const isTeen = Math.floor(value / 10) % 10 === 1;
  return (isTeen ? undefined : ['th', 'st', 'nd', 'rd'][value % 10]) ?? 'th';
}
