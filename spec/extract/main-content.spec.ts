import { mainContent } from '../../lib/entries/extract.js';
import { parse, parseHTML, readableText } from '../../lib/entries/index.js';

const PROSE = [
  'The harbour board met on Tuesday to decide how the old pier should be repaired, after a winter in which three storms tore away much of its deck.',
  'Engineers told the meeting that the piles are sound, but that the timber above them has rotted, and would have to be replaced before the summer.',
  'Local fishermen, who land their catch at the pier, said that a long closure would force them to move to the next port, twenty miles up the coast.',
];
const [ONE, TWO, THREE] = PROSE.map((text) => `<p>${text}</p>`);
const MENU = '<nav><a href="/">Home</a> <a href="/news">News</a> <a href="/sport">Sport</a></nav>';
const FOOTER = '<footer><p>© Harbour News. All rights reserved.</p></footer>';

const pageOf = (body: string, head = '') =>
  parseHTML(`<!doctype html><html><head>${head}</head><body>${MENU}${body}${FOOTER}</body></html>`);
const textOf = (body: string) => readableText(mainContent(pageOf(body)).content);
/** What becomes of markup that stands between two paragraphs of an article. */
function inArticle(markup: string, url?: string, head = ''): string {
  const { content } = mainContent(pageOf(`<article>${ONE}${markup}${TWO}</article>`, head), {
    url,
  });
  return String(content).replace(`<article>${ONE}`, '').replace(`${TWO}</article>`, '');
}

