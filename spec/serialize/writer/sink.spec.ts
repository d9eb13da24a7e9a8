import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Writer } from '../../../lib/entries/index.js';

const ITEMS = Array.from({ length: 500 }, (_, i) => `é${i}`);
const LIST = `<list>${ITEMS.map((item) => `<i>${item}</i>`).join('')}</list>`;

async function writeList(sink: any, pausesEvery = Infinity) {
  const writer = new Writer(sink).startElement('list');
  for (const [i, item] of ITEMS.entries()) {
    writer.startElement('i').write(item).endElement();
    if (i % pausesEvery === 1) await (i % 2 ? writer.ready() : new Promise(setImmediate));
  }
  await writer.endElement().end().ready();
}

describe.each([Infinity, 7])(
  'with a pause every %d items, the output is in order',
  (pausesEvery) => {
    let text: string;
    let calls: number;
    /** Every other write is slow, so that the next one would overtake it. */
    async function slowly(part: string) {
      if (calls++ % 2 === 0) await new Promise(setImmediate);
      text += part;
    }
    beforeEach(() => void ([text, calls] = ['', 0]));

    test('in a FileHandle', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
      const file = await open(join(folder, 'list.xml'), 'w');
      await file.write('<!--first-->');
      await writeList(file, pausesEvery);
      await file.close();
      expect(readFileSync(join(folder, 'list.xml'), 'utf8')).toBe(`<!--first-->${LIST}`);
      rmSync(folder, { recursive: true });
    });

    test.each([
      ['an async write', () => ({ write: slowly })],
      [
        'a thenable',
        () => ({ write: (part: string) => ({ then: (done: any) => slowly(part).then(done) }) }),
      ],
      [
        'a write that is async at times',
        () => ({
          write: (part: string) => (part.includes('1') ? slowly(part) : void (text += part)),
        }),
      ],
      ['a web stream', () => new WritableStream({ write: slowly })],
      ['the writer of a web stream', () => new WritableStream({ write: slowly }).getWriter()],
    ])('in %s', async (_, sink) => {
      await writeList(sink(), pausesEvery);
      expect(text).toBe(LIST);
    });

    test('in a Node stream', async () => {
      const stream = new Writable({
        write: (part, _, done) => void slowly(String(part)).then(() => done()),
      });
      await writeList(stream, pausesEvery);
      await finished(stream.end());
      expect(text).toBe(LIST);
    });
  },
);

test('the writer of a web stream can be closed at once', async () => {
  let text = '';
  const sink = new WritableStream({ write: async (part) => void (text += await part) }).getWriter();
  new Writer(sink).startElement('a').write('b').endElement().end();
  await sink.close();
  expect(text).toBe('<a>b</a>');
});

test.each([
  ['rejects', () => Promise.reject(new Error('full'))],
  [
    'throws',
    () => {
      throw new Error('full');
    },
  ],
])('nothing more goes to a sink after a write that %s', async (_, fail) => {
  const write = jest.fn().mockResolvedValueOnce(undefined).mockImplementationOnce(fail);
  const writer = new Writer({ write }).startElement('a').write('b');
  await expect(writer.ready()).rejects.toThrow('full');
  expect(() => writer.write('c')).toThrow('full');
  expect(write).toHaveBeenCalledTimes(2);
});

test.each([null, 'out.xml', {}, { write: true }])('%p is no sink', (sink: any) => {
  expect(() => new Writer(sink)).toThrow('The sink must have a write(string) method');
});

describe('ready', () => {
  test('waits for a Node stream to drain', async () => {
    const stream = new Writable({ highWaterMark: 1, write: (_, __, done) => setTimeout(done, 1) });
    const writer = new Writer(stream).startElement('a').write('text');
    expect(stream.writableLength).toBeGreaterThan(0);
    await writer.ready();
    expect(stream.writableLength).toBe(0);
  });

  test('waits for a web stream, which end lets go of', async () => {
    let text = '';
    const stream = new WritableStream({ write: async (chunk) => void (text += await chunk) });
    await new Writer(stream).startElement('a').endElement().end().ready();
    expect([text, stream.locked]).toEqual(['<a/>', false]);
  });

  test('rejects when the sink fails', async () => {
    const web = new WritableStream({ write: () => Promise.reject(new Error('full')) });
    const node = new Writable({
      highWaterMark: 1,
      write: (_, __, done) => done(new Error('full')),
    });
    node.on('error', () => {});
    for (const sink of [web, node]) {
      await expect(new Writer(sink).startElement('a').ready()).rejects.toThrow('full');
    }
  });
});

test('a FileHandle that is closed right after the end gets the whole document', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
  const handle = await open(join(folder, 'a.xml'), 'w');
  new Writer(handle).startElement('a').write('x').endElement().end();
  await handle.close();
  expect(readFileSync(join(folder, 'a.xml'), 'utf8')).toBe('<a>x</a>');
  rmSync(folder, { recursive: true });
});
