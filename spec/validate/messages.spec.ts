import { parse, twigs } from '../../lib/entries/index.js';
import { compileSchema } from '../../lib/entries/validate.js';
import { collect, summary, xsd } from './schemas.js';

const schema = compileSchema(
  xsd(
    `<xs:element name="order"><xs:complexType>
      <xs:sequence>
        <xs:element name="date" type="xs:date"/>
        <xs:element name="note" type="xs:string" minOccurs="0"/>
        <xs:element name="customer" type="xs:string"/>
        <xs:element ref="item" maxOccurs="unbounded"/>
      </xs:sequence>
      <xs:attribute name="currency" use="required"><xs:simpleType><xs:restriction base="xs:token">
        <xs:enumeration value="EUR"/><xs:enumeration value="USD"/>
      </xs:restriction></xs:simpleType></xs:attribute>
    </xs:complexType>
    <xs:unique name="oneOfEach"><xs:selector xpath="o:item"/><xs:field xpath="@sku"/></xs:unique></xs:element>
    <xs:element name="item"><xs:complexType>
      <xs:sequence>
        <xs:element name="quantity" type="xs:positiveInteger"/>
        <xs:element name="price"><xs:simpleType><xs:restriction base="xs:decimal">
          <xs:fractionDigits value="2"/>
        </xs:restriction></xs:simpleType></xs:element>
      </xs:sequence>
      <xs:attribute name="sku"><xs:simpleType><xs:restriction base="xs:string">
        <xs:pattern value="[A-Z]-\\d+"/>
      </xs:restriction></xs:simpleType></xs:attribute>
    </xs:complexType></xs:element>`,
    'targetNamespace="urn:o" xmlns="urn:o" xmlns:o="urn:o" elementFormDefault="qualified"',
  ),
);

const ORDER = `<order xmlns="urn:o" currency="EUR">
  <date>2025-01-31</date>
  <customer>Acme</customer>
  <item sku="A-1"><quantity>2</quantity><price>9.50</price></item>
  <item sku="A-2">
    <quantity>1</quantity>
    <price>3</price>
  </item>
</order>`;

/** The lines of each message, without the excerpt. */
const said = (xml: string) =>
  schema
    .validate(parse(xml))
    .map(({ message }) => message.replace(/\n.*\n.*\^/, '').replace('\n ', ''));

test('the order is valid', () => {
  expect(said(ORDER)).toEqual([]);
});

