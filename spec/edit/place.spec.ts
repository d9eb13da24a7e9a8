import {
  Comment,
  comment,
  element,
  parse,
  parseFragment,
  parseHTML,
  ParseError,
  reorder,
  tags,
  Text,
  transform,
  verbatim,
  xml,
  type Element,
} from '../../lib/entries/index.js';

const { n, m, w } = tags;
type Row = [title: string, source: string, edit: (x: Element) => unknown, expected: string];

/** The source after an edit of the element with the name or the id `x`. */
function edited(source: string, edit: (x: Element) => unknown, mode: 'xml' | 'html' = 'xml') {
  const document = parse(source, { mode });
  edit(document.descendant('x') ?? document.descendant({ id: 'x' })!);
  return String(document);
}

describe('an edit around a node', () => {
  const list = '<r>\n  <a/>\n  <x/>\n</r>';

  test.each<Row>([
    ['remove takes its line', list, (x) => x.remove(), '<r>\n  <a/>\n</r>'],
    [
      'before gives a line',
      list,
      (x) => x.before(n(), m()),
      '<r>\n  <a/>\n  <n/>\n  <m/>\n  <x/>\n</r>',
    ],
    ['after gives a line', list, (x) => x.after(n()), '<r>\n  <a/>\n  <x/>\n  <n/>\n</r>'],
    ['replaceWith keeps the line', list, (x) => x.replaceWith(n()), '<r>\n  <a/>\n  <n/>\n</r>'],
    [
      'a removed node moves',
      list,
      (x) => x.previousElementSibling!.append(x.remove()),
      '<r>\n  <a>\n    <x/>\n  </a>\n</r>',
    ],
    [
      'one element given twice gets two lines',
      '<r>\n  <x/></r>',
      (x) => ((e) => x.after(e, e))(n()),
      '<r>\n  <x/>\n  <n/>\n  <n/></r>',
    ],
    [
      'wrap indents',
      '<r>\n\t<x>\n\t\t<a/>\n<!--c-->\n\t</x>\n\n</r>',
      (x) => x.wrap(w()),
      '<r>\n\t<w>\n\t\t<x>\n\t\t\t<a/>\n<!--c-->\n\t\t</x>\n\t</w>\n\n</r>',
    ],
    [
      'wrap adds no space among text',
      '<r>a\n  <x/>\n  b</r>',
      (x) => x.wrap(w()),
      '<r>a\n  <w><x/></w>\n  b</r>',
    ],
    [
      'wrap takes text',
      '<x>a &amp; b</x>',
      (x) => x.child(Text)!.wrap(w()),
      '<x><w>a &amp; b</w></x>',
    ],
    ['wrap takes the root', '<?p?>\n<x/>\n', (x) => x.wrap(w()), '<?p?>\n<w>\n  <x/>\n</w>\n'],
    [
      'wrap goes after what the wrapper holds',
      list,
      (x) => x.wrap(w(n())),
      '<r>\n  <a/>\n  <w>\n    <n/>\n    <x/>\n  </w>\n</r>',
    ],
    [
      'wrap keeps the namespace',
      '<r><x/></r>',
      (x) => x.wrap(w({ xmlns: 'u' })),
      '<r><w xmlns="u"><x xmlns=""/></w></r>',
    ],
    [
      'unwrap keeps blank lines and comments',
      '<r>\n  <x>\n    <a/> <!--c-->\n\n    <b/>\n  </x>\n</r>',
      (x) => x.unwrap(),
      '<r>\n  <a/> <!--c-->\n\n  <b/>\n</r>',
    ],
    [
      'unwrap keeps all whitespace among text',
      '<r>a<x>\n b\n </x>c</r>',
      (x) => x.unwrap(),
      '<r>a\n b\n c</r>',
    ],
    [
      'unwrap keeps a prefix bound',
      '<r><x xmlns:p="u"><p:a/></x></r>',
      (x) => x.unwrap(),
      '<r><p:a xmlns:p="u"/></r>',
    ],
    [
      'unwrap keeps an unread entity',
      '<!DOCTYPE r SYSTEM "d"><r><x>&e;</x></r>',
      (x) => x.unwrap(),
      '<!DOCTYPE r SYSTEM "d"><r>&e;</r>',
    ],
    [
      'rename changes only the names',
      `<x  k = '1'\n>a</x >`,
      (x) => x.rename('long'),
      `<long  k = '1'\n>a</long >`,
    ],
    [
      'replaceChildren follows the old lines',
      '<x>\r\n\t\t<a/>\r\n\t\t<b/>\r\n\t</x>',
      (x) => x.replaceChildren(n(), m()),
      '<x>\r\n\t\t<n/>\r\n\t\t<m/>\r\n\t</x>',
    ],
    [
      'replaceChildren keeps children that it is given',
      '<x>\n  <a/>\n  <b/>\n  <c/>\n</x>',
      (x) => x.replaceChildren(x.child('c'), x.child('a')),
      '<x>\n  <c/>\n  <a/>\n</x>',
    ],
    [
      'replaceChildren with text leaves no layout',
      '<x>\n  <a/>\n</x>',
      (x) => x.replaceChildren('<'),
      '<x>&lt;</x>',
    ],
    [
      'replaceChildren with nothing empties',
      '<x>\n  <a/>\n</x>',
      (x) => x.replaceChildren(),
      '<x></x>',
    ],
    [
      'verbatim content gets its line and no more',
      '<r>\r\n  <x/>\r\n</r>',
      (x) => x.after(verbatim(n(m()), xml`<a>\n<b/>\n</a>`)),
      '<r>\r\n  <x/>\r\n  <n><m/></n>\r\n  <a>\n<b/>\n</a>\r\n</r>',
    ],
    [
      'verbatim works inside a builder',
      '<r>\n  <x/>\n</r>',
      (x) => x.after(w(verbatim(n(m())))),
      '<r>\n  <x/>\n  <w>\n    <n><m/></n>\n  </w>\n</r>',
    ],
  ])('%s', (_, source, edit, expected) => {
    expect(edited(source, edit)).toBe(expected);
  });

  test.each<Row>([
    [
      'rename writes the end tags that were left out',
      '<ul><li>a<li id=x>b\n</ul>',
      (x) => x.rename('div'),
      '<ul><li>a</li><div id=x>b</div>\n</ul>',
    ],
    [
      'rename opens a void element',
      '<p><br id=x />a</p>',
      (x) => x.rename('span'),
      '<p><span id=x></span>a</p>',
    ],
    [
      'rename makes an empty element void',
      '<p><span id=x></span>a</p>',
      (x) => x.rename('br'),
      '<p><br id=x>a</p>',
    ],
    [
      'rename keeps the first line of a pre',
      '<div id=x>\na</div>',
      (x) => x.rename('pre'),
      '<pre id=x>\n\na</pre>',
    ],
    [
      'rename escapes what was raw text',
      '<xmp id=x><b></xmp>',
      (x) => x.rename('div'),
      '<div id=x>&lt;b&gt;</div>',
    ],
    [
      'rename drops an end tag that would close it',
      '<main id=x>a</div>b</main>',
      (x) => x.rename('div'),
      '<div id=x>ab</div>',
    ],
    [
      'wrap drops an end tag that would close the wrapper',
      '<main id=x><i>a</div></q>b</i></main>',
      (x) => x.wrap(tags.div()),
      '<div><main id=x><i>a</q>b</i></main></div>',
    ],
    [
      'a move drops an end tag that would close the new parent',
      '<div></div><main id=x>a</div>b</main>',
      (x) => x.previousElementSibling!.append(x.remove()),
      '<div><main id=x>ab</main></div>',
    ],
    [
      'unwrap keeps the space of an empty element',
      '<p>a<b id=x>\n</b>c</p>',
      (x) => x.unwrap(),
      '<p>a\nc</p>',
    ],
  ])('in HTML, %s', (_, source, edit, expected) => {
    expect(edited(source, edit, 'html')).toBe(expected);
  });

  test.each<[RegExp, string, (x: Element) => unknown]>([
    [/not a valid XML element name/, '<x></x>', (x) => x.rename('a b')],
    [/has content/, '<p id=x>a</p>', (x) => x.rename('br')],
    [/holds only text/, '<p id=x><b>a</b></p>', (x) => x.rename('script')],
    [/void element/, '<p><b id=x>a</b></p>', (x) => x.wrap(tags.br())],
    [/inside itself/, '<p><b id=x>a</b></p>', (x) => x.wrap(x.parentElement!)],
    [/inside itself/, '<p><b id=x>a</b></p>', (x) => x.wrap(x)],
    [/takes an Element/, '<p id=x></p>', (x) => x.wrap('<div>' as any)],
    [/call it on its Element/, '<p id=x></p>', (x) => x[0].remove()],
    [/needs a node that has a parent/, '<p id=x></p>', () => n().after(m())],
  ])('one that is refused changes nothing: %s', (message, source, edit) => {
    expect(edited(source, (x) => expect(() => edit(x)).toThrow(message), 'html')).toBe(source);
  });

  test('each comment can be removed, though removing one gives the next other margins', () => {
    const source = '<x>\n  <!--a--> <!--b--><!--c-->\n  <e/>\n</x>';
    expect(edited(source, (x) => x.children(Comment).forEach((each) => each.remove()))).toBe(
      '<x>\n  <e/>\n</x>',
    );
  });

  test('a leaf that was given a line knows its place', () => {
    const note = comment('c');
    expect(edited(list, (x) => x.before(note) && note.after(n()).remove())).toBe(
      '<r>\n  <a/>\n  <n/>\n  <x/>\n</r>',
    );
  });
});

