import {
  clone,
  element,
  html,
  parse,
  parseHTML,
  prettify,
  rewrite,
  tags,
  transform,
  xml,
  type Element,
} from '../../lib/entries/index.js';

const { n, x } = tags;

function transformed(
  source: string,
  name: string,
  edit: (node: Element) => unknown,
  mode: 'xml' | 'html' = 'html',
) {
  const visitElement = (node: Element) => (node.nodeName === name ? edit(node) : undefined);
  return String(transform(parse(source, { mode }), { visitElement }));
}

describe('a visitor that gives a new value', () => {
  test.each([
    ['xml', '<!DOCTYPE p SYSTEM "p.dtd"><p>&prod; old</p>'],
    ['xml', '<p>&quot;old&quot; -> &#233;\r\n<![CDATA[<b>]]></p>'],
    ['html', '<p>old {{> part}} &copy;</p>'],
  ] as const)('changes only that part of %s: %s', (mode, source) => {
    const document = transform(parse(source, { mode }), {
      visitText: (text) => text.text.replace('old', 'new'),
    });
    expect(String(document)).toBe(source.replace('old', 'new'));
  });
});

describe('a visitor that reuses the children', () => {
  test.each<[string, (node: Element) => unknown, string]>([
    ['<p>one<span>\ntwo</span></p>', (node) => node.children(), '<p>one\ntwo</p>'],
    ['<p>one<span>\n</span>two</p>', (node) => node.children(), '<p>one\ntwo</p>'],
    ['<p><span>one<br>\n </span>two</p>', (node) => node.children(), '<p>one<br>\n two</p>'],
    ['<p>one<span>\ntwo</span></p>', (node) => ['(', ...node.children(), ')'], '<p>one(\ntwo)</p>'],
    ['<p>one<span>\ntwo</span></p>', (node) => tags.b(node.children()), '<p>one<b>\ntwo</b></p>'],
    [
      '<div><span><!doctype html>x</span></div>',
      (node) => node.children(),
      '<div><!doctype html>x</div>',
    ],
  ])('loses nothing of %j', (source, edit, expected) => {
    expect(transformed(source, 'span', edit)).toBe(expected);
  });

  test('keeps their references to entities', () => {
    const source = '<!DOCTYPE p SYSTEM "p.dtd"><p><b>&prod;</b></p>';
    expect(transformed(source, 'b', (b) => tags.i(b.children()), 'xml')).toBe(
      source.replaceAll('b>', 'i>'),
    );
  });

  test('can swap two siblings', () => {
    const { root } = parse('<r>\n  <a/>\n\n  <b/></r>');
    const [a, b] = root!.children('*');
    transform(root!, { visitElement: (node) => (node === a ? b : node === b ? a : undefined) });
    expect(String(root)).toBe('<r>\n  <b/>\n\n  <a/></r>');
  });
});

describe('the tree that an inserted node comes from', () => {
  test('keeps its spelling when the node becomes HTML', () => {
    const source = '<r><script>a &lt; b</script><br/></r>';
    const { root } = parse(source);
    const page = parseHTML('<body></body>');
    page.root!.append(root!.children());
    expect([String(root), String(page)]).toEqual([
      source,
      '<body><script>a < b</script><br></body>',
    ]);
  });

  test.each<[string, (node: Element) => Element]>([
    ['itself', (node) => node],
    ['inside a built element', (node) => n(node)],
  ])('keeps its lines, and can still remove the node, when that is inserted %s', (_, wrap) => {
    const source = '<r>\n  <a>\n    <b/>\n  </a>\n</r>';
    const [from, to] = [source, '<t>\r\n\t<c/>\r\n</t>'].map((text) => parse(text).root!);
    const a = from.child('a')!;
    to.append(wrap(a));
    a.setAttribute('k', 1);
    expect(String(from)).toBe(source);
    expect(a.closest('t')).toBe(to);
    from.removeChild(a);
    expect([String(from), to.descendant('a') === a]).toEqual(['<r>\n</r>', true]);
  });

  test('is not changed by later edits beside the node, nor is the new place', () => {
    const { root } = parse('<r>\n  <a>\n    <x/></a>\n  <b>\n    <y/></b>\n</r>');
    const [a, b] = root!.children('*');
    b.append(a.child('x'));
    b.append(n());
    expect(String(a)).toBe('  <a>\n    <x/></a>\n');
    a.append(b.child('n')).append(n());
    expect(String(b)).toBe('  <b>\n    <y/>\n    <x/>\n    <n/></b>\n');
  });

  test('shares the node with another tree made in code', () => {
    const [shared, a, b] = [x(), n(), n()];
    a.append(shared);
    b.append(shared);
    shared.setAttribute('k', 1);
    expect([String(a), String(b), shared.parentNode === b]).toEqual([
      '<n><x k="1"/></n>',
      '<n><x k="1"/></n>',
      true,
    ]);
  });
});

