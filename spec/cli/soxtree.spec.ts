import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { binPath, file, folder, runBin } from './run-bin.js';

const soxtree = (args: string[], input?: string | Buffer) => runBin('soxtree', args, input);
const LIST = "<l xmlns='u'>\r\n  <i n='1'>a &amp; b</i>\r\n  <i>c</i>\r\n</l>\r\n";
const PAGE = '<title>t</title><body><p>one&nbsp;<b>two</b><p>three</body>';

test.each(
  'check validate body text markdown select set remove append rename format xslt from-d to-d'.split(
    ' ',
  ),
)('%s has help with an example', (command) => {
  const { status, out } = soxtree([command, '--help']);
  expect([status, out]).toEqual([0, expect.stringContaining(`Example:\n  soxtree ${command} `)]);
});

test.each([
  [['check'], LIST, ''],
  [['body'], PAGE, '<body><p>one&nbsp;<b>two</b><p>three</body>\n'],
  [['text', '--html'], PAGE, 'one\xa0two\nthree\n'],
  [['text'], '<a> x <b>y</b></a>', ' x y\n'],
  [['select', 'i'], LIST, "<i n='1'>a &amp; b</i>\n<i>c</i>\n"],
  [['select', '-t', 'i[n]'], LIST, 'a & b\n'],
  [['select', '--html', '--readable', 'body'], PAGE, 'one\xa0two\nthree\n'],
  [['markdown'], '<h1>T</h1><p>a <b>b</b>', '# T\n\na **b**\n'],
  [
    ['markdown', '--url', 'https://example.org/a/'],
    '<a href=b>x</a>',
    '[x](https://example.org/a/b)\n',
  ],
  [['select', '-a', 'n', 'i'], LIST, '1\n'],
  [['select', '--xpath', '--namespace', '=u', 'count(//i), //@n'], LIST, '2\n1\n'],
  [['set', 'i:last-child', '<'], LIST, LIST.replace('>c<', '>&lt;<')],
  [['set', '-x', '//*[@n]', '-a', 'n', '2'], LIST, LIST.replace("'1'", "'2'")],
  [['set', '-x', '//@n', '"'], LIST, LIST.replace("'1'", `'"'`)],
  [['format', '--indent', 'tab'], '<a><b/></a>', '<a>\n\t<b/>\n</a>\n'],
  [['format', '--compact'], '<a>\n <b/>\n</a>\n', '<a><b/></a>'],
  [['to-d', '--record', '{u}i'], LIST, '@n:1\n#text:a & b\n\n#text:c\n'],
  [['from-d'], '', '<root>\n<file>\n</file>\n\n</root>\n'],
])('%j reads standard input', (args, input, out) => {
  expect(soxtree(args, input)).toMatchObject({ status: 0, out, err: '' });
});

test('HTML is known by its extension', () => {
  expect(soxtree(['select', '-t', 'B', file('page.html', PAGE)]).out).toBe('two\n');
});

test('HTML on standard input gets a hint at --html', () => {
  expect(soxtree(['text'], PAGE).err).toMatch(/for HTML, use --html\n$/);
});

test.each([
  ['<!doctype html>', 'utf8'],
  ['\ufeff\n<!-- a > b -->\n<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN">', 'utf8'],
  ['\ufeff<!DOCTYPE html>', 'utf16le'],
] as const)('standard input that starts with %j in %s is HTML', (start, encoding) => {
  const page = Buffer.from(start + PAGE, encoding);
  expect(soxtree(['select', '-t', 'B'], page)).toMatchObject({ status: 0, out: 'two\n' });
  expect(soxtree(['check', '--xml'], page).status).toBe(1);
});

test.each([
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "x.dtd">',
  '<!DOCTYPE html [<!ENTITY e "v">]>',
  '<?xml version="1.0"?><!DOCTYPE html>',
])('standard input that starts with %j is XML', (start) => {
  expect(soxtree(['check'], `${start}<html><br></html>`).status).toBe(1);
});

test('--xml outranks the extension', () => {
  expect(soxtree(['check', '--xml', file('loose.html', PAGE)]).status).toBe(1);
});

test.each(['body', 'text', 'markdown'])(
  '%s --main leaves out the menu and the footer',
  (command) => {
    const story =
      '<p>The river rose in the night, and by morning the lower town was under water.</p>';
    const page = `<nav><a href=/>Home</a> <a href=/news>News</a></nav>
    <article>${story.repeat(6)}</article><footer><a href=/legal>Imprint</a></footer>`;
    const { status, out } = soxtree([command, '--main'], page);
    expect([status, out.match(/The river/g)?.length, /Home|Imprint/.test(out)]).toEqual([
      0,
      6,
      false,
    ]);
  },
);