describe('innerHTML', () => {
  test('is the exact source between the tags', () => {
    const document = parse('<r>\n  <x a="1">\r\n &#65;<b />\n  </x>\n  <y/>\n</r>');
    expect(document.descendant('x')!.innerHTML).toBe('\r\n &#65;<b />\n  ');
    expect(document.descendant('y')!.innerHTML).toBe('');
    expect(document.innerHTML).toBe(String(document));
  });

  test('is parsed with the prefixes and entities of its place', () => {
    const { root } = parse('<!DOCTYPE r [<!ENTITY e "E">]><r xmlns:p="u"/>');
    root!.innerHTML = '&e;<p:a/>';
    expect([String(root), root!.text, root!.child('*')!.namespaceURI]).toEqual([
      '<r xmlns:p="u">&e;<p:a/></r>',
      'E',
      'u',
    ]);
    expect(root!.child('*')!.parentNode).toBe(root);
  });

  test('gives the tree that parsing the whole would', () => {
    const { root } = parse('<r/>');
    root!.innerHTML = '\n    <a/>\n  ';
    expect(root).toEqual(parse('<r>\n    <a/>\n  </r>').root);
  });

  test('leaves the element as it was if XML is malformed', () => {
    const set = (x: Element) => expect(() => (x.innerHTML = '<a>')).toThrow(ParseError);
    expect(edited('<x>old</x>', set)).toBe('<x>old</x>');
  });

  test.each([
    ['<ul id=x></ul>', '<li>a<li>b', '<ul id=x><li>a<li>b</ul>'],
    ['<table><tr id=x></tr></table>', '<td>a', '<table><tr id=x><td>a</tr></table>'],
    ['<div id=x></div>b', 'a</div><b>c<!-- d', '<div id=x>a<b>c<!-- d--></b></div>b'],
    ['<title id=x></title>', '</title><b>', '<title id=x>&lt;/title><b></title>'],
    ['<table><tr><td id=x></table>', '<td>a', '<table><tr><td id=x>a</table>'],
  ])('in %s, %s stays inside', (source, markup, expected) => {
    expect(edited(source, (x) => (x.innerHTML = markup), 'html')).toBe(expected);
  });

  test('refuses to end a script', () => {
    expect(() => (parseHTML('<script></script>').root!.innerHTML = '</script><b>')).toThrow(
      RangeError,
    );
  });

  test('replaces all of a document or a fragment', () => {
    const [document, fragment] = [parse('<a/>'), parseFragment('x')];
    document.innerHTML = fragment.innerHTML = '<b/>';
    expect([
      document.root!.nodeName,
      document.root!.parentNode === document,
      String(fragment),
    ]).toEqual(['b', true, '<b/>']);
  });
});

