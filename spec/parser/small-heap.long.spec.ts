// Each case runs against the build, in a process whose heap is 256 MB.
import { execFileSync } from 'node:child_process';

const PRELUDE = `
  import { parse, parseStream, twigs } from 'soxtree';
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const utf16 = (text) => Buffer.from('\\ufeff' + text, 'utf16le');
  const badLines = (count) => latin1('<r>' + '\\xe9\\n'.repeat(count) + '</r>');
  function* endless(start, unit) {
    const chunk = latin1(unit.repeat(16384));
    for (yield latin1(start); ; ) yield chunk;
  }
  const entities = (seed, levels) =>
    '<!DOCTYPE r [<!ENTITY e0 "' + seed + '">' +
    Array.from({ length: levels }, (_, i) => '<!ENTITY e' + (i + 1) + ' "' + ('&e' + i + ';').repeat(10) + '">').join('') +
    ']><r>&e' + levels + ';</r>';
  const pieces = (mode, encoding) => ({ mode, encoding, limits: { pieceLength: 2 ** 21 } });
  const expandEntities = true, recover = true;
`;

/** The code of the error that an expression ends in, or `done`. */
function outcomeOf(expression: string): string {
  const program = `${PRELUDE}
    try { await ${expression}; console.log('done'); } catch (error) { console.log(error.code ?? error); }`;
  const flags = ['--max-old-space-size=256', '--input-type=module', '-e', program];
  return execFileSync(process.execPath, flags, { encoding: 'utf8' }).trim();
}

test.each([
  ['parse(badLines(1e7))', 'invalid-bytes'],
  ['parseStream(badLines(1e7), {})', 'invalid-bytes'],
  ['parse(badLines(1e7), { recover })', 'done'],
  ['parseStream(badLines(1e7), {}, { recover })', 'done'],
  ["parse(latin1('<r>' + '\\n'.repeat(3e7) + '\\xe9</r>'))", 'invalid-bytes'],
  ["parse(entities('<b/>'.repeat(200), 4), { expandEntities })", 'entity-expansion-limit'],
  ["parse(entities('<b/>x'.repeat(26), 4), { expandEntities })", 'done'],
  ["parse(utf16(entities('x', 12)), { expandEntities })", 'entity-expansion-limit'],
  ["parse(utf16(entities('', 100)))", 'entity-depth-limit'],
  ["twigs(endless('', '<a>'), 'a').next()", 'depth-limit'],
  ["parse('<a>'.repeat(7e6))", 'depth-limit'],
  ["parse('<b>'.repeat(7e6), { mode: 'html', limits: { depth: 1e5 } })", 'depth-limit'],
  [
    "parseStream(endless('<r>', '\\x82\\xa0'), {}, pieces('xml', 'shift_jis'))",
    'piece-length-limit',
  ],
  [
    "parseStream(endless('<r>', '\\x82\\xa0'), {}, pieces('html', 'shift_jis'))",
    'piece-length-limit',
  ],
  ["parseStream(endless('<script>', '<\\xe9>\\n'), {}, pieces('html'))", 'piece-length-limit'],
  ["parseStream('<i>x</i>'.repeat(1e6), {}, { mode: 'html' })", 'done'],
])('in a small heap, %s ends in %s', (expression, outcome) => {
  expect(outcomeOf(expression)).toBe(outcome);
});
