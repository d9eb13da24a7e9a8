import fc from 'fast-check';
import {
  dToTree,
  dToXmlStream,
  parseD,
  parseDStream,
  stringifyD,
  stringifyDStream,
  treeToD,
  xmlToDStream,
} from '../../lib/entries/d.js';
import { parse } from '../../lib/entries/index.js';
import { seeded } from '../run-size.js';

const FILE = '@id:1\ntitle: a: é \ntitle:\n\nn:2\n';
const RECORDS: any = [
  [
    ['@id', '1'],
    ['title', ' a: é '],
    ['title', ''],
  ],
  [['n', '2']],
];
const recordXml = (fields: any, options?: object) =>
  String(dToTree([[fields]], options).descendant('record'));

async function all<T>(iterable: AsyncIterable<T>) {
  const items: T[] = [];
  for await (const item of iterable) items.push(item);
  return items;
}

describe('reading', () => {
  test.each([
    ['clean', FILE],
    ['with CRLF', FILE.replaceAll('\n', '\r\n')],
    ['with CR', FILE.replaceAll('\n', '\r')],
    ['with spaces on its blank lines', `\n${FILE.replace('\n\n', '\n \t\n\n')}\n `],
    ['without a last newline', FILE.trimEnd()],
    ['with a byte order mark', `\ufeff${FILE}`],
    ['in UTF-8 with a mark', Buffer.from(`\ufeff${FILE}`)],
    ['in UTF-16', Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['in UTF-16BE without a mark', Buffer.from(FILE, 'utf16le').swap16()],
  ])('a file %s gives the same records, whole or unit by unit', async (_, source: any) => {
    const units = Array.from({ length: source.length }, (_, i) => source.slice(i, i + 1));
    expect([parseD(source), await all(parseDStream(units))]).toEqual([RECORDS, RECORDS]);
  });

  test('a line without a colon, or a bad byte, is an error with file, line and cause', () => {
    expect(() => parseD('a:1\r\n\r\noops', { base: 'x.d' })).toThrow(/^x\.d:3:1: .*no colon/);
    const latin = Buffer.from('a:1\nb:caf\xe9\n', 'latin1');
    expect(() => parseD(latin)).toThrow(/^2:6: the byte 0xE9/);
    expect(parseD(latin, { encoding: 'latin1' })[0][1]).toEqual(['b', 'café']);
  });
});

test('stringifyD is the inverse, and writes one field for each line of a value', async () => {
  expect([stringifyD(RECORDS), (await all(stringifyDStream(RECORDS))).join('')]).toEqual([
    FILE,
    FILE,
  ]);
  expect(stringifyD([[], [['a', '1\r\n\n2']]])).toBe('a:1\na:\na:2\n');
  expect(() => stringifyD([[['a:b', '']]])).toThrow('%3A');
});

describe('import', () => {
  test('lays out the tree as DtoXml does, and the stream gives the same', async () => {
    const options = { root: 'o', file: 'f', record: 'r', filenames: ['a&b.d'] };
    const expected =
      '<o>\n<f filename="a&amp;b.d">\n<r id="1">\n<title> a: é </title>\n<title></title>\n</r>\n\n' +
      '<r>\n<n>2</n>\n</r>\n\n</f>\n\n<f>\n</f>\n\n</o>\n';
    expect(String(dToTree([RECORDS, []], options))).toBe(expected);
    expect((await all(dToXmlStream([FILE, ''], options))).join('')).toBe(expected);
  });

  test('puts an attribute on the field before it, and reads #text and %3A', () => {
    expect(
      recordXml([
        ['a', '<'],
        ['@xml%3Alang', '"'],
        ['#text', '&'],
      ]),
    ).toBe('<record>\n<a xml:lang="&quot;">&lt;</a>\n&amp;\n</record>\n\n');
  });

  test('makes nodes of a raw value, and writes a malformed one with a warning', () => {
    const onWarning = jest.fn();
    const tree = dToTree(
      [
        [
          [
            ['a', 'x<b/>'],
            ['a', 'x<b>'],
          ],
        ],
      ],
      { raw: ['a'], onWarning },
    );
    expect(String(tree)).toContain('<a>x<b/></a>\n<a>x<b></a>');
    expect(tree.descendants('b').length).toBe(1);
    expect(onWarning.mock.calls).toEqual([[expect.objectContaining({ line: 2 })]]);
  });

  test.each([
    ['s#:1', 'invalid-name', 1],
    ['@:1', 'invalid-name', 1],
    ['@id:2', 'duplicate-attribute', 1],
    ['a:x\x07', 'invalid-character', 4],
  ])('refuses the line %j as %s', async (line, code, column) => {
    const source = `a:1\n\n@id:1\n${line}\n`;
    const expected = { file: 'x.d', line: 4, column, offset: 10 + column, code };
    const names = ['x.d'];
    expect(() => dToTree([parseD(source)], { names })).toThrow(expect.objectContaining(expected));
    await expect(all(dToXmlStream([source], { names }))).rejects.toMatchObject(expected);
  });

  test('says so if it is given records rather than files', () => {
    expect(() => dToTree(RECORDS)).toThrow('array of files');
  });
});

test('export reads any XML, from a tree or a stream', async () => {
  const source = `<feed xmlns:m="u"><item m:id="1">
    loose<!--c--> text
    <title k="v">a <b>b</b>&#10;c</title><body>x <i>&amp;</i></body><item/>
  </item></feed>`;
  const options = { record: 'item', raw: ['body'] };
  const expected = [
    [
      ['@m%3Aid', '1'],
      ['#text', '    loose text'],
      ['title', 'a b'],
      ['title', 'c'],
      ['@k', 'v'],
      ['body', 'x <i>&amp;</i>'],
      ['item', ''],
    ],
  ];
  expect([treeToD(parse(source), options), await all(xmlToDStream(source, options))]).toEqual([
    expected,
    expected,
  ]);
});

describe('records survive D → XML → D', () => {
  const value = fc.string({
    unit: fc.constantFrom(...' \t<>&"\']:aé😀\u0085\u2028'),
    maxLength: 6,
  });
  const recordsNamed = (name: fc.Arbitrary<string>) => {
    const attributes = fc
      .uniqueArray(fc.tuple(name, value), { selector: ([key]) => key, maxLength: 3 })
      .map((pairs) => pairs.map(([key, text]) => [`@${key}`, text]));
    const field = fc.oneof(
      fc
        .tuple(
          name.filter((key) => key[0] !== '@'),
          value,
          attributes,
        )
        .map(([key, text, rest]) => [[key, text], ...rest]),
      value.map((text) => [['#text', text]]),
    );
    return fc.array(
      fc
        .tuple(attributes, fc.array(field, { minLength: 1 }))
        .map(([own, fields]) => [...own, ...fields.flat()]),
    );
  };
  const survive = (escapeNames: boolean) => (records: any) => {
    const xml = String(dToTree([parseD(stringifyD(records))], { escapeNames }));
    expect(treeToD(parse(xml, { namespaces: false }), { escapeNames })).toEqual(records);
  };

  test('with valid names', () => {
    const name = fc.constantFrom('a', 'record', 'root', '名前', 'p%3Aq', '_x0041_', 'xmlns');
    fc.assert(fc.property(recordsNamed(name), survive(false)), seeded(7, 300));
  });

  test('with any names, under escapeNames', () => {
    const unit = fc.constantFrom(...'#1 x_%@é\x01\u{f0000}', '_x', '0041', '%3A');
    const name = fc.string({ unit, maxLength: 5 });
    fc.assert(fc.property(recordsNamed(name), survive(true)), seeded(7, 300));
  });
});
