import { HtmlRenderer, Parser } from 'commonmark';
import fc from 'fast-check';
import { toMarkdown } from '../../lib/entries/extract.js';
import { parse, parseFragment, parseHTML, type ParentNode } from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';

const snippet = (html: string) => parseFragment(html, { mode: 'html' });
const markdownOf = (html: string) => toMarkdown(snippet(html));
const render = (markdown: string): string =>
  new HtmlRenderer().render(new Parser().parse(markdown));

describe('blocks', () => {
  test.each([
    [
      '<h1>A</h1>\n<p>b\n  c</p><div>d</div><hr><h6>e<br>f</h6>',
      '# A\n\nb c\n\nd\n\n---\n\n###### e f',
    ],
    ['<blockquote><p>a</p><blockquote>b</blockquote></blockquote>', '> a\n>\n> > b'],
    ['<ul><li>a<ol><li>b<li>c</ol><li>d</ul>', '- a\n  1. b\n  2. c\n- d'],
    ['<ul><li>a</li><ul><li>b</ul><li>c</ul>', '- a\n  - b\n- c'],
    ['<ol start=9><li><p>a<p>b<li><p>c</ol>', '9. a\n\n   b\n\n10. c'],
    ['<ul><li>a</ul><ul><li>b</ul><ol><li>c</ol><ol><li>d</ol>', '- a\n\n+ b\n\n1. c\n\n1) d'],
    ['<ul><li>a<ol start=3><li>b</ol></ul>', '- a\n\n  3. b'],
    ['<ul><li><i class=icon></i><li></li><li>a</ul>', '-\n- a'],
    ['<li>a<li>b', '- a\n- b'],
    [
      '<ul><li><input type=checkbox checked> a<li><label><input type=checkbox>b</label></ul>',
      '- [x] a\n- [ ] b',
    ],
    ['a<br>b<br><br>c<br>', 'a\\\nb\n\nc'],
    ['<details><summary>Q</summary>A</details>', 'Q\n\nA'],
    ['<figure><img src=a.png alt=A><figcaption>B</figcaption></figure>', '![A](a.png)\n\nB'],
    ['<title>t</title><script>s</script><p hidden>h</p><svg><text>x</text></svg>a', 'a'],
  ])('%j is %j', (html, expected) => {
    expect(markdownOf(html)).toBe(expected);
  });
});

describe('code', () => {
  test.each([
    [
      '<pre><code class="x language-js">if (a) {\n\tb();\n}\n</code></pre>',
      '```js\nif (a) {\n\tb();\n}\n```',
    ],
    ['<pre>\n```\n</pre>', '````\n```\n````'],
    ['<pre><button>Copy</button><div>a</div><div>  b<br></div></pre>', '```\na\n  b\n```'],
    ['<p>a</p><pre><button>Copy</button></pre><p>b</p>', 'a\n\nb'],
    ['<ul><li><pre>a\n\n b</pre></ul>', '- ```\n  a\n\n   b\n  ```'],
    ['<code>a<span>`</span>*</code> <kbd>`</kbd>', '``a`*`` `` ` ``'],
    ['<code><a href=u>f</a></code>', '[`f`](u)'],
  ])('%j is %j', (html, expected) => {
    expect(markdownOf(html)).toBe(expected);
  });
});

describe('inline content', () => {
  test.each([
    ['a<b> b </b>c <i></i><s>d</s>', 'a **b** c ~~d~~'],
    ['<b>a</b><strong><b>b</b></strong>', '**ab**'],
    ['<em><em>a</em></em> <strong><em>b</em></strong>', '*_a_* **_b_**'],
    ['<b>Note:</b>a', '<strong>Note:</strong>a'],
    ['<em>1~<em>a</em></em>', '*1\\~_a_*'],
    ['x<sup>2</sup>', 'x<sup>2</sup>'],
    ['<a href="/a b" title=\'"t"\'>x</a> <a href="a(b">y</a>', '[x](</a b> "\\"t\\"") [y](a\\(b)'],
    [
      '<a href="https://a.org/">https://a.org/</a> <a href="mailto:a@b.org">a@b.org</a>',
      '<https://a.org/> <a@b.org>',
    ],
    ['<a href=u><h2>A</h2><p>b</p></a>', '## [A](u)\n\n[b](u)'],
    ['<a href="javascript:go()">a</a> <a name=n>b</a><a class=icon href=u></a>', 'a b'],
    ['Hi!<a href=u>a</a>', 'Hi\\![a](u)'],
    ['<img src="data:," data-src="a.png" alt="[a]">', '![\\[a\\]](a.png)'],
  ])('%j is %j', (html, expected) => {
    expect(markdownOf(html)).toBe(expected);
  });

  test('text is escaped only where it could be syntax', () => {
    expect(markdownOf('1.5 - a_b &lt; c &amp; C:\\dir #1 (x) + y!')).toBe(
      '1.5 - a_b < c & C:\\dir #1 (x) + y!',
    );
    expect(markdownOf('1. *a* &lt;b> &amp;amp; ~c~<br># d<br>---')).toBe(
      '1\\. \\*a\\* \\<b> \\&amp; \\~c\\~\\\n\\# d\\\n\\---',
    );
    expect(markdownOf('https://a.org www.a.org a@b.org')).toBe(
      'https\\://a.org www\\.a.org a\\@b.org',
    );
  });
});

