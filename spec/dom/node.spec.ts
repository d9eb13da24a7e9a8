import {
  DOMException,
  DOMImplementation,
  DOMParser,
  Element,
  fromDOM,
  Node,
  Text,
  type Comment,
} from '../../lib/entries/dom.js';
import { childrenOf, thrownBy, xml } from './documents.js';

const LIST = '<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>\n';

describe('reading', () => {
  test('margins and text between two tags are one Text', () => {
    const root = xml('<p>\r\n  a\r\n  <b/>\r\n\r\n  <!--c--> d</p>').documentElement;
    expect(childrenOf(root)).toEqual(['\n  a\n  ', '<b>', '\n\n  ', 'c', ' d']);
  });

  test('the XML declaration and the whitespace around the root are no nodes', () => {
    const source = '\ufeff<?xml version="1.0" encoding="UTF-8"?>\n<?a b?>\n<!DOCTYPE r>\n<r/>\n';
    const document = xml(source);
    expect(childrenOf(document)).toEqual(['b', '<r>', '<r>']);
    expect(document.xmlEncoding).toBe('UTF-8');
    expect(String(document)).toBe(source);
  });

  test('each node is one object, which takes properties', () => {
    const root = xml(LIST).documentElement!;
    Object.assign(root.firstChild!, { view: 1, parent: 2 });
    expect(root.childNodes[1].previousSibling).toMatchObject({ view: 1, parent: 2 });
    expect(root.firstChild!.parentNode).toBe(root);
    expect(root.firstChild).toBeInstanceOf(Text);
    expect(root).toBeInstanceOf(Element);
    expect([Node.TEXT_NODE, root.ELEMENT_NODE]).toEqual([3, 1]);
  });

  test('a doctype has its identifiers and its internal subset', () => {
    const { doctype } = xml('<!DOCTYPE r PUBLIC "p" "s[" [<!ENTITY e "]">]><r/>');
    expect(doctype).toMatchObject({ name: 'r', publicId: 'p', systemId: 's[' });
    expect(doctype!.internalSubset).toBe('<!ENTITY e "]">');
  });

  test('compareDocumentPosition orders attributes before children, and follows moves', () => {
    const root = xml('<r a="1"><x/><y/></r>').documentElement!;
    const [x, y] = root.children;
    expect(root.attributes[0].compareDocumentPosition(x)).toBe(4);
    expect(root.compareDocumentPosition(x)).toBe(20);
    expect(x.compareDocumentPosition(y)).toBe(4);
    root.insertBefore(y, x);
    expect(x.compareDocumentPosition(y)).toBe(2);
  });
});

describe('editing', () => {
  test('appendChild moves a node, and indents nothing', () => {
    const document = xml(LIST);
    const root = document.documentElement!;
    root.appendChild(root.firstElementChild!);
    expect(String(document)).toBe('<ul>\n  \n  <li>b</li>\n<li>a</li></ul>\n');
    expect(childrenOf(root)).toEqual(['\n  ', '\n  ', '<li>', '\n', '<li>']);
  });

  test('a Text of margins can be edited and removed', () => {
    const document = xml(LIST);
    const [first, , second] = document.documentElement!.childNodes;
    first.nodeValue = '\n\t';
    second.remove();
    expect(String(document)).toBe('<ul>\n\t<li>a</li><li>b</li>\n</ul>\n');
    expect(second.nodeValue).toBe('\n  ');
  });

  test('whitespace that is only layout becomes margins again', () => {
    const document = xml(LIST);
    document.documentElement!.lastElementChild!.after('\n  ', document.createElement('li'));
    expect(fromDOM(document).root!.children().map(String)).toEqual([
      '  <li>a</li>\n',
      '  <li>b</li>\n',
      '  <li/>\n',
    ]);
  });

  test('new data keeps the spelling of what stays', () => {
    const document = xml(
      '<!DOCTYPE p [<!ENTITY e "E">]><p>\r\n &e; &#233; v1\r\n<!--a\r\nb--></p>',
    );
    const [text, comment] = document.documentElement!.childNodes as unknown as [Text, Comment];
    text.data = text.data.replace('v1', '<2');
    comment.appendData('!');
    expect(String(document)).toContain('<p>\r\n &e; &#233; &lt;2\r\n<!--a\r\nb!--></p>');
  });

  test('splitText and normalize change no markup', () => {
    const source = '<p>&#233;t&#233; &quot;x&quot;</p>';
    const root = xml(source).documentElement!;
    (root.firstChild as Text).splitText(3);
    expect([childrenOf(root), String(root)]).toEqual([['été', ' "x"'], source]);
    root.normalize();
    expect([childrenOf(root), String(root)]).toEqual([['été "x"'], source]);
  });

  test('two Texts that meet do not spell "]]>"', () => {
    const root = xml('<p>]]<b/>></p>').documentElement!;
    root.firstElementChild!.remove();
    expect(String(root)).toBe('<p>]]&gt;</p>');
  });

  test('a new root keeps the lines around the old one', () => {
    const document = xml('<?xml version="1.0"?>\n<a/>\n');
    document.replaceChild(document.createElement('b'), document.documentElement!);
    expect(String(document)).toBe('<?xml version="1.0"?>\n<b/>\n');
  });

  test('an instruction named xml replaces the declaration', () => {
    const document = xml('<?xml version="1.0"?>\n<a/>');
    document.prepend(document.createProcessingInstruction('xml', 'version="1.1"'));
    expect(String(document)).toBe('<?xml version="1.1"?><a/>');
  });

  test('a clone is spelled as its original, and is apart from it', () => {
    const source = "<?xml version='1.0'?>\n<r  a='&#49;'>\n <b ></b >\n</r>\n";
    const document = xml(source);
    expect(childrenOf(document.documentElement)).toHaveLength(3);
    const copy = document.cloneNode(true);
    expect(String(copy)).toBe(source);
    copy.documentElement!.firstChild!.remove();
    expect(copy.documentElement!.firstChild!.ownerDocument).toBe(copy);
    expect(String(document)).toBe(source);
  });

  test('a node of another document leaves its entities behind', () => {
    const from = xml('<!DOCTYPE r [<!ENTITY e "E">]><r><a b="&e;">&e;</a></r>');
    const to = xml('<to/>');
    const moved = to.documentElement!.appendChild(from.documentElement!.firstChild!);
    expect(String(to)).toBe('<to><a b="E">E</a></to>');
    expect(moved.firstChild!.ownerDocument).toBe(to);
  });

  test('a value that markup cannot hold is kept, defused in the tree, and refused on output', () => {
    const document = xml('<r/>');
    const comment = document.documentElement!.appendChild(document.createComment('--><x/>'));
    expect(comment.data).toBe('--><x/>');
    expect(String(fromDOM(document))).toBe('<r><!--- -><x/>--></r>');
    expect(() => String(document)).toThrow('In <r>: A comment cannot hold "--"');
    comment.data = 'fine';
    expect(String(document)).toBe('<r><!--fine--></r>');
  });
});

