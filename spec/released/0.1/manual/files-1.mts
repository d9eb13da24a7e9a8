import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { load, save } from 'soxtree/node';

writeFileSync('app.xml', '<app version="1.0"/>\r\n');

const document = await load('app.xml');
document.root!.setAttribute('version', '1.1');
await save('app.xml', document);

assert.equal(readFileSync('app.xml', 'utf8'), '<app version="1.1"/>\r\n');
