import { fromDOM, type Document, type HTMLElement } from '../../lib/entries/dom.js';
import { element } from '../../lib/entries/index.js';
import { childrenOf, html, xml } from './documents.js';

describe('the outline of a page', () => {
  test.each([
    ['', '<head></head><body></body>'],
    ['\n<title>t</title>\n<p>x', '<head><title>t</title>\n</head><body><p>x</p></body>'],
    ['<head></head>\n<link>\n<body>x', '<head><link></head>\n\n<body>x</body>'],
    ['a<body>b</body>\n<i>c</i>', '<head></head><body>ab\n<i>c</i></body>'],
    ['<body>a</body>\n<!--c--></html>\n', '<head></head><body>a\n\n</body><!--c-->'],
    ['<meta><html><body><body>a</b>b', '<head><meta></head><body>ab</body>'],
    ['<div></p></br></div>', '<head></head><body><div><p></p><br></div></body>'],
    ['<title></title> a ', '<head><title></title> </head><body>a </body>'],
    ['<frameset><frame></frameset>', '<head></head><frameset><frame></frameset>'],
    [
      '<table><col><td>a</table>',
      '<head></head><body><table><colgroup><col></colgroup><tbody><tr><td>a</td></tr></tbody></table></body>',
    ],
  ])('%j is read as a browser reads it, and stays as it is', (source, expected) => {
    const page = html(source);
    expect(page.documentElement!.innerHTML).toBe(expected);
    expect([String(page), String(page.cloneNode(true))]).toEqual([source, source]);
  });

  const add = (page: Document, selector: string, name: string): void =>
    page.querySelector(selector)!.append(page.createElement(name));

  test.each<[string, string, (page: Document) => unknown]>([
    ['<p>a</p>', '<p>a</p><hr>', (page) => add(page, 'body', 'hr')],
    ['<p>a\n', '<p>a\n</p>b', (page) => page.body!.append('b')],
    ['<p>a', '<title>t</title><p>a', (page) => (page.title = 't')],
    ['<p>a', '<head><div></div></head><p>a', (page) => add(page, 'head', 'div')],
    ['<p>a</p>', '<body id="b"><p>a</p></body>', (page) => (page.body!.id = 'b')],
    ['<p>a</p></body>', '<body id="b"><p>a</p></body>', (page) => (page.body!.id = 'b')],
    ['<p>a</p>', '<html id="h"><p>a</p></html>', (page) => (page.documentElement!.id = 'h')],
    ['<hr><link>', '<body><link></body>', (page) => page.body!.firstChild!.remove()],
    [
      '<body>\n</body>\n</html>\n',
      '<body>\n<hr></body>\n</html>\n',
      (page) => add(page, 'body', 'hr'),
    ],
    ['<table><tr></table>', '<table><tr><tr></tr></table>', (page) => add(page, 'tbody', 'tr')],
    [
      '<table><tr></tr></table>',
      '<table><tbody><tr></tr></tbody><tr></tr></table>',
      (page) => add(page, 'table', 'tr'),
    ],
    [
      '<ul><li>a<li>b<li>c</ul>',
      '<ul><li>a<li>c</ul>',
      (page) => page.querySelectorAll('li')[1].remove(),
    ],
  ])('an edit makes %j into %j, with only the tags that it needs', (source, expected, edit) => {
    const page = html(source);
    edit(page);
    expect(String(page)).toBe(expected);
  });

  test('an implied element has no node in the tree, and selectors see it', () => {
    const page = html('<table><tr><td>a</table>');
    expect(fromDOM(page.body!)).toBeUndefined();
    expect(page.querySelector('table > tr')).toBeNull();
    expect(page.querySelector('td')!.closest('tbody')!.nodeName).toBe('TBODY');
  });
});

