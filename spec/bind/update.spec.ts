import * as v from 'valibot';
import { z } from 'zod';
import {
  BindError,
  boolean,
  build,
  date,
  integer,
  many,
  number,
  one,
  optional,
  read,
  trimmed,
  update,
  type Infer,
  type BindShape,
} from '../../lib/entries/bind.js';
import { body, parse, parseHTML } from '../../lib/entries/index.js';
import { css } from '../../lib/entries/select.js';
import { LEVELS, SIBLINGS } from '../run-size.js';

/** The source after a change to what was read from it. A page is read from its top. */
function edited<S extends BindShape>(
  source: string,
  shape: S,
  change: (value: Infer<S>) => unknown,
  mode: 'xml' | 'html' = 'xml',
): string {
  const document = parse(source, { mode });
  const node = mode === 'xml' ? document.root! : document;
  const value = read(node, shape);
  change(value);
  try {
    update(node, shape, value as never);
  } catch (error) {
    expect(error).toBeInstanceOf(BindError);
    expect(String(document)).toBe(source);
    throw error;
  }
  return String(document);
}

const withValue = (text: string, type: object | undefined, a: unknown) =>
  edited(`<r><a>${text}</a></r>`, { a: one('a', type as object) }, (value) =>
    Object.assign(value, { a }),
  ).slice(6, -8);

describe('a value', () => {
  const list = {
    read: (text: string) => text.split(/; */),
    write: (all: string[]) => all.join(';'),
  };
  const url = { read: (text: string) => new URL(text), write: String };
  const length = z.string().transform((text) => text.length);
  const noon = new Date('2025-03-04T12:00:00Z');

  test.each([
    [' +007 ', integer, 7, ' +007 '],
    [' +007 ', integer, 8, ' 8 '],
    ['1e3', number, 1000, '1e3'],
    ['1', boolean, false, '0'],
    ['true', boolean, false, 'false'],
    ['\n  a\n', trimmed, 'b', '\n  b\n'],
    ['&#233; <![CDATA[<v1>]]><!--c-->', undefined, 'é <v2>', '&#233; <![CDATA[<v2>]]><!--c-->'],
    ['Dear <g id="1">big</g> world', undefined, 'Bye big moon', 'Bye <g id="1">big</g> moon'],
    ['😀<i>x</i>b 😁😀', undefined, '😁😀😀 😁', expect.stringContaining('<i></i>')],
    ['2025-03-04T13:00+01', date, noon, '2025-03-04T13:00+01'],
    ['2020-01-01T00:00:00+05:30', date, noon, '2025-03-04T17:30:00+05:30'],
    ['1 Jan 20 00:00 EST', date, noon, 'Tue, 04 Mar 2025 07:00:00 EST'],
    ['1 Jan 20 00:00 EST', date, new Date(1), '1970-01-01T00:00:00.001Z'],
    ['2020-01-01', date, new Date('2025-03-04'), '2025-03-04'],
    ['2020-01-01', date, noon, '2025-03-04T12:00:00Z'],
    ['a; b', list, ['a', 'b'], 'a; b'],
    ['a; b', list, ['a', 'c'], 'a;c'],
    ['HTTP://a.test', url, new URL('http://a.test/'), 'HTTP://a.test'],
    ['HTTP://a.test', url, new URL('http://b.test/'), 'http://b.test/'],
    ['01', z.coerce.number(), 2, '2'],
    ['abc', length, 3, 'abc'],
    ['2020-01-01', z.iso.date().transform((text) => new Date(text)), new Date(0), '1970-01-01'],
    ['yes', z.stringbool({ truthy: ['yes'], falsy: ['no'] }), false, 'no'],
    ['1', v.pipe(v.string(), v.transform(BigInt)), 2n ** 64n, '18446744073709551616'],
    ['{}', v.pipe(v.string(), v.parseJson()), { a: [1] }, '{"a":[1]}'],
  ])('keeps what it can of the spelling %j', (text, type, value, result) => {
    expect(withValue(text, type, value)).toEqual(result);
  });

  test.each([
    ['a', undefined, 5, 'expected a string, but got 5'],
    ['a', undefined, undefined, 'a value is required'],
    ['a', undefined, '\x07', 'U+0007'],
    ['1', integer, 1.5, 'expected an integer'],
    ['1', number, NaN, 'expected a number'],
    ['a', trimmed, ' b', '" b" would read back as "b"'],
    ['2020', date, new Date(NaN), 'expected a valid date'],
    ['a', list, ['b;c'], 'would read back'],
    ['abc', length, 4, 'use { read, write }'],
    ['1', z.coerce.number().max(5), 6, '<=5'],
  ])('in the place of %j is refused if it would not read back', (text, type, value, message) => {
    expect(() => withValue(text, type, value)).toThrow(message);
  });

  test('that is new is spelled like those of its field', () => {
    const shape = { all: many('d', date) };
    expect(
      edited('<r><d>1 Jan 2020 00:00 GMT</d></r>', shape, ({ all }) => all.push(noon)),
    ).toContain('<d>Tue, 04 Mar 2025 12:00:00 GMT</d>');
  });
});

