import { execFileSync } from 'node:child_process';
import {
  clone,
  element,
  html,
  parse,
  parseHTML,
  prettify,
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

test('the laws of editing hold for random edits of the built package, beside libxml2 and parse5', () => {
  const output = execFileSync(process.execPath, ['scripts/check-laws.js'], { encoding: 'utf8' });
  expect(output).toMatch(/^laws: [1-9]\d+ passed, 0 failed\n$/);
}, 600_000);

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