describe('the content', () => {
  test('has no menus, banners, teasers or comments', () => {
    const page = `<div class="cookie-banner">We use cookies to improve your experience. <button>Accept</button></div>
      <div class="post">${ONE}<div class="ad">Advertisement</div>${TWO}${THREE}
        <div class="share"><a href="/f">Share on Facebook</a></div></div>
      <aside><h3>Related</h3><ul><li><a href="/1">New ferry is late</a><li><a href="/2">Tides</a></ul></aside>
      <div id="comments"><h3>Comments</h3><div class="comment"><p>I have walked on that pier for years, and it is a disgrace.</p></div></div>`;
    expect(textOf(page)).toBe(PROSE.join('\n'));
  });

  test.each([
    '<h2>Costs</h2>',
    '<ul><li>Timber</li><li>Bolts<ol><li>Long</li></ol></li></ul>',
    '<h2>Sources</h2><ul><li><a href="/a">The history of the pier</a></li><li><a href="/b">Timber in sea water</a></li></ul>',
    '<p>See <a href="/d">the minutes of the meeting</a> and <a href="/e">the full report</a>.</p>',
    '<table><tr><th>Item</th><th>Cost</th></tr><tr><td></td><td>2</td></tr></table>',
    '<div class="highlight"><pre>\n\nif (a) {\n\t<span>b</span>();\n\n  <b> </b>}</pre></div>',
    '<figure><img src="p.jpg" alt="Pier"><figcaption>The pier in May</figcaption></figure>',
    '<p><picture><source srcset="p.webp"><img src="p.jpg"></picture></p>',
    '<blockquote><p>No&nbsp;comment,<br>said the chair.</p></blockquote><hr>',
    '<p>So <math><mi>x</mi><mspace></mspace><annotation>x</annotation></math> it is.</p>',
  ])('keeps %j as it is', (markup) => {
    expect(inArticle(markup)).toBe(markup);
  });

  test.each([
    '<script>go()</script><style>p{}</style><!-- note -->',
    '<p hidden>A draft that no reader is meant to see, though it reads like the rest of the text.</p>',
    '<div style="DISPLAY: none">Thanks for signing up.</div>',
    '<img src="pixel.gif" width="1" height="1">',
    '<form><input name="q"><select><option>One</select></form>',
  ])('leaves out %j', (markup) => {
    expect(inArticle(markup)).toBe('');
  });

  test('has the image of a figure that is made of divs, and a lazy image once', () => {
    const figure =
      '<div class="with-caption"><img src="a.jpg"><p class="credit">Photo: Ada</p></div>';
    expect(inArticle(figure)).toContain('<img src="a.jpg">');
    expect(inArticle('<img data-src="a.jpg"><noscript><img src="a.jpg"></noscript>')).toBe(
      '<img data-src="a.jpg" src="a.jpg">',
    );
  });

  test('has the opening paragraph that stands apart from the rest', () => {
    const lead = 'After three storms, the town must choose between a quick repair and a new pier.';
    const page = `<article><header><p class="lead">${lead}</p></header><div>${ONE}${TWO}</div></article>`;
    expect(textOf(page)).toBe([lead, PROSE[0], PROSE[1]].join('\n'));
  });

  test('has the headline only if it stands among the paragraphs', () => {
    expect(textOf(`<article><h1>Pier</h1>${ONE}${TWO}</article>`)).toMatch(/^Pier\n/);
    expect(
      textOf(`<article><header><h1>Pier</h1><p>By Ada</header><div>${ONE}${TWO}</div></article>`),
    ).not.toContain('Pier');
  });

  test('of a short page has no footer', () => {
    expect(textOf('<main><h1>Closed</h1><p>Back in May.</p></main>')).toBe('Closed\nBack in May.');
  });

  test('is found inside a menu that is never closed', () => {
    expect(textOf(`${MENU.replace('</nav>', '')}<div>${ONE}${TWO}${THREE}</div>`)).toContain(
      PROSE.join('\n'),
    );
  });

  test('has every post of a thread', () => {
    const posts = PROSE.map((text) => `<div class="post"><div class="message">${text}</div></div>`);
    expect(textOf(posts.join(''))).toBe(PROSE.join('\n'));
  });

  test('shows what is a click away', () => {
    const page = `<main>${ONE}<details><summary>Why?</summary>${TWO}</details>
      <h2><button aria-controls="a">And then?</button></h2><div id="a" hidden>${THREE}</div></main>`;
    expect(textOf(page)).toBe([PROSE[0], 'Why?', PROSE[1], 'And then?', PROSE[2]].join('\n'));
  });

  test('has the late parts of a streamed page in their places, and not their fallbacks', () => {
    const page = `<main><!--$?--><template id="B:0"></template><p>Loading…</p><!--/$--></main>
      <div hidden id="S:0">${ONE}<template id="P:1"></template>${THREE}</div><div hidden id="S:1">${TWO}</div>`;
    expect(textOf(page)).toBe(PROSE.join('\n'));
  });

  test('is found where the page hides all of it until a script has run', () => {
    const again = ONE.replace('Tuesday', 'Friday');
    expect(textOf(`Loading<div style="display:none">${ONE}${TWO}${THREE}${again}</div>`)).toContain(
      PROSE.join('\n'),
    );
  });

  test('reads the same when what was left out had ended an element or parted two texts', () => {
    const page = `<article><p>${PROSE[0]}<nav><a href="/">Home</a></nav>${PROSE[1]}<aside><a href="/">Home</a></aside>${PROSE[2]} <<!---->b></article>`;
    expect(textOf(page)).toBe(`${PROSE.join('\n')} <b>`);
  });

  test.each([
    ['', ''],
    ['<title>t</title>Hello', 'Hello'],
    ['<img src="a.png">', '<img src="a.png">'],
    [MENU + FOOTER, MENU + FOOTER],
    ['<frameset><frame src="a"></frameset>', ''],
  ])('of %j, which has no main content, is its body’s', (source, expected) => {
    expect(String(mainContent(parseHTML(source)).content)).toBe(expected);
  });

  test('is a fragment of copies, and the page is left as it is', () => {
    const page = pageOf(`<article>${ONE}<p><a href="a">More</a> ${PROSE[1]}</article>`);
    const before = String(page);
    const { content } = mainContent(page, { url: 'https://a.org/' });
    content.descendant('p')!.text = 'changed';
    expect([content.isFragment(), String(page)]).toEqual([true, before]);
  });

  test('is HTML, of XHTML too', () => {
    const page = parse(
      `<html><body><div><p>${PROSE[0]}<br/><![CDATA[<a>]]></p>${TWO}</div></body></html>`,
    );
    expect(readableText(mainContent(page).content)).toBe(`${PROSE[0]}\n<a>\n${PROSE[1]}`);
  });

  test.each(['<div>', '<div>x', '<ul><li>x', '<table><tr><td>x', '<b>x'])(
    'survives 20,000 levels of %s',
    (unit) => {
      expect(mainContent(parseHTML(unit.repeat(20_000) + ONE)).content.text).toContain(PROSE[0]);
    },
  );
});

