/* global test, expect */
// Jest runs this with no settings, in the project that has the override.
const { dirname } = require('node:path');
const { SignedXml } = require('xml-crypto');

const xmldomOf = (dependent) =>
  require(require.resolve('@xmldom/xmldom', { paths: [dirname(require.resolve(dependent))] }));

test('each dependent gets the entry for its version', () => {
  expect(SignedXml).toBeDefined();
  expect(xmldomOf('xml-crypto').DOMParser).toBe(require('soxtree/xmldom-0.8').DOMParser);
  expect(xmldomOf('docxtemplater').DOMParser).toBe(require('soxtree/xmldom').DOMParser);
});

test('a document can be edited', () => {
  const document = new (xmldomOf('xml-crypto').DOMParser)().parseFromString("<a b='1'/>");
  document.documentElement.setAttribute('b', '2');
  expect(String(document)).toBe("<a b='2'/>");
});
