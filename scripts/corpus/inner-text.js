import { parseHTML, readableText } from 'soxtree';
import { findChromium, launchChromium } from '../chromium.js';
import { tally } from './tally.js';

const NAME = "Pages: the words of readableText are Chromium's innerText";
const wordsOf = (text) => text.split(/\s+/).filter(Boolean);

/** One row of the report. Scripts and styles are off, and every request is refused. */
export async function compareWithChromium(pages) {
  if (pages.length === 0 || findChromium() === undefined) return tally(NAME, [], () => {});
  const browser = await launchChromium();
  const cases = [];
  try {
    const context = await browser.newContext({ javaScriptEnabled: false, offline: true });
    await context.route('**/*', (route) => route.abort());
    for (const { id, source } of pages) {
      const page = await context.newPage();
      // The policy keeps the page from even asking for anything.
      const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'">`;
      const inert = source
        .replace(/http-equiv\s*=\s*(["']?)refresh/gi, 'http-equiv=$1none')
        .replace(/rel\s*=\s*(["']?)(?:dns-prefetch|preconnect)/gi, 'rel=$1none');
      const doctype = /^\s*<!doctype[^>]*>/i.exec(inert)?.[0] ?? '';
      await page.setContent(doctype + policy + inert.slice(doctype.length), {
        waitUntil: 'domcontentloaded',
      });
      const expected = await page.evaluate('document.documentElement.innerText');
      cases.push({
        id,
        actual: wordsOf(readableText(parseHTML(source))),
        expected: wordsOf(expected),
      });
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return tally(NAME, cases, firstDifference);
}

function firstDifference({ actual, expected }) {
  const at = [...expected, undefined].findIndex((word, index) => word !== actual[index]);
  if (at === -1) return undefined;
  const [ours, theirs] = [actual, expected].map((words) =>
    words.slice(Math.max(0, at - 3), at + 6).join(' '),
  );
  return `"${ours}" for "${theirs}"`;
}
