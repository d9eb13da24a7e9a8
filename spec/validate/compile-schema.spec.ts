import { parse } from '../../lib/entries/index.js';
import { compileSchema, SchemaError, type ResourceRequest } from '../../lib/entries/validate.js';
import { codes, xsd, XSI } from './schemas.js';

function refusal(...parameters: Parameters<typeof compileSchema>): SchemaError {
  try {
    compileSchema(...parameters);
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaError);
    return error as SchemaError;
  }
  throw new Error('The schema was accepted');
}

const type = (content: string, name = 't') =>
  `<xs:complexType name="${name}">${content}</xs:complexType>`;
const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
const derived = (method: string, base: string, content: string) =>
  type(base) +
  type(
    `<xs:complexContent><xs:${method} base="t">${content}</xs:${method}></xs:complexContent>`,
    'u',
  );
const simple = (base: string, facets: string) =>
  `<xs:simpleType name="s"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const A = '<xs:element name="a"/>';

test.each([
  ['cvc-complex-type.2.4', '<xs:elment name="a"/>'],
  ['cvc-complex-type.3.2.2', '<xs:element name="a" minOccurs="0"/>'],
  ['sch-props-correct.2', A + A],
  ['src-resolve', '<xs:element name="a" type="missing"/>'],
  ['src-resolve.4', '<xs:element name="a" xmlns:p="urn:p" type="p:t"/>'],
  ['e-props-correct.2', '<xs:element name="a" type="xs:int" default="x"/>'],
  ['e-props-correct.6', '<xs:element name="a" substitutionGroup="a"/>'],
  ['st-props-correct.2', simple('s', '')],
  ['mg-props-correct.2', `<xs:group name="g">${sequence('<xs:group ref="g"/>')}</xs:group>`],
  ['cos-applicable-facets', simple('xs:int', '<xs:length value="1"/>')],
  ['maxInclusive-valid-restriction', simple('xs:byte', '<xs:maxInclusive value="128"/>')],
  [
    'minLength-less-than-equal-to-maxLength',
    simple('xs:string', '<xs:minLength value="2"/><xs:maxLength value="1"/>'),
  ],
  ['invalid-pattern', simple('xs:string', '<xs:pattern value="[a-c-e]"/>')],
  ['cos-nonambig', type(sequence(`<xs:element name="a" minOccurs="2" maxOccurs="3"/>${A}`))],
  ['cos-nonambig', type(sequence(`<xs:any minOccurs="0"/>${A}`))],
  ['cos-element-consistent', type(sequence(`${A}<xs:element name="a" type="xs:int"/>`))],
  [
    'cos-all-limited.1.2',
    derived('extension', `<xs:all>${A}</xs:all>`, sequence('<xs:element name="b"/>')),
  ],
  [
    'range-ok',
    derived('restriction', sequence(A), sequence('<xs:element name="a" minOccurs="0"/>')),
  ],
  ['rcase-Recurse.2', derived('restriction', sequence(`${A}<xs:element name="b"/>`), sequence(A))],
  ['derivation-ok-restriction.2.2', derived('restriction', '', '<xs:attribute name="a"/>')],
  [
    'ct-props-correct.4',
    derived('extension', '<xs:attribute name="a"/>', '<xs:attribute name="a"/>'),
  ],
  [
    'c-selector-xpath',
    '<xs:element name="a"><xs:key name="k"><xs:selector xpath="a//b"/><xs:field xpath="."/></xs:key></xs:element>',
  ],
  ['unsupported-xsd-1.1', type('<xs:assert test="true()"/>')],
  ['unsupported-xsd-1.1', '<xs:element name="a" type="xs:dateTimeStamp"/>'],
  ['mismatched-end-tag', '<xs:element>'],
])('%s refuses %s', (code, definitions) => {
  expect(refusal(xsd(definitions)).code).toBe(code);
});

test('a counter that tells two particles apart makes no ambiguity', () => {
  const schema = compileSchema(
    xsd(
      `${type(sequence(`<xs:element name="a" minOccurs="2" maxOccurs="2"/>${A}`))}<xs:element name="r" type="t"/>`,
    ),
  );
  expect([2, 3, 4].map((count) => codes(schema, `<r>${'<a/>'.repeat(count)}</r>`).length)).toEqual([
    1, 0, 1,
  ]);
});

test('a fault has the file and the line of the document that it is in', () => {
  const resolve = () => xsd('\n\n<xs:element name="a" type="xs:strng"/>');
  const error = refusal(xsd('<xs:include schemaLocation="../b.xsd"/>'), {
    base: 'schemas/v1/a.xsd',
    resolve,
  });
  expect(error.message).toMatch(/^schemas\/b\.xsd:3:22: there is no type "xs:strng"/);
});

test('schemas that are too deep or too large are refused', () => {
  const groups = (count: number, uses: number) =>
    Array.from(
      { length: count },
      (_, i) =>
        `<xs:group name="g${i}">${sequence(i ? `<xs:group ref="g${i - 1}"/>`.repeat(uses) : A)}</xs:group>`,
    ).join('') + type(`<xs:group ref="g${count - 1}"/>`);
  const deep = type('<xs:sequence>'.repeat(5000) + '</xs:sequence>'.repeat(5000));
  for (const definitions of [groups(40, 2), groups(500, 1), deep])
    expect(refusal(xsd(definitions)).code).toBe('schema-limit');
});

describe('several documents', () => {
  const files: Record<string, string> = {
    'a.xsd': xsd(
      `<xs:import namespace="urn:b" schemaLocation="sub/b.xsd"/><xs:include schemaLocation="plain.xsd"/>
      <xs:element name="r"><xs:complexType>${sequence('<xs:element ref="b:n"/>')}</xs:complexType></xs:element>`,
      'targetNamespace="urn:a" xmlns:b="urn:b"',
    ),
    'sub/b.xsd': xsd(
      '<xs:import namespace="urn:a" schemaLocation="../a.xsd"/><xs:element name="n" type="a:s"/>',
      'targetNamespace="urn:b" xmlns:a="urn:a"',
    ),
    'plain.xsd': xsd(
      `${simple('xs:int', '<xs:minInclusive value="1"/>')}<xs:element name="v" type="s"/>`,
    ),
  };
  const resolve = ({ url }: ResourceRequest) => files[url!];
  const xml = '<r xmlns="urn:a"><n xmlns="urn:b">0</n></r>';

  test.each([undefined, 'a.xsd'])(
    'circular imports and a chameleon include work with the base %j',
    (base) => {
      expect(codes(compileSchema(files['a.xsd'], { base, resolve }), xml)).toEqual([
        'cvc-minInclusive-valid',
      ]);
    },
  );

  test('each document is asked for once, by its resolved URL and its namespace', () => {
    const spy = jest.fn(resolve);
    compileSchema(parse(files['a.xsd'], { base: 'a.xsd' }), { resolve: spy });
    expect(spy.mock.calls.flat()).toEqual([
      { url: 'sub/b.xsd', namespace: 'urn:b' },
      { url: 'plain.xsd', namespace: undefined },
    ]);
  });

  test('of two editions of an imported namespace, the first counts', () => {
    const imports = ['int', 'date'].map(
      (name) => `<xs:import namespace="urn:e" schemaLocation="${name}"/>`,
    );
    const schema = compileSchema(xsd(imports.join('')), {
      resolve: ({ url }) =>
        xsd(`<xs:element name="e" type="xs:${url}"/>`, 'targetNamespace="urn:e"'),
    });
    expect(codes(schema, '<e xmlns="urn:e">1</e>')).toEqual([]);
  });

  test('a list of Documents needs no resolver', () => {
    const documents = Object.entries(files).map(([base, text]) => parse(text, { base }));
    expect(codes(compileSchema(documents), xml)).toEqual(['cvc-minInclusive-valid']);
  });

  test('what was not read is named where it is missed', () => {
    expect(refusal(files['a.xsd']).message).toMatch(
      /no element "b:n"[^]*sub\/b\.xsd could not be read/,
    );
  });

  test('a redefinition takes effect in the document that it redefines', () => {
    const schema = compileSchema(
      xsd(
        `<xs:redefine schemaLocation="plain.xsd">${simple('s', '<xs:maxInclusive value="2"/>')}</xs:redefine>`,
      ),
      { resolve },
    );
    expect([0, 2, 3].map((value) => codes(schema, `<v>${value}</v>`).length)).toEqual([1, 0, 1]);
  });

  test("an instance's schemaLocation is never followed", () => {
    const spy = jest.fn(resolve);
    expect(
      codes(
        compileSchema(xsd(A), { resolve: spy }),
        `<v ${XSI} xsi:noNamespaceSchemaLocation="plain.xsd">1</v>`,
      ),
    ).toEqual(['cvc-elt.1']);
    expect(spy).not.toHaveBeenCalled();
  });
});