describe('reorder', () => {
  test.each([
    [
      'comments above and at the end of the line go along',
      '<x> <!--x-->\n  <!--b1-->\n  <!--b2-->\n  <b/> <!--b3-->\n\n  <a/>\n</x>',
      '<x> <!--x-->\n  <a/>\n\n  <!--b1-->\n  <!--b2-->\n  <b/> <!--b3-->\n</x>',
    ],
    [
      'a comment that a blank line sets off stays',
      '<x>\n  <!--all-->\n\n  <b/>\n  <a/>\n  <!--end-->\n</x>',
      '<x>\n  <!--all-->\n\n  <a/>\n  <b/>\n  <!--end-->\n</x>',
    ],
    [
      'a comment in the first column stays there',
      '<x>\n  <b/>\n<!--a-->\n  <a/>\n</x>',
      '<x>\n<!--a-->\n  <a/>\n  <b/>\n</x>',
    ],
    [
      'on one line, a comment goes with what follows it',
      '<x><!--b--><b/><!--a--><a/></x>',
      '<x><!--a--><a/><!--b--><b/></x>',
    ],
    ['text stays', '<x>1<b/>2<a/>3</x>', '<x>1<a/>2<b/>3</x>'],
  ])('%s', (_, source, expected) => {
    expect(edited(source, (x) => reorder(x))).toBe(expected);
  });

  test('moves the nodes themselves, by a key or a comparison', () => {
    const list = element(
      'l',
      [2, 10, 1].map((number) => n(number)),
    );
    const [two] = list.children('n');
    expect(reorder(list, (item) => Number(item.text)).text).toBe('1210');
    expect(reorder(list, (a, b) => Number(b.text) - Number(a.text)).text).toBe('1021');
    expect(two.previousSibling!.text).toBe('10');
  });
});

