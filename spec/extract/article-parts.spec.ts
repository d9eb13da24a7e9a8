import { mainContent, toMarkdown } from '../../lib/entries/extract.js';
import { parse, parseFragment, parseHTML, readableText } from '../../lib/entries/index.js';
import { css } from '../../lib/entries/select.js';
import { LEVELS } from '../run-size.js';

const PROSE = [
  'The harbour board met on Tuesday to decide how the old pier should be repaired, after a winter in which three storms tore away much of its deck.',
  'Engineers told the meeting that the piles are sound, but that the timber above them has rotted, and would have to be replaced before the summer.',
  'Local fishermen, who land their catch at the pier, said that a long closure would force them to move to the next port, twenty miles up the coast.',
];
const [ONE, TWO, THREE] = PROSE.map((text) => `<p>${text}</p>`);
const MENU = '<nav><a href="/">Home</a> <a href="/news">News</a> <a href="/sport">Sport</a></nav>';
const url = 'https://a.org/news/pier';

const snippet = (html: string) => parseFragment(html, { mode: 'html' });
const markdownOf = (html: string) => toMarkdown(snippet(html));
const extract = (body: string, head = '') =>
  mainContent(parseHTML(`<head>${head}</head><body>${MENU}${body}</body>`), { url });
/** The Markdown that the main content has for markup between two paragraphs of an article. */
function inArticle(markup: string, head = ''): string {
  const markdown = toMarkdown(extract(`<article>${ONE}${markup}${TWO}</article>`, head).content);
  return markdown.replace(PROSE[0], '').replace(PROSE[1], '').trim();
}
const [A, B] = ['a', 'b'].map((name) => `https://a.org/${name}.jpg`);
const tex = (source: string) => `<annotation encoding="application/x-tex">${source}</annotation>`;

