import { LimitError, parseFragment, parseHTML, scan, toBytes } from '../../../lib/entries/index.js';
import { outline } from './outline.js';

describe.each([
  ['void elements', '<P>a<BR>b<img/><spacer>c</p>', 'p(a br() b img() spacer() c)!'],
  ['a self-closed div', '<div/>a', 'div(a)'],
  [
    'list items',
    '<ul><li>a<ul><li>b</ul><li><b>c<li>d</ul>',
    'ul(li(a ul(li(b))!) li(b(c)) li(d))!',
  ],
  ['definitions', '<dl><dt>a<dd>b<dt>c</dl>', 'dl(dt(a) dd(b) dt(c))!'],
  ['paragraphs', '<p>a<p>b<div>c</div></p>', 'p(a) p(b) div(c)! /p'],
  ['a button, which is a scope', '<p><button><p>a</button>b', 'p(button(p(a))! b)'],
  ['headings', '<h1>a<h2>b</h3>c', 'h1(a) h2(b)! c'],
  ['cells', '<table><td>a<td>b</tr><th>c</table>', 'table(td(a) td(b) /tr th(c))!'],
  [
    'table sections',
    '<table><colgroup><col><thead><tr><td>a<tbody><tr></table>',
    'table(colgroup(col()) thead(tr(td(a))) tbody(tr()))!',
  ],
  [
    'an end tag that a cell hides',
    '<div><table><tr><td></div>a</table>',
    'div(table(tr(td(/div a)))!)',
  ],
  ['a cell outside a table', '<div><td>a</td></div>', 'div(td() a /td)!'],
  ['a table in a paragraph, with quirks', '<p><table></table>', 'p(table()!)'],
  ['a table after a paragraph', '<!doctype html><p><table></table>', 'html[] p() table()!'],
  [
    'options',
    '<select><optgroup><option>a<option>b<optgroup></select>',
    'select(optgroup(option(a) option(b)) optgroup())!',
  ],
  ['ruby', '<ruby>a<rp>(<rt>b<rp>)</ruby>', 'ruby(a rp(() rt(b) rp()))!'],
  ['a template', '<template><tr><td>a</template>b', 'template(tr(td(a)))! b'],
  ['a nested form', '<form><form><div></form></div>a', 'form(form() div(/form)!) a'],
  ['misnested inline formatting', '<b><i>a</b>b</i>', 'b(i(a))! b /i'],
  ['formatting around a block', '<b><p>a</b>b</p>c', 'b(p(a /b b)!) c'],
  ['a link in a link', '<a>a<a>b', 'a(a) a(b)'],
  ['an inline end tag over a block', '<span><div></span>a', 'span(div(/span a))'],
  ['an omitted head end', '<html><head><title>t</title><p>a</html>', 'html(head(title(t)!) p(a))!'],
  ['content after the body', '<body>a</body>b</html>', 'body(a)! b /html'],
  ['content after a body with open elements', '<body><div></body>b', 'body(div(/body b))'],
  ['a frameset', '<frameset><frame>x</frameset>', 'frameset(frame() )!'],
  ['a script', '<script>a<b>&amp;</scriptx></SCRIPT >', 'script(a<b>&amp;</scriptx>)!'],
  [
    'script escapes',
    '<script><!--<script></script>--></script>a',
    'script(<!--<script></script>-->)! a',
  ],
  ['RCDATA', '<title><b>&amp;</title>', 'title(<b>&)!'],
  ['plaintext', '<plaintext></plaintext>', 'plaintext(</plaintext>)'],
  ['noscript, with scripting off', '<body><noscript><i></i></noscript>', 'body(noscript(i()!)!)'],
  [
    'comments',
    '<!--><!--a--!><?b?><!c></ d>',
    '#comment[] #comment[a] #comment[?b?] #comment[c] #comment[ d]',
  ],
  ['a lone "<"', 'a < b <3 <', 'a < b <3 <'],
  ['references', '&amp &notit; &#x80; &zzz;', '& ¬it; € &zzz;'],
  ['a cut-off tag', 'a<b c="d>', 'a '],
  [
    'SVG',
    '<svg><path/><style><g/></style><![CDATA[<]]></svg>',
    'svg(path() style(g())! #cdata-section[<])!',
  ],
  ['HTML that ends SVG', '<svg><g><p>a', 'svg(g()) p(a)'],
  ['HTML inside SVG', '<svg><foreignObject><p>a</p></svg>b', 'svg(foreignobject(p(a)!))! b'],
])('%s', (_, source, expected) => {
  test('is nested as in a browser, with nothing invented or moved', () => {
    expect(outline(parseHTML(source))).toBe(expected);
  });

  test('comes back unchanged, in the pieces that scan gives', () => {
    const leaves = parseHTML(source).flat(Infinity).map(String);
    expect([leaves.join(''), leaves]).toEqual([
      source,
      [...scan(source, { mode: 'html' })].map(String),
    ]);
  });
});

