import assert from 'node:assert/strict';
import { parse, tidyNamespaces } from 'soxtree';
import { article, catalog } from '../documents.js';
import { repeat } from './repeat.js';

/** Parses a source, reads all its values, and writes it. */
function reading(size, source, options) {
  return {
    size,
    source,
    run(text) {
      const document = parse(text, options);
      const values = document.descendants('*').map((one) => [one.namespaceURI, one.attributes]);
      assert.ok(values.length > 0 && document.text.length > 0 && String(document).length > 0);
      return document;
    },
  };
}

const UNLIMITED = { limits: { depth: Infinity } };
const attributes = (n, name) => repeat(n, (i) => ` ${name}${i}="urn:${i}"`);
const entities = (n, value) => repeat(n, (i) => `<!ENTITY e${i} "${value}">`);
const references = (n) => repeat(n, (i) => `&e${i};`);
const withDtd = (subset, content) => `<!DOCTYPE a [${subset}]><a>${content}</a>`;

export const xmlCases = {
  'tidyNamespaces over levels': {
    size: 5000,
    source: (n) =>
      '<p:a xmlns:p="u"><q:a xmlns:q="u" q:k="1">'.repeat(n) + '</q:a></p:a>'.repeat(n),
    run(text) {
      const document = tidyNamespaces(parse(text, { limits: { depth: Infinity } }));
      assert.equal(String(document).split('xmlns').length, 2);
      return document;
    },
  },
  'xml: indented data': { size: 2_000_000, source: catalog, run: (text) => parse(text) },
  'xml: prose': { size: 2_000_000, source: article, run: (text) => parse(text) },
  'xml: read and write': reading(1_000_000, catalog),
  'xml: depth': reading(9000, (n) => `${'<a>'.repeat(n)}x${'</a>'.repeat(n)}`, UNLIMITED),
  'xml: distinct names': reading(10_000, (n) => `<a>${repeat(n, (i) => `<b${i}/>`)}x</a>`),
  'xml: attributes on a tag': reading(10_000, (n) => `<a${attributes(n, 'b')}>x</a>`),
  'xml: prefixed attributes on a tag': reading(
    10_000,
    (n) => `<a xmlns:p="urn:p"${attributes(n, 'p:b')}>x</a>`,
  ),
  'xml: namespaces on a tag, each used': reading(
    5000,
    (n) => `<a${attributes(n, 'xmlns:p')}>${repeat(n, (i) => `<p${i}:b/>`)}x</a>`,
  ),
  'xml: a namespace on each level': reading(
    5000,
    (n) => `${repeat(n, (i) => `<p0:a xmlns:p${i}="urn:${i}">`)}x${'</p0:a>'.repeat(n)}`,
    UNLIMITED,
  ),
  // The parser reads a text of over 1 MB in another way, so each case stays on one side of that.
  'xml: escapes': reading(9000, (n) => `<a>${'&amp;&#38;'.repeat(n)}</a>`),
  'xml: escapes in a long text': reading(
    15_000,
    (n) => `<a>${'&amp;&#38;'.padEnd(100, 'x').repeat(n)}</a>`,
  ),
  'xml: entities declared': reading(10_000, (n) => withDtd(entities(n, 'x'), references(n))),
  'xml: uses of an entity': reading(50_000, (n) => withDtd(entities(1, 'x'), '&e0;'.repeat(n))),
  'xml: entities with markup, expanded': reading(
    10_000,
    (n) => withDtd(entities(n, '<b>x</b>'), references(n)),
    { expandEntities: true },
  ),
  'xml: parameter entities': reading(5000, (n) =>
    withDtd(
      repeat(n, (i) => `<!ENTITY % p${i} "<!ENTITY e${i} 'x'>">%p${i};`),
      references(n),
    ),
  ),
  'xml: attribute defaults': reading(
    5000,
    (n) =>
      `<!DOCTYPE a [${repeat(n, (i) => `<!ATTLIST a b${i} NMTOKEN "x" c${i} CDATA "y">`)}]>` +
      `<a${attributes(n, 'b')}>x</a>`,
  ),
};
