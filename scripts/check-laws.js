// Checks the laws of editing on random documents: `node scripts/check-laws.js [RUNS] [FIRST SEED]`.
import { checkAwkwardRun } from './laws/awkward-edits.js';
import { randomDocument } from './laws/documents.js';
import { checkRun, checkSettingWhatWasRead, checkUndoing } from './laws/laws.js';
import { checkLayout } from './laws/layout.js';
import { Random } from './laws/random.js';

const [runs = 200, first = 1] = process.argv.slice(2).map(Number);
const CHECKS = {
  'a run of edits': (input) => checkRun({ ...input, steps: 8 }),
  'a run of edits and Array methods': (input) => checkRun({ ...input, steps: 8, withArrays: true }),
  'a run of edits at awkward places': checkAwkwardRun,
  'setting what was read': checkSettingWhatWasRead,
  'undoing an edit': checkUndoing,
  layout: checkLayout,
};
/** Children of the widest container, and the share of the runs. The last is past every threshold. */
const WIDTHS = [
  [3, 1],
  [300, 0.04],
  [1500, 0.005],
];

let passed = 0;
let failed = 0;
for (const [name, check] of Object.entries(CHECKS)) {
  for (const mode of ['xml', 'html']) {
    for (const [width, share] of WIDTHS) {
      for (let seed = first; seed < first + runs * share; seed++) {
        const random = new Random(seed);
        const [source, otherSource] = [width, 3].map((size) => randomDocument(random, mode, size));
        try {
          check({ source, otherSource, mode, seed, width });
          passed++;
        } catch (error) {
          failed++;
          console.log(
            `${name}, ${mode}, ${width} children, seed ${seed}: ${error.code ? error.message : error.stack}`,
          );
        }
      }
    }
  }
}
console.log(`laws: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
