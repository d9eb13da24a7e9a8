// What the formats of integers and of decimal numbers share: families of digits, and their grouping.

const DIGIT = /\p{Nd}/u;

/** The code point of the zero in a digit's family, or `undefined` for a character that is no digit. */
export function zeroOf(character: string): number | undefined {
  if (!DIGIT.test(character)) return undefined;
  // Unicode gives each family ten code points in a row, and some families follow each other.
  const point = character.codePointAt(0)!;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return point - ((point - first) % 10);
}

/** Gives the separator that stands this many digits away from the decimal point, or `''`. */
export type Grouping = (position: number) => string;

export const NO_GROUPING: Grouping = () => '';

/** The same separator after every `size` digits. */
export function regularGrouping(separator: string, size: number): Grouping {
  return (position) => (position % size === 0 ? separator : '');
}

/**
 * The grouping that the integer part of a picture asks for. Separators at even distances go on to
 * the left without end, so `#,##0` also groups millions. Any others apply only where they stand.
 */
export function groupingOf(
  picture: readonly string[],
  isDigit: (sign: string) => boolean,
): Grouping {
  const separators = new Map<number, string>();
  let digits = 0;
  for (const sign of picture.toReversed()) {
    if (isDigit(sign)) digits++;
    else separators.set(digits, sign);
  }
  if (separators.size === 0) return NO_GROUPING;
  const [[size, first]] = separators;
  const isRegular =
    digits <= size * (separators.size + 1) &&
    [...separators].every(([at, sign], index) => at === size * (index + 1) && sign === first);
  return isRegular ? regularGrouping(first, size) : (position) => separators.get(position) ?? '';
}

/** Writes ASCII digits in the family of `zero`. The grouping counts its positions from the right. */
export function writeDigits(digits: string, zero: number, grouping = NO_GROUPING): string {
  let text = '';
  for (let index = 0; index < digits.length; index++) {
    if (index > 0) text += grouping(digits.length - index);
    text += String.fromCodePoint(zero + Number(digits[index]));
  }
  return text;
}
