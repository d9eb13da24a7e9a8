import { body, parseHTML, readableText } from '../../lib/entries/index.js';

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

  test.each([
    ['<div hidden>a<p hidden>b</div>', 'a'],
    ['<dialog>a</dialog>', 'a'],
    ['<details><summary>a</summary>b</details>', 'a\nb'],
    ['<template><p>a</p></template>', 'a'],
    ['<title>a</title>', 'a'],
    ['<div style="display:none;visibility:hidden">a</div>', 'a'],
  ])('always reads the node given, as %j', (source, expected) => {
    expect(readableText(parseHTML(source).root!, { styles: true })).toBe(expected);
  });

  test('with hidden, includes what a script or a click could show', () => {
    const page = parseHTML(
      '<p hidden>a<details>b</details><dialog>c</dialog><p style="display:none">d<script>s</script>',
    );
    expect(readableText(page, { hidden: true, styles: true })).toBe('a\nb\nc\nd');
    expect(readableText(page)).toBe('d');
  });

  test.each([
    ['a<b style="color:red; DISPLAY : None">x</b>b', 'ab'],
    ['<b style="display:none;display:inline">a</b>', 'a'],
    ['<b style="display:none!important;display:inline">x</b>', ''],
    [`<b style="/* display:none; */ content:';display:none'; --display:none">a</b>`, 'a'],
    ['<p style="visibility:hidden">x<b>x</b><b style="visibility:visible">a</b>', 'a'],
    ['a<b style="display:block">b</b><div style="display:inline">c</div>d', 'a\nb\ncd'],
    ['<p hidden style="display:block">a', 'a'],
  ])('with styles, of %j is %j', (source, expected) => {
    expect(readableText(parseHTML(source), { styles: true })).toBe(expected);
  });

  test('has nothing of a noscript that was read with scripting', () => {
    const source = 'a<noscript><b>b</b></noscript>';
    expect(readableText(parseHTML(source))).toBe('ab');
    expect(readableText(parseHTML(source, { scripting: true }))).toBe('a');
  });

  test('can be given to map', () => {
    expect(parseHTML('<p>a<p>b').children().map(readableText)).toEqual(['a', 'b']);
  });

  test('survives 90,000 levels', () => {
    expect(readableText(body(parseHTML(`${'<div>'.repeat(90_000)}x`)))).toBe('x');
  });
});
