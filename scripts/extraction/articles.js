// The pages of `DIR/articles`, and how much of each article's parts an extractor keeps. The truth is
// the accepted output of Readability or of defuddle, faults included. See docs/extraction.md.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { anyOf, parseFragment, readableText } from 'soxtree';
import { toMarkdown } from 'soxtree/extract';
import { compare, f1Of, wordsOf } from './f1.js';
import { partOf } from './pages.js';

/** What is counted, besides the words. */
export const MEASURES = [
  ...['pictures', 'captions', 'tables', 'code blocks', 'formulas', 'notes'],
  ...['titles', 'bylines', 'dates'],
];

const FORMULA = /(?<![\\\w$])\$\$([^$]+)\$\$|(?<![\\\w$])\$([^\s$](?:[^$\n]*[^\s$\\])?)\$(?!\w)/g;
const parse = (html) => parseFragment(html ?? '', { mode: 'html' });
const textOf = (node) => readableText(node, { hidden: true });
const lettersOf = (text = '') => wordsOf(text.toLowerCase()).join('');
const withoutSpace = (text) => text.replace(/\s/g, '');

/** The entries of both `truth.json.gz`, each with whether its site is held out. */
export function articlesOf(dir) {
  return ['readability', 'defuddle'].flatMap((source) => {
    const folder = join(dir, 'articles', source);
    if (!existsSync(folder)) return [];
    return JSON.parse(gunzipSync(readFileSync(join(folder, 'truth.json.gz')))).map((entry) => ({
      ...entry,
      id: `${source}/${entry.file}`,
      source,
      isHeldOut: partOf(siteOf(source, entry.file)) === 0,
      path: join(folder, entry.file),
    }));
  });
}

/**
 * Most of the addresses are made up, so the file's name tells the site: `nytimes-2` is `nytimes`, and
 * `general--substack-app` is `substack`.
 */
function siteOf(source, file) {
  const name = file.replace(/^.*?--(?:\d+-)?(?:www\.)?/, '');
  return /^[a-z\d]*/i.exec(name)[0] || `${source}/${file}`;
}

/** For each measure, whether each of the page's parts is in `found`: `{ html, title, byline, published }`. */
export function judge(page, found) {
  const truth = parse(page.html ?? render(page.markdown));
  const content = parse(found.html);
  const text = textOf(content);
  const letters = lettersOf(text);
  const isKept = (node) => letters.includes(lettersOf(textOf(node)));
  const all = (node, name) => node.descendants(name).filter((one) => lettersOf(textOf(one)));
  const pictures = new Set(content.descendants(anyOf('img', 'source')).flatMap(filesOf));
  const wanted = truth
    .descendants('img')
    .filter((image) => filesOf(image).length > 0 && !isFormula(image));
  const tables = all(content, 'table').map((table) => lettersOf(textOf(table)));
  const code = all(content, 'pre').map((block) => withoutSpace(textOf(block)));
  const formulas = formulasIn(toMarkdown(content)).length;
  const same = (key, read) => (page[key] ? [read(page[key]) === read(found[key] ?? '')] : []);
  return {
    words: compare({ set: 'mixed', text: textOf(truth) }, text),
    pictures: wanted.map((image) => filesOf(image).some((file) => pictures.has(file))),
    captions: all(truth, 'figcaption').map(isKept),
    tables: all(truth, 'table').map((table) => {
      const cells = all(table, anyOf('td', 'th')).map((cell) => lettersOf(textOf(cell)));
      return tables.some(
        (own) => cells.filter((cell) => own.includes(cell)).length >= 0.8 * cells.length,
      );
    }),
    'code blocks': all(truth, 'pre').map((block) => code.includes(withoutSpace(textOf(block)))),
    formulas: formulasIn(page.markdown).map((_, index) => index < formulas),
    notes: (truth.descendant({ 'data-footnotes': true })?.descendants('li') ?? []).map((note) =>
      letters.includes(lettersOf(textOf(note).replace(/↩\d*/g, '')).slice(0, 40)),
    ),
    titles: same('title', lettersOf),
    bylines: same('byline', (names) => lettersOf(names.replace(/^\s*by\b|\band\b/gi, ''))),
    dates: same('published', dayOf),
  };
}

/** The F1 of the words, and `[kept, wanted]` for each measure, from what `judge` gave for the pages. */
export function totalsOf(verdicts) {
  const counts = MEASURES.map((measure) => {
    const parts = verdicts.flatMap((verdict) => verdict[measure]);
    return [measure, [parts.filter(Boolean).length, parts.length]];
  });
  return {
    words: f1Of(
      'mixed',
      verdicts.map(({ words }) => words),
    ),
    ...Object.fromEntries(counts),
  };
}

function formulasIn(markdown = '') {
  return markdown.replace(/```[^]*?```|`.*?`/g, '').match(FORMULA) ?? [];
}

function render(markdown) {
  const options = { allowDangerousHtml: true, allowDangerousProtocol: true };
  return micromark(markdown, { ...options, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

/** MediaWiki has each formula as MathML and as an image, of which an extractor needs only one. */
function isFormula(image) {
  return /^\{\\(?:display|text)style /.test(image.getAttribute('alt') ?? '');
}

/** The names of the files that an image may show, without their folders. */
function filesOf(image) {
  const candidates = image.getAttribute('srcset')?.split(/,\s+/) ?? [];
  return [image.getAttribute('src') ?? '', ...candidates]
    .filter((address) => address && !address.startsWith('data:'))
    .map((address) =>
      lettersOf(
        unescape(
          address
            .trim()
            .split(/[\s?#]/)[0]
            .split('/')
            .findLast(Boolean),
        ),
      ),
    );
}

function dayOf(date) {
  return /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? dayOfTime(Date.parse(`${date} UTC`)) ?? date;
}

function dayOfTime(time) {
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(0, 10);
}
