import { LimitError, parse, PullParser, twigs } from '../../lib/entries/index.js';

describe('markup from entities', () => {
  const levels = [1, 2, 3, 4].map((n) => `<!ENTITY e${n} "${`&e${n - 1};`.repeat(10)}">`);
  const withTags = (count: number) =>
    `<!DOCTYPE a [<!ENTITY e0 "${'<b/>'.repeat(count)}">${levels.join('')}]><a>&e4;</a>`;

  test('is refused before it becomes too many nodes, though its text is within the limit', async () => {
    const onNode = jest.fn();
    const options = { expandEntities: true, onNode };
    expect(() => parse(withTags(27), options)).toThrow(
      /more than 262144 tags.*raise limits.entityExpansion.*\[entity-expansion-limit\]/,
    );
    expect(onNode).toHaveBeenCalledTimes(2);
    await expect(twigs(withTags(27), 'a', options).next()).rejects.toThrow(LimitError);
  });

  test('is allowed if it makes no nodes, or if the limit is raised', () => {
    expect(parse(withTags(27)).root).toHaveLength(3);
    const options = { expandEntities: true, limits: { entityExpansion: 32 * 270_000 } };
    expect(parse(withTags(27), options).root!.length).toBe(270_002);
  });
});

describe('pieceLength', () => {
  const limits = { pieceLength: 50_000 };
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const latin1 = (text: string) => Buffer.from(text, 'latin1');

  describe.each(['xml', 'html'] as const)('in %s', (mode) => {
    test.each<[string, string | undefined, (text: string) => string | Uint8Array, string, string]>([
      ['text as strings', undefined, String, '<a>', 'x'],
      ['an attribute as strings', undefined, String, '<a b="', '> '],
      ['a comment in UTF-8', undefined, Buffer.from, '<a><!--', '<é>'],
      ['text in UTF-16', 'utf-16le', utf16, '<a>', 'あ'],
      ['text in Shift_JIS', 'shift_jis', latin1, '<a>', '\x82\xa0'],
      ['text in GB18030', 'gb18030', latin1, '<a>', '\x81\x30\x81\x30'],
      ['text in ISO-2022-JP', 'iso-2022-jp', latin1, '<a>\x1b$B', '$"'],
    ])('soon stops %s that never ends', (_, encoding, encode, start, unit) => {
      let units = 0;
      function* endless() {
        for (yield encode(start); units < 100 * limits.pieceLength; units += 1000) {
          yield encode(unit.repeat(1000));
        }
      }
      const parser = new PullParser(endless(), { mode, encoding, limits });
      expect(() => [...parser]).toThrow('[piece-length-limit]');
      expect(units).toBeLessThan(10 * limits.pieceLength);
    });

    test('counts the characters of each piece, after giving those before it', () => {
      const page = (length: number) => `<a>${'<b>é</b>'.repeat(500)}${'é'.repeat(length)}</a>`;
      const options = { mode, limits: { pieceLength: 100 } };
      expect([...new PullParser(Buffer.from(page(100)), options)]).toHaveLength(1504);
      for (const length of [101, 100_000]) {
        const parser = new PullParser(Buffer.from(page(length)), options);
        for (let i = 0; i < 1501; i++) parser.pull();
        expect(() => parser.pull()).toThrow(/^1:4004: .*\[piece-length-limit\]/);
      }
    });
  });

  test('holds for a text that recover joins from many pieces', () => {
    const parser = new PullParser(`<a>${'1 < '.repeat(20_000)}</a>`, { recover: true, limits });
    expect(() => [...parser]).toThrow('[piece-length-limit]');
  });
});

test.each(['<a><b><i>', '<a><b><title>x</title>'])('depth holds for the page %s', (page) => {
  const options = { mode: 'html', limits: { depth: 2 } } as const;
  expect(() => parse(page, options)).toThrow(/^1:7: .*\[depth-limit\]/);
  expect(() => [...new PullParser(page, options)]).toThrow(/^1:7: .*\[depth-limit\]/);
});

test('more undeclared entities than are remembered still stay as they are written', () => {
  const references = Array.from({ length: 5000 }, (_, i) => `&e${i};`).join('');
  const source = `<!DOCTYPE a SYSTEM "a.dtd"><a b="${references}">${references}</a>`;
  for (const expandEntities of [false, true]) {
    const root = parse(source, { expandEntities }).root!;
    expect([root.text, root.getAttribute('b')]).toEqual([references, references]);
  }
});
