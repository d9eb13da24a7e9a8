import assert from 'node:assert/strict';
import { createWriteStream, readFileSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { Writer } from 'soxtree';

const file = createWriteStream('list.xml');
const writer = new Writer(file, { prettify: true }).startElement('list');
for (const name of ['R&D', 'Sales']) {
  writer.startElement('item').write(name).endElement();
  await writer.ready();
}
writer.endElement().end();
await finished(file.end());

assert.equal(
  readFileSync('list.xml', 'utf8'),
  '<list>\n  <item>R&amp;D</item>\n  <item>Sales</item>\n</list>\n',
);
