import * as v from 'valibot';
import { z } from 'zod';
import {
  BindError,
  boolean,
  date,
  integer,
  many,
  number,
  one,
  oneOf,
  optional,
  read,
  trimmed,
} from '../../lib/entries/bind.js';
import { body, element, fragment, parse, parseHTML, twigs } from '../../lib/entries/index.js';
import { css } from '../../lib/entries/select.js';
import { Random } from '../../scripts/laws/random.js';
import { LEVELS, sized } from '../run-size.js';

const rootOf = (source: string) => parse(source).root!;
const valueOf = (text: string, type: object) => read(element('a', text), { a: one('.', type) }).a;

function issuesOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof BindError) return error.issues;
    throw error;
  }
  throw new Error('Nothing was refused');
}

describe('sources', () => {
  const root = rootOf(
    '<r xmlns="urn:d" xmlns:p="urn:p/q" id="007"><a/><a k="x/y]" p:v="1"><b>2</b></a><p:c>3<i>4</i></p:c></r>',
  );
  test.each([
    ['@id', '007'],
    ['.', '234'],
    ['a', ''],
    ['a/b', '2'],
    ['./a/@k', 'x/y]'],
    ['a[@k="x/y]"]', '2'],
    [`a[@k='x/y]'][@{urn:p/q}v="1"]/b`, '2'],
    ['{urn:d}a/@{urn:p/q}v', '1'],
    ['p:c', '34'],
    ['{*}c/*', '4'],
    ['**/i', '4'],
    ['c', undefined],
    ['a[@k="z"]', undefined],
  ])('%s reads its first match', (source, text) => {
    expect(read(root, { text: optional(source) })).toStrictEqual(
      text === undefined ? {} : { text },
    );
  });

  test('a list is a list at any length, and may be spread over several parents', () => {
    const lists = { none: many('x'), single: many('g/j'), all: many('g/i/@n', integer) };
    const groups = rootOf('<r><g><i n="1"/><i/><j/></g><g><i n="2"/></g></r>');
    expect(read(groups, lists)).toEqual({ none: [], single: [''], all: [1, 2] });
  });

  test('patterns search the descendants of a page, and names match in any case', () => {
    const page = parseHTML(
      '<H1>Shop</H1><ul><li><a>no</a><a HREF=/a>A</a><li><a href=/b>B</a></ul>',
    );
    const shape = {
      title: one('H1'),
      items: many(css('body li'), { url: one([css('a'), '@href']) }),
    };
    for (const node of [page, body(page)])
      expect(read(node, shape)).toEqual({ title: 'Shop', items: [{ url: '/a' }, { url: '/b' }] });
  });

  test('a fragment that was pushed counts as its items', () => {
    const list = rootOf('<r><i>1</i></r>');
    list.splice(2, 0, fragment(element('i', 2)) as never);
    expect(read(list, { all: many('i') }).all).toEqual(['1', '2']);
  });
});

describe('types', () => {
  test.each([
    [' 5\n', integer, 5],
    ['+007', integer, 7],
    ['-9007199254740991', integer, -Number.MAX_SAFE_INTEGER],
    ['1e3', number, 1000],
    ['-.5', number, -0.5],
    [' 0 ', boolean, false],
    ['\n a\u00a0', trimmed, 'a\u00a0'],
    [' b ', oneOf('a', 'b'), 'b'],
    ['abc', z.string().min(2), 'abc'],
    ['12', z.coerce.number(), 12],
    [
      'a,b',
      v.pipe(
        v.string(),
        v.transform((text) => text.split(',')),
      ),
      ['a', 'b'],
    ],
  ])('%j is read', (text, type, value) => expect(valueOf(text, type)).toEqual(value));

  test.each([
    ...['', '1e3', '1.0', '0x10', '1 000', '9007199254740992'].map((text) => [text, integer]),
    ...['', '.', '1.2.3', '1,5', 'NaN', 'Infinity', '1e999'].map((text) => [text, number]),
    ...['yes', 'TRUE', ''].map((text) => [text, boolean]),
    ...[
      '2023-02-29',
      '2023-02-29T00:00:00Z',
      '2024-04-31',
      '2024-13-01',
      '2024-01-01T24:01',
      '1/2/2024',
      '5',
    ].map((text) => [text, date]),
    ...['30 Feb 2024 10:00:00 GMT', '1 May 2024 10:00:00 CEST', '1 May 2024 10:00:00'].map(
      (text) => [`Fri, ${text}`, date],
    ),
    ['c', oneOf('a', 'b')],
    ['12', z.number()],
    ['x', v.pipe(v.string(), v.email())],
  ] as [string, object][])('%j is a fault', (text, type) => {
    expect(issuesOf(() => valueOf(text, type))).toHaveLength(1);
  });

  test.each([
    ['2024-02-29', '2024-02-29T00:00:00Z'],
    ['2024-02', '2024-02-01T00:00:00Z'],
    ['0099-01-01T10:00', '0099-01-01T10:00:00Z'],
    ['2024-01-01T10:00:00.123456-0330', '2024-01-01T13:30:00.123Z'],
    ['20240101T100000+01', '2024-01-01T09:00:00Z'],
    ['2024-01-01T24:00:00Z', '2024-01-02T00:00:00Z'],
    ['Tue, 10 Jun 2003 04:00:00 PDT', '2003-06-10T11:00:00Z'],
    ['1 january 99 4:00 +0545', '1998-12-31T22:15:00Z'],
    ['Sat,07 Sep 02 00:00:01 UT', '2002-09-07T00:00:01Z'],
  ])('the date %s is %s', (text, iso) => expect(valueOf(text, date)).toEqual(new Date(iso)));

  test('the fast paths agree with the language', () => {
    const random = new Random(1);
    for (let round = 0; round < sized(20_000, 500); round++) {
      const text = `${random.below(10 ** random.below(10))}.${random.below(10 ** random.below(10))}`;
      expect(number.read(text)).toBe(Number(text));
      const time = new Date(random.below(2 ** 32) * 1000);
      const texts = [time.toISOString(), time.toUTCString(), time.toUTCString().toLowerCase()];
      expect(texts.map(date.read)).toEqual([time, time, time]);
    }
  });
});