test.each([[['-V']], [['check', '--version']], [['select', 'a', 'a.xml', '-V']]])(
  '%j prints the version',
  (args) => {
    expect(soxtree(args)).toMatchObject({ status: 0, out: expect.stringMatching(/^\d+\.\d+/) });
  },
);

test.each([
  [[], '<a>&nbsp;</a>', 'use --html-entities'],
  [[], '<p:a/>', 'use --no-namespaces'],
  [[], '<a/><b/>', 'hint: use --recover'],
  [['--limit', 'depth=1'], '<a><b><c/></b></a>', 'raise --limit depth=N'],
  [[], Buffer.from('<a>\xe9</a>', 'latin1'), '--encoding'],
])('with %j, the error for %j names a flag and no option', (args, input, hint) => {
  const { err } = soxtree(['check', ...args], input);
  expect(err).toContain(hint);
  expect(err).not.toMatch(/option|parseFragment|limits\./);
});

test('check goes on after a bad file, and gives file:line:column', () => {
  const { status, err } = soxtree(['check', file('bad.xml', '<a>\n &</a>'), '.', 'none.xml']);
  expect(status).toBe(1);
  expect(err).toMatch(
    /^bad\.xml:2:2: [^]*use --recover[^]*\n\.: .*directory\nnone\.xml: no such file/,
  );
});

test('check --recover lists every fault', () => {
  const { status, err } = soxtree(['check', '--recover'], '<a>&<b></a>');
  expect([status, err.match(/^<stdin>:\S+/gm)]).toEqual([1, ['<stdin>:1:4:', '<stdin>:1:8:']]);
});

test('set --in-place keeps the encoding, and leaves a file alone in which nothing matches', () => {
  const bytes = (source: string) => Buffer.from(`\ufeff${source}`, 'utf16le');
  const names = [file('a.xml', bytes(LIST)), file('b.xml', '<x/>')];
  expect(soxtree(['set', '--in-place', '[n]', 'é', ...names])).toMatchObject({
    status: 1,
    out: '',
    err: 'b.xml: nothing matches [n]\n',
  });
  expect(names.map((name) => readFileSync(join(folder, name)))).toEqual([
    bytes(LIST.replace('a &amp; b', 'é')),
    Buffer.from('<x/>'),
  ]);
});

test('--in-place does not touch a file that would not change', () => {
  const path = join(folder, file('same.xml', '<a>x</a>'));
  utimesSync(path, 1, 1);
  expect([soxtree(['set', '-i', 'a', 'x', path]).status, statSync(path).mtimeMs]).toEqual([
    0, 1000,
  ]);
});

test('to-d says how many empty records it leaves out', () => {
  expect(soxtree(['to-d'], '<r><record/><record n="1"/><record> </record></r>')).toMatchObject({
    status: 0,
    out: '@n:1\n',
    err: '<stdin>: warning: D cannot hold empty records; 2 left out\n',
  });
});

test.each([
  [[]],
  [['nonsense']],
  [['select']],
  [['select', 'a[']],
  [['select', '-x', '//[']],
  [['set', '-x', 'count(//*)', 'v']],
  [['set', '-a', 'a b', 'i', 'v']],
  [['format', '--in-place']],
  [['check', '--html', '--xml']],
  [['append', '--before', '--after', 'i', '<i/>']],
  [['markdown', '--url', 'news/']],
  [['-Verbose']],
])('%j is bad usage, and prints no stack', (args) => {
  const { status, out, err } = soxtree(args, LIST);
  expect([status, out, err === '', /\n\s+at /.test(err)]).toEqual([2, '', false, false]);
});

test('a closed pipe ends quietly', async () => {
  const name = file('long.d', 'a:value\n\n'.repeat(100_000));
  const child = spawn(process.execPath, [binPath('soxtree'), 'from-d', name], { cwd: folder });
  child.stdout.once('data', () => child.stdout.destroy());
  const [[status], err] = await Promise.all([once(child, 'close'), text(child.stderr)]);
  expect([status, err]).toEqual([0, '']);
});

test('an XPath expression that overlooks the default namespace gets a hint', () => {
  const hint = expect.stringContaining('write *:name or add --namespace =u');
  expect(soxtree(['select', '-x', '//i'], LIST)).toMatchObject({ status: 0, out: '', err: hint });
  expect(soxtree(['set', '-x', '//i', 'x'], LIST)).toMatchObject({ status: 1, err: hint });
  expect(soxtree(['select', '-xt', '--namespace', '=u', '//i'], LIST).out).toBe('a & b\nc\n');
});
