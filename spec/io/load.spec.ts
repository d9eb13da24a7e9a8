import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { load } from '../../lib/entries/node.js';

const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));

afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const textAt = async (source: any, options?: any) => (await load(source, options)).root!.text;

describe('from files and streams', () => {
  const path = file('a b:c.xml', Buffer.from('\ufeff<a>é</a>', 'utf16le'));

  test.each([
    ['a path', () => path],
    ['a URL object', () => pathToFileURL(path)],
    ['a file: URL', () => pathToFileURL(path).href],
    ['a relative file: URL', () => `file:${relative('.', path)}`],
    ['a string: URL', () => 'string:<a>é</a>'],
    ['a Node stream', () => createReadStream(path, { highWaterMark: 3 })],
    ['a stream of strings', () => Readable.from(['<a>', 'é</a>'])],
    ['a web stream', () => new Blob([readFileSync(path)]).stream()],
    ['a Buffer', () => readFileSync(path)],
    ['an ArrayBuffer', () => new Uint8Array(readFileSync(path)).buffer],
    ['a Blob', () => new Blob([readFileSync(path)])],
    ['a Response', () => new Response(readFileSync(path))],
  ])('load reads %s', async (_, source) => {
    expect(await textAt(source())).toBe('é');
  });

  test('load reads a FileHandle, and leaves it open', async () => {
    const handle = await open(path);
    expect(await textAt(handle)).toBe('é');
    expect((await handle.stat()).isFile()).toBe(true);
    await handle.close();
  });

  test.each([
    [undefined, 'Undefined'],
    [3, 'Number'],
    [Promise.resolve('a.xml'), 'Promise'],
  ])('%p is no source, and is named', async (source: any, kind) => {
    await expect(load(source)).rejects.toThrow(new RegExp(`^The source must be .* not ${kind}`));
  });

  test('a mode in place of the options is refused', async () => {
    await expect(load(path, 'html' as any)).rejects.toThrow("such as { mode: 'html' }");
  });

  test('a Response, a Blob and a File give their type or name', async () => {
    const headers = { 'content-type': 'text/html; charset=koi8-r' };
    expect(await textAt(new Response(Buffer.from('<p>\xc4\xc1', 'latin1'), { headers }))).toBe(
      'да',
    );
    expect(await textAt(new Blob(['<p>a'], { type: 'text/html;charset=utf-8' }))).toBe('a');
    expect(await textAt(new File(['<p>a'], 'a.html'))).toBe('a');
  });

  test('a Response that failed, or has been read, is refused', async () => {
    await expect(load(new Response('<a/>', { status: 404 }))).rejects.toMatchObject({
      status: 404,
    });
    const response = new Response('<a/>');
    await response.text();
    await expect(load(response)).rejects.toThrow('has been read already');
  });

  test.each([
    ['a Node stream', () => new PassThrough()],
    ['a web stream', () => new ReadableStream()],
    ['a Response', () => new Response(new ReadableStream())],
    [
      'an iterable',
      () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) }),
    ],
  ])('an abort ends the wait for %s that is silent', async (_, source: any) => {
    const controller = new AbortController();
    const loading = load(source(), { signal: controller.signal });
    setTimeout(() => controller.abort(new Error('enough')), 5);
    await expect(loading).rejects.toThrow('enough');
  });

  test.each(['packed.html', 'packed.xml'])('%s is not read as text', async (name) => {
    await expect(load(file(name, gzipSync('<p>a</p>')))).rejects.toThrow('compressed with gzip');
  });

  test('a Windows path is a path, and an unknown scheme is named', async () => {
    await expect(load('C:\\missing\\a.xml')).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(load('gopher://127.0.0.1/a')).rejects.toThrow('gopher: URLs cannot be loaded');
  });

  test('HTML is known by its extension', async () => {
    const page = file('page.HTM', '<p>a&nbsp;b');
    expect(await textAt(page)).toBe('a\xa0b');
    await expect(load(page, { mode: 'xml' })).rejects.toThrow(`${page}:1:5: the entity &nbsp;`);
  });

  test('maxBytes bounds a file too', async () => {
    await expect(load(path, { maxBytes: 4 })).rejects.toMatchObject({ code: 'too-large' });
  });
});
