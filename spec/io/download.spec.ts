import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { toBytes } from '../../lib/entries/index.js';
import { load, save } from '../../lib/entries/node.js';

const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
const servers: http.Server[] = [];

afterAll(() => {
  rmSync(folder, { recursive: true });
  for (const server of servers) server.close().closeAllConnections();
});

async function listen(server: http.Server) {
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `127.0.0.1:${(server.address() as any).port}`;
}
const serve = async (handler: http.RequestListener) =>
  `http://${await listen(http.createServer(handler))}`;
const textAt = async (source: any, options?: any) => (await load(source, options)).root!.text;
const answer = (type: string | string[], body: string) =>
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

test.each([
  ['UTF-8', '/caf\xc3\xa9?\xc3\xa9', '/caf%C3%A9?%C3%A9'],
  ['Latin-1', '/caf\xe9', '/caf%E9'],
])('a Location in raw %s is followed byte for byte', async (_, location, path) => {
  const url = await serve((request, response) => {
    if (request.url !== '/') return response.end(`<a>${request.url}</a>`);
    const head = `HTTP/1.1 302 Found\r\nlocation: ${location}\r\nconnection: close\r\n\r\n`;
    request.socket.end(head, 'latin1');
  });
  expect(await textAt(url)).toBe(path);
});

test.each([
  [['text/html; charset=koi8-r', 'text/html; charset=koi8-r']],
  [['text/html; charset=koi8-r', 'text/html']],
  [['text/plain; charset=gbk', 'text/html; charset="koi8-r"', '*/*']],
])('the repeated content type %j is read as fetch reads it', async (types) => {
  expect(await textAt(await answer(types, '<p>\xc4\xc1'))).toBe('да');
});

test.each(['nope', 'latin-1', 'iso646-us', 'utf-32', 'iso-2022-kr', '""'])(
  'the charset %s, which a browser lacks, leaves a page to its <meta>',
  async (charset) => {
    const url = await answer(`text/html; charset=${charset}`, '<meta charset=koi8-r>\xc4\xc1');
    expect((await load(url)).text).toBe('да');
  },
);

describe.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['br', brotliCompressSync],
  ['gzip, br', (page: string) => brotliCompressSync(gzipSync(page))],
  ['deflate, gzip', (page: string) => gzipSync(deflateSync(page))],
  ['gzip, deflate', (page: string) => deflateRawSync(gzipSync(page))],
])('a body in %s', (coding, pack) => {
  const page = Array.from({ length: 5000 }, (_, i) => `<p>${i}`).join('');
  const packed = pack(page);
  const send = (length: number) =>
    serve((_, response) => {
      response.writeHead(200, { 'content-type': 'text/html', 'content-encoding': coding });
      response.write(packed.subarray(0, length));
      response.end();
    });

  test('is unpacked', async () => {
    expect(String(await load(await send(packed.length)))).toBe(page);
  });

  test('is refused if it is cut off, however little', async () => {
    for (const length of [packed.length >> 1, packed.length - 1]) {
      await expect(load(await send(length))).rejects.toMatchObject({ code: 'network' });
    }
  });
});

describe('a compressed body', () => {
  const send = (coding: string, body: Buffer) =>
    serve((_, response) => response.writeHead(200, { 'content-encoding': coding }).end(body));

  test('is whole although a line feed follows it', async () => {
    const body = Buffer.concat([gzipSync('<a/>'), Buffer.from('\n')]);
    expect(String(await load(await send('gzip', body)))).toBe('<a/>');
  });

  test('is refused if only its inner coding is cut off', async () => {
    const body = gzipSync(deflateSync('<a/>').subarray(0, -1));
    await expect(load(await send('deflate, gzip', body))).rejects.toThrow('cut off');
  });
});

test('a body that ends before its stated length is refused', async () => {
  const url = await serve(({ socket }) =>
    socket.end('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n<a/>'),
  );
  await expect(load(url)).rejects.toMatchObject({ code: 'network' });
});

describe('a download whose header gave its encoding', () => {
  const path = join(folder, 'saved');

  test.each([
    ['text/xml', '<?xml version="1.0" encoding="UTF-8"?><a>\xc4\xc1</a>'],
    ['text/xml', '<?xml version="1.0" encoding="ISO-8859-1"?><a>\xc4\xc1</a>'],
    ['text/xml', '<?xml version="1.0" encoding="ISO-8859-1"?><a><![CDATA[\xc4\xc1]]></a>'],
    ['text/xml', '<?xml version="1.0" encoding="nope"?><a>\xc4\xc1</a>'],
    ['text/xml', '<?xml version="1.0" encoding="UTF-16"?><a>\xc4\xc1</a>'],
    ['text/xml', '<a>\xc4\xc1</a>'],
    ['text/html', '<meta charset=latin1><script>\xc4\xc1</script>'],
    ['text/html', '<p>\xc4\xc1'],
  ])('is saved so that it reads the same without: %s %s', async (type, body) => {
    const document = await load(await answer(`${type}; charset=koi8-r`, body));
    await save(path, document);
    expect((await load(path, { mode: type === 'text/html' ? 'html' : 'xml' })).text).toBe('да');
    expect(Buffer.from(toBytes(document)).toString('latin1')).toBe(body);
  });

  test.each([
    ['text/xml; charset=koi8-r', '<?xml version="1.0" encoding="KOI8-R"?><a>\xc4\xc1</a>'],
    ['text/xml; charset=koi8-r', '<a>ascii</a>'],
    ['text/html; charset=utf-8', '<p>\xc3\xa9'],
  ])('keeps its bytes if they say enough: %s %s', async (type, body) => {
    await save(path, await load(await answer(type, body)));
    expect(readFileSync(path, 'latin1')).toBe(body);
  });
});
