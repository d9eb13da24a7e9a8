// Numbers by a picture such as `#,##0.00`. https://www.w3.org/TR/xpath-functions-31/#formatting-numbers
import { groupingOf, NO_GROUPING, regularGrouping, writeDigits, type Grouping } from './digits.js';
import { codedError } from './errors.js';

/** The symbols of a decimal format, named after the attributes of `xsl:decimal-format`. */
export interface DecimalFormat {
  readonly decimalSeparator: string;
  readonly groupingSeparator: string;
  readonly exponentSeparator: string;
  readonly infinity: string;
  readonly minusSign: string;
  readonly NaN: string;
  readonly percent: string;
  readonly perMille: string;
  readonly zeroDigit: string;
  readonly digit: string;
  readonly patternSeparator: string;
}

export const DEFAULT_DECIMAL_FORMAT: DecimalFormat = {
  decimalSeparator: '.',
  groupingSeparator: ',',
  exponentSeparator: 'e',
  infinity: 'Infinity',
  minusSign: '-',
  NaN: 'NaN',
  percent: '%',
  perMille: '‰',
  zeroDigit: '0',
  digit: '#',
  patternSeparator: ';',
};

/** What one half of a picture asks for. The names are the standard's. */
interface SubPicture {
  prefix: string;
  suffix: string;
  /** The power of ten by which a percent or per-mille sign multiplies the number. */
  shift: number;
  grouping: Grouping;
  fractionalGrouping: Grouping;
  minimumIntegerSize: number;
  minimumFractionalSize: number;
  maximumFractionalSize: number;
  scalingFactor: number;
  /** It is 0 if the picture has no exponent. */
  minimumExponentSize: number;
}

/** A character of a picture, with its role as the default format spells it. A passive one has `_`. */
interface Sign {
  readonly text: string;
  role: string;
}

/**
 * Reads a picture, and gives the function that formats a number by it.
 *
 * XSLT 1.0 takes its pictures from Java, so version 1.0 differs: there is no exponent, apostrophes
 * quote text, only the last grouping separator counts, `#.#` writes a zero before the point, and the
 * half for negative numbers gives only a prefix and a suffix.
 * @throws RangeError if the picture is not valid.
 */
export function numberFormatter(
  picture: string,
  format = DEFAULT_DECIMAL_FORMAT,
  version: '1.0' | '3.1' = '3.1',
): (value: number) => string {
  const fail = (reason: string): never => {
    throw codedError('FODF1310', `The picture "${picture}" is not valid: ${reason}`);
  };
  const isJava = version === '1.0';
  const halves = halvesOf(picture, format, isJava);
  if (halves.length > 2) fail('it has more than one pattern separator');
  const [positive, given] = halves.map((signs) => analyze(signs, isJava, fail));
  let negative = { ...positive, prefix: format.minusSign + positive.prefix };
  if (halves.length === 2 && !isJava) negative = given;
  else if (halves.length === 2 && given.prefix + given.suffix !== positive.prefix + positive.suffix)
    negative = { ...positive, prefix: given.prefix, suffix: given.suffix };

  return (value) => {
    if (Number.isNaN(value)) return format.NaN;
    const half = value < 0 || Object.is(value, -0) ? negative : positive;
    const isFinite = Number.isFinite(value * 10 ** half.shift);
    const body = isFinite ? write(Math.abs(value), half, format) : format.infinity;
    return half.prefix + body + half.suffix;
  };
}

function halvesOf(picture: string, format: DecimalFormat, isJava: boolean): Sign[][] {
  const roles = new Map([
    [format.decimalSeparator, '.'],
    [format.groupingSeparator, ','],
    [format.percent, '%'],
    [format.perMille, '‰'],
    [format.digit, '#'],
  ]);
  if (!isJava) roles.set(format.exponentSeparator, 'e');
  const zero = format.zeroDigit.codePointAt(0)!;
  for (let digit = isJava ? 0 : 9; digit >= 0; digit--)
    roles.set(String.fromCodePoint(zero + digit), '0');

  const halves: Sign[][] = [[]];
  for (const text of picture.match(isJava ? /'(?:[^']|'')*'|./gsu : /./gsu) ?? []) {
    if (text === format.patternSeparator) halves.push([]);
    else halves.at(-1)!.push({ text: unquoted(text), role: roles.get(text) ?? '_' });
  }
  return halves;
}

function unquoted(text: string): string {
  if (text.length < 2 || !text.startsWith("'")) return text;
  return text === "''" ? "'" : text.slice(1, -1).replaceAll("''", "'");
}

