// The body and the main content of real pages. See docs/extraction.md.
import { parse as parse5 } from 'parse5';
import { body, parseHTML, readableText } from 'soxtree';
import { mainContent } from 'soxtree/extract';
import { compare, f1Of, wordsOf } from '../extraction/f1.js';
import { pagesOf, SETS, sourceOf } from '../extraction/pages.js';
import { filesIn, tally } from './tally.js';

/** The least F1 that is no regression: on the pages that are held out, and on those fitted to. */
const FLOORS = {
  articles: [0.975, 0.975],
  mixed: [0.86, 0.895],
  snippets: [0.895, 0.955],
};
/** No reader sees their text, and they may stand on either side of the body's tags. */
const UNREAD = new Set(['script', 'style', 'template', 'title']);

export function checkExtraction(dir) {
  const sets = SETS.map((set) => pagesOf(dir, set));
  const pages = [
    ...filesIn(dir, 'html').map(({ id, bytes }) => ({ id, read: () => String(parseHTML(bytes)) })),
    ...sets.flat().map((page) => ({ id: page.id, read: () => sourceOf(page, parseHTML) })),
  ];
  return [
    tally("Pages: body() has the words of parse5's body", pages, ({ read }) => sameWords(read())),
    ...sets.flatMap((all, index) =>
      [true, false].map((isHeldOut) => scoreOf(SETS[index], all, isHeldOut)),
    ),
  ];
}

function scoreOf(set, all, isHeldOut) {
  const pages = all.filter(({ part }) => (part === 0) === isHeldOut);
  const counts = pages.map((page) => {
    const { content } = mainContent(parseHTML(sourceOf(page, parseHTML)));
    return compare(page, readableText(content));
  });
  return {
    name: `Main content: F1 on the ${pages.length} ${isHeldOut ? 'held-out' : 'fitted'} pages of ${set}`,
    score: f1Of(set, counts),
    total: pages.length,
    minimum: FLOORS[set][isHeldOut ? 0 : 1],
    failures: [],
  };
}

/** In any order, since a browser moves what stands between the cells of a table. */
function sameWords(source) {
  const counts = new Map();
  const count = (text, step) => {
    for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + step);
  };
  const page = parseHTML(source);
  // Text in a `noscript` makes parse5 end the head, while here it stays there.
  const ours = [body(page), ...page.descendants('head', 'noscript')];
  for (const node of ours) {
    if (node.isText() || node.isCDATA()) count(node.text, -1);
    else if (Array.isArray(node) && !UNREAD.has(node.nodeName)) ours.push(...node);
  }
  const html = parse5(source, { scriptingEnabled: false }).childNodes.find(
    ({ tagName }) => tagName,
  );
  const theirs = html.childNodes.filter(({ tagName }) => tagName === 'body');
  for (const node of theirs) {
    if (node.nodeName === '#text') count(node.value, 1);
    else if (!UNREAD.has(node.tagName)) theirs.push(...(node.childNodes ?? []));
  }
  const apart = [...counts].filter(([, surplus]) => surplus !== 0).slice(0, 8);
  return apart.map(([word, surplus]) => `${surplus > 0 ? 'lacks' : 'adds'} ${word}`).join(', ');
}
