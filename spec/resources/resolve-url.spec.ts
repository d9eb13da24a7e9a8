import { resolveUrl } from '../../lib/resources/resolve-url.js';

test.each([
  ['b.xsd', undefined, 'b.xsd'],
  ['./b.xsd', 'a.xsd', 'b.xsd'],
  ['../a%20b.xsd', 'schemas/v1/main.xsd', 'schemas/a b.xsd'],
  ['../../b.xsd', '../v1/main.xsd', '../../b.xsd'],
  ['100%.xsd', '/v1/main.xsd', '/v1/100%.xsd'],
  ['/b.xsd', 'v1/main.xsd', '/b.xsd'],
  ['../b.xsd', 'C:\\schemas\\v1\\main.xsd', 'C:\\schemas\\b.xsd'],
  ['../b.xsd', 'https://example.org/v1/main.xsd', 'https://example.org/b.xsd'],
  ['https://example.org/b.xsd', 'main.xsd', 'https://example.org/b.xsd'],
  ['', 'v1/main.xsl', 'v1/main.xsl'],
])('%j against %j is %j', (reference, base, expected) => {
  expect(resolveUrl(reference, base)).toBe(expected);
});
