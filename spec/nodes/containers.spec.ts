import { inspect } from 'node:util';
import {
  CDATASection,
  Comment,
  Document,
  DocumentFragment,
  DocumentType,
  Element,
  Endtag,
  isNode,
  parse,
  parseFragment,
  ProcessingInstruction,
  Tag,
  Text,
} from '../../lib/entries/index.js';

const rootOf = (source: string) => parse(source).root!;

describe('the node classes', () => {
  const nodes = [
    [new Document(), 9, '#document', 'isDocument'],
    [new DocumentFragment(), 11, '#document-fragment', 'isFragment'],
    [new Element('<Svg:Rect x="1">'), 1, 'Svg:Rect', 'isElement'],
    [new Tag('  <p class="a">\n'), -1, 'p', 'isTag'],
    [new Endtag('  </p >\n'), -2, 'p', 'isEndtag'],
    [new Text('a'), 3, '#text', 'isText'],
    [new Comment('<!-- a -->'), 8, '#comment', 'isComment'],
    [new CDATASection('<![CDATA[a]]>'), 4, '#cdata-section', 'isCDATA'],
    [new ProcessingInstruction('<?xml-stylesheet a?>\n'), 7, 'xml-stylesheet', 'isInstruction'],
    [new DocumentType('<!DOCTYPE note [<!ELEMENT note ANY>]>\n'), 10, 'note', 'isDoctype'],
  ] as const;

  test.each(nodes.map((row) => [row[3], ...row]))(
    'only one class answers %s, and it has its type and name',
    (_, node: any, type, name, guard) => {
      expect([node.nodeType, node.nodeName]).toEqual([type, name]);
      expect(nodes.map((row) => row[3]).filter((other) => node[other]())).toEqual([guard]);
      expect(isNode(node)).toBe(true);
    },
  );

  test('containers are arrays and leaves are strings', () => {
    const root = rootOf('<a>x</a>');
    expect(Array.isArray(root)).toBe(true);
    expect(root.map((leaf) => leaf instanceof String)).toEqual([true, true, true]);
    expect((root[0] as Tag).toUpperCase()).toBe('<A>');
  });

  test('a guard that is given a name compares it exactly in XML', () => {
    const root = rootOf('<Item/>');
    expect([root.isElement('Item'), root.isElement('item'), root[0].isTag('Item')]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('isNode takes any value, and refuses a class that is no node class', () => {
    expect([null, undefined, 'a', [], {}, new String('a')].filter(isNode)).toEqual([]);
    expect(isNode(rootOf('<a/>'), Element, 'a')).toBe(true);
    expect(isNode(rootOf('<a/>'), Element, 'b')).toBe(false);
    expect(isNode(new Text('a'), Comment)).toBe(false);
    expect(() => isNode('a', String as any)).toThrow(TypeError);
  });

  test('constructors take markup', () => {
    const paragraph = new Element('<p>');
    paragraph.push(new Text('a &amp; b'));
    paragraph.endtag('</p>\n');
    expect([String(paragraph), paragraph.text]).toEqual(['<p>a &amp; b</p>\n', 'a & b']);
    expect(String(Document.of(Element.of('<p>', Element.of('<br/>'), '</p>')))).toBe(
      '<p><br/></p>',
    );
    expect(DocumentFragment.of(new Text('a'), 'b').text).toBe('ab');
  });

  test('a name is refused where a tag is wanted', () => {
    expect(() => new Element('p')).toThrow(/not a start tag.*element\(\)/);
  });

  test('a name may start with a character that JavaScript takes for a space', () => {
    expect(['\ufeffa', '\u1680'].map((name) => new Tag(`<${name}>`).nodeName)).toEqual([
      '\ufeffa',
      '\u1680',
    ]);
  });

  test('only an end tag is markup at the end of Element.of', () => {
    expect(String(Element.of('<p>', '<b>'))).toBe('<p>&lt;b&gt;');
  });

  test('isEmptyElement follows the mode that is asked for, or the element’s own', () => {
    const loose = new Element('<br>');
    expect([loose.isEmptyElement(), loose.isEmptyElement('xml')]).toEqual([true, false]);
    const parsed = rootOf('<link>x</link>');
    expect([parsed.isEmptyElement(), parsed.isEmptyElement('html')]).toEqual([false, true]);
    expect(rootOf('<a b="/"/>').isEmptyElement('xml')).toBe(true);
    expect(rootOf('<a b="/>"></a>').isEmptyElement('xml')).toBe(false);
  });
});

describe('the array is the only truth', () => {
  test('push, splice and assignment show at once', () => {
    const root = rootOf('<a><b/><c/></a>');
    root.splice(1, 1);
    root[0] = new Tag('<z k="v">');
    root[2] = new Endtag('</z>');
    expect([root.nodeName, root.getAttribute('k'), root.children().length]).toEqual(['z', 'v', 1]);
    expect(String(root)).toBe('<z k="v"><c/></z>');
  });

  test('reverse reverses the items, tags and all', () => {
    const root = rootOf('<a>x<b/></a>');
    root.reverse();
    expect([String(root), root.nodeName, root.text]).toEqual(['</a><b/>x<a>', 'a', 'x']);
  });

  test('map, filter, slice and concat give plain arrays', () => {
    const root = rootOf('<a>x</a>');
    for (const result of [root.map(String), root.filter(Boolean), root.slice(), root.concat()]) {
      expect(Object.getPrototypeOf(result)).toBe(Array.prototype);
    }
  });

  test('splicing an element out takes its lines along', () => {
    const root = rootOf('<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>');
    root.splice(1, 1);
    expect(String(root)).toBe('<ul>\n  <li>b</li>\n</ul>');
  });

  test('a plain string is text, and is escaped on output', () => {
    const root = rootOf('<a></a>');
    root.splice(1, 0, '<b> & \r');
    expect([String(root), root.text]).toEqual(['<a>&lt;b&gt; &amp; &#13;</a>', '<b> & \r']);
  });

  test('an item that is neither a node nor text is named in an error', () => {
    const root = rootOf('<a></a>');
    root.splice(1, 0, {} as any);
    expect(() => String(root)).toThrow('a holds a value of type object');
  });

  test('an element that was pushed into itself is an error, not a hang', () => {
    const root = rootOf('<a></a>');
    root.splice(1, 0, root);
    for (const use of [() => String(root), () => root.text, () => root.accept({})]) {
      expect(use).toThrow('contains itself');
    }
  });

  test('every parsed node is a distinct object', () => {
    const leaves = (parse('<a><b>x</b><b>x</b></a>') as unknown[]).flat(Infinity);
    expect(new Set(leaves).size).toBe(leaves.length);
  });
});

describe('what a node carries is invisible', () => {
  const source = '<!DOCTYPE a [<!ENTITY e "v">]><a xmlns="urn:x">&e;</a>';

  test('to toEqual', () => {
    expect(rootOf(source)).toEqual(Element.of('<a xmlns="urn:x">', new Text('&e;'), '</a>'));
    expect(rootOf(source)).not.toEqual(Element.of('<a xmlns="urn:x">', new Text('v'), '</a>'));
  });

  test('to JSON.stringify', () => {
    expect(JSON.parse(JSON.stringify(rootOf(source)))).toEqual([
      '<a xmlns="urn:x">',
      '&e;',
      '</a>',
    ]);
  });

  test('to console.log, which prints markup', () => {
    expect(inspect(rootOf(source))).toBe('<a xmlns="urn:x">&e;</a>');
    expect(inspect(rootOf(source)[1])).toBe('&e;');
  });
});

describe('text', () => {
  test.each([
    ['<a>\n  <b>x</b>\n  <c/>\n</a>\n', '\n  x\n  \n'],
    ['<a>\r\n\t<!-- c -->\r\n\t<?p d?>\r<![CDATA[<\r\n>]]>\r\n </a>', '\n\t\n\t\n<\n>\n '],
    ['<a/>\n', ''],
    ['<a>&amp;lt; &#x1F600;&#13;</a>', '&lt; 😀\r'],
    ['<a> 007 </a>', ' 007 '],
  ])('of %j is its textContent', (source, text) => {
    expect(rootOf(source).text).toBe(text);
  });

  test('of a document leaves out the whitespace around the root; of a fragment it does not', () => {
    expect(parse('\n<!-- c -->\n<a>x</a>\n ').text).toBe('x');
    expect(parseFragment('<a>x</a>\n<a>y</a>').text).toBe('x\ny');
  });

  test('of a comment, a CDATA section and an instruction is their content', () => {
    const root = rootOf('<a>\n <!-- c -->\n <![CDATA[&amp;]]>\n <?t  d ?>\n</a>');
    expect(root.children().map((node) => node.text)).toEqual([' c ', '&amp;', 'd ']);
  });

  test.each([
    ['  <a k="v">old</a>\n', 'a<b', '  <a k="v">a&lt;b</a>\n'],
    ['<a>\n  <b/>\n  </a>\n', 'x', '<a>x</a>\n'],
    ['<a k="v" />\n', 'x', '<a k="v">x</a>\n'],
    ['<a/>', '', '<a/>'],
    ['<a>x</a>\r\n', '1\n2', '<a>1\r\n2</a>\r\n'],
    ['<a><![CDATA[x]]></a>', '<b>', '<a><![CDATA[<b>]]></a>'],
    ['<a><![CDATA[x]]></a>', ']]>', '<a>]]&gt;</a>'],
  ])('set in %j to %j changes nothing else', (source, value, expected) => {
    const document = parse(source);
    document.root!.text = value;
    expect([String(document), document.root!.text]).toEqual([expected, value]);
  });

  test('that XML cannot hold is refused, and the element stays as it was', () => {
    const root = rootOf('<a/>');
    expect(() => (root.text = 'a\0')).toThrow('U+0000 at index 1');
    expect(String(root)).toBe('<a/>');
  });
});

describe('attributes', () => {
  test('are ordered pairs of decoded values', () => {
    const root = rootOf(`<a z = ' 1 ' b="&lt;&#10;&amp;amp;" c="x\r\n\ty" d="">'"</a>`);
    expect(root.attributes).toEqual([
      ['z', ' 1 '],
      ['b', '<\n&amp;'],
      ['c', 'x  y'],
      ['d', ''],
    ]);
    expect([root.hasAttribute('d'), root.getAttribute('toString')]).toEqual([true, undefined]);
  });

  test('are not found inside the value of another', () => {
    expect(rootOf(`<a t="id='1'" xid="2" id="3"/>`).getAttribute('id')).toBe('3');
  });

  test.each([
    [`<a x = 'o'  y="2"/>`, 'x', `"it's"`, `<a x = '"it&apos;s"'  y="2"/>`],
    ['<a x="&#65;"/>', 'x', 'A', '<a x="&#65;"/>'],
    ['<a />', 'x', 'a\tb\n', '<a x="a&#9;b&#10;" />'],
    [`<a\r\n  x='1'\r\n/>`, 'y', '2', `<a\r\n  x='1'\r\n  y='2'\r\n/>`],
  ])('set in %j change only their own characters', (source, name, value, expected) => {
    const root = rootOf(source).setAttribute(name, value);
    expect([String(root), root.getAttribute(name)]).toEqual([expected, value]);
  });

  test('removed take their whitespace along', () => {
    expect(String(rootOf('<a x="1"\n   y="2"\n   z="3"/>').removeAttribute('y'))).toBe(
      '<a x="1"\n   z="3"/>',
    );
    expect(String(rootOf('<a x="1"/>').removeAttribute('x').removeAttribute('x'))).toBe('<a/>');
  });

  test('with a name that would break the tag are refused', () => {
    expect(() => rootOf('<a/>').setAttribute('x="1" y', '2')).toThrow('not a valid XML attribute');
  });
});

describe('namespaces', () => {
  const source = '<a xmlns="urn:a" xmlns:p="urn:p"><p:b><c xmlns=""/><d/></p:b></a>';

  test('are known to each element, even once it is out of its tree', () => {
    const names = parse(source)
      .descendants('*')
      .map((element) => [element.prefix, element.localName, element.namespaceURI]);
    expect(names).toEqual([
      [undefined, 'a', 'urn:a'],
      ['p', 'b', 'urn:p'],
      [undefined, 'c', undefined],
      [undefined, 'd', 'urn:a'],
    ]);
  });

  test('follow an edit of their declaration', () => {
    const root = rootOf(source).setAttribute('xmlns:p', 'urn:q').removeAttribute('xmlns');
    expect(root.descendants('*').map((element) => element.namespaceURI)).toEqual([
      'urn:q',
      undefined,
      undefined,
    ]);
  });
});

test('a document 90,000 levels deep parses, prints, gives its text and is visited', () => {
  const source = `${'<a>'.repeat(90_000)}x${'</a>'.repeat(90_000)}`;
  const document = parse(source);
  let deepest = 0;
  let visited = 0;
  document.accept({ visitText: (_, ancestors) => (deepest = ancestors.length) });
  document.walkin({ visit: () => visited++ });
  expect(String(document) === source).toBe(true);
  expect([document.root!.text, deepest, visited]).toEqual(['x', 90_001, 270_002]);
  expect(document.descendants('a').length).toBe(90_000);
});
