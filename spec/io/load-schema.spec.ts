import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { loadSchema } from '../../lib/entries/node.js';
import { codes, xsd } from '../validate/schemas.js';

const folder = mkdtempSync(join(tmpdir(), 'soxtree-'));
const servers: Server[] = [];
afterAll(() => {
  rmSync(folder, { recursive: true });
  for (const server of servers) server.close().closeAllConnections();
});

function file(name: string, content: string): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

const TYPES = xsd(
  '<xs:simpleType name="t"><xs:restriction base="xs:int"/></xs:simpleType>',
  'targetNamespace="urn:t"',
);
const importing = (location: string) =>
  xsd(
    `<xs:import namespace="urn:t" schemaLocation="${location}"/><xs:element name="r" type="t:t"/>`,
    'xmlns:t="urn:t"',
  );
const types = file('my types.xsd', TYPES);

async function expectWorks(...parameters: Parameters<typeof loadSchema>) {
  expect(codes(await loadSchema(...parameters), '<r>x</r>')).toEqual(['cvc-datatype-valid.1.2.1']);
}

test('local files are followed from a path and from a file URL', async () => {
  const main = file('main.xsd', importing('my%20types.xsd'));
  await expectWorks(main);
  await expectWorks(pathToFileURL(main));
});

test('a malformed file of the schema is a SchemaError that names it', async () => {
  file('cut.xsd', TYPES.slice(0, -12));
  await expect(loadSchema(file('main.xsd', importing('cut.xsd')))).rejects.toMatchObject({
    name: 'SchemaError',
    file: join(folder, 'cut.xsd'),
  });
});

test('only the origin that was given is fetched from, and the map serves the rest', async () => {
  let strayRequests = 0;
  const other = await serve((_, response) => response.end((strayRequests++, TYPES)));
  const pages: Record<string, string> = {
    '/v1/near.xsd': importing('types.xsd'),
    '/v1/types.xsd': TYPES,
    '/far.xsd': importing(`${other}/types.xsd`),
    '/local.xsd': importing(pathToFileURL(types).href),
    '/moved.xsd': importing('away.xsd'),
  };
  const redirects: Record<string, string> = {
    '/latest.xsd': '/v1/near.xsd',
    '/away.xsd': `${other}/types.xsd`,
  };
  const origin = await serve(({ url = '' }, response) => {
    if (url in redirects) response.writeHead(302, { location: redirects[url] });
    response.end(pages[url]);
  });
  await expectWorks(`${origin}/latest.xsd`);
  const local = file('main.xsd', pages['/far.xsd']);
  for (const location of [`${origin}/far.xsd`, `${origin}/local.xsd`, local]) {
    await expect(loadSchema(location)).rejects.toThrow('could not be read');
    await expectWorks(location, { map: { 'urn:t': types } });
  }
  await expectWorks(local, { map: new Map([[`${other}/types.xsd`, pathToFileURL(types)]]) });
  await expect(loadSchema(`${origin}/moved.xsd`)).rejects.toMatchObject({ code: 'bad-redirect' });
  expect(strayRequests).toBe(0);
});

test('a schema whose compressed body is cut off is refused', async () => {
  const body = gzipSync(TYPES).subarray(0, -1);
  const origin = await serve((_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(body),
  );
  await expect(loadSchema(`${origin}/types.xsd`)).rejects.toMatchObject({ code: 'network' });
});
