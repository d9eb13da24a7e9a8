// Generated documents, each of about the length asked for, and the same on every run.

const english =
  'the of a tree keeps every byte while one value changes between reading and writing';
const otherScripts = 'дерево хранит каждый байт δέντρο κρατά 文書 木構造 保存 شجرة تحفظ 나무 문서';

/** Picks words from a vocabulary by a fixed pseudo-random sequence. */
function wordsFrom(vocabulary) {
  const words = vocabulary.split(' ');
  let seed = 1;
  const next = () => words[(seed = (seed * 48271) % 2147483647) % words.length];
  return (count) => Array.from({ length: count }, next).join(' ');
}

function fill(length, head, piece, tail) {
  const pieces = [head];
  for (let i = 0, total = head.length + tail.length; total < length; i++) {
    pieces.push(piece(i));
    total += pieces.at(-1).length;
  }
  return [...pieces, tail].join('');
}

/** Indented data with short values. */
export function catalog(length) {
  const words = wordsFrom(english);
  const product = (i) => `  <product id="p${i}" stock="${i % 97}">
    <name>${words(3)}${i % 10 === 0 ? ' &amp; more' : ''}</name>
    <price currency="EUR">${i % 500}.50</price>
    <size width="${i % 40}" height="${i % 23}"/>
    <summary>${words(8)}</summary>
  </product>
`;
  return fill(length, '<?xml version="1.0"?>\n<catalog>\n', product, '</catalog>\n');
}

/** An RSS feed. */
export function feed(length) {
  const words = wordsFrom(english);
  const item = (i) => `    <item>
      <title>${words(5)}</title>
      <link>https://example.org/posts/${i}</link>
      <pubDate>${new Date(1.7e12 + i * 3_601_000).toUTCString()}</pubDate>
      <category>${words(1)}</category>
      <category>${words(1)}</category>
      <description><![CDATA[<p>${words(20)}</p>]]></description>
    </item>
`;
  return fill(length, '<rss version="2.0">\n  <channel>\n', item, '  </channel>\n</rss>\n');
}

/** Prose with inline markup, comments and CDATA. */
export function article(length) {
  const words = wordsFrom(english);
  const section = (i) => `<section id="s${i}">
<!-- ${words(4)} -->
<title>${words(4)}</title>
<para>${words(30)} <emphasis>${words(2)}</emphasis>, ${words(12)}
${words(20)} &lt;${words(1)}&gt; <xref linkend="s${i >> 1}"/> ${words(15)}.</para>
<listing language="c"><![CDATA[if (a && b) return ${i};]]></listing>
</section>
`;
  return fill(length, '<article>\n', section, '</article>\n');
}

/** Non-Latin text under a DTD, with CRLF line ends. */
export function glossary(length) {
  const words = wordsFrom(otherScripts);
  const head = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE glossary [
<!ELEMENT glossary (entry*)>
<!ELEMENT entry (term, sense+)>
<!ATTLIST entry id ID #REQUIRED>
]>
<glossary>
`;
  const entry = (i) => `\t<entry id="e${i}">
\t\t<term>${words(2)}</term>
\t\t<sense xml:lang="ru">${words(7)}</sense>
\t\t<sense xml:lang="ja">${words(5)}</sense>
\t</entry>
`;
  return fill(length, head, entry, '</glossary>\n').replaceAll('\n', '\r\n');
}

/** Prefixed names and many attributes on one line, as office programs write them. */
export function drawing(length) {
  const words = wordsFrom(english);
  const shape = (i) =>
    `<d:shape d:id="${i}" s:style="fill:#${100 + (i % 900)};stroke:none"><d:frame x="${i % 800}" ` +
    `y="${i % 600}" width="120" height="40"/><d:label><s:run s:bold="1">${words(3)}</s:run>` +
    '</d:label></d:shape>';
  return fill(length, '<d:page xmlns:d="urn:drawing" xmlns:s="urn:style">', shape, '</d:page>');
}

/** A web page with scripts, void elements, named references and omitted end tags. */
export function webPage(length, vocabulary = english) {
  const words = wordsFrom(vocabulary);
  const head = `<!DOCTYPE html>
<html lang="en">
<head><meta charset="utf-8"><title>${words(4)}</title><style>p > a { color: teal }</style></head>
<body>
`;
  const card = (i) => `<div class="card card-${i % 7}" data-index=${i}>
  <h2><a href="/posts/${i}?from=index&amp;page=2" title="${words(3)}">${words(5)}</a></h2>
  <img src="/images/${i}.png" alt="${words(2)}" loading="lazy">
  <p>${words(25)}&nbsp;<em>${words(2)}</em> ${words(15)}<br>${words(6)}</p>
  <ul><li>${words(2)}<li>${words(3)}</ul>
  <script>if (seen < ${i}) { track("card", ${i}); }</script>
</div>
`;
  return fill(length, head, card, '</body>\n</html>\n');
}

export function nonLatinWebPage(length) {
  return webPage(length, otherScripts);
}
