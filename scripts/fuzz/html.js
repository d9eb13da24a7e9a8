import assert from 'node:assert/strict';
import { body, parseFragment, parseHTML, PullParser, readableText, scan, toBytes } from 'soxtree';
import { readBoth } from '../corpus/parse5-comparison.js';
import { mutate, pick, withInput } from './mutate.js';

const PAGE = `<!DOCTYPE html>\r
<html><head><meta charset=utf-8><title>a &amp b</title>
  <script><!-- <script></script> --></script></head>
<body class='a' hidden id = "b">
  <!-- note --><p>one <b>two<div>&notit; é</b><br/>
  <ul><li><a href=?a&b>x<li><textarea>\n<i></textarea></ul>
  <svg><g/><![CDATA[c]]><foreignObject><p>d</p></foreignObject></svg>
</body></html>`;
const PAGES = [PAGE, PAGE.replace(/<svg>.*/, '')];
const NAMES =
  `a b p div li dd h1 form button table tr td caption col select option template svg math mi
  title script style pre frameset body head html noscript br`.split(/\s+/);
const TOKENS = [
  ...'< > </ / = " \' & ; <!-- --> --!> <! <? <![CDATA[ ]]> </>'.split(' '),
  ...[' ', '\n', '\r', '\f', '\0', '\ufeff'],
  ...NAMES.flatMap((name) => [`<${name}>`, `</${name}>`]),
];

export async function fuzzOnce(random) {
  const source = mutate(random, mutate(random, pick(random, PAGES), TOKENS), TOKENS);
  await withInput(source, () => {
    const html = { mode: 'html' };
    const page = parseHTML(source);
    assert.equal(String(page), source);
    assert.equal(String(parseFragment(source, html)), source);
    assert.equal([...scan(source, html)].join(''), source);
    page.walkin({ visit: (node) => [node.text, node.nodeName, node.attributes] });
    readableText(body(page));

    const events = [...new PullParser(source, html)];
    const count = (type) => events.filter((event) => event.type === type).length;
    assert.equal(count('startElement'), count('endElement'));

    const bytes = Buffer.from(source);
    bytes[Math.floor(random() * bytes.length)] = random() * 256;
    assert.ok(bytes.equals(toBytes(parseHTML(bytes))), 'bytes were lost');

    // The two may differ where a browser moves or drops text, where a formatting element that it has
    // opened again ends foreign content, and where parse5 follows an older standard.
    if (/<(?:table|select|frameset|template|svg|math)|\0|\ufeff/.test(source)) return;
    const { ours, theirs } = readBoth(source);
    assert.equal(ours.text, theirs.text);
  });
}