describe('with url', () => {
  const url = 'https://a.org/news/pier';

  test('links and images are absolute', () => {
    expect(
      inArticle(
        '<p>Read <a href=../b?x=1&amp;y=2>this</a> first. <img src="p.png" srcset="q,1.png 1x,r.png 2x, s.png"></p>',
        url,
      ),
    ).toBe(
      '<p>Read <a href="https://a.org/b?x=1&amp;y=2">this</a> first. <img src="https://a.org/news/p.png" ' +
        'srcset="https://a.org/news/q,1.png 1x,https://a.org/news/r.png 2x, https://a.org/news/s.png"></p>',
    );
  });

  test('base counts, and an image that loads late gets its address', () => {
    expect(inArticle('<img src="data:," data-src="p.png">', url, '<base href="/img/">')).toBe(
      '<img src="https://a.org/img/p.png" data-src="https://a.org/img/p.png">',
    );
  });

  test('one that is not absolute is refused, as is markup for a page', () => {
    expect(() => mainContent(pageOf(''), { url: '/a' })).toThrow(/url must be absolute/);
    expect(() => mainContent('<p>' as never)).toThrow(/parse it first/);
  });
});

describe('metadata', () => {
  const jsonLd = (value: unknown) =>
    `<script type="application/ld+json">${JSON.stringify(value)}</script>`;
  const metadataOf = (head: string, body = ONE) => ({
    ...mainContent(pageOf(body, head)),
    content: undefined,
  });

  test('comes from JSON-LD first', () => {
    const graph = [
      { '@type': 'WebPage', name: 'Page' },
      { '@type': 'Person', '@id': '#ada', name: 'Ada' },
      {
        '@type': ['NewsArticle'],
        headline: 'Pier &amp; quay',
        author: [{ '@id': '#ada' }, 'By Ben'],
        datePublished: '2024-05-01T08:00:00Z',
        inLanguage: 'en-GB',
        publisher: { name: 'Harbour News' },
      },
    ];
    expect(
      metadataOf(`<title>T</title><meta name="author" content="X">${jsonLd({ '@graph': graph })}`),
    ).toEqual({
      title: 'Pier & quay',
      byline: 'Ada, Ben',
      published: '2024-05-01T08:00:00Z',
      language: 'en-GB',
      siteName: 'Harbour News',
    });
  });

  test('comes from Open Graph and meta, past broken JSON-LD', () => {
    const head = `<script type="application/ld+json">{"a":</script>${jsonLd([null, { '@type': 'Article', author: 7 }])}
      <meta property="og:title" content="Pier | Harbour News"><meta property="og:site_name" content="Harbour News">
      <meta property="article:author" content="https://a.org/ada"><meta name="DC.creator" content="Ada">
      <meta property="article:published_time" content="2024-05-01"><meta property="og:locale" content="en_GB">`;
    expect(metadataOf(head)).toEqual({
      title: 'Pier',
      byline: 'Ada',
      published: '2024-05-01',
      language: 'en-GB',
      siteName: 'Harbour News',
    });
  });

  test('comes from the markup where the head says little', () => {
    const page =
      parseHTML(`<html lang="de"><title>Pier - A guide - News</title><article><h1>Pier - A guide</h1>
      <p>By <a rel="author" href="/ada">Ada</a>, <time datetime="2024-05-01">in May</time></p>${ONE}</article>`);
    expect(mainContent(page)).toMatchObject({
      title: 'Pier - A guide',
      byline: 'Ada',
      published: '2024-05-01',
      language: 'de',
    });
  });

  test('is read inside a menu too', () => {
    const script = jsonLd({ '@type': 'Article', headline: 'Pier' });
    expect(metadataOf('', ONE + MENU.replace('</nav>', `${script}</nav>`)).title).toBe('Pier');
  });

  test('is undefined where the page says nothing', () => {
    expect(Object.values(metadataOf('', `<svg><title>Icon</title></svg>${ONE}`))).toEqual(
      Array(8).fill(undefined),
    );
  });
});