describe.each([10, 100, 3000])('with %i children', (count) => {
  const list = () => parse(`<r>\n${'  <a/>\n'.repeat(count)}</r>`).root!.append(n());

  test('a node that index assignment put in moves', () => {
    const [r, node] = [list(), x()];
    r[2] = node;
    expect(r.append(node).children('x')).toHaveLength(1);
  });

  test('text that index assignment put in makes the content mixed', () => {
    const r = list();
    r[2] = tags.t('text')[1];
    expect(String(r.append(x())).slice(-13)).toBe('<n/>\n<x/></r>');
  });

  test('an element cannot get inside itself by way of splice', () => {
    const [big, inner] = [list(), x()];
    n().append(big).removeChild(big);
    big.child('n')!.splice(1, 0, inner);
    expect(() => inner.append(big)).toThrow(/inside itself/);
  });
});

test('a clone knows which declarations a move added', () => {
  const from = parse('<r xmlns:p="u"><p:a/></r>').root!;
  const to = parse('<t/>').root!.append(from.child('*')!.remove());
  expect(String(to)).toBe('<t><p:a xmlns:p="u"/></t>');
  expect(String(from.append(clone(to).child('*')))).toBe('<r xmlns:p="u"><p:a/></r>');
});

test.each([
  ['<mc:Choice xmlns:mc="m" Requires="w14 w15"/>', ' xmlns:w14="a" xmlns:w15="b"'],
  ['<code>w14:Server</code>', ' xmlns:w14="a"'],
  ['<note title="w14 and more"/>', ''],
])('%s takes along the prefixes that only a value uses', (markup, declarations) => {
  const node = parse(`<r xmlns:w14="a" xmlns:w15="b">${markup}</r>`).root!.child('*')!;
  parse('<t/>').root!.append(node);
  expect(String(node)).toBe(markup.replace(/\/?>/, `${declarations}$&`));
});

test('a built attribute in a namespace takes the prefix of its new place', () => {
  const { root } = parse('<r xmlns:a="u"/>');
  expect(String(root!.append(n({ '{u}k': 1 })))).toBe('<r xmlns:a="u"><n a:k="1"/></r>');
});

describe('layout', () => {
  test.each<[string, string, (root: Element) => unknown, string]>([
    [
      'a plist is indented by its own step',
      '<plist>\n<dict>\n\t<array/>\n</dict>\n</plist>',
      (r) => r.descendant('array')!.append(n()),
      '<plist>\n<dict>\n\t<array>\n\t\t<n/>\n\t</array>\n</dict>\n</plist>',
    ],
    [
      'an element is on one line if its namesake is',
      '<r>\n  <string>Inbox</string>\n  <o/>\n</r>',
      (r) => r.append(xml`<string><b>In</b><i>box</i></string>`),
      '<r>\n  <string>Inbox</string>\n  <o/>\n  <string><b>In</b><i>box</i></string>\n</r>',
    ],
    [
      'so is a descendant',
      '<r>\n  <p>\n    <s>a</s>\n  </p>\n</r>',
      (r) => r.append(xml`<p><s><b/></s></p>`),
      '<r>\n  <p>\n    <s>a</s>\n  </p>\n  <p>\n    <s><b/></s>\n  </p>\n</r>',
    ],
    [
      'a comment stays on its line',
      '<r> <!--r-->\n<b/> <!-- on b --><!--too-->\n<!--own-->\n<c/><!--next--><d/></r>',
      (r) => prettify(r),
      '<r> <!--r-->\n  <b/> <!-- on b --><!--too-->\n  <!--own-->\n  <c/>\n  <!--next-->\n  <d/>\n</r>',
    ],
    [
      'a tag is spelled like its neighbour',
      `<r>\n  <Ref V = '1' />\n</r>`,
      (r) => r.append(element('Ref', { V: 2 })),
      `<r>\n  <Ref V = '1' />\n  <Ref V = '2' />\n</r>`,
    ],
    [
      'also on one line, and under another name',
      `<r><Ref V='1' /></r>`,
      (r) => r.append(n({ V: 2 })),
      `<r><Ref V='1' /><n V='2' /></r>`,
    ],
    [
      'attributes get a line each if its neighbour’s have',
      '<r>\n  <a\n    k="1"\n    l="2" />\n</r>',
      (r) => r.append(element('a', { k: 3, l: 4 })),
      '<r>\n  <a\n    k="1"\n    l="2" />\n  <a\n    k="3"\n    l="4" />\n</r>',
    ],
    [
      'a parsed element keeps its own spelling',
      '<r>\n  <a k="1" />\n</r>',
      (r) => r.append(parse('<a k="2"/>').root),
      '<r>\n  <a k="1" />\n  <a k="2"/>\n</r>',
    ],
    [
      'an element that opened for a child closes up without it',
      '<r>\n  <a></a>\n</r>',
      (r) => r.child('a')!.append(n()).child('n')!.remove(),
      '<r>\n  <a></a>\n</r>',
    ],
    [
      'an element among text does not open onto lines',
      '<r>a\n  <b/>\n</r>',
      (r) => r.child('b')!.append(n()),
      '<r>a\n  <b><n/></b>\n</r>',
    ],
    [
      'a pre further up counts',
      '<pre><a>\n  <b/>\n</a></pre>',
      (r) => r.child('a')!.append(n()),
      '<pre><a>\n  <b/>\n<n/></a></pre>',
    ],
  ])('%s', (_, source, edit, expected) => {
    const document = parse(source);
    edit(document.root!);
    expect(String(document)).toBe(expected);
  });
});

