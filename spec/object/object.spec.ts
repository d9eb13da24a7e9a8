import { XMLParser } from 'fast-xml-parser';
import { parse, parseHTML } from '../../lib/entries/index.js';
import { fromObject, toObject } from '../../lib/entries/object.js';

const withAttributes = { ignoreAttributes: false };

test.each([{}, withAttributes, { preserveOrder: true, cdataPropName: 'c', trimValues: false }])(
  'toObject gives what fast-xml-parser gives with %j',
  (options) => {
    const source = '<?xml version="1.0"?>\n<a k="1">\n <b>07</b><b>x &amp; y</b><![CDATA[<]]></a>';
    expect(toObject(parse(source), options)).toEqual(new XMLParser(options).parse(source));
  },
);

test('a lone element has the values of its document’s entities', () => {
  const document = parse(
    '<!DOCTYPE a [<!ENTITY e "&lt;&f;"><!ENTITY f "v">]><a><b k="&e;">&e;</b></a>',
  );
  expect(toObject(document.descendant('b')!, withAttributes)).toEqual({
    b: { '@_k': '<v', '#text': '<v' },
  });
});

test('HTML is read by its own rules first', () => {
  expect(toObject(parseHTML('<UL><li>a&eacute;<li><br></ul>'))).toEqual({
    ul: { li: ['aé', { br: '' }] },
  });
});

test('fromObject keeps values as text', () => {
  const value = { a: { '@_on': 'true', '@_k': '"\n<', b: ['<c/>&amp;', '1\r\n2'] } };
  const document = fromObject(value, withAttributes);
  expect(document.isDocument()).toBe(true);
  expect(document.child('a')!.attributes).toEqual([
    ['on', 'true'],
    ['k', '"\n<'],
  ]);
  expect(document.descendants('b').map((b) => b.text)).toEqual(value.a.b);
});

test('fromObject gives a fragment for several roots, and refuses a key that is no name', () => {
  expect(fromObject({ a: 1, b: 2 }).isFragment()).toBe(true);
  expect(() => fromObject({ 'first name': 1 })).toThrow('fromObject:1:');
});

test.each([
  [{ user: { 'name><admin/': 'x' } }, {}],
  [{ a: { '@_k="1" admin': 'x' } }, { ignoreAttributes: false }],
  [{ a: { '?p?><b/><?q': '' } }, {}],
  [[{ a: [], ':@': { '@_k="1" admin': 'x' } }], { ignoreAttributes: false, preserveOrder: true }],
  [{ a: [{ 'b k="1"': '' }] }, { suppressEmptyNode: true }],
])('no key of %j becomes markup', (value, options) => {
  expect(() => fromObject(value, options)).toThrow(/is not a name/);
});

test.each([[[1]], [[1, 2]]])('the elements for %j take on the namespace of their place', (i) => {
  const { root } = parse('<r xmlns="u"/>');
  root!.append(fromObject({ i }));
  expect(root!.children('{u}i')).toHaveLength(i.length);
});

test('a stray quote in an HTML tag does not swallow the page', () => {
  expect(toObject(parseHTML('<a href="x"">one</a><b>two</b>'), withAttributes)).toEqual({
    a: { '@_href': 'x', '@__': '', '#text': 'one' },
    b: 'two',
  });
});

test('options that are no object are refused, but for the index that map passes', () => {
  const document = parse('<a>1</a>');
  expect(() => toObject(document, 'x' as any)).toThrow(TypeError);
  expect([document].map(toObject as any)).toEqual([{ a: 1 }]);
});