describe('tables', () => {
  test.each([
    [
      '<table><caption>C</caption><tr><th>a<th align=right>b<tr><td>x|y<td><code>|</code></table>',
      'C\n\n| a | b |\n| --- | --: |\n| x\\|y | `\\|` |',
    ],
    [
      '<table><tr><td rowspan=2>a<td colspan=2>b<tr><td>c<td>d</table>',
      '| a | b |  |\n| --- | --- | --- |\n|  | c | d |',
    ],
    [
      '<table><tr><th>h<tr><td><p>a<ul><li>b</ul><tr><td></table>',
      '| h |\n| --- |\n| a<br>b |\n|  |',
    ],
    ['<table><tr><td><h1>A</h1><p>b<td>c</table>', '# A\n\nb\n\nc'],
    ['<table><tr><td><table><tr><td>a<td>b</table><td>c</table>', '| a | b |\n| --- | --- |\n\nc'],
  ])('%j is %j', (html, expected) => {
    expect(markdownOf(html)).toBe(expected);
  });

  test('huge spans give little output', () => {
    const row = '<tr><td colspan=1000 rowspan=60000>a<td>b';
    expect(markdownOf(`<table>${row.repeat(100)}</table>`).length).toBeLessThan(30_000);
  });
});

describe('options and arguments', () => {
  test('url and base make addresses absolute', () => {
    const page = parseHTML('<base href="/b/"><a href="c">x</a><img src="//i.org/p.png">');
    expect(toMarkdown(page, { url: new URL('https://a.org/z') })).toBe(
      '[x](https://a.org/b/c)![](https://i.org/p.png)',
    );
    expect(() => toMarkdown(page, { url: 'a.org' })).toThrow(/url must be absolute.*"a.org"/);
  });

  test('hidden and styles are as for readableText', () => {
    const page = parseHTML('<p hidden>a<p style="display:none">b');
    const all = [{}, { hidden: true }, { styles: true }].map((options) =>
      toMarkdown(page, options),
    );
    expect(all).toEqual(['b', 'a\n\nb', '']);
  });

  test('takes any node, of XHTML too, and nothing else', () => {
    const page = parse('<div><p hidden="">a<br/><![CDATA[*]]></p>*</div>');
    expect(toMarkdown(page.descendant('p')!)).toBe('a\\\n\\*');
    expect(toMarkdown(page.root!.children().at(-1)!)).toBe('\\*');
    expect(() => toMarkdown('<p>' as never)).toThrow(/toMarkdown takes a node/);
  });

  test.each(['<div>', '<blockquote>x', '<ul><li>x', '<em>x<div>', '<table><tr><td>x<td>'])(
    'survives 20,000 levels of %s, with output in proportion',
    (unit) => {
      const markdown = markdownOf(`${unit.repeat(20_000)}end`);
      expect(markdown).toContain('end');
      expect(markdown.length).toBeLessThan(300 * 20_000);
    },
  );
});

describe('CommonMark reads it back', () => {
  const signs = [...'ab1 *_`[]()<>&#!\\-+.:;|=~"é€😀', '  ', '&amp;', 'http://', '1.', '\xa0'];
  const escape = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const text = fc
    .array(fc.constantFrom(...signs), { minLength: 1, maxLength: 4 })
    .map((all) => escape(all.join('')));
  const joined = (part: fc.Arbitrary<string>) =>
    fc.array(part, { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
  const wrapped = (names: string[], inner: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.constantFrom(...names), inner)
      .map(([tag, html]) => `<${tag}>${html}</${tag.split(' ')[0]}>`);
  const inlineOf = (depth: number, inLink = false): fc.Arbitrary<string> => {
    const leaves = [text, text, wrapped(['code'], text), fc.constant('<br>')];
    if (depth === 0) return joined(fc.oneof(...leaves));
    const emphasis = wrapped(['em', 'strong'], inlineOf(depth - 1, inLink));
    const links = inLink ? [] : [wrapped(['a href="u"'], inlineOf(depth - 1, true))];
    return joined(fc.oneof(...leaves, emphasis, emphasis, ...links));
  };
  const blocksOf = (depth: number): fc.Arbitrary<string> => {
    const leaves = [
      wrapped(['p', 'h2', 'div'], inlineOf(1)),
      wrapped(['pre'], text),
      fc.constant('<hr>'),
    ];
    if (depth === 0) return joined(fc.oneof(...leaves));
    const inner = blocksOf(depth - 1);
    const items = joined(wrapped(['li'], fc.oneof(inner, text, fc.constant(''))));
    return joined(
      fc.oneof(
        ...leaves,
        wrapped(['blockquote'], inner),
        wrapped(['ul', 'ol', 'ol start=7'], items),
      ),
    );
  };

  /** Each character that shows, with the elements that give it meaning. */
  function meaningOf(root: ParentNode): string[] {
    const all: string[] = [];
    root.accept({
      visitText(node, ancestors) {
        const names = ancestors.map(({ nodeName }) => nodeName);
        const blocks = names.filter((name) => /^(?:blockquote|h2|li|ol|pre|ul)$/.test(name));
        const marks = names.includes('pre')
          ? []
          : ['a', 'code', 'em', 'strong'].filter((name) => names.includes(name));
        for (const character of node.text.replace(/\s/g, ''))
          all.push([...blocks, ...marks, character].join(' '));
      },
    });
    return all;
  }

  test.each([
    ['inline content', inlineOf(3)],
    ['blocks', blocksOf(3)],
  ])('as the same %s', (_, html) => {
    const property = fc.property(html, (source) => {
      expect(meaningOf(snippet(render(markdownOf(source))))).toEqual(meaningOf(snippet(source)));
    });
    fc.assert(property, seeded(17, 400));
  });
});
