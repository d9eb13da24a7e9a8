import {
  DOMImplementation,
  DOMParser,
  ParseError,
  XMLSerializer,
} from '../../lib/entries/xmldom-0.8.js';

const xml = (source: string, type?: string) => new DOMParser().parseFromString(source, type);

test('an attribute that is not there is empty, and its node is undefined', () => {
  const document = xml('<a>b</a>');
  for (const element of [document.documentElement!, document.cloneNode(true).createElement('c')]) {
    expect([element.getAttribute('b'), element.getAttributeNS('u', 'b')]).toEqual(['', '']);
    expect(element.attributes.getNamedItem('b')).toBeUndefined();
    expect(element.hasAttribute('b')).toBe(false);
  }
  expect(document.documentElement!.firstChild!.childNodes).toBeNull();
});

test('a cut-off file is a fatalError, which is thrown unless a handler takes it', () => {
  expect(() => xml('<a><b>')).toThrow(ParseError);
  expect(() => new DOMParser({ errorHandler: { error() {} } }).parseFromString('<a>')).toThrow(
    ParseError,
  );
  const faults: string[] = [];
  new DOMParser({ errorHandler: (level, message) => faults.push(level, message) }).parseFromString(
    '<a>',
  );
  expect(faults).toEqual([
    'fatalError',
    expect.stringMatching(/^\[xmldom fatalError\]\tunclosed.*\n@#\[line:1/),
  ]);
});

test('an undeclared prefix, space before the declaration and a missing root are accepted', () => {
  const root = xml('\n<?xml version="1.0"?><p:a/>').documentElement!;
  expect([root.prefix, root.localName]).toEqual(['p', 'a']);
  expect(Object.hasOwn(xml('text'), 'documentElement')).toBe(false);
});

test('a page is read as XML where it can be', () => {
  expect(xml('<div><a/>&nbsp;</div>', 'text/html').documentElement!.lastChild!.nodeValue).toBe(
    '\xa0',
  );
  expect(xml('<div>a<br>b</div>', 'text/html').documentElement!.childNodes).toHaveLength(3);
});

test('names are not checked against their namespaces', () => {
  const root = new DOMImplementation().createDocument(null, 'p:a').documentElement!;
  root.setAttributeNS('', 'xmlns:p', 'urn:p');
  expect(String(root)).toBe('<p:a xmlns:p="urn:p"/>');
});

test('a document can be appended, and any node can remove another', () => {
  const document = xml('<a><b/></a>');
  document.documentElement!.appendChild(xml('<c/>'));
  document.removeChild(document.getElementsByTagName('b')[0]);
  expect(String(document)).toBe('<a><c/></a>');
});

test('the filter is the third argument of the serializer', () => {
  const written = new XMLSerializer().serializeToString(xml('<a><!--b--></a>'), false, (node) =>
    node.nodeType === 8 ? null : node,
  );
  expect(written).toBe('<a></a>');
});