describe('elements', () => {
  test('names have no case, except in SVG', () => {
    const [div, svg] = html('<DIV Title=a></DIV><svg viewbox="0"><clippath/></svg>').body!.children;
    expect([div.tagName, div.localName, div.getAttribute('TITLE')]).toEqual(['DIV', 'div', 'a']);
    expect([childrenOf(svg), svg.getAttributeNames()]).toEqual([['<clipPath>'], ['viewBox']]);
  });

  test('URLs are resolved against the base', () => {
    const page = html('<base href="/b/"><a href="x y"></a><img srcset="i 2x"><p src=s>');
    page.documentURI = 'https://example.com/a';
    const [a, img, p] = page.body!.children as unknown as HTMLElement[];
    expect([a.href, img.src, img.srcset, p.src]).toEqual([
      'https://example.com/b/x%20y',
      '',
      'i 2x',
      undefined,
    ]);
  });

  test('style reads and writes one declaration', () => {
    const { style } = html(
      '<body style="a: url(b;c); DISPLAY : None !important;display:block">',
    ).body!;
    expect([style.display, style.visibility]).toEqual(['none', '']);
    style.display = '';
    style.visibility = 'hidden';
    expect(style.cssText).toBe('a: url(b;c); visibility: hidden;');
  });

  test('what a template holds is its content', () => {
    const page = html('<template><b>a</b></template>');
    const template = page.head!.firstChild as HTMLElement;
    template.content!.append('c');
    expect([childrenOf(template), page.querySelector('b')]).toEqual([[], null]);
    expect(String(page)).toBe('<template><b>a</b>c</template>');
  });

  test('text is spelled for the place that it moves to', () => {
    const page = html('<script>a<b</script><p></p>');
    page.querySelector('p')!.append(page.querySelector('script')!.firstChild!);
    expect(String(page)).toBe('<script></script><p>a&lt;b</p>');
  });

  test('text cannot end a script', () => {
    const page = html('<script></script>');
    page.querySelector('script')!.textContent = '"</script><img>"';
    expect(String(fromDOM(page))).toBe('<script>"<\\/script><\\img>"</script>');
    expect(() => String(page)).toThrow('In <script>');
  });

  test('a node is written by the rules of the document that it moves to', () => {
    const page = html('<p hidden>a&nbsp;<br></p>');
    const document = xml('<r/>');
    document.documentElement!.append(page.querySelector('p')!);
    expect(String(document)).toBe(
      '<r><p xmlns="http://www.w3.org/1999/xhtml" hidden="">a\xa0<br/></p></r>',
    );
  });

  test('innerHTML and insertAdjacentHTML parse in their place, and keep the spelling', () => {
    const page = html('<table></table>');
    const table = page.querySelector('table')!;
    table.innerHTML = '<tr><td a=1>x</td></tr>';
    table.insertAdjacentHTML('afterend', '<BR/>');
    expect(childrenOf(table)).toEqual(['<TBODY>']);
    expect(String(page)).toBe('<table><tbody><tr><td a=1>x</td></tr></tbody></table><BR/>');
  });
});

test('a stray </p> in the head makes no element', () => {
  expect(html('<head></p></head>').head!.childNodes).toHaveLength(0);
});

describe('a body that is written inside another element', () => {
  const PAGE = '<html><head><div>a</head><body class=post><p>b</p></body></html>';

  test("is the page's one body, and its content stands in that element", () => {
    const page = html(PAGE);
    expect([...page.getElementsByTagName('body')]).toEqual([page.body]);
    expect(page.body!.outerHTML).toBe('<body class="post"><div>a<p>b</p></div></body>');
    expect(page.body!.cloneNode(true).outerHTML).toBe(page.body!.outerHTML);
  });

  test('stays where it is written through edits of its attributes and its content', () => {
    const page = html(PAGE);
    page.body!.className = 'x';
    page.querySelector('p')!.replaceWith('c');
    expect(String(page)).toBe('<html><head><div>a</head><body class="x">c</body></html>');
  });

  test('keeps its attributes when that element is removed', () => {
    const page = html(PAGE);
    const div = page.querySelector('div')!;
    div.replaceWith('new');
    expect(div.outerHTML).toBe('<div>a<p>b</p></div>');
    expect(html(String(page)).body!.outerHTML).toBe('<body class="post">new</body>');
  });

  test('shows an edit of the tree in that element', () => {
    const page = html(PAGE);
    const items = page.querySelector('div')!.getElementsByTagName('*');
    expect(items).toHaveLength(1);
    fromDOM(page.body!)!.append(element('hr'));
    expect([...items].map(({ localName }) => localName)).toEqual(['p', 'hr']);
  });
});
