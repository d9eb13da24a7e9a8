// The laws of editing on real files, with random edits.
import { parse } from 'soxtree';
import {
  checkLinks,
  checkRun,
  checkSettingWhatWasRead,
  checkUndoing,
  readsAlike,
} from '../laws/laws.js';
import { filesIn, tally } from './tally.js';

const SEEDS = Number(process.env.LAW_SEEDS ?? 2);
const OTHER = {
  xml: '<o xmlns:z="urn:z">\r\n\t<z:a k="1">\r\n\t\t<b>x</b>\r\n\t</z:a>\r\n\t<!--c-->\r\n</o>',
  html: '<div>\n <section>a <span>b</span></section>\n <hr>\n</div>',
};

export function checkLaws(dir) {
  const read = (mode, ...folders) =>
    filesIn(dir, ...folders).map(({ id, bytes }) => {
      const source = String(parse(bytes, { mode }));
      return { id, mode, source, otherSource: OTHER[mode] };
    });
  const files = [...read('xml', 'xml'), ...read('html', 'html')];
  const all = [...files, ...read('xml', 'large')];
  const alike = new Set(files.filter(({ source, mode }) => readsAlike(source, mode)));
  const seeded = (count) =>
    files.flatMap((file, index) =>
      Array.from({ length: count }, (_, run) => {
        const seed = 1000 * run + index;
        return { ...file, id: `${file.id}, seed ${seed}`, seed, readsBack: alike.has(file) };
      }),
    );
  const runs = seeded(SEEDS);
  const run = (input) => checkRun({ ...input, steps: 4 });
  return [
    tally('Every node has its parent and its siblings', all, ({ source, mode }) =>
      checkLinks(parse(source, { mode }), true),
    ),
    tally('Setting what was read changes no byte', all, checkSettingWhatWasRead),
    tally(
      'Random edits read back, spare other trees, and are the same on a clone',
      runs.filter((each) => each.readsBack),
      run,
    ),
    tally(
      'The same, but for reading back, where a browser repairs the page',
      runs.filter((each) => !each.readsBack),
      run,
    ),
    tally(
      'Undoing an insertion or a wrapper restores the bytes or the text',
      seeded(5 * SEEDS),
      checkUndoing,
    ),
  ];
}
