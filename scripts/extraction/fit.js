// Fits the weights of mainContent, and writes lib/extract/main/weights.ts:
// `npm run fit -- DIR`. The held-out pages are never read. See docs/extraction.md.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compare, f1Of } from './f1.js';
import { binRows, fitTrees } from './fit-trees.js';
import { fitWords, indexWords } from './fit-words.js';
import { labelsOf } from './labels.js';
import { pagesOf, PARTS, SETS, sourceOf } from './pages.js';

const ROUNDS = [
  { count: 48, leaves: 24, rate: 0.2 },
  { count: 140, leaves: 24, rate: 0.06 },
];
const MAIN = fileURLToPath(new URL('../../lib/extract/main/', import.meta.url));

const [dir] = process.argv.slice(2);
if (dir === undefined || SETS.some((set) => pagesOf(dir, set).length === 0)) {
  console.error(
    `usage: npm run fit -- DIR, where DIR/extraction holds the sets ${SETS.join(', ')}`,
  );
  process.exit(2);
}
const lib = await importInternals();
const pages = SETS.flatMap((set) => pagesOf(dir, set))
  .filter(({ part }) => part !== 0)
  .map(readPage);
const parts = Array.from({ length: PARTS - 1 }, (_, index) => index + 1);
const pagesIn = (part) => pages.filter((page) => page.part === part);

// Each step learns from what the step before says of sites that it has not seen, as it will in use.
const vocabulary = indexWords(pages, lib);
for (const part of parts) {
  const [box, text] = Object.values(fitWords(vocabulary, part)).map(
    (weights) => new Map(Array.from(weights, ([word, weight]) => [lib.hashOf(word), weight])),
  );
  for (const page of pagesIn(part)) {
    page.names = lib.scoreNames(page.outline, box);
    page.features.describe(page.description, page.names, text);
  }
}
const forests = ROUNDS.map((sizes, round) => {
  const settings = { ...sizes, depth: lib.DEPTH };
  if (round > 0) for (const { features, chances } of pages) features.addContext(chances);
  const table = binRows(pages.flatMap(rowsOf), round === 0 ? lib.FIRST_WIDTH : lib.WIDTH);
  for (const part of parts) {
    const forest = new lib.Forest(fitTrees(table, part, settings));
    for (const page of pagesIn(part))
      page.chances = forest.judge(page.features.values, lib.WIDTH, page.chances);
  }
  console.log(`round ${round + 1}, cross-validated: ${SETS.map(scoreOf).join(', ')}`);
  return fitTrees(table, undefined, settings);
});
writeWeights(fitWords(vocabulary, undefined), forests);

async function importInternals() {
  const modules = [
    'choose',
    'features',
    'forest',
    '../metadata/metadata',
    'outline',
    'read-outline',
    'words',
  ];
  const contents = [...modules.map((name) => `./${name}.js`), '../../entries/index.js']
    .map((path) => `export * from '${path}';`)
    .join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: MAIN },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
}

function readPage(page) {
  const outline = lib.readOutline(lib.parseHTML(sourceOf(page, lib.parseHTML)));
  const description = lib.describe(outline);
  const features = new lib.Features(outline);
  return { ...page, outline, description, features, ...labelsOf(page, outline.blocks) };
}

/** The blocks that are labelled, and that no earlier round has settled. */
function rowsOf({ features, targets, weights, part, chances }) {
  return [...weights.keys()]
    .filter((index) => weights[index] > 0 && !(chances?.[index] < lib.HOPELESS))
    .map((index) => ({
      values: features.values.subarray(index * lib.WIDTH, (index + 1) * lib.WIDTH),
      target: targets[index],
      weight: weights[index],
      part,
    }));
}

function scoreOf(set) {
  const counts = pages
    .filter((page) => page.set === set)
    .map((page) => {
      const { outline, chances, names, description } = page;
      const kept = lib.chooseBlocks(outline, { chances, named: names.scores }, description);
      const blocks = kept.includes(1)
        ? outline.blocks.filter((_, index) => kept[index])
        : outline.blocks;
      return compare(page, blocks.map(({ text }) => text).join('\n'));
    });
  return `${set} ${f1Of(set, counts).toFixed(3)}`;
}

function writeWeights({ box, text }, [first, second]) {
  const wrap = (line) => line.replace(/(.{1,99})(?: |$)/g, '$1\n').trimEnd();
  const spellWords = (weights) =>
    [...new Set(weights.values())]
      .sort((one, other) => one - other)
      .map((weight) => {
        const words = [...weights.keys()].filter((word) => weights.get(word) === weight);
        return wrap(`=${weight} ${words.sort().join(' ')}`);
      })
      .join('\n');
  const constant = (name, comment, value) =>
    `\n/** ${comment} */\nexport const ${name}: string = \`\n${value}\n\`;\n`;
  writeFileSync(
    `${MAIN}weights.ts`,
    '// Written by scripts/extraction/fit.js. docs/extraction.md credits the data that it is fitted to.\n' +
      constant(
        'BOX_WORDS',
        'Each `=weight` is followed by the words that have it.',
        spellWords(box),
      ) +
      constant(
        'TEXT_WORDS',
        'The same, for the words that a block starts with.',
        spellWords(text),
      ) +
      constant('FIRST_TREES', 'The first round, as `Forest` reads it.', first) +
      constant('SECOND_TREES', 'The second round.', second),
  );
}
