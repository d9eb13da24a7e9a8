// What Node loads of the build, and when. Each case is a new process.
import { execFileSync } from 'node:child_process';

const REPORT = `process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));`;
const SHIFT_JIS = `Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?><a>\\x96\\xd8</a>', 'latin1')`;
const LARGE = ['css-select', 'edit', 'fontoxpath', 'legacy-tables', 'stream'];

const run = (program: string, ...args: string[]) =>
  execFileSync(process.execPath, ['-e', program, ...args], { encoding: 'utf8', input: '<a/>' });

function largePartsLoadedBy(program: string, ...args: string[]) {
  const files = run(REPORT + program, ...args);
  return LARGE.filter((name) => files.includes(`${name}.cjs`));
}

test.each([
  [`require('soxtree').parse(Buffer.from('<a>é</a>')).root.text`, []],
  [`require('soxtree').parse(${SHIFT_JIS})`, ['legacy-tables']],
  [`require('soxtree').parse('<a/>').root.append('b')`, ['edit']],
  [`import('soxtree').then(({ parse }) => parse('<a/>'))`, []],
  [`require('soxtree/xpath')`, []],
  [
    `require('soxtree/xpath').xpath(require('soxtree').parse('<a/>'), 'array { 1 }')`,
    ['fontoxpath'],
  ],
])('%s loads no large part but %j', (program, parts) => {
  expect(largePartsLoadedBy(program)).toEqual(parts);
});

test.each([
  [['--version'], []],
  [['select', 'a'], ['css-select']],
  [['format'], ['edit']],
])('the command with %j loads no large part but %j', (args, parts) => {
  expect(largePartsLoadedBy(`import('./dist/soxtree.cjs')`, 'soxtree', ...args)).toEqual(parts);
});

test('soxtree/node loads the validator only for loadSchema', () => {
  const loads = (use: string) =>
    run(`${REPORT} require('soxtree/node')${use}`).includes('compile-schema.cjs');
  expect([loads(''), loads(".loadSchema('none.xsd').catch(() => {})")]).toEqual([false, true]);
});

test('the HTML parser loads for HTML, and not for XML', () => {
  const loads = (parse: string) =>
    run(`${REPORT} require('soxtree').${parse}('<p>a</p>').text`).includes('html-parser.cjs');
  expect([loads('parseHTML'), loads('parse')]).toEqual([true, false]);
});

test('XSLT loads when loadStylesheet is called, and never loads fontoxpath', () => {
  const loads = (program: string) => /[\\/]stylesheet\.cjs/.test(run(REPORT + program));
  const loading = `require('soxtree/node').loadStylesheet('benchmarks/xslt/identity.xsl')`;
  expect([loads(`require('soxtree/node')`), loads(loading)]).toEqual([false, true]);
  expect(largePartsLoadedBy(loading)).not.toContain('fontoxpath');
});

test('a function that loads on need has its length and takes all its arguments', () => {
  const program = `
    const { equals, element } = require('soxtree');
    console.log(equals.length, String(element('a', { b: 1 }, 'c', 'd')));`;
  expect(run(program).trim()).toBe('2 <a b="1">cd</a>');
});

test('soxtree/lite has the very values of soxtree', () => {
  const program = `
    const [lite, full] = [require('soxtree/lite'), require('soxtree')];
    console.log(Object.keys({ ...lite, ...full }).filter((name) => lite[name] !== full[name]));`;
  expect(run(program).trim()).toBe('[]');
});

test.each(['lite', 'select', 'xpath', 'object', 'extract'])(
  'with only soxtree/lite and soxtree/%s, a legacy encoding is an error that names the full entry',
  (entry) => {
    const program = `
      require('soxtree/${entry}');
      try { require('soxtree/lite').parse(${SHIFT_JIS}); }
      catch (error) { console.log(error.code, error.message); }`;
    expect(run(program)).toMatch(/^unsupported-encoding .*Shift_JIS[^]*['"`]soxtree['"`]/);
  },
);

test('a stack trace names the functions of the source, on lines that can be read', () => {
  const program = `
    try { require('soxtree').parse('<a/>').root.setAttribute('a b', 'c'); }
    catch ({ stack }) { console.log(stack); }`;
  const stack = run(program);
  expect(stack).toMatch(/at Element\.setAttribute \(.*core\.cjs:\d+:\d\d?\)/);
  expect(stack).toMatch(/at (Object\.)?setAttribute \(.*edit\.cjs:\d+:\d\d?\)/);
});