describe.each(['accept', 'transform'])('a visitor of %s that edits the node it is at', (method) => {
  test.each<[string, (node: Element) => unknown, string]>([
    ['remove', (a) => a.remove(), '<r><z/></r>'],
    ['unwrap', (a) => a.unwrap(), '<r><b/><b/><z/></r>'],
    ['replaceWith', (a) => a.replaceWith(n(), m()), '<r><n/><m/><n/><m/><z/><n/><m/></r>'],
    ['wrap', (a) => a.wrap(w()), '<r><w><a><b/><b/></a></w><w><a/></w><z/><w><a/></w></r>'],
  ])('meets each node once: %s', (_, edit, expected) => {
    const root = parse('<r><a><b/><b/></a><a/><z/><a/></r>').root!;
    let seen = '';
    const visitElement = (node: Element) => {
      seen += node.nodeName;
      if (node.nodeName === 'a') edit(node);
    };
    if (method === 'accept') root.accept({ visitElement });
    else transform(root, { visitElement });
    expect([seen, String(root)]).toEqual(['bbaazar', expected]);
  });
});

test('a line break at the edge of an inline element goes on parting words', () => {
  const source = '<p>a<span>\n<b>b</b>\n<i id=x>c</i></span>d</p>';
  expect(edited(source, (x) => x.remove(), 'html')).toBe('<p>a<span>\n<b>b</b>\n</span>d</p>');
  expect(edited(source, (x) => x.after(tags.u()), 'html')).toBe(
    source.replace('</i>', '</i><u></u>'),
  );
});

test('a verbatim comment keeps its line ends', () => {
  expect(edited('<r>\r\n <x/>\r\n</r>', (x) => x.after(verbatim(comment('a\nb'))))).toContain(
    ' <!--a\nb-->\r\n',
  );
});

test('a very long list takes insertions and removals at its front', () => {
  const line = (name: string) => `  <${name}/>\n`;
  const root = parse(`<r>\n${line('a').repeat(20_000)}</r>`).root!;
  const items = root.children('a');
  for (const item of items.slice(1, 1500)) item.remove();
  items[0].after(n(), m());
  expect(root.isElement('r') && items[1500].previousSibling!.nodeName).toBe('m');
  expect(
    String(root) === `<r>\n${['a', 'n', 'm'].map(line).join('')}${line('a').repeat(18_500)}</r>`,
  ).toBe(true);
});