describe('exceptions', () => {
  const document = xml('<!DOCTYPE r><r a="1"><b>text</b></r>');
  const root = document.documentElement!;
  const child = root.firstElementChild!;
  const text = child.firstChild as Text;

  test.each<[string, string, () => unknown]>([
    ['an ancestor as a child', 'HierarchyRequestError', () => child.appendChild(root)],
    ['a child of a Text', 'HierarchyRequestError', () => text.appendChild(child)],
    ['a second root', 'HierarchyRequestError', () => document.appendChild(child)],
    ['a doctype after the root', 'HierarchyRequestError', () => document.append(document.doctype!)],
    ['removing a grandchild', 'NotFoundError', () => root.removeChild(text)],
    ['removing a missing attribute', 'NotFoundError', () => root.attributes.removeNamedItem('b')],
    [
      'an attribute in use',
      'InUseAttributeError',
      () => child.setAttributeNode(root.attributes[0]),
    ],
    ['a negative offset', 'IndexSizeError', () => text.splitText(-1)],
    ['a name with a space', 'InvalidCharacterError', () => document.createElement('a b')],
    ['a prefix without a namespace', 'NamespaceError', () => document.createElementNS(null, 'p:a')],
    ['importing a document', 'NotSupportedError', () => document.importNode(document)],
    ['a broken selector', 'SyntaxError', () => root.querySelector('a[')],
    ['malformed content', 'SyntaxError', () => (root.innerHTML = '<a>')],
    ['a string as a node', 'TypeError', () => root.appendChild('a' as never)],
  ])('%s throws %s, and changes nothing', (_, name, call) => {
    expect(thrownBy(call)).toBe(name);
    expect(String(document)).toBe('<!DOCTYPE r><r a="1"><b>text</b></r>');
  });

  test('an exception is a DOMException with its code', () => {
    expect(() => root.removeChild(root)).toThrow(DOMException);
    expect(() => root.removeChild(root)).toThrow(expect.objectContaining({ code: 8 }));
  });
});

test('DOMImplementation makes a document with its doctype', () => {
  const implementation = new DOMImplementation();
  const doctype = implementation.createDocumentType('p:r', 'public', 'r.dtd');
  const document = implementation.createDocument('urn:p', 'p:r', doctype);
  expect(String(document)).toBe('<!DOCTYPE p:r PUBLIC "public" "r.dtd"><p:r xmlns:p="urn:p"/>');
  expect(doctype.ownerDocument).toBe(document);
});

test('no operation recurses over a deep document', () => {
  const depth = 30_000;
  const source = `${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`;
  const root = xml(source).documentElement!;
  const deepest = root.getElementsByTagName('a')[depth - 2];
  expect(root.textContent).toBe('x');
  expect(root.querySelectorAll('a a')).toHaveLength(depth - 1);
  expect(root.compareDocumentPosition(deepest)).toBe(20);
  expect(deepest.lookupNamespaceURI('p')).toBeNull();
  const copy = root.cloneNode(true);
  copy.normalize();
  expect(copy.isEqualNode(root)).toBe(true);
  expect(String(xml('<r xmlns:p="urn:p"/>').documentElement!.appendChild(copy))).toBe(source);
});

// Here, since this file imports no other entry that would bring the tables along.
test('this entry alone reads a legacy encoding', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="KOI8-R"?><r>\xc4\xc1</r>', 'latin1');
  expect(new DOMParser().parseFromString(bytes).documentElement!.textContent).toBe('да');
});
