import { compileSchema } from '../../lib/entries/validate.js';
import { codes, xsd } from './schemas.js';

/** A facet is written as `name=value`. */
function accepts(type: string, facets: string[]) {
  const markup = facets.map((facet) => facet.replace(/(\w+)=(.*)/, '<xs:$1 value="$2"/>')).join('');
  const schema = compileSchema(
    xsd(
      `<xs:element name="v"><xs:simpleType><xs:restriction base="xs:${type}">${markup}</xs:restriction></xs:simpleType></xs:element>`,
    ),
  );
  return (text: string) => codes(schema, `<v xmlns:p="urn:p">${text}</v>`).length === 0;
}

test.each<[string, string[], string[], string[]]>([
  ['boolean', [], ['true', ' 0\n'], ['TRUE', '']],
  ['decimal', [], ['-.5', '+1.', '007'], ['.', '1e3', '1 000', '\u00a01']],
  ['decimal', ['maxExclusive=0.10000000000000000001'], ['0.1'], ['0.10000000000000000001']],
  ['decimal', ['totalDigits=3', 'fractionDigits=2'], ['001.2300', '-0.01'], ['1000', '0.001']],
  ['decimal', ['enumeration=1.0', 'enumeration=0'], ['01', '-0.0'], ['10']],
  ['long', [], ['9223372036854775807'], ['9223372036854775808', '1.0']],
  ['double', ['minInclusive=0'], ['INF', '1E400', '-0'], ['NaN', '+INF', '-1e-3']],
  ['float', ['enumeration=0.1', 'enumeration=NaN'], ['0.100000001', 'NaN'], ['0.1001']],
  [
    'date',
    [],
    ['2000-02-29', '-0044-03-15', '12025-01-01+14:00'],
    ['1900-02-29', '2025-04-31', '0000-01-01', '2025-1-1', '2025-01-01+14:01'],
  ],
  [
    'dateTime',
    ['enumeration=2025-01-01T00:00:00Z'],
    ['2024-12-31T24:00:00Z', '2025-01-01T01:00:00.000+01:00'],
    ['2025-01-01T00:00:00'],
  ],
  [
    'dateTime',
    ['maxInclusive=2025-01-02T00:00:00Z'],
    ['2025-01-01T09:59:59'],
    ['2025-01-01T10:00:01', '2025-01-02T00:00:00.0000000001Z'],
  ],
  ['time', [], ['24:00:00', '23:59:59.9Z'], ['24:00:01', '12:00', '12:00:60']],
  ['gMonthDay', [], ['--02-29'], ['--02-30', '--06-31']],
  ['duration', [], ['-P1Y', 'PT0.5S'], ['P', 'P1YT', 'P1S', 'P1.5D']],
  ['duration', ['maxInclusive=P1M'], ['P27D', 'P1M', '-P9Y'], ['P30D', 'P32D']],
  ['string', ['length=2'], ['😀é', ' a'], ['😀', ' a ']],
  ['token', ['enumeration=a b'], ['\n a \t b\n'], ['ab']],
  ['hexBinary', ['length=2'], ['0aFF'], ['0aF', '0a', 'zzzz']],
  ['base64Binary', ['maxLength=4'], ['', 'YWJj\nZA=='], ['YWJjZGU=', 'YR==', 'YQ=']],
  ['anyURI', [], ['a b', 'urn:x', '#é'], ['%zz', 'a#b#c', ':x']],
  ['QName', [], ['p:a', 'a'], ['q:a', 'p:']],
  ['language', [], ['de-CH-1901'], ['de_CH', 'abcdefghi', 'de-']],
  ['NMTOKENS', ['maxLength=2'], ['a 1'], ['', 'a b c', 'a,b']],
  ['string', ['pattern=^a$', 'pattern=[a-z-[aeiou]]\\d'], ['^a$', 'b٣'], ['a', 'a1', 'b12']],
  ['string', ['pattern=(a|aa)*b'], ['aab'], ['a'.repeat(200)]],
  [
    'string',
    ['pattern=(a|aa){2,1000000}b'],
    ['aab', `${'a'.repeat(200)}b`],
    ['ab', 'a'.repeat(200)],
  ],
  ['string', ['pattern=((a?){1000}){1000}b'], ['b', 'aab'], ['a'.repeat(60)]],
])('%s with %j takes its values and no others', (type, facets, valid, invalid) => {
  expect([...valid, ...invalid].filter(accepts(type, facets))).toEqual(valid);
});

test('a union takes the first member that fits, and a list checks each item', () => {
  const schema = compileSchema(
    xsd(`<xs:simpleType name="u"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
      <xs:element name="v"><xs:simpleType><xs:list itemType="u"/></xs:simpleType></xs:element>`),
  );
  expect(codes(schema, '<v>1 2025-01-31</v>')).toEqual([]);
  expect(codes(schema, '<v>1 soon</v>')).toEqual(['cvc-datatype-valid.1.2.3']);
});
