// What mainContent keeps of an article's parts and metadata, beside its peers. See docs/extraction.md.
import { parseHTML } from 'soxtree';
import { articlesOf, judge, MEASURES, totalsOf } from '../extraction/articles.js';
import { EXTRACTORS } from '../extraction/extractors.js';
import { sourceOf } from '../extraction/pages.js';

/** The least share that is no regression: on the pages that are held out, and on those tuned on. */
const FLOORS = {
  words: [0.925, 0.935],
  pictures: [0.85, 0.89],
  captions: [1, 0.78],
  tables: [1, 0.83],
  'code blocks': [0.97, 0.91],
  formulas: [0.9, 0.94],
  notes: [0.87, 0.88],
  titles: [0.88, 0.86],
  bylines: [0.75, 0.75],
  dates: [1, 0.92],
};

export async function checkArticles(dir) {
  const rows = [];
  for (const isHeldOut of [true, false]) {
    const pages = articlesOf(dir).filter((page) => page.isHeldOut === isHeldOut);
    // The peers are slow, so they read only the pages that are held out.
    const peers = isHeldOut ? ['Readability', 'defuddle'] : [];
    const totals = {};
    for (const name of ['mainContent', ...peers]) totals[name] = await totalsFor(name, pages);
    for (const measure of ['words', ...MEASURES]) {
      const shown = (value) => (measure === 'words' ? value.toFixed(3) : value[0]);
      const beside = peers.map((name) => `, ${name} ${shown(totals[name][measure])}`).join('');
      const ours = totals.mainContent[measure];
      rows.push({
        name: `Articles: ${measure} of ${pages.length} ${isHeldOut ? 'held-out' : 'tuning'} pages${beside}, mainContent`,
        ...(measure === 'words'
          ? { score: ours, total: pages.length }
          : { passed: ours[0], total: ours[1] }),
        minimum: FLOORS[measure][isHeldOut ? 0 : 1],
        failures: [],
      });
    }
  }
  return rows;
}

async function totalsFor(name, pages) {
  const verdicts = [];
  for (const page of pages)
    verdicts.push(judge(page, await EXTRACTORS[name](sourceOf(page, parseHTML), page.url)));
  return totalsOf(verdicts);
}
