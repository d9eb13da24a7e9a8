import fc from 'fast-check';
import { patch } from '../../lib/cli/diff.js';
import { seeded } from '../run-size.js';

const diff = (before: string, after: string) => String(Buffer.from(patch('f', before, after)));
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** As `patch` does with no fuzz. It also checks both ranges of each hunk. */
function apply(before: string, unified: string): string {
  const old = linesOf(before);
  const result: string[] = [];
  let position = 0;
  for (const hunk of unified.split(/^(?=@@ )/m).slice(1)) {
    const [heading, ...lines] = hunk.split(/(?<=\n)(?!\\)/);
    const side = (marks: string) =>
      lines.filter((line) => marks.includes(line[0])).map((line) => line.slice(1).split('\n\\')[0]);
    const [from, to] = [...heading.matchAll(/(\d+)(?:,(\d+))?/g)].map(([, line, count = '1']) => ({
      start: Number(line) - (count === '0' ? 0 : 1),
      count: Number(count),
    }));
    result.push(...old.slice(position, from.start));
    position = from.start + from.count;
    expect(old.slice(from.start, position)).toEqual(side(' -'));
    expect(to).toEqual({ start: result.length, count: side(' +').length });
    for (const line of side(' +')) result.push(line);
  }
  return result.join('') + old.slice(position).join('');
}

const changedLines = (unified: string) => unified.match(/^[-+](?![-+]{2} f)/gm)?.length ?? 0;

function fewestChanges(a: string[], b: string[]): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const line of a) {
    const next = [row[0] + 1];
    b.forEach((other, j) => next.push(line === other ? row[j] : 1 + Math.min(row[j + 1], next[j])));
    row = next;
  }
  return row[b.length];
}

const text = (minLength: number, maxLength: number) =>
  fc
    .array(fc.constantFrom('a\n', 'a\n', 'b\n', 'c\r\n', '\n', 'd'), {
      minLength,
      maxLength,
      size: 'max',
    })
    .map((parts) => parts.join(''));

test('a diff turns the old text into the new, with the fewest lines changed', () => {
  fc.assert(
    fc.property(text(0, 30), text(0, 30), (before, after) => {
      const unified = diff(before, after);
      expect(apply(before, unified)).toBe(after);
      expect(changedLines(unified)).toBe(fewestChanges(linesOf(before), linesOf(after)));
    }),
    seeded(13, 500),
  );
});

test('a diff with more changes than one search takes is still right', () => {
  fc.assert(
    fc.property(text(0, 2000), text(1500, 2000), (before, after) => {
      expect(apply(before, diff(before, after))).toBe(after);
    }),
    seeded(13, 10),
  );
});

test('20,000 scattered removals among equal lines give 20,000 lines', () => {
  const before = `${'<d>\n<x/>\n<y/>\n</d>\n'.repeat(20_000)}<x/>\n`;
  const after = `${'<d>\n<y/>\n</d>\n'.repeat(20_000)}<x/>\n`;
  expect(changedLines(diff(before, after))).toBe(20_000);
});
