import {
  DOMImplementation,
  type Document,
  type Element,
  type Text,
} from '../../lib/entries/dom.js';
import { childrenOf, thrownBy, xml } from './documents.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

const MENU = `<?xml version="1.0"?><?print wide?><!DOCTYPE menu SYSTEM "menu.dtd" [
  <!ENTITY size "large"> <!ENTITY size "ignored"> <!ENTITY offer "<b>free</b>">
  <!NOTATION gif PUBLIC "gif"> <!ENTITY logo SYSTEM "logo.gif" NDATA gif>
  <!ATTLIST tea hot CDATA "yes">
]>
<!--today-->
<menu>
  <tea cup="&size;">&size; pot</tea>
  <cake>&offer;</cake>
</menu>`;

/** Each way to make a node from a namespace and a qualified name. */
function makersIn(document: Document): ((uri: string | null, name: string) => unknown)[] {
  return [
    (uri, name) => document.createElementNS(uri, name),
    (uri, name) => document.createAttributeNS(uri, name),
    (uri, name) => document.documentElement!.setAttributeNS(uri, name, ''),
    (uri, name) => document.implementation.createDocument(uri, name, null),
  ];
}

test("a document's children are its instructions, doctype, comments and root", () => {
  const document = xml(MENU);
  expect([...document.childNodes].map(({ nodeType }) => nodeType)).toEqual([7, 10, 8, 1]);
  const { name, publicId, systemId } = document.doctype!;
  expect([name, publicId, systemId]).toEqual(['menu', '', 'menu.dtd']);
});

test('entities give characters but no nodes, and a default is no attribute', () => {
  const [, tea, cake, ...rest] = xml(MENU).getElementsByTagName('*');
  expect([childrenOf(tea), childrenOf(cake), rest]).toEqual([['large pot'], ['free'], []]);
  expect([...tea.attributes].map(({ name, value }) => [name, value])).toEqual([['cup', 'large']]);
});

test('a document, doctype, fragment or element ignores a nodeValue', () => {
  const document = xml(MENU);
  const fragment = document.createDocumentFragment();
  for (const node of [document, document.doctype!, fragment, document.documentElement!]) {
    node.nodeValue = 'x';
    expect(node.nodeValue).toBeNull();
  }
  expect(String(document)).toBe(MENU);
});

test('a negative count reaches the end of the data, and a negative offset is refused', () => {
  const text = xml(MENU).getElementsByTagName('tea')[0].firstChild as Text;
  expect(text.substringData(6, -1)).toBe('pot');
  expect(() => text.splitText(-1)).toThrow(expect.objectContaining({ code: 1 }));
  text.replaceData(5, -2, '!');
  expect(text.data).toBe('large!');
});

test.each([
  ['urn:a', 'a::b', 'InvalidCharacterError'],
  ['urn:a', 'a:', 'InvalidCharacterError'],
  ['urn:a', 'a:b:c', 'InvalidCharacterError'],
  ['urn:a', 'a:b?', 'InvalidCharacterError'],
  [null, 'a:b', 'NamespaceError'],
  ['', 'a:b', 'NamespaceError'],
  ['urn:a', 'xml:b', 'NamespaceError'],
  ['urn:a', 'xmlns', 'NamespaceError'],
  [XMLNS, 'b', 'NamespaceError'],
  ['urn:a', 'XML:b', undefined],
  ['urn:a', '_.:_-', undefined],
])('in the namespace %j, every way to make the name %j throws %s', (uri, name, error) => {
  for (const make of makersIn(xml('<r/>'))) expect(thrownBy(() => make(uri, name))).toBe(error);
});

test('a name that is given without a namespace has no prefix, even with a colon', () => {
  const { prefix, localName, namespaceURI } = xml('<r/>').createElement('a:b');
  expect([prefix, localName, namespaceURI]).toEqual([null, 'a:b', null]);
});

test('a new doctype belongs to the document that made it, until another takes it', () => {
  const first = xml('<r/>');
  const doctype = first.implementation.createDocumentType('a:b', 'PUBLIC', 'b.dtd');
  expect(doctype.ownerDocument).toBe(first);
  const second = first.implementation.createDocument('urn:a', '', doctype);
  expect(doctype.ownerDocument).toBe(second);
  expect(second.documentElement).toBeNull();
});

describe('attributes in namespaces', () => {
  const newRoot = (): Element =>
    new DOMImplementation().createDocument('urn:a', 'p:r').documentElement!;

  test('keep their names where a prefix is taken or missing, and read back in their namespaces', () => {
    const root = newRoot();
    const uris = ['urn:b', 'urn:c', 'urn:d', null];
    uris.forEach((uri, index) => root.setAttributeNS(uri, index === 0 ? 'p:k' : 'k', `${index}`));
    expect(root.getAttributeNames()).toEqual(['p:k', 'k', 'k', 'k']);
    const again = xml(String(root)).documentElement!;
    expect(uris.map((uri) => again.getAttributeNS(uri, 'k'))).toEqual(['0', '1', '2', '3']);
    expect(again.namespaceURI).toBe('urn:a');
  });

  test('keep their prefix at a new value, but not when a node replaces them', () => {
    const root = newRoot();
    root.setAttributeNS('urn:b', 'old:k', '1');
    root.setAttributeNS('urn:b', 'new:k', '2');
    const node = root.ownerDocument.createAttributeNS('urn:b', 'new:k');
    const { name, value, ownerElement } = root.attributes.setNamedItemNS(node)!;
    expect([name, value, ownerElement]).toEqual(['old:k', '2', null]);
    expect(root.getAttributeNames()).toEqual(['new:k']);
  });

  test('count as an ID if they are called id', () => {
    const root = newRoot();
    root.setAttributeNS('urn:a', 'id', 'key');
    expect(root.ownerDocument.getElementById('key')).toBe(root);
  });

  test('can lose their declarations, and no node changes its namespace', () => {
    const root = xml('<r xmlns="urn:a" xmlns:q="urn:q"><c q:k="1"/></r>').documentElement!;
    for (const name of ['xmlns', 'q']) root.attributes.removeNamedItemNS(XMLNS, name);
    expect(thrownBy(() => root.attributes.removeNamedItemNS(XMLNS, 'q'))).toBe('NotFoundError');
    const child = root.firstElementChild!;
    expect([root.attributes.length, child.namespaceURI]).toEqual([0, 'urn:a']);
    expect(child.getAttributeNS('urn:q', 'k')).toBe('1');
  });
});
