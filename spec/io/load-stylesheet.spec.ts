import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from '../../lib/entries/index.js';
import { loadStylesheet } from '../../lib/entries/node.js';
import { file, folder } from '../cli/run-bin.js';
import { atRoot, sheetOf, valueOf } from '../xslt/sheets.js';

const textOf = (sheet: Awaited<ReturnType<typeof loadStylesheet>>) =>
  sheet.apply(parse('<r/>')).text;

test('a local stylesheet reads its modules and entities, and its documents anew each time', async () => {
  file('words.ent', '<!ENTITY word "is ">');
  const doctype = '<!DOCTYPE xsl:stylesheet [<!ENTITY % words SYSTEM "words.ent">%words;]>';
  file('a part.xsl', doctype + sheetOf(atRoot(`&word;${valueOf("document('data.xml')")}`)));
  const sheet = await loadStylesheet(
    join(folder, file('main.xsl', sheetOf('<xsl:import href="a%20part.xsl"/>'))),
  );
  for (const word of ['old', 'new']) {
    file('data.xml', `<d>${word}</d>`);
    expect(textOf(sheet)).toBe(`is ${word}`);
  }
  file('words.ent', '');
  await expect(loadStylesheet(join(folder, 'main.xsl'))).rejects.toThrow('the entity &word;');
});

test('a stylesheet from a URL gets what it names on its origin, and no local file', async () => {
  const local = pathToFileURL(join(folder, file('private.xml', '<d>private</d>')));
  const pages: Record<string, string> = {
    '/main.xsl': sheetOf('<xsl:include href="part.xsl"/>'),
    '/part.xsl': sheetOf(atRoot(valueOf("document('data.xml')") + valueOf(`document('${local}')`))),
    '/data.xml': '<d>public</d>',
  };
  const server = createServer(({ url }, response) => response.end(pages[url!])).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  try {
    const { port } = server.address() as AddressInfo;
    expect(textOf(await loadStylesheet(`http://127.0.0.1:${port}/main.xsl`))).toBe('public');
  } finally {
    server.close().closeAllConnections();
  }
});
