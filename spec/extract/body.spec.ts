import { body, parse, parseHTML, readableText } from '../../lib/entries/index.js';

describe('body', () => {
  test('is the page’s own element, even where content came before it', () => {
    const page = parseHTML('<head><noscript><img></noscript></head><BODY class=a>x<body></BODY>');
    expect(body(page)).toBe(page.descendant('body'));
    expect(String(body(page))).toBe('<BODY class=a>x<body></BODY>');
    expect(body(parse('<html xmlns="u"><head/><body/></html>')).nodeName).toBe('body');
  });

  test.each([
    [
      '<!doctype html><!--c--><title>t</title>\n<p>a</p><script>s</script>',
      '<p>a</p><script>s</script>',
    ],
    ['<html><head><meta></head><link>a <b>b</b></html>', 'a <b>b</b>'],
    ['<title>t</title>', ''],
    ['<frameset><frame></frameset>', ''],
  ])('of %j is a fragment of what a browser would put there', (source, expected) => {
    const content = body(parseHTML(source));
    expect([content.isFragment(), String(content)]).toEqual([true, expected]);
  });
});

describe('readableText', () => {
  test.each([
    [
      '<h1> A \n title </h1>\n<p>One <b>two</b><i>three</i>\n  <a>four</a>',
      'A title\nOne twothree four',
    ],
    ['a<br>\n b<br><br>c<hr>d', 'a\nb\n\nc\nd'],
    ['<p>a</p><pre>\n  x\n\n   <b>y</b>\n</pre>b', 'a\n  x\n\n   y\nb'],
    ['<ul><li>a<li>b<ol><li>c</ol></ul>', 'a\nb\nc'],
    ['<table>\n <tr>\n  <td>a <td>\n  <th>c\n <tr><td>d</table>', 'a\t\tc\nd'],
    [
      '<head><title>t</title><style>s</style></head>a<script>s</script><template>t</template>b',
      'ab',
    ],
    ['a<span hidden>x</span>\n<div HIDDEN>x</div>b', 'a b'],
    ['<details><summary>s</summary>x</details><details open>y</details>', 's\ny'],
    ['<svg><title>x</title><text>a</text></svg><select><option>b<option>c</select>', 'a\nb\nc'],
    ['before<body>in</body> after</html>', 'beforein after'],
    ['a</p>b</br>c&nbsp;&nbsp;d', 'a\nb\nc\xa0\xa0d'],
  ])('of %j is %j', (source, expected) => {
    expect(readableText(parseHTML(source))).toBe(expected);
  });

  test('of an element inside pre keeps its whitespace', () => {
    expect(readableText(parseHTML('<pre><code>a  b</code></pre>').descendant('code')!)).toBe(
      'a  b',
    );
  });

  test('survives 90,000 levels', () => {
    expect(readableText(body(parseHTML(`${'<div>'.repeat(90_000)}x`)))).toBe('x');
  });
});