describe('in HTML, no value becomes markup', () => {
  const value = '</noscript><img src=x>';

  test.each<[string, (x: Element) => unknown]>([
    ['<noscript><div id=x></div></noscript>', (e) => e.append(html`<!--${value}-->`)],
    ['<div id=x></div>', (e) => e.append(tags.noscript(tags.style(value)))],
    [`<div id=x><!--${value}--></div>`, (e) => e.rename('noscript')],
    [`<div id=x><!--${value}--></div>`, (e) => e.wrap(tags.noscript())],
    ['<select id=x></select>', (e) => e.append(tags.style('<input>'))],
    ['<svg><text id=x>a</text><g/></svg>', (e) => e.append(tags.b('c'))],
    ['<svg><g id=x></g></svg>', (e) => e.rename('p')],
    ['<svg><foreignObject id=x><p>a</p></foreignObject></svg>', (e) => e.rename('g')],
  ])('an edit of %s is refused', (source, edit) => {
    const page = parseHTML(source);
    expect(() => edit(page.descendant({ id: 'x' })!)).toThrow(RangeError);
    expect(String(page)).toBe(source);
  });

  test('a style that comes to stand in SVG is escaped', () => {
    const source = '<svg><foreignObject><style><img></style></foreignObject></svg>';
    const expected = '<svg><g><style>&lt;img&gt;</style></g></svg>';
    expect(transformed(source, 'foreignobject', (node) => void node.rename('g'))).toBe(expected);
    const visitTag = (tag: any) => (tag.nodeName === 'foreignobject' ? tags.g('a')[0] : undefined);
    expect(String(transform(parseHTML(source), { visitTag }))).toBe(expected);
  });
});

describe('strings that replace a text keep its spelling', () => {
  test.each([
    ['xml', '<!DOCTYPE p SYSTEM "p.dtd"><p>&prod; old -> &#233;</p>'],
    ['html', '<p>&copy; {{> part}} old &nbsp;</p>'],
  ] as const)('in %s', (mode, source) => {
    const split = transform(parse(source, { mode }), {
      visitText: ({ text }) => text.split(/(old)/).map((part) => (part === 'old' ? n(part) : part)),
    });
    expect(String(split)).toBe(source.replace('old', '<n>old</n>'));

    const document = parse(source, { mode });
    const text = document.root!.child()!;
    text.replaceWith(text.text.replace('old', 'new'));
    expect(String(document)).toBe(source.replace('old', 'new'));
  });
});

describe('an edit of a page', () => {
  const edited = (source: string, name: string, edit: (node: Element) => unknown): string => {
    const page = parseHTML(source);
    edit(page.descendant(name)!);
    return String(page);
  };

  test.each(['script', 'style', 'title', 'textarea'])('renames an element to %s', (name) => {
    const page = parseHTML('<div>a</div>\n<hr>');
    expect(page.root!.rename(name)).toHaveLength(3);
    expect(String(page)).toBe(`<${name}>a</${name}>\n<hr>`);
  });

  test('keeps words apart when an element gives way to no children, or to their clones', () => {
    const unwrap = (node: Element) => node.replaceWith(node.children().map(clone));
    expect(edited('<p>a<b>\n</b>c</p>', 'b', unwrap)).toBe('<p>a\nc</p>');
    expect(edited('<p>a<b>\nc</b></p>', 'b', unwrap)).toBe('<p>a\nc</p>');
  });

  test('gives no end tag to a tag that a browser ignores', () => {
    expect(edited('<form><div><form a=1>x</div>y</form>', 'div', (div) => div.unwrap())).toBe(
      '<form><form a=1>xy</form>',
    );
  });

  test('is refused where it would end the SVG, or follow plaintext', () => {
    const setMarkup = (node: Element) => (node.innerHTML = '<tspan><b>x</b></tspan>');
    expect(() => edited('<svg><text>a</text></svg>', 'text', setMarkup)).toThrow(/would end/);
    expect(() => edited('<div><plaintext>a', 'div', (div) => div.append(n()))).toThrow(/plaintext/);
  });
});

