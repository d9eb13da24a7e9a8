import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { file, folder, runBin } from './run-bin.js';

const soxtree = (args: string[], input?: string | Buffer) => runBin('soxtree', args, input);
const read = (name: string) => readFileSync(join(folder, name), 'utf8');

const POM = `<project xmlns="urn:pom">
  <modules>
    <module k='v'>core</module>
    <!-- c -->
    <module>web</module>
  </modules>
</project>
`;
const CORE = "    <module k='v'>core</module>\n";
const WEB = '    <module>web</module>\n';
const API = '    <module>api</module>\n';
const END = '</project>';

test.each([
  [['remove', '[k]'], CORE, ''],
  [['remove', '-a', 'k', 'module'], " k='v'", ''],
  [['remove', '-x', '//@k'], " k='v'", ''],
  [['remove', '--xpath-version', '1.0', '//comment()'], '    <!-- c -->\n', ''],
  [['append', 'modules', API.trim()], WEB, WEB + API],
  [['append', '--before', '[k]', API.trim()], CORE, API + CORE],
  [['append', '--after', '[k]', API.trim()], CORE, CORE + API],
  [['rename', '[k]', 'part'], CORE, CORE.replaceAll('module', 'part')],
  [['set', '--create', 'project > version', '2'], END, `  <version>2</version>\n${END}`],
  [['set', '--create', 'modules > module[k=v]', 'x'], 'core', 'x'],
  [
    ['set', '--create', "modules > module[k='w']", 'x'],
    WEB,
    `${WEB}    <module k="w">x</module>\n`,
  ],
  [
    ['set', '--create', 'project > properties > java\\.version', '21'],
    END,
    `  <properties>\n    <java.version>21</java.version>\n  </properties>\n${END}`,
  ],
  [['set', '--create', '-x', '/*/*:version', '2'], END, `  <version>2</version>\n${END}`],
  [
    ['set', '--create', '-x', '--namespace', 'p=urn:pom', '/p:project/p:version', '2'],
    END,
    `  <version>2</version>\n${END}`,
  ],
  [['set', '--create', '-x', '//*:modules/@n', '1'], '<modules>', '<modules n="1">'],
  [['set', '[k]', '--', '-Verbose'], 'core', '-Verbose'],
])('%j changes only what it names', (args, before, after) => {
  expect(soxtree(args, POM)).toMatchObject({ status: 0, out: POM.replace(before, after), err: '' });
});

test('set --create adds the child to each parent that lacks it', () => {
  expect(soxtree(['set', '--create', 'd > s', 'x'], '<r><d><s>1</s></d><d/></r>').out).toBe(
    '<r><d><s>x</s></d><d><s>x</s></d></r>',
  );
});

test('set --create adds nothing that the same query would not find again', () => {
  expect(soxtree(['set', '--create', '-x', '/*/version', '2'], POM)).toMatchObject({
    status: 1,
    out: '',
    err: expect.stringContaining('write *:name'),
  });
});

test('markup is read as it would be in its place', () => {
  const source = '<!DOCTYPE r [<!ENTITY e "v">]><r xmlns:p="u"><a/></r>';
  expect(soxtree(['append', 'r', '<p:b>&e;</p:b>'], source).out).toContain('<p:b>&e;</p:b></r>');
  expect(soxtree(['append', '--html', 'tr', '<td>2</td>'], '<table><tr></tr></table>').out).toBe(
    '<table><tr><td>2</td></tr></table>',
  );
});

test('set keeps comments, and the spelling of what stays', () => {
  const source = '<v k="&#233; 1">&#233; 1<!-- keep --></v>';
  expect(soxtree(['set', 'v', 'é 2'], source)).toMatchObject({
    out: '<v k="&#233; 1">&#233; 2<!-- keep --></v>',
    err: '',
  });
  expect(soxtree(['set', '-a', 'k', 'v', 'é 2'], source).out).toContain('k="&#233; 2"');
});

test('set passes over the matches inside one that it has set, at 90,000 levels too', () => {
  expect(soxtree(['set', 'a', '1'], '<a>'.repeat(90_000) + '</a>'.repeat(90_000))).toMatchObject({
    out: '<a>1</a>',
    err: expect.stringMatching(/of <a>\n$/),
  });
});

test('set warns when child elements go', () => {
  expect(soxtree(['set', 'parent', '2'], '<parent><version>1</version></parent>')).toMatchObject({
    status: 0,
    out: '<parent>2</parent>',
    err: '<stdin>: warning: the text replaces the child elements of <parent>\n',
  });
});

