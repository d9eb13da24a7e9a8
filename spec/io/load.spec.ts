import { execFileSync } from 'node:child_process';
import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { load } from '../../lib/entries/node.js';
import http from 'node:http';
import https from 'node:https';

const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
const servers: http.Server[] = [];

afterAll(() => {
  rmSync(folder, { recursive: true });
  for (const server of servers) server.close().closeAllConnections();
});

function file(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function listen(server: http.Server) {
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `127.0.0.1:${(server.address() as any).port}`;
}
const serve = async (handler: http.RequestListener) =>
  `http://${await listen(http.createServer(handler))}`;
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
  ])('load reads %s', async (_, source) => {
    expect(await textAt(source())).toBe('é');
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

describe('from HTTP', () => {
  const answer = (type: string, body: string) =>
    serve((_, response) => response.setHeader('content-type', type).end(body, 'latin1'));

  test('the charset outranks the declaration, and a byte order mark outranks both', async () => {
    const body = '<?xml version="1.0" encoding="UTF-8"?><a>\xc4\xc1</a>';
    expect(await textAt(await answer('text/xml; charset="KOI8-R"', body))).toBe('да');
    const marked = '\xef\xbb\xbf<a>\xc3\xa9</a>';
    expect(await textAt(await answer('text/xml; charset=KOI8-R', marked))).toBe('é');
  });

  test('HTML is known by its content type', async () => {
    expect(await textAt(await answer('text/html', '<p>&eacute;'))).toBe('é');
  });

  test('credentials follow a redirect only within their origin', async () => {
    const echo: http.RequestListener = (request, response) =>
      response.end(`<a>${request.headers.authorization}</a>`);
    const other = await serve(echo);
    const own = await serve((request, response) => {
      if (request.url === '/echo') return echo(request, response);
      response.writeHead(302, { location: request.url === '/in' ? '/echo' : other }).end();
    });
    const withUser = own.replace('//', '//me:p%40ss@');
    expect(await textAt(`${withUser}/in`)).toBe(`Basic ${btoa('me:p@ss')}`);
    expect(await textAt(`${withUser}/out`)).toBe('undefined');
  });

  test.each([
    ['/again', /more than 20 times/],
    [pathToFileURL(join(folder, 'a.xml')).href, /not HTTP/],
  ])('a redirect to %s is refused', async (location, message) => {
    const url = await serve((_, response) => response.writeHead(301, { location }).end());
    await expect(load(url)).rejects.toThrow(message);
  });

  test('a bad status is named, and the password is not', async () => {
    const url = await serve((_, response) => response.writeHead(404).end('<a/>'));
    await expect(load(url.replace('//', '//me:secret@'))).rejects.toMatchObject({
      status: 404,
      message: `${url}/ answered 404 Not Found [http-status]`,
    });
  });

  test('a body that stalls runs into the time limit, or the signal', async () => {
    const url = await serve((_, response) => response.write('<a>'));
    await expect(load(url, { timeout: 50 })).rejects.toMatchObject({ code: 'timeout' });
    await expect(load(url, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  test('a large body runs into the size limit', async () => {
    const url = await answer('text/xml', `<a>${'x'.repeat(5000)}</a>`);
    await expect(load(url, { maxBytes: 1000 })).rejects.toThrow('raise the maxBytes option');
  });

  test('a certificate that nobody vouches for is refused', async () => {
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1'.split(' ');
    execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
    const server = https.createServer(
      { key: readFileSync(key), cert: readFileSync(cert) },
      (_, response) => response.end('<a/>'),
    );
    await expect(load(`https://${await listen(server)}`)).rejects.toThrow(/self.signed/);
  });
});
