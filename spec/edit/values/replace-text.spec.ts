import fc from 'fast-check';
import {
  body,
  CDATASection,
  Comment,
  parse,
  parseFragment,
  parseHTML,
  replaceText,
  text,
} from '../../../lib/entries/index.js';
import { awkwardString, SETTINGS } from '../arbitraries.js';
import { LEVELS } from '../../run-size.js';
import { readByLibxml2, readByParse5, type Shape } from './oracles.js';

test('a match that spans elements goes where it starts, and the elements stay', () => {
  const document = parse(
    '<p><r><t>Dear {{na</t></r><r><b/><t>m</t></r><r><t>e}}, {{name}}</t></r></p>',
  );
  expect(replaceText(document, '{{name}}', 'A & B')).toBe(2);
  expect(String(document)).toBe(
    '<p><r><t>Dear A &amp; B</t></r><r><b/><t></t></r><r><t>, A &amp; B</t></r></p>',
  );
});

test.each([
  '<!DOCTYPE p SYSTEM "p.dtd"><p a="-">&prod; old &#233;<![CDATA[<old>]]><!-- o --> -> old</p>',
  '<p>\r\n  <a>old</a>\r\n  <![CDATA[old]]>\r\n  old\r\n  <b/>\r\n</p>\r\n',
])('all else in %j keeps its spelling and its leaves', (source) => {
  const document = parse(source);
  replaceText(document, 'old', 'new');
  expect(document).toEqual(parse(source.replaceAll('old', 'new')));
  expect(document.descendants().every((node) => node.parentNode !== undefined)).toBe(true);
});

test('margins are character data too', () => {
  const root = parse('<p>a\n  <b>c</b>\n  <i/>\n</p>').root!;
  expect(replaceText(root, /\s+/g, ' ')).toBe(2);
  expect(String(root)).toBe('<p>a <b>c</b> <i/></p>');
});

test.each(['$2-$1', '$$$&', "$`|$'", '$<word>$<none>', '$0$01$3$10$<', '$'])(
  '%j is expanded as replaceAll does',
  (replacement) => {
    for (const search of [/(?<word>[a-z])(\d)?/g, /([a-z])(\d)?/g, 'a1']) {
      const root = parse('<p>a1 <b>b</b>2 c</p>').root!;
      const expected = root.text.replaceAll(search, replacement);
      replaceText(root, search, replacement);
      expect(root.text).toBe(expected);
    }
  },
);

test('a function gets what that of replaceAll gets', () => {
  const root = parse('<p>x<b>1</b>2</p>').root!;
  const replace = jest.fn((match: string) => Number(match) + 1);
  replaceText(root, /(\d)\d/g, replace);
  expect([String(root), replace.mock.calls]).toEqual([
    '<p>x<b>13</b></p>',
    [['12', '1', 1, 'x12']],
  ]);
  expect(() => replaceText(root, /x/, '')).toThrow(TypeError);
});

test('a leaf is searched by itself', () => {
  const root = parse('<p>\n  a<![CDATA[a]]>a</p>').root!;
  expect(replaceText(root.child(CDATASection)!, 'a', 'b')).toBe(1);
  expect(String(root)).toBe('<p>\n  a<![CDATA[b]]>a</p>');
  expect(() => replaceText(text('a'), 'a', 'b')).toThrow('that is in one');
});

test('a search for nothing matches in an empty element', () => {
  const [empty, open] = parseFragment('<a/><b></b>').children('*');
  expect([replaceText(empty, '', 'x'), replaceText(open, '', 'x')]).toEqual([1, 1]);
  expect([String(empty), String(open)]).toEqual(['<a>x</a>', '<b>x</b>']);
});

test('a body that the page does not write is edited in the page', () => {
  const page = parseHTML('<title>old</title>old <p>ol<b>d</b></p> old');
  const view = body(page);
  expect(replaceText(view, 'old', 'new')).toBe(3);
  expect([String(page), view.text]).toEqual([
    '<title>old</title>new <p>new<b></b></p> new',
    'new new new',
  ]);
});

test('a replacement that one place cannot hold changes none', () => {
  const source = '<p>x</p><script>x</script>';
  const page = parseHTML(source);
  expect(() => replaceText(page, 'x', '</script>')).toThrow(RangeError);
  expect(String(page)).toBe(source);
});

test('it works in a very deep tree', () => {
  const depth = LEVELS;
  const document = parse(`${'<a>x'.repeat(depth)}${'</a>'.repeat(depth)}`);
  expect(replaceText(document, 'xx', 'y')).toBe(depth / 2);
  expect(document.text === 'y'.repeat(depth / 2)).toBe(true);
});

describe('any replacement in any tree gives the text that replaceAll gives', () => {
  const SHARED = ['a', 'b', ' ', '\n', '\r\n  ', '&amp;', '&#97;', '<!--a-->', '] ', '>'];
  const trees = (pieces: string[], names: string[]) =>
    fc.letrec<{ content: string }>((tie) => ({
      content: fc
        .array(
          fc.oneof(
            { maxDepth: 3 },
            fc.constantFrom(...pieces),
            fc
              .tuple(fc.constantFrom(...names), tie('content'))
              .map(([name, inner]) => `<${name}>${inner}</${name}>`),
          ),
          { maxLength: 6 },
        )
        .map((parts) => parts.join('')),
    })).content;
  const searches = fc.constantFrom<string | RegExp>(
    'a',
    'ab',
    ' ',
    '',
    /\s+/g,
    /a[^]*?b/g,
    /^|$/g,
    /[^]{3}/g,
  );
  const values = fc.oneof(
    fc.constantFrom('', '\n', 'b'),
    awkwardString.filter((value) => !/[^\t\n\r -\ud7ff\ue000-\ufffd]/.test(value)),
  );

  function replaced(read: typeof parse, source: string, search: string | RegExp, value: string) {
    const document = read(source);
    const root = document.root!;
    const counts = () => [root.descendants('*').length, root.descendants(Comment).length];
    const [before, expected] = [counts(), root.text.replaceAll(search, () => value)];
    replaceText(root, search, () => value);
    expect([root.text, read(String(document)).root!.text, counts()]).toEqual([
      expected,
      expected,
      before,
    ]);
    return { written: String(document), expected, counts: before };
  }

  test('as libxml2 reads it', () => {
    const results: ReturnType<typeof replaced>[] = [];
    const sources = trees([...SHARED, '<e/>', '<![CDATA[a]]>', '<![CDATA[]]]]>'], ['i']);
    const property = fc.property(sources, searches, values, (source, search, value) => {
      results.push(replaced(parse, `<p>${source}</p>`, search, value));
    });
    fc.assert(property, SETTINGS);
    expect(readByLibxml2(results.map(({ written }) => written))).toEqual(
      results.map(({ expected, counts }) => [expected, '', ...counts]),
    );
  });

  test('as parse5 reads it', () => {
    const textOf = (shape: Shape): string =>
      typeof shape === 'string'
        ? shape
        : Array.isArray(shape)
          ? (shape.slice(2) as Shape[]).map(textOf).join('')
          : '';
    const sources = trees([...SHARED, '<br>', '& ', '< ', '&copy '], ['span', 'pre']);
    const property = fc.property(sources, searches, values, (source, search, value) => {
      const { written, expected } = replaced(parseHTML, `<div>${source}</div>`, search, value);
      expect(readByParse5(written).map(textOf)).toEqual([expected]);
    });
    fc.assert(property, SETTINGS);
  });
});