describe('the main content and the Markdown of a whole page both have', () => {
  test.each([
    // Pictures.
    [`<p><img class="img-fluid" src="${A}"></p>`, `![](${A})`],
    [`<div class="image"><img src="${A}"></div>`, `![](${A})`],
    [
      `<div class="thumb"><div class="thumbinner"><img class="thumbimage" src="${A}"><div class="thumbcaption">The pier</div></div></div>`,
      `![](${A})\n\nThe pier`,
    ],
    [`<img src="/wait.gif" data-src="${A}">`, `![](${A})`],
    [`<img src="/wait.gif" data-srcset="${B} 200w, ${A} 900w">`, `![](${A})`],
    [`<picture><source data-srcset="${A}"><img src="data:,"></picture>`, `![](${A})`],
    [`<div><img src="${B}"></div><noscript><img src="${A}"></noscript>`, `![](${A})`],
    [`<img data-src="${A}"><noscript><img src="${B}"></noscript>`, `![](${A})`],
    [`<img src="${A}"><noscript><img src="${B}" width=1 height=1></noscript>`, `![](${A})`],
    ['<iframe src="https://v.org/1" title="Storm"></iframe>', '[Storm](https://v.org/1)'],
    ['<video><source src="https://v.org/1.mp4"></video>', '<https://v.org/1.mp4>'],
    // Formulas.
    ['<p>Take <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>.</p>', 'Take $\\frac{1}{2}$.'],
    ['<p>Take <math><msup><mn>10</mn><mn>3</mn></msup></math>.</p>', 'Take $10^{3}$.'],
    [
      `<span class="katex-display"><span class="katex"><span class="katex-mathml"><math><semantics><mi>x</mi>${tex('x^2/3')}</semantics></math></span><span class="katex-html" aria-hidden="true">x23</span></span></span>`,
      '$$\nx^2/3\n$$',
    ],
    [
      '<p>So <span class="MathJax_Preview">a</span><span class="MathJax">a1</span><script type="math/tex">a_1<b</script>.</p>',
      'So $a_1<b$.',
    ],
    ['<script type="math/tex; mode=display">a % why\n+ b</script>', '$$\na + b\n$$'],
    [
      `<p>So <span class="mwe-math-element"><span style="display: none"><math alttext="{\\displaystyle a^{2}}"><mi>a</mi></math></span><img src="${A}" alt="a"></span>.</p>`,
      'So $a^{2}$.',
    ],
    ['<p>So <span class="math inline">\\(a_1\\)</span>.</p>', 'So $a_1$.'],
    [`<p>So <img class="latex" src="${A}" alt="a_1">.</p>`, 'So $a_1$.'],
    // Code.
    [
      '<div class="highlight-python"><div class="highlight"><pre><span class="linenos">1</span>x = 1\n<span class="linenos">2</span>  y</pre></div></div>',
      '```python\nx = 1\n  y\n```',
    ],
    [
      '<div class="language-c"><table><tr>\n<td><pre>1\n2</pre></td>\n  <td><pre>a\n b</pre></td></tr></table></div>',
      '```c\na\n b\n```',
    ],
    [
      '<table><tr><td class="blob-num"></td><td class="blob-code">a</td></tr><tr><td class="blob-num"></td><td class="blob-code"> b</td></tr></table>',
      '```\na\n b\n```',
    ],
    ['<pre><span class="mi">1</span> a\n<span class="mi">2</span> b</pre>', '```\n1 a\n2 b\n```'],
    ['<p><ruby>港<rp>(</rp><rt>みなと</rt><rp>)</rp></ruby>です。</p>', '港(みなと)です。'],
  ])('%j as %j', (markup, expected) => {
    expect(inArticle(markup)).toBe(expected);
    expect(markdownOf(markup)).toBe(expected);
  });

  test.each([
    [
      '<sup><a href="#fn:1" id="r">1</a></sup>',
      '<div class="footnote"><ol><li id="fn:1"><p>See Ada. <a href="#r">↩</a></p></li></ol></div>',
    ],
    ['<a href="#n">[7]</a>', '<footer><p><a name="n"></a>7. See Ada.</p></footer>'],
    ['<sup>[<a href="#n">a</a>]</sup>', '<dl><dt id="n">a</dt><dd>See Ada.</dd></dl>'],
    ['<sup>1</sup>', '<div class="notes"><p><sup>1</sup> See Ada.</p></div>'],
    ['<label class="margin-toggle"></label><span class="sidenote">See Ada.</span>', ''],
  ])('the note of %j', (mark, notes) => {
    const body = `<article>${ONE}<p>${PROSE[1]}${mark}</p></article>${notes}`;
    const expected = `${PROSE[0]}\n\n${PROSE[1]}[^1]\n\n[^1]: See Ada.`;
    expect(toMarkdown(extract(body).content)).toBe(expected);
    expect(markdownOf(body)).toBe(expected);
  });

  test('the TeX in the text of a page that loads MathJax, and of no other', () => {
    const markup = '<p>So \\(a_1\\) costs $5 or <code>$b_1$</code>.</p>';
    const script = '<script src="/mathjax.js"></script>';
    const expected = 'So $a_1$ costs \\$5 or `$b_1$`.';
    expect(inArticle(markup, script)).toBe(expected);
    expect(toMarkdown(parseHTML(script + markup))).toBe(expected);
    expect(inArticle(markup)).toBe('So \\\\(a_1\\\\) costs $5 or `$b_1$`.');
  });
});

describe('the main content', () => {
  const LINKS = '<ul><li><a href="/1">Piers</a></li><li><a href="/2">Timber</a></li></ul>';
  const teasers = [1, 2, 3].map(
    (n) =>
      `<div><h3><a href="/${n}">The ferry is late, part ${n}</a></h3><p>It left the quay an hour late again on day ${n}, and the passengers were not amused.</p></div>`,
  );
  const textAfter = (markup: string, head = '') =>
    readableText(extract(`<article>${ONE}${TWO}${THREE}${markup}</article>`, head).content)
      .replace(PROSE.join('\n'), '')
      .trim();

  test('keeps a list that the text introduces', () => {
    const line = 'For more, see the following references:';
    expect(textAfter(`<p>${line}</p>${LINKS}`)).toBe(`${line}\nPiers\nTimber`);
  });

  test.each([
    teasers.join(''),
    `<section><h2>More stories</h2>${teasers[0]}</section>`,
    `<div class="ranking">${ONE.replace('Tuesday', 'Friday')}</div>`,
    `<div class="gallery">${[1, 2, 3, 4].map((n) => `<figure><img src="${n}.jpg"><figcaption>The town in the snow, on day ${n} of the long winter.</figcaption></figure>`).join('')}</div>`,
    `<table class="navbox"><tr><th>Piers<td>${LINKS}</table>`,
  ])('leaves out %j after an article', (markup) => {
    expect(textAfter(markup, '<meta property="og:type" content="article">')).toBe('');
  });

  test('has no links to edit a section, and no portrait of the author', () => {
    const edit = '<span class="mw-editsection">[<a href="/e">edit</a>]</span>';
    expect(inArticle(`<h2>Costs${edit}</h2><div class="avatar"><img src="a.jpg"></div>`)).toBe(
      '## Costs',
    );
  });

  test('has no relative address and no placeholder for a late picture', () => {
    const late = '<img src="w.gif" srcset="w.gif" data-src="/a.jpg">';
    expect(String(extract(ONE + late + TWO).content)).toContain(`<img src="${A}" data-src="${A}">`);
  });
});