function analyze(signs: Sign[], isJava: boolean, fail: (reason: string) => never): SubPicture {
  const roles = signs.map(({ role }) => role).join('');
  // The exponent separator is an ordinary letter unless it stands between active characters.
  const [, before, active] = /^([^#0.,]*)((?:.*[#0.,])?)/.exec(roles)!;
  const textOf = (start: number, end?: number): string[] =>
    signs.slice(start, end).map(({ text }) => text);
  const parts = /^([#0,]*)(?:\.([#0,]*))?(?:e(0+))?$/.exec(active);
  if (parts === null)
    return fail('its digits and separators are out of order, or text divides them');
  const [, integer, fraction = '', exponent = ''] = parts;
  const scales = roles.replace(/[^%‰]/g, '');
  if (scales.length > (exponent === '' ? 1 : 0))
    fail('it can have only one percent sign, per-mille sign or exponent');
  if (!isJava && !/[#0]/.test(integer + fraction)) fail('it has no digit');
  if (/,,|,\.|\.,/.test(active) || integer.endsWith(','))
    fail(
      'a grouping separator must have a digit after it, and cannot follow the decimal separator',
    );
  if (/0.*#/.test(integer) || /#.*0/.test(fraction))
    fail('an optional digit stands nearer to the decimal separator than a mandatory one');

  const count = (part: string, role: string): number => part.split(role).length - 1;
  const separator = signs.find(({ role }) => role === ',')?.text ?? '';
  const fractionGroups = [...fraction.matchAll(/,/g)].map(({ index }, earlier) => index - earlier);
  const half: SubPicture = {
    prefix: textOf(0, before.length).join(''),
    suffix: textOf(before.length + active.length).join(''),
    shift: scales === '' ? 0 : scales === '%' ? 2 : 3,
    grouping: NO_GROUPING,
    fractionalGrouping: (position) => (fractionGroups.includes(position) ? separator : ''),
    minimumIntegerSize: count(integer, '0'),
    minimumFractionalSize: count(fraction, '0'),
    maximumFractionalSize: fraction.length - fractionGroups.length,
    scalingFactor: count(integer, '0'),
    minimumExponentSize: exponent.length,
  };
  if (integer.includes(',')) {
    half.grouping = isJava
      ? regularGrouping(separator, integer.length - 1 - integer.lastIndexOf(','))
      : groupingOf(
          textOf(before.length, before.length + integer.length),
          (sign) => sign !== separator,
        );
  }
  if (isJava && integer !== '' && !active.includes('0')) half.minimumIntegerSize = 1;
  ensureDigit(half, integer.includes('#'));
  return half;
}

/** Adjusts the sizes of a picture with no mandatory digit, so that every number gets one. */
function ensureDigit(half: SubPicture, hasOptionalInteger: boolean): void {
  if (half.minimumIntegerSize > 0) return;
  const hasExponent = half.minimumExponentSize > 0;
  if (half.maximumFractionalSize === 0 && hasExponent)
    half.minimumFractionalSize = half.maximumFractionalSize = 1;
  if (hasExponent ? hasOptionalInteger : half.maximumFractionalSize === 0)
    half.minimumIntegerSize = 1;
  else half.minimumFractionalSize ||= 1;
}

/** Works on the shortest decimal that names the double, so that 2.675 is a tie as it is on paper. */
function write(value: number, half: SubPicture, format: DecimalFormat): string {
  const [mantissa, power] = value.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const integerSize = Number(power) + 1 + half.shift;
  const hasExponent = half.minimumExponentSize > 0;
  const exponent = hasExponent && value !== 0 ? integerSize - half.scalingFactor : 0;
  const places = half.maximumFractionalSize;
  const rounded = roundHalfToEven(digits, integerSize - exponent + places).padStart(places, '0');
  const point = rounded.length - places;
  const integer = rounded.slice(0, point).replace(/^0+/, '').padStart(half.minimumIntegerSize, '0');
  const fraction = rounded.slice(point).replace(/0+$/, '').padEnd(half.minimumFractionalSize, '0');

  const zero = format.zeroDigit.codePointAt(0)!;
  let text = writeDigits(integer, zero, half.grouping);
  if (fraction !== '') {
    const grouping: Grouping = (position) => half.fractionalGrouping(fraction.length - position);
    text += format.decimalSeparator + writeDigits(fraction, zero, grouping);
  }
  if (!hasExponent) return text;
  const size = String(Math.abs(exponent)).padStart(half.minimumExponentSize, '0');
  const sign = exponent < 0 ? format.minusSign : '';
  return text + format.exponentSeparator + sign + writeDigits(size, zero);
}

/** The integer that the first `count` digits make, rounded by those that follow. */
function roundHalfToEven(digits: string, count: number): string {
  if (count >= digits.length) return digits.padEnd(count, '0');
  if (count < 0) return '0';
  const kept = BigInt(digits.slice(0, count));
  const rest = digits.slice(count);
  return String(rest > '5' || (rest === '5' && kept % 2n === 1n) ? kept + 1n : kept);
}
