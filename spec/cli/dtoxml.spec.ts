import { file, runBin } from './run-bin.js';

const dToXml = (args: string[], input?: string | Buffer, env?: object) =>
  runBin('DtoXml', args, input, env);
const framed = (record: string) => `<root>\n<file>\n${record}\n</record>\n\n</file>\n\n</root>\n`;
const SIMPLE = framed('<record>\n<a>é</a>');

test('attributes go to the record, or to the field before them', () => {
  expect(dToXml([], '@k:1\nx:one\n@j:2\ny:two\n')).toMatchObject({
    status: 0,
    err: '',
    out: framed('<record k="1">\n<x j="2">one</x>\n<y>two</y>'),
  });
});

test.each([
  [['-n', 'x'], '<x><i/></x>\n<y>&lt;i/&gt;</y>'],
  [['-nx,y'], '<x><i/></x>\n<y><i/></y>'],
  [['-n', '^x'], '<x>&lt;i/&gt;</x>\n<y><i/></y>'],
])('%j says which values are written as they are', (args, fields) => {
  expect(dToXml(args, 'x:<i/>\ny:<i/>\n').out).toBe(framed(`<record>\n${fields}`));
});

test('a raw value that is not well-formed gets a warning, and is still written', () => {
  const { status, out, err } = dToXml(['-nx'], 'x:a & b\n');
  expect([status, out]).toEqual([0, framed('<record>\n<x>a & b</x>')]);
  expect(err).toMatch(/^<stdin>:1:5: warning: /);
});

test('each file gets an element, with the names that are asked for', () => {
  const { out } = dToXml(['-oo', '-f', 'f', '-rr', '--filename', file('1.d', 'a:1'), '-'], 'b:2');
  expect(out.replaceAll('\n', '')).toBe(
    '<o><f filename="1.d"><r><a>1</a></r></f><f><r><b>2</b></r></f></o>',
  );
});

describe('encodings', () => {
  const utf16 = Buffer.from(`\ufeff${SIMPLE}`, 'utf16le');

  test('UTF-16 and UTF-32 output has a byte order mark', () => {
    expect(dToXml(['-D', 'odatautf=16'], 'a:é').bytes).toEqual(utf16);
    expect(dToXml([], 'a:é', { Dodatautf: '32' }).bytes.toString('hex', 0, 8)).toBe(
      'fffe00003c000000',
    );
  });

  test('an option beats the environment, and a direction beats both', () => {
    const input = Buffer.from('a:é', 'utf16le');
    expect(dToXml(['-Ddatautf=8'], 'a:é', { Dodatautf: '16' }).out).toBe(SIMPLE);
    expect(dToXml([], input, { Ddatautf: '16', Dodatautf: '8' }).out).toBe(SIMPLE);
  });

  test.each([
    [['--encoding', 'cp1252'], 'utf8'],
    [['-Didatautf=8'], 'utf16le'],
    [['-Didatautf=32'], 'utf16le'],
  ] as const)('a byte order mark beats %j', (args, actual) => {
    expect(dToXml([...args], Buffer.from('\ufeffa:é', actual)).out).toBe(SIMPLE);
  });

  test('a legacy code page is an error that names the flag', () => {
    const input = Buffer.from('a:é', 'latin1');
    expect(dToXml([], input)).toMatchObject({
      status: 1,
      err: expect.stringContaining('--encoding'),
    });
    expect(dToXml(['--encoding', 'cp1252'], input).out).toBe(SIMPLE);
  });
});

test('a name that XML forbids is an error, or with --escape-names comes back', () => {
  const { status, err } = dToXml([file('s.d', 'a:1\ns#:2\n')]);
  expect([status, err]).toEqual([1, expect.stringMatching(/^s\.d:2:1: "s#"[^]*--escape-names/)]);
  const { out } = dToXml(['--escape-names', 's.d']);
  expect(runBin('soxtree', ['to-d', '--escape-names'], out).out).toBe('a:1\ns#:2\n');
});

test.each([[['-o', '1x']], [['-D', 'datautf=7']], [['-z']], [['--encoding', 'nope']]])(
  '%j is bad usage',
  (args) => {
    expect(dToXml(args)).toMatchObject({ status: 2, out: '' });
  },
);

test('a missing file is named, and nothing is written', () => {
  expect(dToXml(['none.d'])).toMatchObject({
    status: 1,
    out: '',
    err: 'none.d: no such file or directory\n',
  });
});

test('a word that only starts like -V is bad usage', () => {
  expect(runBin('DtoXml', ['-Verbose'])).toMatchObject({ status: 2, out: '' });
});
