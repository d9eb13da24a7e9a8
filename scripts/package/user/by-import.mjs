// Imports the entry named by the argument before any other, and uses it.
import assert from 'node:assert/strict';
import uses from './uses.cjs';

const name = process.argv[2];
// Needs --allow-natives-syntax.
const stringsAreFast = new Function('return %HasFastProperties(String.prototype)');

const entry = await import(name);
assert.ok(stringsAreFast(), `importing ${name} made String.prototype slow`);
await uses[name](entry, await import('soxtree'));
assert.ok(stringsAreFast(), `using ${name} made String.prototype slow`);
