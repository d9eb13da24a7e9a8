// The F1 of mainContent, Readability and defuddle on the held-out pages, by one scorer:
// `node scripts/extraction/peers.js DIR`. See docs/extraction.md.
import { body, parseFragment, parseHTML, readableText } from 'soxtree';
import { mainContent } from 'soxtree/extract';
import { EXTRACTORS } from './extractors.js';
import { compare, f1Of } from './f1.js';
import { pagesOf, SETS, sourceOf } from './pages.js';

/** The peers' HTML becomes text as ours does, so that blocks stay apart and none of it is hidden. */
const textOf = (html) =>
  readableText(parseFragment(html ?? '', { mode: 'html' }), { hidden: true });

const extractors = {
  mainContent: (source) => readableText(mainContent(parseHTML(source)).content),
  Readability: (source) => textOf(EXTRACTORS.Readability(source).html),
  defuddle: async (source, url) => textOf((await EXTRACTORS.defuddle(source, url)).html),
  'the whole body': (source) => readableText(body(parseHTML(source))),
};

const [dir] = process.argv.slice(2);
const sets = SETS.map((set) => pagesOf(dir ?? '', set).filter(({ part }) => part === 0));
if (sets.some(({ length }) => length === 0)) {
  console.error(`usage: peers.js DIR, where DIR/extraction holds the sets ${SETS.join(', ')}`);
  process.exit(2);
}
console.log(`held out: ${sets.map(({ length }, index) => `${length} ${SETS[index]}`).join(', ')}`);
for (const [name, extract] of Object.entries(extractors)) {
  const scores = [];
  let failures = 0;
  for (const pages of sets) {
    const counts = [];
    for (const page of pages) {
      let text = '';
      try {
        text = await extract(sourceOf(page, parseHTML), page.url || undefined);
      } catch {
        failures++;
      }
      counts.push(compare(page, text));
    }
    scores.push(f1Of(pages[0].set, counts).toFixed(3));
  }
  console.log(`${name}: ${scores.join(', ')}${failures > 0 ? ` (threw on ${failures})` : ''}`);
}