describe('a field', () => {
  test('is created with its missing steps, where the order of the shape puts it', () => {
    const shape = {
      first: optional('first'),
      port: optional('net/port', integer),
      host: optional('net/set[@k="host"]/@v'),
      group: one('.', { last: one('last') }),
    };
    const change = { first: '', port: 80, host: 'h' };
    expect(
      edited('<r>\n\t<other/>\n\t<!-- on last -->\n\t<last/>\n</r>', shape, (value) =>
        Object.assign(value, change),
      ),
    ).toBe(
      '<r>\n\t<other/>\n\t<first/>\n\t<net>\n\t\t<port>80</port>\n\t\t<set k="host" v="h"/>\n\t</net>\n\t<!-- on last -->\n\t<last/>\n</r>',
    );
  });

  test('takes the prefix or the default that is in scope, and needs one that it names', () => {
    const source = '<r xmlns="urn:d" xmlns:p="urn:p"/>';
    const shape = { a: optional('{urn:d}a/{urn:p}b/@{urn:p}c'), b: optional('q:b') };
    expect(edited(source, shape, (value) => (value.a = '1'))).toContain('<a><p:b p:c="1"/></a>');
    expect(() => edited(source, shape, (value) => (value.b = '1'))).toThrow('not declared');
  });

  test('is removed by undefined, with the matches that would take its place', () => {
    const shape = {
      a: optional('g/a'),
      b: optional('g/@b'),
      text: optional('t', { own: optional('.') }),
    };
    const change = { a: undefined, b: undefined, text: {} };
    expect(
      edited('<r><g b="1" c="2"><a/><a/></g><t>x</t></r>', shape, (value) =>
        Object.assign(value, change),
      ),
    ).toBe('<r><g c="2"></g><t></t></r>');
  });

  test('may overlap another if the two agree', () => {
    const shape = { first: one('i/@n'), all: many('i', { n: one('@n') }, { key: 'n' }) };
    const source = '<r><i n="a" x="1"/><i n="b"/></r>';
    const swap = (value: Infer<typeof shape>) => (value.first = value.all.reverse()[0].n);
    expect(edited(source, shape, swap)).toBe('<r><i n="b"/><i n="a" x="1"/></r>');
    expect(() => edited(source, shape, ({ all }) => all.reverse())).toThrow('would not read back');
    const columns = { a: many('i/@a'), b: many('i/@b') };
    expect(String(build('r', columns, { a: ['1'], b: ['2'] }))).toBe('<r><i a="1" b="2"/></r>');
  });

  test('named __proto__ or toString is read only from the value itself', () => {
    const shape = { ['__proto__']: optional('a'), toString: optional('b') };
    expect(String(build('r', shape, JSON.parse('{}')))).toBe('<r/>');
    expect(String(build('r', shape, JSON.parse('{"__proto__":"1"}')))).toBe('<r><a>1</a></r>');
  });
});

