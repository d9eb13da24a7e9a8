import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const CODE = "'([a-z]+(?:-[a-z]+)*)'";
/** In the readers, any words with hyphens are a code, whatever function they are passed to. */
const READERS = /^(?:dtd|scanner|parser|stream|d|syntax)[\\/][^\\/]+$/;
/** Their codes are a standard's or xmldom's, or have a table of their own. */
const OTHER_FAMILIES = /^(?:validate|xmldom|xslt)[\\/]/;

function codesInSource(): string[] {
  const files = (readdirSync('lib', { recursive: true }) as string[]).filter(
    (name) => name.endsWith('.ts') && !OTHER_FAMILIES.test(name),
  );
  const codes = files.flatMap((name) => {
    const source = readFileSync(join('lib', name), 'utf8');
    const patterns = [`\\bcode(?::| =) ${CODE}`, `new LoadError\\(\\s*${CODE}`];
    if (READERS.test(name)) patterns.push(CODE.replace('*', '+'));
    return patterns.flatMap((pattern) =>
      Array.from(source.matchAll(new RegExp(pattern, 'g')), (match) => match[1]),
    );
  });
  return [...new Set(codes)].sort();
}

test('the manual lists every error code once, and no other', () => {
  const rows = readFileSync('docs/errors.md', 'utf8').matchAll(/^\| `([a-z-]+)` +\| `\w+Error`/gm);
  expect(Array.from(rows, (row) => row[1]).sort()).toEqual(codesInSource());
});