describe('faults', () => {
  const shape = { name: one('name'), items: many('item', { size: one('@size', integer) }) };

  test('one error has them all, each with its path and its place', () => {
    const root = rootOf('<r>\n  <item size="1"/>\n  <item size="x"/><item/>\n</r>');
    expect(() => read(root, shape)).toThrow(
      '1:1: name: "name" is missing\n' +
        '3:3: items[1].size: expected an integer of less than 2^53 in size, but got "x"\n' +
        '3:19: items[2].size: "@size" is missing',
    );
    const [, issue] = issuesOf(() => read(root, shape));
    expect(issue).toMatchObject({ path: ['items', 1, 'size'], line: 3, column: 3 });
    expect(issue.node).toBe(root.children()[1]);
  });

  test('a twig has the line and column of its stream', async () => {
    const places = [];
    for await (const twig of twigs(['<all>\n <r/>\n <r>\n  <name/><it', 'em/></r></all>'], 'r'))
      places.push(issuesOf(() => read(twig, shape)).map(({ line, column }) => [line, column]));
    expect(places).toEqual([[[2, 2]], [[4, 10]]]);
  });

  const loop = {
    get again(): any {
      return one('.', loop);
    },
  };
  test.each([
    'a',
    undefined,
    { id: one('a') },
    ...['', '/a', 'a/', 'a//b', '../a', 'a[1]', '@a/b', '@', 'a b', 'a[@b=c]', 5, []].map(
      (source) => one(source as string),
    ),
    one('a', Number),
    one('a', one('b')),
    one('a', { read: Number }),
    one('@a', {}),
    many('@a'),
    many('a', { id: one('@id') }, { key: 'other' as 'id' }),
    many('a', { id: many('id') }, { key: 'id' }),
  ])('a bad field is a TypeError that names it, though no element reaches it: %j', (bad) => {
    const work = () => read(rootOf('<r/>'), { outer: optional('x', { bad }) });
    expect(work).toThrow(TypeError);
    expect(work).toThrow(/^The field outer\.bad\b/);
  });

  test('so are a shape that never steps down and a schema that is asynchronous', () => {
    expect(() => read(rootOf('<r/>'), loop)).toThrow(/field again .* without a step down/);
    const slow = [z.string().refine(() => Promise.resolve(true)), v.pipeAsync(v.string())];
    for (const schema of slow)
      expect(() => valueOf('x', schema)).toThrow(/field a needs a synchronous/);
  });
});

test('__proto__ is only a key', () => {
  const shape = { ['__proto__']: one('a', { b: one('@b') }), constructor: optional('@c') };
  const value = read(rootOf('<r c="1"><a b="2"/></r>'), shape);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(JSON.stringify(value)).toBe('{"__proto__":{"b":"2"},"constructor":"1"}');
});

describe('a recursive shape', () => {
  const tree = {
    id: one('@id'),
    get inner() {
      return optional('n', tree);
    },
  };

  test('reads a document of any depth, with a fault at each level', () => {
    const source = '<n>'.repeat(LEVELS) + '</n>'.repeat(LEVELS);
    const issues = issuesOf(() => read(parse(source, { limits: { depth: Infinity } }).root!, tree));
    expect([issues.length, issues.at(-1)!.path.length]).toEqual([LEVELS, LEVELS]);
  });

  test('refuses an element that contains itself', () => {
    const root = rootOf('<n id="1"></n>');
    root.splice(1, 0, root);
    expect(() => read(root, tree)).toThrow('contains itself');
  });
});