describe('a list', () => {
  const keyed = { all: many('i', { n: optional('@n') }, { key: 'n' }) };
  const source = '<r>\n  <!-- on a -->\n  <i n="a" x="1"/>\n  <i n="b"/> <!-- on b -->\n</r>';

  test('moves its items with their comments, and puts no new one under a comment', () => {
    expect(edited(source, keyed, ({ all }) => all.reverse())).toBe(
      '<r>\n  <i n="b"/> <!-- on b -->\n  <!-- on a -->\n  <i n="a" x="1"/>\n</r>',
    );
    expect(
      edited(source, keyed, (value) => (value.all = [{ n: '0' }, ...value.all, { n: 'z' }])),
    ).toBe(source.replace('\n', '\n  <i n="0"/>\n').replace('</r>', '  <i n="z"/>\n</r>'));
  });

  test('without a key pairs by position', () => {
    expect(edited(source, { all: many('i/@n') }, ({ all }) => all.shift())).toBe(
      '<r>\n  <!-- on a -->\n  <i n="b" x="1"/>\n  <!-- on b -->\n</r>',
    );
  });

  test('pairs keys that are equal or missing in their order', () => {
    const twins = '<r><i n="a">1</i><i n="a">2</i><i>3</i><i>4</i></r>';
    expect(edited(twins, keyed, ({ all }) => all.reverse())).toBe(
      '<r><i>3</i><i>4</i><i n="a">1</i><i n="a">2</i></r>',
    );
  });

  test('over several parents moves as few items as it can to another', () => {
    const shape = { all: many('g/i', { n: one('@n') }, { key: 'n' }) };
    const groups = (first: string, second: string) =>
      `<r>\n <g>\n${first} </g>\n <g>\n${second} </g>\n</r>`;
    const [a, b, c, d] = [
      '  <!-- on a -->\n  <i n="a"/> <!-- a -->\n',
      ...[...'bcd'].map((n) => `  <i n="${n}"/>\n`),
    ];
    expect(edited(groups(a + b, c + d), shape, ({ all }) => all.push(all.shift()!))).toBe(
      groups(b, c + d + a),
    );
  });

  test('that is long is reordered, thinned and added to', () => {
    const line = (n: number) => `  <!--${n}-->\n  <i n="${n}"/>\n`;
    const numbers = Array.from({ length: SIBLINGS / 8 }, (_, n) => n);
    const kept = numbers.filter((n) => n % 3 > 0).reverse();
    const all = kept.flatMap((n) => [{ n: String(n) }, { n: 'new' }]);
    const result = edited(
      `<r>\n${numbers.map(line).join('')}</r>`,
      keyed,
      (value) => (value.all = all),
    );
    const withoutOrphans = result.replace(/ {2}<!--(\d+)-->\n/g, (comment, n) =>
      n % 3 > 0 ? comment : '',
    );
    expect(withoutOrphans).toBe(
      `<r>\n${kept.map((n) => `${line(n)}  <i n="new"/>\n`).join('')}</r>`,
    );
  });
});

describe('on a page', () => {
  const page =
    '<h1 class=top>Shop</h1><ul>\n <li><a href=/a>A</a></li>\n <li><a href=/b>B</a></li>\n</ul><script>f()</script>';
  const shape = {
    kind: one([css('.top'), '@class']),
    code: one(css('script')),
    links: many(css('li a'), { url: one('@href'), text: one('.') }, { key: 'url' }),
  };
  const change = (edit: (value: Infer<typeof shape>) => unknown) =>
    edited(page, shape, edit, 'html');

  test('what a pattern finds can be changed, moved and removed', () => {
    expect(change(({ links }) => (links.reverse()[0].text = '<'))).toContain(
      '<li><a href=/b>&lt;</a></li>\n <li><a href=/a>A</a></li>',
    );
    expect(change(({ links }) => links.pop())).toContain('A</a></li>\n <li></li>');
    const document = parseHTML(page);
    update(body(document), { title: optional('h1') }, {});
    expect(String(document)).toMatch(/^<ul>/);
  });

  test('items that a pattern finds trade places, also among text and at several depths', () => {
    const all = many(css('a'), { text: one('.') }, { key: 'text' });
    const text = (...[a, b, c, d]: string[]) =>
      `<p><a>${a}</a>, <b><a>${b}</a></b> <a>${c}</a> or <a>${d}</a>.</p>`;
    expect(edited(text(...'1234'), { all }, (value) => value.all.reverse(), 'html')).toBe(
      text(...'4321'),
    );
  });

  test('a refusal changes nothing, however late it shows', () => {
    expect(() => change(({ links }) => links.push({ url: '/c', text: 'C' }))).toThrow(
      'cannot create',
    );
    expect(() => change((value) => (value.code = value.links.pop()!.text + '</script>'))).toThrow(
      'code: Nothing can be escaped',
    );
    expect(() => change((value) => (value.kind = value.links.reverse()[0].text))).toThrow(
      'kind: the value would not read back',
    );
  });
});

describe('a recursive shape', () => {
  const tree = {
    get inner() {
      return many('n', tree);
    },
  };

  test('builds and updates at any depth', () => {
    let value: Infer<typeof tree> = { inner: [] };
    const last = value;
    for (let level = 1; level < LEVELS / 4; level++) value = { inner: [value] };
    const root = build('n', tree, value);
    last.inner.push({ inner: [] });
    expect(String(update(root, tree, value))).toBe(
      `${'<n>'.repeat(LEVELS / 4)}<n/>${'</n>'.repeat(LEVELS / 4)}`,
    );
  });

  test('refuses a value that contains itself, and takes one that is only repeated', () => {
    const value: Infer<typeof tree> = { inner: [] };
    expect(String(build('n', tree, { inner: [value, value] }))).toBe('<n><n/><n/></n>');
    value.inner.push(value);
    expect(() => build('n', tree, value)).toThrow('inner[0]: the value contains itself');
  });
});
