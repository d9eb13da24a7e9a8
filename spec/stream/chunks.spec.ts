import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { events, PullParser } from '../../lib/entries/index.js';
import { collect } from './sample-events.js';

describe('the source', () => {
  test('is read only as events are taken, and closed when the loop is left', async () => {
    const log: string[] = [];
    async function* source() {
      try {
        for (yield '<a>'; ; log.push('read')) yield '<b/>';
      } finally {
        log.push('closed');
      }
    }
    for await (const event of events(source())) if (event.type === 'endElement') break;
    expect(log).toEqual(['closed']);
  });

  test('is destroyed or cancelled by an abort, even while a read hangs', async () => {
    const node = new Readable({ read() {} });
    const cancel = jest.fn();
    for (const source of [node, new ReadableStream({ cancel })]) {
      const [error] = await collect(source, { signal: AbortSignal.timeout(5) });
      expect(error.name).toBe('TimeoutError');
    }
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('may be a Response, a Blob or a FileHandle, which stays open', async () => {
    const xml = `<a>${'é'.repeat(100_000)}</a>`;
    const folder = await mkdtemp(join(tmpdir(), 'soxtree-'));
    await writeFile(join(folder, 'a.xml'), xml);
    const file = await open(join(folder, 'a.xml'));
    for (const source of [new Response(xml), new Blob([xml]), file]) {
      expect(() => new PullParser(source as any).pull()).toThrow('an async one needs events()');
      expect(await collect(source)).toEqual(await collect(xml));
    }
    expect((await file.stat()).size).toBe(Buffer.byteLength(xml));
    await file.close();
    await rm(folder, { recursive: true });
  });

  test('is refused clearly if it is a Response with no body to read, or a promise', async () => {
    const used = new Response('<a/>');
    await used.text();
    expect((await collect(used))[0].message).toContain('has been read already');
    expect((await collect(new Response(null)))[0].code).toBe('missing-root');
    expect((await collect(Promise.resolve('<a/>')))[0].message).toContain('not Promise');
  });

  test('is given up at an abort while a Response or a generator is silent', async () => {
    async function* silent() {
      yield '<a>';
      await new Promise(() => {});
    }
    for (const source of [new Response(new ReadableStream()), silent()]) {
      const seen = await collect(source, { signal: AbortSignal.timeout(5) });
      expect(seen.at(-1).name).toBe('TimeoutError');
    }
  });
});
