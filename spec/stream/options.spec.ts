import * as d from '../../lib/entries/d.js';
import * as soxtree from '../../lib/entries/index.js';
import { brief, collect, cut, DOCUMENT } from './sample-events.js';

const { parse, parseFragment, parseStream, PullParser, rewrite, rewriteBytes, twigs } = soxtree;

async function all<T>(iterable: AsyncIterable<T>) {
  const items: T[] = [];
  for await (const item of iterable) items.push(item);
  return items;
}

describe('fragment', () => {
  const log = '<e n="1"/>\n<e n="2">x</e> and <f><e n="3"/></f>\n';
  const fragment = true;

  test('lets twigs take any number of roots, or none', async () => {
    const found = await all(twigs([...log], 'e', { fragment }));
    expect(found.map((twig) => twig.getAttribute('n'))).toEqual(['1', '2', '3']);
    expect(await all(twigs('', 'e', { fragment }))).toEqual([]);
    await expect(all(twigs(log, 'e'))).rejects.toThrow('set the fragment option');
  });

  test('gives all the text between the roots as events', async () => {
    const seen = await collect([...log], { fragment });
    expect(brief(seen).join('|')).toBe('e|e|\n|e|x|e| and |f|e|e|f|\n|endDocument');
    expect([...new PullParser(log, { fragment })]).toEqual(seen);
  });

  test('lets a rewrite remove a root, or put several in its place', async () => {
    const removed = await all(rewrite([...log], { n: '1' }, () => soxtree.REMOVE, { fragment }));
    expect(removed.join('')).toBe(log.slice(log.indexOf('\n') + 1));
    const double = (twig: soxtree.Element) => [twig, soxtree.element('g')];
    const bytes = await all(rewriteBytes(Buffer.from('<e/><e/>'), 'e', double, { fragment }));
    expect(String(Buffer.concat(bytes))).toBe('<e/><g/><e/><g/>');
  });

  test('lets HTML start with the parts of a table', async () => {
    const cells = await all(twigs('<td>a<td>b', 'td', { mode: 'html', fragment }));
    expect(cells.map((cell) => cell.text)).toEqual(['a', 'b']);
  });

  test('still refuses what is malformed', async () => {
    expect((await collect('<a/><b>', { fragment })).at(-1).code).toBe('unclosed-element');
  });
});

describe('onNode', () => {
  const noting = (calls: string[]) => (node: soxtree.Node) =>
    void calls.push(`${node.nodeName} ${node}`);

  test.each([
    [DOCUMENT, {}],
    [DOCUMENT, { expandEntities: true }],
    ['<a>1 < 2<b></a></c>', { recover: true }],
    ['<a/> x\n <b/>', { fragment: true }],
    ['<!doctype html>\n<ul>\n <li>a<br>\n<li></x></ul>', { mode: 'html' }],
  ] as const)(
    'gets from a stream of events what it gets from parse: %j %j',
    async (text, options) => {
      const expected: string[] = [];
      ('fragment' in options ? parseFragment : parse)(text, {
        ...options,
        onNode: noting(expected),
      });
      for (const source of [text, cut(Buffer.from(text), 1)]) {
        const calls: string[] = [];
        const seen = await collect(source, { ...options, onNode: noting(calls) });
        expect(calls).toEqual(expected);
        expect(seen).toEqual(await collect(text, options));
      }
    },
  );

  test('is called as the events come, and no other callback twice', async () => {
    const calls: string[] = [];
    const [resolveEntity, onError] = [jest.fn(() => 'x'), jest.fn()];
    await parseStream(
      '<!DOCTYPE a [<!ENTITY e SYSTEM "e">]><a>&e;&<b/></a>',
      { tagStart: (name) => calls.push(`start ${name}`) },
      { onNode: (node) => calls.push(node.nodeName), resolveEntity, onError, recover: true },
    );
    expect(calls.join()).toBe('a,a,start a,#text,b,start b,a,#document');
    expect([resolveEntity.mock.calls.length, onError.mock.calls.length]).toEqual([1, 1]);
  });

  test('gets the nodes of each twig', async () => {
    const calls: string[] = [];
    await all(twigs('<r>x<a>y</a></r>', 'a', { onNode: noting(calls) }));
    expect(calls).toEqual(['a <a>', '#text y', 'a <a>y</a>']);
  });
});

describe.each<[string, (options: any) => unknown]>([
  ['parse', (options) => parse('<a/>', options)],
  ['parseHTML', (options) => soxtree.parseHTML('<a/>', options)],
  ['parseFragment', (options) => parseFragment('<a/>', options)],
  ['scan', (options) => soxtree.scan('<a/>', options)],
  ['PullParser', (options) => new PullParser('<a/>', options)],
  ['events', (options) => all(soxtree.events('<a/>', options))],
  ['parseStream', (options) => parseStream('<a/>', {}, options)],
  ['twigs', (options) => all(twigs('<a/>', 'a', options))],
  ['rewrite', (options) => all(rewrite('<a/>', 'a', () => {}, options))],
  ['rewriteBytes', (options) => all(rewriteBytes('<a/>', 'a', () => {}, options))],
  ['parseD', (options) => d.parseD('a:1', options)],
  ['parseDStream', (options) => all(d.parseDStream('a:1', options))],
  ['dToTree', (options) => d.dToTree([], options)],
  ['dToXmlStream', (options) => all(d.dToXmlStream([], options))],
  ['treeToD', (options) => d.treeToD(parse('<a/>'), options)],
  ['xmlToDStream', (options) => all(d.xmlToDStream('<a/>', options))],
])('%s', (name, call) => {
  test('refuses options that are no object, and takes an index for none', async () => {
    const calling = async (options: unknown) => call(options);
    await expect(calling('html')).rejects.toThrow(
      new TypeError(`${name} takes an object of options, such as { mode: 'html' }, but got "html"`),
    );
    for (const wrong of [true, () => {}, []])
      await expect(calling(wrong)).rejects.toThrow(TypeError);
    expect(String(await calling(1))).toBe(String(await calling(undefined)));
  });
});

test('a stream refuses a mode that it does not know', async () => {
  expect((await collect('<a/>', { mode: 'HTML' }))[0].message).toContain("must be 'xml' or 'html'");
});