describe('metadata', () => {
  const jsonLd = (value: unknown) =>
    `<script type="application/ld+json">${JSON.stringify(value)}</script>`;

  test.each([
    [
      `${jsonLd({ '@type': 'Article', headline: 'raised walkway' })}<title>Pier - Wiki</title>`,
      '<h1>Pier</h1>',
      'Pier',
    ],
    ['<title>The pier_Harbour</title>', '<h1>The pier</h1>', 'The pier'],
    ['<title>码头将要重建_新闻_港口网</title>', '', '码头将要重建'],
    ['<title>桟橋を建て直す｜港新聞</title>', '', '桟橋を建て直す'],
    ['<title>Using snake_case - a guide</title>', '', 'Using snake_case - a guide'],
  ])('the title in %j', (head, body, title) => {
    expect(extract(body + ONE, head).title).toBe(title);
  });

  test('the byline is not a commenter, nor the date a comment’s', () => {
    const comments =
      '<div id="comments"><span class="author">Ben</span> <time datetime="2024-06-01">June</time></div>';
    const page = (line: string) =>
      extract(`<article><h1>Pier</h1>${line}${ONE}${comments}</article>`);
    expect(page('')).toMatchObject({ byline: undefined, published: undefined });
    expect(page('<p>By Ada Quay | May 1, 2024</p>')).toMatchObject({
      byline: 'Ada Quay',
      published: '2024-05-01',
    });
  });

  test.each([
    ['en', 'Posted 1st May 2024', '2024-05-01'],
    ['de', '3. März 2024', '2024-03-03'],
    ['ja', '2024年5月1日 10時', '2024-05-01'],
    ['en-US', '5/1/2024', '2024-05-01'],
    ['en-GB', '5/1/2024', '2024-01-05'],
    ['en', '5/1/2024', '5/1/2024'],
    ['en', 'February 30, 2024', undefined],
  ])('in %s, the date of %j is %j', (language, line, date) => {
    const page = parseHTML(`<html lang="${language}"><h1>Pier</h1><p>${line}</p>${ONE}`);
    expect(mainContent(page).published).toBe(date);
  });

  test('has a description, and the stated picture or else the first large one', () => {
    const body = `<article>${ONE}<img src="/b.jpg" width=100><img src="/a.jpg">${TWO}</article>`;
    const head =
      '<meta name="description" content="A pier."><meta property="og:image" content="/b.jpg">';
    expect(extract(body, head)).toMatchObject({ description: 'A pier.', image: B });
    expect(extract(body)).toMatchObject({ description: undefined, image: A });
  });
});