test.each([
  [['set', '-a', 'tools:replace', 'modules', 'x'], 1, 'tools'],
  [['rename', 'modules', 'q:modules'], 1, 'q'],
  [['rename', 'modules', 'a b'], 1, 'a b'],
  [['remove', 'project'], 1, 'root'],
  [['remove', 'nothing'], 1, 'nothing matches nothing'],
  [['append', 'modules', '<a>'], 1, '<markup for refused.xml>:1:'],
  [['append', '--after', 'project', '<a/>'], 1, 'root'],
  [['rename', '-x', '//comment()', 'n'], 2, 'must select elements'],
  [['set', '--create', 'project version', '2'], 2, '--create needs'],
])('%j names the file and leaves it whole', (args, status, reason) => {
  const result = soxtree([...args, '-i', file('refused.xml', POM)]);
  expect([result.status, read('refused.xml')]).toEqual([status, POM]);
  expect(result.err).toContain('refused.xml');
  expect(result.err).toContain(reason);
});

test('what cannot be read back is not printed either, unless namespaces are unchecked', () => {
  const args = ['set', '-a', 'tools:replace', 'a', 'x'];
  expect(soxtree(args, '<a/>')).toMatchObject({ status: 1, out: '' });
  expect(soxtree([...args, '--no-namespaces'], '<a/>').out).toBe('<a tools:replace="x"/>');
});

test.each(['-Verbose', '-V', '--version'])('a value of %s is bad usage, with a hint', (value) => {
  expect(soxtree(['set', '-i', 'a', value, file('v.xml', '<a/>')])).toMatchObject({
    status: 2,
    out: '',
    err: expect.stringContaining('goes after --'),
  });
});

test.each(['1.0', '3.1'])(
  'in XPath %s, a file that lacks a prefix does not stop the rest',
  (version) => {
    const declaring = '<r xmlns:p="u"><p:v>1</p:v></r>';
    const names = [file('1.xml', declaring), file('2.xml', '<r/>'), file('3.xml', declaring)];
    const { status, err } = soxtree([
      'set',
      '-i',
      '--xpath-version',
      version,
      '//p:v',
      '2',
      ...names,
    ]);
    const edited = declaring.replace('1', '2');
    expect([status, names.map(read)]).toEqual([1, [edited, '<r/>', edited]]);
    expect(err).toMatch(/^2\.xml: .*--namespace.*\n$/);
  },
);

describe('--in-place refuses', () => {
  const refusal = (name: string) => {
    const before = readdirSync(folder);
    const { status, err } = soxtree(['set', '-i', 'a', 'x', name]);
    return [status, err.startsWith(`${name}:`), readdirSync(folder).length - before.length];
  };

  test('a named pipe, without waiting for it', () => {
    execFileSync('mkfifo', [join(folder, 'pipe.xml')]);
    expect(refusal('pipe.xml')).toEqual([1, true, 0]);
  });

  test('a read-only file', () => {
    chmodSync(join(folder, file('locked.xml', '<a/>')), 0o444);
    expect([...refusal('locked.xml'), read('locked.xml')]).toEqual([1, true, 0, '<a/>']);
  });

  test('a compressed file', () => {
    expect(refusal(file('packed.xml.gz', gzipSync('<a/>')))).toEqual([1, true, 0]);
  });
});

describe('--diff', () => {
  test('prints the change, and leaves the file even with --in-place', () => {
    const { status, out } = soxtree(['remove', '-i', '--diff', '[k]', file('pom.xml', POM)]);
    expect([status, read('pom.xml')]).toEqual([0, POM]);
    expect(out).toBe(`--- pom.xml
+++ pom.xml
@@ -1,6 +1,5 @@
 <project xmlns="urn:pom">
   <modules>
-    <module k='v'>core</module>
     <!-- c -->
     <module>web</module>
   </modules>
`);
  });

  test('prints nothing if nothing would change', () => {
    expect(soxtree(['format', '--diff'], POM)).toMatchObject({ status: 0, out: '' });
  });

  test('has the bytes of the file, but shows UTF-16 as UTF-8', () => {
    const latin1 = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a/>', 'latin1');
    expect(soxtree(['set', '--diff', 'a', 'é€'], latin1).bytes.toString('latin1')).toContain(
      '<a>é&#x20AC;</a>\n\\ No newline at end of file\n',
    );
    expect(
      soxtree(['set', '--diff', 'a', 'é'], Buffer.from('\ufeff<a/>\n', 'utf16le')).out,
    ).toContain('@@ -1 +1 @@\n-<a/>\n+<a>é</a>\n');
  });
});

test('a prefix that no file declares is bad usage', () => {
  expect(soxtree(['set', '-x', '//p:v', '2', file('1.xml', '<r/>')]).status).toBe(2);
});

test('append finds the body of a page that leaves out its tags', () => {
  const name = file('bare.html', '<title>a</title><p>b</p>');
  expect(soxtree(['append', 'body', '<hr>', name]).out).toBe('<title>a</title><p>b</p><hr>');
});

test('a query that ends at an element whose tags are left out gets a hint', () => {
  const { status, err } = soxtree(['remove', 'table > tbody', file('t.html', '<table><tr>')]);
  expect([status, err]).toEqual([1, expect.stringContaining('the page has no <tbody> tag')]);
});