test.each<[string, string | RegExp, string, string]>([
  [
    'a missing element',
    '  <customer>Acme</customer>\n',
    '',
    '3:3: <item> is not allowed here in <order>; expected <note> or <customer> [cvc-complex-type.2.4]',
  ],
  [
    'a missing last element',
    '    <price>3</price>\n',
    '',
    '7:3: <item> is incomplete; expected <price> [cvc-complex-type.2.4]',
  ],
  [
    'a misspelt element',
    /customer/g,
    'custmer',
    '3:3: <custmer> is not allowed in <order>; expected <note> or <customer> [cvc-complex-type.2.4] hint: did you mean <customer>?',
  ],
  [
    'elements in the wrong order',
    /(<quantity>2.*y>)(<price.*e>)/,
    '$2$1',
    '4:19: <price> is not allowed here in <item>; expected <quantity> [cvc-complex-type.2.4]',
  ],
  [
    'a repeated element',
    /<date>.*/,
    '$&$&',
    '2:26: <date> may occur only once here in <order>; expected <note> or <customer> [cvc-complex-type.2.4]',
  ],
  [
    'a forgotten namespace',
    ' xmlns="urn:o"',
    '',
    '1:1: <order> is not declared as a root; expected <{urn:o}order> or <{urn:o}item> [cvc-elt.1] hint: it is in no namespace, but must be in the namespace urn:o',
  ],
  [
    'a missing attribute',
    ' currency="EUR"',
    '',
    '1:1: <order> lacks the required attribute "currency" [cvc-complex-type.4]',
  ],
  [
    'a misspelt attribute',
    'sku="A-2"',
    'SKU="A-2"',
    '5:9: <item> cannot have the attribute "SKU"; expected "sku" [cvc-complex-type.3.2] hint: did you mean "sku"?',
  ],
  [
    'an unknown code',
    'EUR',
    'EURO',
    '1:22: the attribute "currency" of <order> is "EURO", but must be "EUR" or "USD" [cvc-enumeration-valid]',
  ],
  [
    'a local date',
    '2025-01-31',
    '31.01.2025',
    '2:3: <date> is "31.01.2025", but must be a date such as 2025-01-31 [cvc-datatype-valid.1.2.1]',
  ],
  [
    'a decimal comma',
    '9.50',
    '9,50',
    '4:41: <price> is "9,50", but must be a decimal number such as 1234.5 [cvc-datatype-valid.1.2.1]',
  ],
  [
    'too many decimals',
    '9.50',
    '9.505',
    '4:41: <price> is "9.505", but must have at most 2 decimal places, not 3 [cvc-fractionDigits-valid]',
  ],
  [
    'an empty number',
    '<quantity>1</quantity>',
    '<quantity/>',
    '6:5: <quantity> is empty, but must be an integer [cvc-datatype-valid.1.2.1]',
  ],
  [
    'a number out of range',
    '>1<',
    '>0<',
    '6:5: <quantity> is "0", but must be at least 1 [cvc-minInclusive-valid]',
  ],
  [
    'a value against its pattern',
    'A-2',
    'a2',
    '5:9: the attribute "sku" of <item> is "a2", but must match the pattern [A-Z]-\\d+ [cvc-pattern-valid]',
  ],
  [
    'stray text',
    '<price>3',
    'each <price>3',
    '7:5: <item> may hold only elements, but holds the text "each" [cvc-complex-type.2.3]',
  ],
  [
    'markup in a value',
    'Acme',
    '<b>Acme</b>',
    '3:13: <customer> may hold only text, but holds <b> [cvc-type.3.1.2]',
  ],
  [
    'a repeated key',
    'A-2',
    'A-1',
    '5:3: <item> repeats the value "A-1" of "@sku", which "oneOfEach" requires to be unique [cvc-identity-constraint.4.1]',
  ],
])(
  '%s gets one error that says where, what was found and what was expected',
  async (_, from, to, message) => {
    const xml = ORDER.replace(from, to);
    expect(said(xml)).toEqual([message]);
    const expected = schema.validate(parse(xml)).map(summary);
    for (const input of [xml, [...xml], xml.replaceAll('\n', '\r\n')]) {
      expect((await collect(schema.validateStream(input))).map(summary)).toEqual(expected);
    }
  },
);

test('an error prints as a ParseError does, and knows its node and its path', () => {
  const document = parse(ORDER.replace('A-2', '?'), { base: 'order.xml' });
  const [error] = schema.validate(document);
  expect(error.message.split('\n').slice(1)).toEqual(['  5 |   <item sku="?">', '    |         ^']);
  expect(error.message).toMatch(/^order\.xml:5:9: /);
  expect(error.node).toBe(document.root!.children('item')[1]);
  expect(error).toMatchObject({
    name: 'ValidationError',
    path: '/order/item[2]',
    attribute: 'sku',
  });
});

test('checking goes on after a stray child, and the errors come in document order', () => {
  const xml = ORDER.replace('<customer>', '<stray/><customer>')
    .replace('A-2', 'A-1')
    .replace('>3<', '>x<');
  const errors = schema.validate(parse(xml));
  expect(errors.map(({ path }) => path)).toEqual([
    '/order/stray',
    '/order/item[2]',
    '/order/item[2]/price',
  ]);
  expect(schema.validate(parse(xml), { maxErrors: 1 })).toHaveLength(1);
  expect(() => schema.validate(parse(xml), { maxErrors: 0 })).toThrow(RangeError);
});

test('an element, a twig and an edited tree have the positions of their text', async () => {
  const xml = ORDER.replace('>3<', '>x<');
  const place = ({ line, column, path }: { line: number; column: number; path: string }) =>
    `${line}:${column} ${path}`;
  const { root } = parse(xml);
  expect(schema.validate(root!.children('item')[1]).map(place)).toEqual(['7:5 /item/price']);
  const found = [];
  for await (const twig of twigs(xml, 'item')) found.push(...schema.validate(twig).map(place));
  expect(found).toEqual(['7:5 /item/price']);
  root!.child('item')!.remove();
  expect(schema.validate(root!).map(place)).toEqual(['6:5 /order/item/price']);
});

test('an element that stands in two places has an error in each', () => {
  const document = parse(ORDER.replace(/ sku=".*?"/g, '').replace('>3<', '>x<'));
  document.root!.splice(-1, 0, document.root!.children('item')[1]);
  expect(schema.validate(document).map(({ line }) => line)).toEqual([7, 11]);
});
