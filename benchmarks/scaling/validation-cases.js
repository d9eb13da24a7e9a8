import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { compileSchema, validateDTD } from 'soxtree/validate';
import { repeat } from './repeat.js';

/** Validates against a schema whose root `r` has this content, where `#` is n, and expects `errors(n)` errors. */
function validating(content, source, { errors = () => 0, keys = '', size = 20_000 } = {}) {
  return {
    size,
    source,
    run(text, n) {
      const schema = compileSchema(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xs:element name="r"><xs:complexType>${content.replace('#', n)}</xs:complexType>${keys}</xs:element></xs:schema>`);
      const document = parse(text);
      assert.equal(schema.validate(document, { maxErrors: Infinity }).length, errors(n));
      return document;
    },
  };
}

const siblings = (piece) => (n) => `<r>${repeat(n, (i) => `${piece(i, n)}\n`)}</r>`;
const LIST = '<xs:sequence><xs:element name="a" maxOccurs="unbounded"/></xs:sequence>';
const key = (kind, field, more = '') =>
  `<xs:${kind} name="${kind}" ${more}><xs:selector xpath="*"/><xs:field xpath="${field}"/></xs:${kind}>`;

export const validationCases = {
  'validate: counters within counters': validating(
    '<xs:sequence minOccurs="#" maxOccurs="1000000"><xs:element name="a" maxOccurs="1000000"/></xs:sequence>',
    siblings(() => '<a/>'),
  ),
  'validate: an error in each child': validating(
    LIST,
    siblings(() => '<a/><b/>'),
    { errors: (n) => n, size: 3000 },
  ),
  'validate: references before their keys': validating(
    LIST,
    siblings((i, n) => `<a id="${i}" to="${n - 1 - i}"/>`),
    {
      keys: key('key', '@id') + key('keyref', '@to', 'refer="key"'),
    },
  ),
  'validate: a key at each level': validating(
    '<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence><xs:attribute name="id"/>',
    (n) => repeat(n, (i) => `<r id="${i}">`) + '</r>'.repeat(n),
    { keys: key('key', '@id') + key('keyref', '@id', 'refer="key"'), size: 9000 },
  ),
  'validate: a pattern that would backtrack': validating(
    '<xs:attribute name="v"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="(a|aa)*b"/></xs:restriction></xs:simpleType></xs:attribute>',
    (n) => `<r v="${'a'.repeat(n)}"/>`,
    { errors: () => 1, size: 500_000 },
  ),
  'validate: IDs by a DTD': {
    size: 20_000,
    source: (n) =>
      '<!DOCTYPE r [<!ELEMENT r (a*)><!ELEMENT a EMPTY><!ATTLIST a id ID #REQUIRED to IDREF #REQUIRED>]>' +
      siblings((i) => `<a id="i${i}" to="i${n - 1 - i}"/>`)(n),
    run(text) {
      const document = parse(text);
      assert.deepEqual(validateDTD(document), []);
      return document;
    },
  },
};