test('attributes may be unquoted, bare or repeated, and have no case', () => {
  const { root } = parseHTML(`<a HREF=/x?a&copy=1&lt; hidden href=no title='>'/data-x = "1\r\n">`);
  expect(root!.attributes).toEqual([
    ['href', '/x?a&copy=1<'],
    ['hidden', ''],
    ['title', '>'],
    ['data-x', '1\n'],
  ]);
  expect([root!.getAttribute('Href'), root!.isElement('A')]).toEqual(['/x?a&copy=1<', true]);
});

test('SVG and MathML have their namespaces and their capitals', () => {
  const page = parseHTML('<svg viewbox="0"><clippath/></svg><math><mi><b>');
  const names = page
    .descendants('*')
    .map((el) => `${el.localName} ${el.namespaceURI!.split('/').pop()}`);
  expect(names).toEqual(['svg svg', 'clipPath svg', 'math MathML', 'mi MathML', 'b xhtml']);
  expect(page.root!.attributes).toEqual([['viewBox', '0']]);
});

test.each([
  ['<pre>\r\n\r\n a\r\n</pre>', '\n a\n'],
  ['<div>\n  <br>\n  <!--c-->\n</div>\n', '\n  \n  \n'],
  ['<p>a\0b</>c</p>', 'abc'],
])('the text of %j is its textContent', (source, text) => {
  expect(parseHTML(source).root!.text).toBe(text);
});

test('a fragment may hold parts of a table', () => {
  expect(outline(parseFragment('<tr><td>a<td>b<tr>', { mode: 'html' }))).toBe(
    'tr(td(a) td(b)) tr()',
  );
});

test('bytes come back, bad ones too, and new characters become references', () => {
  const bytes = Buffer.from('<meta charset=shift_jis><p>\x82\xa0\xff<p>', 'latin1');
  const page = parseHTML(bytes);
  expect([page.text, Buffer.from(toBytes(page))]).toEqual(['あ\ufffd', bytes]);
  page.children('p')[1].text = 'é';
  expect(Buffer.from(toBytes(page)).toString('latin1')).toMatch(/\xff<p>&#xE9;$/);
});

describe('edits', () => {
  test('quote a new value, and match names in any case', () => {
    const { root } = parseHTML('<A HREF=x checked href=y>');
    root!.setAttribute('href', 'a b').setAttribute('CHECKED', '"');
    expect(String(root)).toBe('<A HREF="a b" checked="&quot;" href=y>');
    expect(String(root!.removeAttribute('href'))).toBe('<A checked="&quot;">');
  });

  test('leave the text of a script unescaped, and refuse what would close it', () => {
    const script = parseHTML('<script></script>').root!;
    script.text = 'a < b && c';
    for (const value of ['</SCRIPT>', '<!--<script>', 'x </scr']) {
      expect(() => (script.text = value)).toThrow(RangeError);
    }
    expect(String(script)).toBe('<script>a < b && c</script>');
  });

  test('keep a first line break in pre', () => {
    const page = parseHTML('<pre>x</pre>');
    page.root!.text = '\ny';
    expect(parseHTML(String(page)).root!.text).toBe('\ny');
  });
});

test('there is no limit on depth unless one is given', () => {
  const source = `${'<b><div>'.repeat(60_000)}${'</i></p></b>'.repeat(20_000)}`;
  expect(String(parseHTML(source)) === source).toBe(true);
  expect(() => parseHTML(source, { limits: { depth: 9 } })).toThrow(LimitError);
});

test('more element names than are shared still nest', () => {
  const names = Array.from({ length: 1500 }, (_, i) => `x-${i}`);
  const page = parseHTML(names.map((name) => `<${name}><i></${name.toUpperCase()}>`).join(''));
  expect(page.map((element) => element.nodeName)).toEqual(names);
});
