import {
  DOMImplementation,
  DOMParser,
  Element,
  NodeList,
  onErrorStopParsing,
  ParseError,
  XMLSerializer,
  type DOMParserOptions,
  type Node,
} from '../../lib/entries/xmldom.js';

const xml = (source: string, options?: DOMParserOptions, type = 'text/xml') =>
  new DOMParser(options).parseFromString(source, type);

/** The levels of the faults in a source, and what is written, if anything is read. */
function faultsIn(source: string): [levels: string, written?: string] {
  const levels: string[] = [];
  try {
    const document = xml(source, { onError: (level) => levels.push(level) });
    return [[...new Set(levels)].join(), String(document)];
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    return [levels.at(-1)!];
  }
}

describe('parsing', () => {
  test('line ends become line feeds, unless the option keeps them', () => {
    expect(String(xml("<a\r\n b='1'>\r\u2028\x85</a>\r\n"))).toBe("<a\n b='1'>\n\n\n</a>\n");
    expect(String(xml('<a>\r\n</a>', { normalizeLineEndings: String }))).toBe('<a>\r\n</a>');
  });

  test.each([
    ['<a>', 'fatalError'],
    ['<a><b></a>', 'fatalError'],
    ['<a b="', 'fatalError'],
    ['<p:a/>', 'fatalError'],
    ['<a b="<"/>', 'fatalError'],
    ['', 'fatalError'],
    ['<a>&b;<![CDATA[&c;]]></a>', 'error', '<a>&amp;b;<![CDATA[&c;]]></a>'],
    ['<a>1 < 2</a>', 'error', '<a>1 &lt; 2</a>'],
    ['x<a/>', 'error', '<a/>'],
    ['<a b=c d e="1"f="2"/>', 'warning', '<a b="c" d="d" e="1" f="2"/>'],
    ['<a>b & c ]]></a>', '', '<a>b &amp; c ]]&gt;</a>'],
  ])('%j is reported as %j', (source, ...expected) => {
    expect(faultsIn(source)).toEqual(expected);
  });

  test('a fault has its place, and a handler can end the parse', () => {
    expect(() => xml('<a>\n &b;</a>', { onError: onErrorStopParsing })).toThrow(
      expect.objectContaining({ name: 'ParseError', locator: { lineNumber: 2, columnNumber: 2 } }),
    );
    expect(() => xml('<a/>', {}, 'text/plain')).toThrow(TypeError);
  });

  test('an entity of the DTD is plain text', () => {
    const root = xml('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', { onError() {} }).documentElement!;
    expect(root.textContent).toBe('&e;');
  });

  test('the option xmlns and the type give namespaces that are no attributes', () => {
    const root = xml('<a><p:b/></a>', { xmlns: { p: 'urn:p' } }, 'image/svg+xml').documentElement!;
    expect(root.namespaceURI).toBe('http://www.w3.org/2000/svg');
    expect(root.firstElementChild!.namespaceURI).toBe('urn:p');
    expect(root.attributes).toHaveLength(0);
  });

  test('a page has no implied elements, and no names in capitals', () => {
    const root = xml('<table><tr><td>1</table>', {}, 'text/html').documentElement!;
    expect(xml('<div></p></div>', {}, 'text/html').firstChild).toHaveProperty('columnNumber', 1);
    expect([root.tagName, root.firstChild!.nodeName]).toEqual(['table', 'tr']);
  });

  test('nodes have positions', () => {
    const root = xml('<a>\n  <b c="1"/>d</a>').documentElement!;
    const b = root.firstElementChild!;
    const nodes: any[] = [root.firstChild, b, b.attributes[0], root.lastChild];
    expect(nodes.map((node) => `${node.lineNumber}:${node.columnNumber}`).join(' ')).toBe(
      '1:4 2:3 2:8 2:13',
    );
  });
});

describe('nodes', () => {
  test('the declaration and the whitespace before the root are children of the document', () => {
    const document = xml('<?xml version="1.0"?>\n<a/>\n');
    expect([...document.childNodes].map((node) => node.nodeName)).toEqual(['xml', '#text', 'a']);
    expect(Object.hasOwn(document, 'documentElement')).toBe(true);
    document.removeChild(document.firstChild!);
    document.insertBefore(document.createTextNode(' '), document.documentElement);
    expect(String(document)).toBe('\n <a/>\n');
  });

  test('createElement is in the default namespace where it stands, and in none by itself', () => {
    const document = xml('<a xmlns="urn:a"/>');
    const added = document.documentElement!.appendChild(document.createElement('b'));
    expect([String(document), String(added)]).toEqual(['<a xmlns="urn:a"><b/></a>', '<b/>']);
    expect(added).toBeInstanceOf(Element);
  });

  test("an element's own declaration comes after its attributes", () => {
    const root = new DOMImplementation().createDocument('urn:a', 'a').documentElement!;
    root.setAttribute('b', '1');
    expect(String(root)).toBe('<a b="1" xmlns="urn:a"/>');
  });

  test('to assign a name renames, and any other property can be assigned too', () => {
    const document = xml("<a><b  c='1'>d</b></a>");
    const b = document.getElementsByTagName('b')[0];
    Object.assign(b, { tagName: 'e', nodeName: 'e', localName: 'e', parentNode: null });
    Object.assign(b.attributes[0], { name: 'f' });
    expect(String(document)).toBe('<a><e f="1">d</e></a>');
    expect(document.getElementsByTagName('b')).toHaveLength(0);
    expect(b.parentNode).toBe(document.documentElement);
  });

  test('a list of elements stays as it is until its length is read', () => {
    const document = xml(`<a>${'<b/>'.repeat(300)}</a>`);
    const list = document.getElementsByTagName('b');
    Array.prototype.forEach.call(list, (each: Element) => each.remove());
    expect([String(document), list.length]).toEqual(['<a></a>', 0]);
    expect(list).toBeInstanceOf(NodeList);
  });

  test("a doctype's identifiers have their quotes", () => {
    const implementation = new DOMImplementation();
    const doctype = implementation.createDocumentType('a', '"p"', 's', '<!--c-->');
    expect(String(implementation.createDocument('', 'a', doctype))).toBe(
      '<!DOCTYPE a PUBLIC "p" "s" [<!--c-->]><a/>',
    );
    expect(doctype.publicId).toBe('"p"');
  });
});

describe('writing', () => {
  const serializer = new XMLSerializer();

  test('a filter drops, replaces and rewrites nodes, and changes no document', () => {
    const source = "<a b='1' c='2'><d><e/></d>f<g/></a>";
    const document = xml(source);
    const answers: Record<string, Node | string | null> = {
      b: null,
      d: null,
      '#text': '<raw',
      g: document.createElement('h'),
    };
    const nodeFilter = (node: Node) => (node.nodeName in answers ? answers[node.nodeName] : node);
    expect(serializer.serializeToString(document, nodeFilter)).toBe("<a c='2'><raw<h/></a>");
    expect(String(document)).toBe(source);
  });

  test('requireWellFormed refuses a document without a root', () => {
    const document = new DOMImplementation().createDocument('', '');
    expect(serializer.serializeToString(document)).toBe('');
    expect(() => serializer.serializeToString(document, { requireWellFormed: true })).toThrow(
      'no root',
    );
  });
});
