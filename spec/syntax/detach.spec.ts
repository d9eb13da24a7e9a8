import { execFileSync } from 'node:child_process';
import { detach, Text } from '../../lib/entries/index.js';

test('detach gives the same text, as a primitive', () => {
  for (const text of ['', 'short', 'a longer text, with 😀 and \ud800']) {
    expect(detach(text)).toBe(text);
    expect(detach(new Text(text) as any)).toBe(text);
  }
  expect(() => detach(undefined as any)).toThrow('detach takes a string, but got undefined');
});

/** The megabytes that stay alive through what a script returns. It runs against the build. */
function megabytesKeptBy(script: string): number {
  const program = `
    import { detach, locateRange, parse, twigs } from 'soxtree';
    const source = () => '<r>' + '<a k="a value of some length">text</a>'.repeat(200000) + '</r>';
    const used = () => (parse('<a b="c">&amp;</a>').root.attributes, gc(), process.memoryUsage().heapUsed);
    const before = used();
    const kept = await (async () => { ${script} })();
    await new Promise(setImmediate);
    console.log(kept && (used() - before) / 1e6);`;
  const flags = ['--expose-gc', '--input-type=module', '-e', program];
  return Number(execFileSync(process.execPath, flags, { encoding: 'utf8' }));
}

test('a value keeps its source alive, and a detached one does not', () => {
  const value = "parse(source()).descendant('a').getAttribute('k')";
  expect(megabytesKeptBy(`return ${value}`)).toBeGreaterThan(7);
  expect(megabytesKeptBy(`return detach(${value})`)).toBeLessThan(3);
});

test('a selector that was read from a document does not keep it alive', () => {
  const script = `const { selectAll } = await import('soxtree/select');
    return selectAll(parse('<a/>'), parse(source()).descendant('a').getAttribute('k'));`;
  expect(megabytesKeptBy(script)).toBeLessThan(3);
});

test.each(['xml', 'html'])(
  'a twig of %s keeps neither its source nor other twigs alive',
  (mode) => {
    const script = `let last;
    for await (last of twigs(source(), 'a', { mode: '${mode}' }));
    return [last, locateRange(last)];`;
    expect(megabytesKeptBy(script)).toBeLessThan(3);
  },
);
