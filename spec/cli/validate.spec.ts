import { xsd } from '../validate/schemas.js';
import { file, runBin } from './run-bin.js';

const validate = (args: string[], input?: string) =>
  runBin('soxtree', ['validate', ...args], input);
const schema = file('n.xsd', xsd('<xs:element name="n" type="xs:int"/>'));
const good = file('good.xml', '<n>1</n>');

test('valid files give no output', () => {
  expect(validate(['--schema', schema, good, '-'], '<n>2</n>')).toMatchObject({
    status: 0,
    out: '',
    err: '',
  });
});

test('each file is checked, also after one that is malformed', () => {
  const { status, err } = validate([
    '--schema',
    schema,
    file('cut.xml', '<n>'),
    file('bad.xml', '\n<n>x</n>'),
    good,
  ]);
  expect([status, err.match(/^\S+:\d+:\d+/gm)]).toEqual([1, ['cut.xml:1:4', 'bad.xml:2:1']]);
});

test('--dtd reads the local DTD that a file names', () => {
  file('n.dtd', '<!ELEMENT n EMPTY>');
  const { status, err } = validate([
    '--dtd',
    file('typed.xml', '<!DOCTYPE n SYSTEM "n.dtd"><n>1</n>'),
  ]);
  expect([status, err.split('\n')[0]]).toEqual([
    1,
    'typed.xml:1:31: <n> must be empty, but holds the text "1" [vc-element-valid]',
  ]);
});

test('without a schema or --dtd it is bad usage', () => {
  expect(validate([good])).toMatchObject({ status: 2, err: expect.stringContaining('--schema') });
});
