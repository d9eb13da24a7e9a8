import assert from 'node:assert/strict';
import { open, readFile } from 'node:fs/promises';
import { Writer } from 'soxtree';

const handle = await open('note.xml', 'w');
await new Writer(handle).startElement('note').write('a < b').endElement().end().ready();
await handle.close();

assert.equal(await readFile('note.xml', 'utf8'), '<note>a &lt; b</note>');
