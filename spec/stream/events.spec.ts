import { Readable } from 'node:stream';
import { events } from '../../lib/entries/index.js';
import { brief, collect, cut, DOCUMENT, EVENTS } from './sample-events.js';

describe('events', () => {
  const bytes = Buffer.from(`\ufeff${DOCUMENT}`, 'utf16le');

  test.each([
    ['a string', () => DOCUMENT],
    ['single UTF-16 units', () => cut(`\ufeff${DOCUMENT}`, 1)],
    ['single bytes', () => cut(Buffer.from(DOCUMENT), 1)],
    ['a Node stream of UTF-16', () => Readable.from(cut(bytes, 7))],
    ['a web stream', () => new Blob([bytes]).stream()],
  ])('are the same from %s', async (_, source) => {
    expect(await collect(source())).toEqual(EVENTS);
  });

  test('do not depend on a source that fills one buffer again and again', async () => {
    function* reusing() {
      const buffer = new Uint8Array(5);
      for (const chunk of cut(Buffer.from(DOCUMENT), 5)) {
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
      }
    }
    expect(await collect(reusing())).toEqual(EVENTS);
  });

  test('come as soon as their markup has arrived, after a long text too', async () => {
    const seen: string[] = [];
    function* live() {
      yield* cut(Buffer.from(`<a><b>${'x'.repeat(50_000)}</b>`), 1000);
      seen.push('waiting');
      yield Buffer.from('</a>');
    }
    for await (const event of events(live())) seen.push(event.type);
    expect(seen.slice(3)).toEqual(['endElement', 'waiting', 'endElement', 'endDocument']);
  });

  test.each([1, 7, 1e6])('before a fault are delivered, in chunks of %d', async (size) => {
    const seen = await collect(cut(`<a>\n <b>${'text\r\n'.repeat(999)}</a>`, size));
    expect(seen.map((event) => event.type).slice(2, 4)).toEqual(['startElement', 'text']);
    expect(seen[4].message.split('\n').slice(0, 2)).toEqual([
      '1001:1: end tag </a> does not close <b>, opened at 2:2 [mismatched-end-tag]',
      '  1001 | </a>',
    ]);
  });

  test('are placed alike wherever a U+FEFF in the text meets the start of a chunk', async () => {
    for (let length = 60; length < 90; length++) {
      const source = `<a>\n${'<b/>'.repeat(30)}\ufeff<b k="${'x'.repeat(length)}"/>text &</a>`;
      const [whole, chunked] = [await collect(source), await collect(cut(source, 1))];
      expect(chunked.at(-1).message).toBe(whole.at(-1).message);
    }
  });

  test('before a bad byte are delivered', async () => {
    const seen = await collect(Buffer.from('<a><b/>\n caf\xe9</a>', 'latin1'));
    expect(seen.length).toBe(4);
    expect(seen[3]).toMatchObject({ code: 'invalid-bytes', line: 2, column: 5 });
  });

  test('between an entity with markup and a bad byte are delivered too', async () => {
    const source = '<!DOCTYPE a [<!ENTITY e "<b/>">]><a>&e;<c/>\xe9</a>';
    const seen = await collect(Buffer.from(source, 'latin1'));
    expect([seen.at(-2).name, seen.at(-1).code]).toEqual(['c', 'invalid-bytes']);
  });

  test('balance under recover, with one event for a run of text', async () => {
    const seen = await collect(cut('<a>1 < 2</x> & <b>', 2), { recover: true });
    expect(brief(seen)).toEqual(['a', '1 < 2 & ', 'b', 'b', 'a', 'endDocument']);
  });

  test('of HTML balance too, and have margins as text', async () => {
    const seen = await collect(cut('<UL>\n <li>a&nbsp;<br>\n<li></ul>', 3), { mode: 'html' });
    expect(brief(seen).join('|')).toBe('ul|\n |li|a\xa0|br|br|\n|li|li|li|ul|endDocument');
  });

  test('stop at a piece that never ends', async () => {
    function* endless() {
      for (yield '<a>'; ;) yield 'x'.repeat(100);
    }
    const seen = await collect(endless(), { limits: { pieceLength: 5000 } });
    expect(seen[1]).toMatchObject({ code: 'piece-length-limit', offset: 3 });
  });

  test('refuse a source of the wrong kind', async () => {
    expect((await collect([42]))[0].message).toContain('must be a string or bytes');
    expect((await collect(['<a', Buffer.from('/>')]))[0].message).toContain('only strings');
  });
});
