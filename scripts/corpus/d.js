import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { withLibxml2 } from './libxml2.js';
import { filesIn, tally } from './tally.js';

function runBin(name, args, input) {
  const bin = fileURLToPath(new URL(`../../dist/${name}.cjs`, import.meta.url));
  return execFileSync(process.execPath, [bin, ...args], { input, maxBuffer: Infinity });
}

const countOf = (bytes, name) =>
  withLibxml2(bytes, (document) => document.eval(`count(//*[local-name() = '${name}'])`));

/** The MIME database through `to-d` and `DtoXml`, with libxml2 as the judge of both ends. */
export async function checkD(dir) {
  const files = filesIn(dir, 'large').filter(({ id }) => id.endsWith('freedesktop.org.xml'));
  return [
    tally('to-d piped to DtoXml gives well-formed XML with as many records', files, ({ bytes }) => {
      const xml = runBin('DtoXml', [], runBin('soxtree', ['to-d', '--record', 'mime-type'], bytes));
      const [before, after] = [countOf(bytes, 'mime-type'), countOf(xml, 'record')];
      return before > 0 && before === after ? undefined : `${after} records for ${before}`;
    }),
  ];
}