describe('Markdown', () => {
  test.each([
    ['<a href="java&#9;script:f()">a</a><a href="&#1;JavaScript:f()">b</a>', 'ab'],
    ['<ol><li value=5>a<li>b<li value=9>c</ol>', '5. a\n6. b\n\n9) c'],
    ['<ol reversed><li>a<li>b</ol>', '2. a\n\n1) b'],
    ['<table><tr><th>h</tr><td>a</table>', '| h |\n| --- |\n| a |'],
    [
      '<table><tfoot><tr><td>sum</tfoot><tbody><tr><td>a</tbody><thead><th>h</thead></table>',
      '| h |\n| --- |\n| a |\n| sum |',
    ],
    ['$5 or $6', '$5 or $6'],
    ['$a$', '\\$a\\$'],
    ['<math alttext="<img src=a>"></math>', '$< img src=a>$'],
    ['x<sup>2</sup><p><sup>2</sup>H', 'x<sup>2</sup>\n\n<sup>2</sup>H'],
    ['<a href="#s">[1]</a><h2 id="s">A</h2>', '[\\[1\\]](#s)\n\n## A'],
    [
      '<p>a<sup><a href="#n">1</a></sup>(b)<sup><a href="#n">1</a></sup><ol><li id="n"><p>c<p>d</ol>',
      'a[^1]\\(b)[^1]\n\n[^1]: c\n\n    d',
    ],
  ])('of %j is %j', (html, expected) => {
    expect(markdownOf(html)).toBe(expected);
  });

  test.each([
    ['<mroot><mi>α</mi><mn>3</mn></mroot><mo>≤</mo><mi>x</mi>', '\\sqrt[3]{\\alpha}\\leq x'],
    ['<munderover><mo>∑</mo><mi>i</mi><mi>n</mi></munderover>', '\\sum_{i}^{n}'],
    ['<msup><mrow><mi>a</mi><mi>b</mi></mrow><mn>2</mn></msup>', '{ab}^{2}'],
    ['<mover><mi>v</mi><mo>→</mo></mover><mi>sin</mi><mi>x</mi>', '\\vec{v}\\sin x'],
    [
      '<mo>[</mo><mtable><mtr><mtd>1</mtd><mtd>2</mtd></mtr></mtable><mo>]</mo>',
      '\\left[\\begin{matrix}1 & 2\\end{matrix}\\right]',
    ],
    ['<mtext>5 % off</mtext>', '\\text{5 \\% off}'],
  ])('of the MathML %j is %j, in XML too', (markup, expected) => {
    const math = `<math xmlns="http://www.w3.org/1998/Math/MathML">${markup}</math>`;
    expect([markdownOf(math), toMarkdown(parse(math))]).toEqual(Array(2).fill(`$${expected}$`));
  });

  test('takes the first base that has an address', () => {
    const page = parseHTML('<base target=_blank><base href="https://b.org/"><a href=c>d</a>');
    expect(toMarkdown(page)).toBe('[d](https://b.org/c)');
  });

  test('does not repeat a huge address without bound', () => {
    const address = `https://a.org/${'x'.repeat(30_000)}/`;
    const pages = [
      `<a href="${address}">${'<p>a</p>'.repeat(2000)}</a>`,
      `<base href="${address}">${'<p><a href=b>a</a>'.repeat(2000)}`,
    ];
    for (const page of pages) expect(toMarkdown(parseHTML(page)).length).toBeLessThan(200_000);
  });

  test('survives a formula of any depth', () => {
    expect(markdownOf(`<math>${'<msqrt>'.repeat(LEVELS)}x`)).toHaveLength(7 * LEVELS + 3);
  });

  test('leaves out images if asked, but no formula', () => {
    const page = snippet('a <a href=u><img src=p alt=P></a> <img class=latex src=f alt=x>');
    expect(toMarkdown(page, { images: false })).toBe('a $x$');
  });

  test('follows the first rule that matches', () => {
    const page = snippet(
      '<ul><li>a<mark> <b>b</b> </mark>c<aside><p>d<p>e</aside></ul><iframe src=u></iframe><p class=ad>f',
    );
    const markdown = toMarkdown(page, {
      rules: [
        [css('li > mark'), (_, content) => `==${content}==`],
        ['mark', () => 'never'],
        ['aside', (_, content) => `:::\n${content}\n:::`],
        ['iframe', (element) => `{{${element.getAttribute('src')}}}`],
        [{ class: 'ad' }, () => ''],
      ],
    });
    expect(markdown).toBe('- a ==**b**== c\n\n  :::\n  d\n\n  e\n  :::\n\n{{u}}');
  });

  test('refuses a rule that is none, or gives no string', () => {
    const convert = (rules: unknown) => () => toMarkdown(snippet('<b>a</b>'), { rules } as never);
    expect(convert(['b', () => ''])).toThrow(/list of \[pattern, function\]/);
    expect(convert([['b', () => undefined]])).toThrow(/rules\[0\] must return a string.*<b>/);
  });
});
