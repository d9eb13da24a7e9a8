// Decimals of any size, worked on as their digits. https://www.w3.org/TR/xmlschema-2/#decimal

export interface DecimalDigits {
  readonly isNegative: boolean;
  /** Without leading zeros. */
  readonly whole: string;
  /** Without trailing zeros. */
  readonly fraction: string;
}

export function isDecimal(text: string): boolean {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(text);
}

export function digitsOf(text: string): DecimalDigits {
  const point = text.indexOf('.');
  const whole = (point === -1 ? text : text.slice(0, point)).replace(/^[+-]?0*/, '');
  const fraction = point === -1 ? '' : withoutTrailingZeros(text.slice(point + 1));
  return { isNegative: text[0] === '-' && (whole !== '' || fraction !== ''), whole, fraction };
}

/** The pattern `/0+$/` would take quadratic time on a long run of zeros in the middle. */
export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

export function canonicalDecimal(text: string): string {
  const { isNegative, whole, fraction } = digitsOf(text);
  return `${isNegative ? '-' : ''}${whole}.${fraction}`;
}

export function compareDecimals(a: string, b: string): number {
  // Rounding keeps the order, so only decimals that round to one double need their digits compared.
  const [roundedA, roundedB] = [Number(a), Number(b)];
  if (roundedA !== roundedB) return roundedA < roundedB ? -1 : 1;
  const [x, y] = [digitsOf(a), digitsOf(b)];
  if (x.isNegative !== y.isNegative) return x.isNegative ? -1 : 1;
  const order =
    x.whole.length - y.whole.length || orderOf(x.whole, y.whole) || orderOf(x.fraction, y.fraction);
  return x.isNegative ? -order : order;
}

export function orderOf<Value extends string | bigint>(a: Value, b: Value): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
