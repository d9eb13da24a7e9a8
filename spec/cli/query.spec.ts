import { runBin } from './run-bin.js';

const SOURCE = `<r xmlns:sparkle="s" xmlns:media="m">
  <java.version>17</java.version><sparkle:version n="10" m="9"/><media:text/>
</r>`;
const soxtree = (args: string[], input = SOURCE) => runBin('soxtree', args, input);

test.each([
  ['r > java.version', 0, 'r > java\\.version'],
  ['media:text', 0, 'media\\:text'],
  ['r > sparkle:version:empty', 2, 'r > sparkle\\:version:empty'],
])('the selector %s gets a hint about escaping', (query, status, escaped) => {
  expect(soxtree(['select', query])).toMatchObject({
    status,
    out: '',
    err: expect.stringContaining(`needs a backslash, as in '${escaped}'\n`),
  });
});

test('an edit that matches nothing gets the hint too, also for an element that it would create', () => {
  expect(soxtree(['set', 'java.version', '21']).err).toContain("'java\\.version'");
  expect(soxtree(['set', '--create', 'r > a.b', '1']).err).toContain("'r > a\\.b'");
});

test('a class that matches nothing in a page gets no hint', () => {
  expect(soxtree(['select', '--html', 'p.note'], '<p>x')).toMatchObject({ status: 0, err: '' });
});

test('--xpath-version chooses how values compare', () => {
  const results = ['1.0', '3.1'].map(
    (version) => soxtree(['select', '--xpath-version', version, 'count(//*[@n > @m])']).out,
  );
  expect(results).toEqual(['1\n', '0\n']);
  expect(soxtree(['select', '--xpath-version', '2', '/']).status).toBe(2);
});
