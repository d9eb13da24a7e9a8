import fc from 'fast-check';
import { formatInteger } from '../../lib/datatypes/format-integer.js';
import { DEFAULT_DECIMAL_FORMAT, numberFormatter } from '../../lib/datatypes/format-number.js';
import { seeded } from '../run-size.js';

test.each([
  [1994, 'I', 'MCMXCIV'],
  [28, 'a', 'ab'],
  [0, 'a', '0'],
  [-1234567, '#,##0', '-1,234,567'],
  [1234567, '0-00.0', '1234-56.7'],
  [7, '٠٠', '٠٧'],
  [112, '1;o', '112th'],
  [1020, 'Ww;o', 'One Thousand and Twentieth'],
])('the integer %d by %s is %s', (value, picture, expected) => {
  expect(formatInteger(value, picture)).toBe(expected);
});

test.each([
  [0.125, '0.00', '0.12'],
  [0.07, '0%', '7%'],
  [-5, '0;(0)', '(5)'],
  [999.9, '0.0e0', '10.0e2'],
  [0.5, '#.#', '.5'],
  [-Infinity, '0 each', '-Infinity each'],
])('the number %d by %s is %s', (value, picture, expected) => {
  expect(numberFormatter(picture)(value)).toBe(expected);
});

test('a picture of XSLT 1.0 has Java’s rules, and the symbols of its format', () => {
  const format = { ...DEFAULT_DECIMAL_FORMAT, decimalSeparator: ',', groupingSeparator: '.' };
  expect([0.5, 1234567].map(numberFormatter("'#'#.##.###,#", format, '1.0'))).toEqual([
    '#0,5',
    '#1.234.567',
  ]);
});

test('numbers are rounded and grouped as Intl does it', () => {
  const options = { minimumFractionDigits: 1, maximumFractionDigits: 3, roundingMode: 'halfEven' };
  const intl = new Intl.NumberFormat('en', options as Intl.NumberFormatOptions);
  const format = numberFormatter('#,##0.0##');
  const value = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((whole) => whole / 10_000),
  );
  fc.assert(
    fc.property(value, (each) => void expect(format(each)).toBe(intl.format(each))),
    seeded(5, 5000),
  );
});
