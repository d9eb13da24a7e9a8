import { element, parse, parseHTML } from '../../lib/entries/index.js';

const XLINK = 'http://www.w3.org/1999/xlink';
const XML = 'http://www.w3.org/XML/1998/namespace';
const child = () =>
  parse('<r xmlns="urn:d" xmlns:p="urn:p"><a p:x="1" x="2" xml:lang="en"/></r>').root!.child('a')!;

test.each([
  ['{urn:p}x', '1'],
  ['{}x', '2'],
  ['{*}lang', 'en'],
  [`{${XML}}lang`, 'en'],
  ['{urn:d}x', undefined],
  ['{urn:p}y', undefined],
])('the attribute %s is %s', (name, value) => {
  const a = child();
  expect([
    a.getAttribute(name),
    a.hasAttribute(name),
    a.matches({ [name]: value ?? false }),
  ]).toEqual([value, value !== undefined, true]);
});

test('an attribute is set and removed under the prefix that it has', () => {
  const a = child()
    .setAttribute('{urn:p}x', 3)
    .setAttribute('{urn:p}y', 4)
    .removeAttribute(`{${XML}}lang`);
  expect(String(a.removeAttribute('{}x').removeAttribute('{urn:q}x'))).toBe('<a p:x="3" p:y="4"/>');
});

test('a namespace without a prefix gets one that is not in use', () => {
  const root = parse('<ns1:r xmlns="urn:d" xmlns:ns1="urn:p"><a/></ns1:r>').root!;
  root
    .setAttribute('{urn:d}x', 1)
    .child('a')!
    .setAttribute('{urn:d}y', 2)
    .setAttribute(`{${XLINK}}href`, '#');
  expect(String(root)).toBe(
    '<ns1:r xmlns="urn:d" xmlns:ns1="urn:p" xmlns:ns2="urn:d" ns2:x="1">' +
      `<a ns2:y="2" xmlns:xlink="${XLINK}" xlink:href="#"/></ns1:r>`,
  );
});

test('a default of the DTD is found by its namespace', () => {
  const root = parse('<!DOCTYPE r [<!ATTLIST r p:x CDATA "1">]><r xmlns:p="urn:p"/>').root!;
  expect(root.getAttribute('{urn:p}x')).toBe('1');
});

test('HTML knows xlink and xml, and takes other braces as they are', () => {
  const use = parseHTML('<svg><use XLINK:href="#a" {{x}}=1 /></svg>').descendant('use')!;
  expect([use.getAttribute(`{${XLINK}}href`), use.getAttribute('{{x}}')]).toEqual(['#a', '1']);
  use.setAttribute(`{${XLINK}}href`, '#b').setAttribute(`{${XML}}lang`, 'en');
  expect(String(use)).toBe('<use XLINK:href="#b" {{x}}=1 xml:lang="en" />');
  expect(() => use.setAttribute('{urn:p}x', 1)).toThrow('no attributes in the namespace urn:p');
});

describe('a builder', () => {
  test('uses a prefix that it declares, or declares one', () => {
    const made = element('a', {
      '{urn:p}x': 1,
      'xmlns:p': 'urn:p',
      '{urn:q}y': 2,
      '{urn:q}z': 3,
      [`{${XML}}lang`]: 'en',
    });
    expect(String(made)).toBe(
      '<a p:x="1" xmlns:p="urn:p" xmlns:ns1="urn:q" ns1:y="2" ns1:z="3" xml:lang="en"/>',
    );
    expect(made.getAttribute('{urn:q}y')).toBe('2');
  });

  test('gives up a prefix that it made up for that of the element around', () => {
    const inner = () => element('b', { '{urn:p}x': 1 }, element('c', { '{urn:p}y': 2 }));
    expect(String(element('a', { 'xmlns:p': 'urn:p' }, inner()))).toBe(
      '<a xmlns:p="urn:p"><b p:x="1"><c p:y="2"/></b></a>',
    );
  });

  test('keeps a made-up prefix that a value has come to use', () => {
    const inner = element('b', { '{urn:p}x': 1 }).setAttribute('type', 'ns1:t');
    expect(String(element('a', { 'xmlns:p': 'urn:p' }, inner))).toContain(
      '<b xmlns:ns1="urn:p" ns1:x="1"',
    );
  });

  test.each([{ '{urn:p}a:b': 1 }, { '{urn:p}1': 1 }, { x: 1, '{}x': 2 }])(
    'refuses %j',
    (attributes) => {
      expect(() => element('a', attributes)).toThrow(RangeError);
    },
  );
});