describe('the layout of new content', () => {
  test.each<[string, (a: Element) => unknown, string]>([
    ['append', (a) => a.append(n()), '<a>\r\n\t\t<n/>\r\n\t</a>'],
    ['wrap', (a) => a.wrap(n()), '<n>\r\n\t\t<a/>\r\n\t</n>'],
    ['replaceWith', (a) => a.replaceWith(n(), x()), '<n/>\r\n\t<x/>'],
    ['append of text', (a) => a.append('1\n2'), '<a>1\r\n2</a>'],
  ])('is that of the line, which a comment ends: %s', (_, edit, expected) => {
    const { root } = parse('<r>\r\n\t<a/> <!-- c -->\r\n</r>');
    edit(root!.child('a')!);
    expect(String(root)).toBe(`<r>\r\n\t${expected} <!-- c -->\r\n</r>`);
  });

  test('follows the children that replaceChildren takes out', () => {
    const root = parse('<r>\n  <n>Inbox</n>\n</r>').root!.replaceChildren(n(x('In'), x('box')));
    expect(String(root)).toBe('<r>\n  <n><x>In</x><x>box</x></n>\n</r>');
  });
});

describe('a node that is put in a second place', () => {
  test('can be followed by the copy that it left in its document', () => {
    const [model, root] = [parse('<m><a/></m>').root!, parse('<r/>').root!];
    root.append(model.child('a')).child('a')!.after(model.child('a'));
    expect(String(root)).toBe('<r><a/><a/></r>');
  });

  test('keeps its parent when splice then takes it from the first', () => {
    const root = parse('<r><a/><b/></r>').root!;
    const a = root.child('a')!;
    root.splice(3, 0, a);
    root.splice(1, 1);
    expect(a.parentNode).toBe(root);
  });

  test('is rewritten as it was, if it is a twig', async () => {
    const source = '<r xmlns="u">\r\n\t<a>\r\n\t\t<b/>\r\n\t</a>\r\n</r>';
    const all = parse('<all>\n  <x/>\n</all>').root!;
    let output = '';
    for await (const text of rewrite(source, 'a', (twig) => void all.append(twig))) output += text;
    expect(output).toBe(source);
  });
});

test.each([5, 3000])('edits at the front of %i children keep the others in order', (count) => {
  const items = Array.from({ length: count }, (_, index) => `<a>${index}</a>`);
  const root = parse(`<r>${items.join('')}</r>`).root!;
  const [first, , third] = root.children('a');
  third.replaceWith(n(), x(), n());
  first.remove();
  root.prepend(x(), x());
  expect(root.isElement('r')).toBe(true);
  expect(String(root)).toBe(`<r><x/><x/>${items[1]}<n/><x/><n/>${items.slice(3).join('')}</r>`);
});

test('a visitor of texts leaves a byte order mark alone', () => {
  const document = transform(parse('\ufeff<r>a</r>'), { visitText: ({ text }) => `[${text}]` });
  expect(String(document)).toBe('\ufeff<r>[a]</r>');
});

test('a child can be moved next to the space that precedes it', () => {
  const root = parse('<r><a/> <b/>\n</r>').root!;
  root[2].before(root.child('b'));
  expect(String(root)).toBe('<r><a/><b/> \n</r>');
});

test('innerHTML leaves out the byte order mark of a file', () => {
  const root = parse('<r/>').root!;
  root.innerHTML = '\ufeff<a/>';
  expect(String(root)).toBe('<r><a/></r>');
});

describe('an edit of recovered XML', () => {
  test.each<[string, (a: Element) => unknown, string]>([
    ['<r><a>x</n>y</a></r>', (a) => a.rename('n'), '<r><n>xy</n></r>'],
    ['<r><a>x<!-- c', (a) => a.after(n()), '<r><a>x<!-- c--></a><n/>'],
    ['<r><a><![CDATA[c', (a) => a.append(n()), '<r><a><![CDATA[c]]><n/>'],
    ['<r><a><b c="d', (a) => a.rename('n'), '<r><n>&lt;b c="d</n>'],
    ['<r>&am<a/>p;</r>', (a) => a.remove(), '<r>&amp;amp;</r>'],
  ])('reads back as the tree: %s', (source, edit, expected) => {
    const document = parse(source, { recover: true });
    edit(document.descendant('a')!);
    expect(String(document)).toBe(expected);
  });
});

test('a first child is written like its namesake in the element beside its parent', () => {
  const root = parse(`<r><g><n k='1' /></g><g/></r>`).root!;
  root.children('g')[1].append(n({ k: 2 }));
  expect(String(root)).toBe(`<r><g><n k='1' /></g><g><n k='2' /></g></r>`);
});
