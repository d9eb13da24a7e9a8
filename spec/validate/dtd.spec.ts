import { parse } from '../../lib/entries/index.js';
import { validateDTD } from '../../lib/entries/validate.js';

const SUBSET = `<!ELEMENT r (a, (b | e)*)><!ELEMENT a (#PCDATA | e)*><!ELEMENT b ANY><!ELEMENT e EMPTY>
<!ATTLIST e id ID #IMPLIED to IDREF #IMPLIED kind (x | y) "x" v CDATA #FIXED "1"><!ATTLIST b n NMTOKEN #REQUIRED>
<!ENTITY two "<e/><e/>">`;
const codesOf = (xml: string, external?: string) =>
  validateDTD(parse(xml, { resolveEntity: () => external })).map(({ code }) => code);

test.each([
  ['<r>\n  <a>x<e id="i"/></a>&two;<b n=" 1 "><e to="i"/></b>\n</r>', []],
  ['<a/>', ['vc-root-element-type']],
  ['<r/>', ['vc-element-valid']],
  ['<r><a>&two;<b n="1"/></a></r>', ['vc-element-valid']],
  ['<r>&two;</r>', ['vc-element-valid']],
  ['<r><a/>&#32;</r>', ['vc-element-valid']],
  ['<r><a/><e><!----></e></r>', ['vc-element-valid']],
  ['<r><a/><z/><b/></r>', ['vc-element-valid', 'vc-required-attribute']],
  [
    '<r><a/><e to="j" kind="z" v="2" w=""/></r>',
    ['vc-idref', 'vc-enumeration', 'vc-fixed-attribute-default', 'vc-attribute-value-type'],
  ],
  ['<r><a/><e id="i"/><e id="i"/></r>', ['vc-id']],
])('%j gives %j, with either subset', (root, expected) => {
  expect(codesOf(`<!DOCTYPE r [${SUBSET}]>${root}`)).toEqual(expected);
  expect(codesOf(`<!DOCTYPE r SYSTEM "r.dtd">${root}`, SUBSET)).toEqual(expected);
});

test.each([
  ['<!ELEMENT r ANY>', 'vc-unique-element-type-declaration'],
  ['<!ELEMENT m (#PCDATA | r | r)*>', 'vc-no-duplicate-types'],
  ['<!ATTLIST r a ID #IMPLIED b ID #IMPLIED>', 'vc-one-id-per-element-type'],
  ['<!ENTITY p SYSTEM "p" NDATA gif>', 'vc-notation-declared'],
  ['<!ENTITY % open "(r"><!ELEMENT m %open;)>', 'vc-proper-group-pe-nesting'],
  ['<!ENTITY % end "ANY>"><!ELEMENT m %end;', 'vc-proper-declaration-pe-nesting'],
  ['%missing;', 'vc-entity-declared'],
])('the declarations %s give %s', (declarations, code) => {
  expect(codesOf('<!DOCTYPE r SYSTEM "r.dtd"><r/>', `<!ELEMENT r EMPTY>${declarations}`)).toEqual([
    code,
  ]);
});

test('a model that is not deterministic still means what it says', () => {
  const doctype = '<!DOCTYPE r [<!ELEMENT r ((a, a) | (a, a, a))><!ELEMENT a EMPTY>]>';
  expect(
    [1, 2, 3, 4].map((count) => codesOf(`${doctype}<r>${'<a/>'.repeat(count)}</r>`).length),
  ).toEqual([1, 0, 0, 1]);
});

test('a standalone document must not depend on an external default', () => {
  const xml = '<?xml version="1.0" standalone="yes"?><!DOCTYPE r SYSTEM "r.dtd"><r/>';
  expect(codesOf(xml, '<!ELEMENT r EMPTY><!ATTLIST r a CDATA "1">')).toEqual([
    'vc-standalone-document-declaration',
  ]);
});

test('a document does not pass without its DTD or its entities', () => {
  expect(codesOf('<r/>')).toEqual(['missing-doctype']);
  expect(validateDTD(parse('<!DOCTYPE r SYSTEM "r.dtd"><r/>'))[0].message).toMatch(
    /r\.dtd was not read[^]*resolveEntity/,
  );
  expect(codesOf('<!DOCTYPE r [<!ELEMENT r ANY><!ENTITY x SYSTEM "x">]><r>&x;</r>')).toEqual([
    'unread-entity',
  ]);
});

test('an error has its place and says what was expected', () => {
  const [error] = validateDTD(
    parse(`<!DOCTYPE r [${SUBSET}]>\n<r>\n  <e/>\n</r>`, { base: 'r.xml' }),
  );
  expect(error.message.split('\n')[0]).toBe(
    'r.xml:5:3: <e> is not allowed here in <r>; expected <a> [vc-element-valid]',
  );
});
