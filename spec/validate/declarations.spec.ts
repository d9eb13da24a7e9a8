import { parse } from '../../lib/entries/index.js';
import { compileSchema } from '../../lib/entries/validate.js';
import { codes, collect, rootWith, summary, xsd, XSI } from './schemas.js';

describe('types and substitutes', () => {
  const schema = rootWith(
    `<xs:choice>
      <xs:element ref="head"/><xs:element name="shape" type="shape"/><xs:element name="exact" type="dot" block="extension"/>
      <xs:element name="n" type="xs:int" nillable="true" default="1"/><xs:element name="one" type="xs:decimal" fixed="1"/>
    </xs:choice>`,
    `<xs:element name="head" type="xs:decimal" abstract="true"/>
    <xs:element name="member" type="xs:int" substitutionGroup="head"/>
    <xs:complexType name="shape" abstract="true"/>
    <xs:complexType name="dot"><xs:complexContent><xs:extension base="shape"/></xs:complexContent></xs:complexType>
    <xs:complexType name="ring"><xs:complexContent><xs:extension base="dot">
      <xs:attribute name="r" use="required"/>
    </xs:extension></xs:complexContent></xs:complexType>`,
  );

  test.each([
    ['<member>1</member>', []],
    ['<member>1.5</member>', ['cvc-datatype-valid.1.2.1']],
    ['<head>1</head>', ['cvc-elt.2']],
    ['<shape/>', ['cvc-type.2']],
    ['<shape xsi:type="ring" r="1"/>', []],
    ['<shape xsi:type="ring"/>', ['cvc-complex-type.4']],
    ['<shape xsi:type="dot">\n</shape>', ['cvc-complex-type.2.1']],
    ['<shape xsi:type="dot">\n  <a/>\n</shape>', ['cvc-complex-type.2.1']],
    ['<shape xsi:type="cube"/>', ['cvc-elt.4.2']],
    ['<exact xsi:type="ring" r="1"/>', ['cvc-elt.4.3']],
    ['<n/>', []],
    ['<n>\n</n>', ['cvc-datatype-valid.1.2.1']],
    ['<n xsi:nil="true"/>', []],
    ['<n xsi:nil="true">1</n>', ['cvc-elt.3.2.1']],
    ['<one>1.00</one>', []],
    ['<one>2</one>', ['cvc-elt.5.2.2']],
    ['<one xsi:nil="false"/>', ['cvc-elt.3.1']],
  ])('%j gives %j', (child, expected) => {
    expect(codes(schema, `<r ${XSI}>${child}</r>`)).toEqual(expected);
  });
});

describe('keys and IDs', () => {
  const schema = compileSchema(
    xsd(`<xs:element name="r">
      <xs:complexType><xs:choice maxOccurs="unbounded">
        <xs:element name="use"><xs:complexType>
          <xs:attribute name="of" type="xs:decimal"/><xs:attribute name="id" type="xs:ID"/><xs:attribute name="see" type="xs:IDREFS"/>
        </xs:complexType></xs:element>
        <xs:element name="set">
          <xs:complexType><xs:sequence><xs:element name="k" maxOccurs="unbounded"><xs:complexType>
            <xs:sequence><xs:element name="n" type="xs:int" minOccurs="0" maxOccurs="2"/></xs:sequence>
          </xs:complexType></xs:element></xs:sequence></xs:complexType>
          <xs:key name="key"><xs:selector xpath=".//k"/><xs:field xpath="n"/></xs:key>
        </xs:element>
      </xs:choice></xs:complexType>
      <xs:keyref name="ref" refer="key"><xs:selector xpath="use"/><xs:field xpath="@of"/></xs:keyref>
    </xs:element>`),
  );
  const set = (...keys: string[]) =>
    `<set>${keys.map((key) => `<k><n>${key}</n></k>`).join('')}</set>`;

  test.each([
    [`<use of="1.0"/>${set('1', '2')}`, []],
    [
      `<use of="3"/>${set('1', '01')}`,
      ['cvc-identity-constraint.4.3', 'cvc-identity-constraint.4.2.2'],
    ],
    [`${set('1')}${set('1')}<use of="1"/>`, ['cvc-identity-constraint.4.3']],
    [
      '<set><k/><k><n>1</n><n>2</n></k></set>',
      ['cvc-identity-constraint.4.2.1', 'cvc-identity-constraint.3'],
    ],
    ['<use see="a b"/><use id="a"/><use id="b"/>', []],
    ['<use see="a b"/><use id="a"/><use id="a"/>', ['cvc-id.1', 'cvc-id.2']],
  ])('%j gives %j, in that order also from a stream', async (content, expected) => {
    const xml = `<r>${content}</r>`;
    expect(codes(schema, xml)).toEqual(expected);
    expect((await collect(schema.validateStream([...xml]))).map(summary)).toEqual(
      schema.validate(parse(xml)).map(summary),
    );
  });
});

test('the xml: attributes are built in', () => {
  const schema = rootWith('<xs:attribute ref="xml:lang"/>');
  expect([codes(schema, '<r xml:lang="en"/>'), codes(schema, '<r xml:lang="e n"/>')]).toEqual([
    [],
    ['cvc-datatype-valid.1.2.3'],
  ]);
});

test('what cannot be validated is refused, and does not pass', () => {
  const schema = rootWith('');
  expect(() => schema.validate('<r/>' as never)).toThrow('parse it first');
  expect(() => schema.validate(parse('<r>', { mode: 'html' }))).toThrow('HTML');
  expect(() => schema.validate(parse('', { recover: true }))).toThrow('one root');
});
