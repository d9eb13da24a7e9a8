import assert from 'node:assert/strict';
import { parse } from 'soxtree';

const key = parse('<dict>\n  <key>Size</key>\n  <integer>3</integer>\n</dict>').descendant('key')!;
assert.equal(key.nextSibling!.text, '3');
assert.equal(key.parentElement!.nodeName, 'dict');
