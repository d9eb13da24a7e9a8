// Compares results with xsltproc's: those of DocBook's stylesheets on an article, and those of random
// stylesheets on random documents. `npm run test:xslt -- ROUNDS` makes more of the latter.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'soxtree';
import { load, loadStylesheet } from 'soxtree/node';
import { compileStylesheet } from 'soxtree/xslt';
import { Random } from './laws/random.js';
import { withTemporaryFolder } from './temporary-folder.js';
import { documentBy, stylesheetBy } from './xslt/generate.js';
import { differenceOf, treeOf } from './xslt/suites.js';

const folder = process.env.DOCBOOK_XSL ?? '/usr/share/xml/docbook/stylesheet/docbook-xsl';
const article = fileURLToPath(new URL('xslt/article.xml', import.meta.url));

/**
 * Each processor makes up its own IDs, so they are numbered in the order in which they appear. Numbers
 * are cut to 12 digits, as libxml2 writes fewer than XPath asks for.
 */
function comparable(bytes, mode) {
  const numbers = new Map();
  const numbered = (id) => numbers.get(id) ?? numbers.set(id, `id${numbers.size}`).get(id);
  const rounded = (digits) => Number(Number(digits).toPrecision(12));
  return treeOf(bytes, mode).map((line) =>
    line.replace(/\bid[mp]?\d+/g, numbered).replace(/\d+\.\d{10,}/g, rounded),
  );
}

for (const [name, mode, parameters] of [
  ['html/docbook.xsl', 'html', {}],
  ['html/docbook.xsl', 'html', { 'section.autolabel': '1', 'l10n.gentext.language': 'de' }],
  ['fo/docbook.xsl', 'xml', {}],
]) {
  const path = join(folder, name);
  const flags = Object.entries(parameters).flatMap((pair) => ['--stringparam', ...pair]);
  const expected = execFileSync('xsltproc', ['--nonet', ...flags, path, article], {
    stdio: 'pipe',
  });
  const actual = (await loadStylesheet(path)).renderBytes(await load(article), { parameters });
  const tree = comparable(actual, mode);
  assert.deepEqual(tree, comparable(expected, mode));
  assert.ok(tree.length > 500, `${name} gave next to nothing`);
  console.log(`ok    ${[name, ...flags].join(' ')}`);
}

const rounds = Number(process.argv[2] ?? 300);
await withTemporaryFolder((temporary) => {
  const path = join(temporary, 'sheet.xsl');
  for (let seed = 1; seed <= rounds; seed++) {
    const random = new Random(seed);
    const [input, sheet] = [documentBy(random), stylesheetBy(random)];
    writeFileSync(path, sheet);
    const expected = execFileSync('xsltproc', [path, '-'], { input, maxBuffer: 2 ** 28 });
    const difference = differenceOf(compileStylesheet(sheet).renderBytes(parse(input)), expected);
    assert.equal(difference, undefined, `seed ${seed}: ${difference}\n${sheet}\n${input}`);
  }
});
console.log(`ok    ${rounds} random stylesheets`);
