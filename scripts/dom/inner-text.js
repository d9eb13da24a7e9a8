// Compares the `innerText` of soxtree/dom with Chromium's, character for character.
import { readFileSync } from 'node:fs';
import { parseHTML } from 'soxtree';
import { DOMParser } from 'soxtree/dom';
import { findChromium, launchChromium } from '../chromium.js';

/** Of the blocks in a corpus's pages, the least share that must have Chromium's text. */
const LEAST_SHARE = 0.95;
const BLOCKS = 'p, h1, h2, h3, li, td, tr, table, ul, pre, a, div';

const SAMPLES = [
  '<h1> Tides </h1>\n<p>High  <b>water </b> comes<p>twice</p>a day<div><div>and</div></div>',
  'a <br> b<br><br>c<br><div>d<br></div><br>',
  '<table><caption>c</caption><thead><tr><th>a <th> b<tbody><tr><td><td>d<td><tr><td><p>e</p><td>f</table>g',
  '<ul>\n<li>a<ul><li>b</ul></li>\n<li> c </ul><hr><dl><dt>t<dd>d</dl>',
  'a<pre>\n b  c\n\nd\n</pre>e&nbsp; f',
  'a <img alt=x> b <input value=v> c <button> d </button> e <input type=hidden> f <textarea>t</textarea>',
  'a<script>s</script><style></style><span hidden>h</span><template>t</template><!--c-->b',
  '<p style="display:none">n</p><span style="visibility:hidden">h<b style="visibility:visible">v</b></span>',
  '<div style="display:inline">a</div><span style="display:block">b</span>c',
  '<details><summary>s</summary>closed</details><details open><summary>s</summary>open</details>',
  '<select><option>a<optgroup label=g><option> b  c</select>d',
  '<p style="white-space:pre-wrap">a  b\nc</p><p style="text-transform:uppercase">up</p>',
];

/** Chromium is given the tree that we have, so that only `innerText` is compared. */
async function textsOf(context, source) {
  const document = new DOMParser().parseFromString(source, 'text/html');
  for (const each of document.querySelectorAll('style, link, meta, noscript, iframe'))
    each.remove();
  const page = await context.newPage();
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
  const markup = `<!doctype html>${policy}${document.body.outerHTML}`;
  await page.setContent(markup, { waitUntil: 'domcontentloaded' });
  const expression = `[...document.querySelectorAll('body, ${BLOCKS}')].map((each) => each.innerText)`;
  const expected = await page.evaluate(expression);
  await page.close();
  const elements = new DOMParser()
    .parseFromString(markup, 'text/html')
    .querySelectorAll(`body, ${BLOCKS}`);
  return expected.map((text, at) => ({ expected: text, actual: elements[at]?.innerText }));
}

/** Prints the results, and returns the number of failures. Scripts are off, and every request is refused. */
export async function compareInnerText(paths) {
  if (findChromium() === undefined) {
    console.log('skip  innerText: Chromium is not installed');
    return 0;
  }
  const browser = await launchChromium();
  try {
    const context = await browser.newContext({ javaScriptEnabled: false, offline: true });
    await context.route('**/*', (route) => route.abort());
    const pages = paths.map((path) => String(parseHTML(readFileSync(path))));
    let failures = 0;
    for (const [name, sources, share] of [
      ['samples', SAMPLES, 1],
      ['pages', pages, LEAST_SHARE],
    ]) {
      if (sources.length === 0) continue;
      const texts = [];
      for (const source of sources) texts.push(...(await textsOf(context, source)));
      const wrong = texts.filter(({ actual, expected }) => actual !== expected);
      const same = texts.length - wrong.length;
      const ok = same >= share * texts.length;
      console.log(
        `${ok ? 'ok  ' : 'FAIL'}  innerText: as in Chromium for ${same} of ${texts.length} elements of the ${name}`,
      );
      if (ok) continue;
      failures++;
      const shortest = wrong.sort((a, b) => a.expected.length - b.expected.length).slice(0, 12);
      for (const each of shortest) console.log(`        ${JSON.stringify(each).slice(0, 300)}`);
    }
    return failures;
  } finally {
    await browser.close();
  }
}
