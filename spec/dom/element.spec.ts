import { DOMImplementation, fromDOM } from '../../lib/entries/dom.js';
import { childrenOf, xml } from './documents.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

describe('attributes', () => {
  test('an Attr stays the same node, and its value is the one in the tag', () => {
    const root = xml("<r  a = '1' b='&#50;' />").documentElement!;
    const attr = root.getAttributeNode('a')!;
    attr.value = "it's";
    expect(String(root)).toBe("<r  a = 'it&apos;s' b='&#50;' />");
    root.setAttribute('a', '3');
    expect([attr.value, root.attributes[0]]).toEqual(['3', attr]);
    root.removeAttribute('a');
    expect([attr.ownerElement, attr.value, String(root)]).toEqual([null, '3', "<r b='&#50;' />"]);
  });

  test('a default from the DTD is no attribute until it is set', () => {
    const root = xml('<!DOCTYPE r [<!ATTLIST r a CDATA "1">]><r/>').documentElement!;
    expect([root.getAttribute('a'), root.attributes.length]).toEqual([null, 0]);
    root.setAttribute('a', '1');
    expect(String(root)).toBe('<r a="1"/>');
  });

  test('classList edits the class attribute', () => {
    const root = xml('<r class=" a  b a"/>').documentElement!;
    expect([...root.classList]).toEqual(['a', 'b']);
    expect(root.classList.toggle('a')).toBe(false);
    root.classList.add('c');
    expect(root.classList.replace('b', 'd')).toBe(true);
    expect(root.className).toBe('d c');
  });
});

describe('namespaces', () => {
  test('a declaration is written only where it is needed, and is no attribute', () => {
    const document = xml('<r xmlns:p="urn:p"/>');
    const made = document.createElementNS('urn:p', 'p:a');
    expect([String(made), made.attributes.length]).toEqual(['<p:a xmlns:p="urn:p"/>', 0]);
    document.documentElement!.append(made, document.createElementNS('urn:q', 'b'));
    expect(String(document)).toBe('<r xmlns:p="urn:p"><p:a/><b xmlns="urn:q"/></r>');
    expect(fromDOM(made)!.namespaceURI).toBe('urn:p');
  });

  test('a node keeps its namespace when it moves, or when the declaration goes', () => {
    const document = xml('<r><a xmlns:p="urn:p"><p:b p:c="1"/><p:d/></a></r>');
    const a = document.documentElement!.firstElementChild!;
    a.after(a.firstChild!);
    a.removeAttributeNS(XMLNS, 'p');
    expect(String(document)).toBe(
      '<r><a><p:d xmlns:p="urn:p"/></a><p:b p:c="1" xmlns:p="urn:p"/></r>',
    );
  });

  test('an attribute whose prefix is missing or taken is written with another', () => {
    const root = xml('<p:r xmlns:p="urn:p"/>').documentElement!;
    root.setAttributeNS('urn:p', 'a', '1');
    root.setAttributeNS('urn:q', 'p:b', '2');
    expect(root.getAttributeNames()).toEqual(['xmlns:p', 'a', 'p:b']);
    expect(String(root)).toBe('<p:r xmlns:p="urn:p" p:a="1" xmlns:ns1="urn:q" ns1:b="2"/>');
  });

  test('an element in no namespace says so under a default one', () => {
    const document = xml('<r xmlns="urn:r"/>');
    document.documentElement!.append(document.createElement('a'));
    expect(String(document)).toBe('<r xmlns="urn:r"><a xmlns=""/></r>');
  });

  test('xmlns as a plain attribute covers the elements made without a namespace', () => {
    const document = new DOMImplementation().createDocument(null, 'svg');
    document.documentElement!.setAttribute('xmlns', 'urn:svg');
    document.documentElement!.append(document.createElement('g'));
    expect(String(document)).toBe('<svg xmlns="urn:svg"><g/></svg>');
  });

  test('a part of a document is written with the declarations and entities that it needs', () => {
    const source = `<!DOCTYPE r [<!ENTITY e "E">]><r xmlns="urn:r" xmlns:p="urn:p" xmlns:q="urn:q">
      <a x='&e;'>&e;<p:b/></a>\n</r>`;
    const document = xml(source);
    expect(String(document.documentElement!.firstElementChild)).toBe(
      `<a x='E' xmlns="urn:r">E<p:b xmlns:p="urn:p"/></a>`,
    );
    expect(String(document)).toBe(source);
  });
});

test('innerHTML of XML is the source, and is parsed with the prefixes in scope', () => {
  const root = xml("<r xmlns:p='urn:p'>\n <a b='1'/>\n</r>").documentElement!;
  expect(root.innerHTML).toBe("\n <a b='1'/>\n");
  root.innerHTML = "x<p:c  d='2'/>";
  expect(childrenOf(root)).toEqual(['x', '<p:c>']);
  expect(root.firstElementChild!.namespaceURI).toBe('urn:p');
  expect(String(root)).toBe("<r xmlns:p='urn:p'>x<p:c  d='2'/></r>");
});
