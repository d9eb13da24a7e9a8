// Requires the entry named by the argument, uses it, and compares it with the imported one.
const assert = require('node:assert/strict');
const uses = require('./uses.cjs');

async function check(name) {
  const required = require(name);
  await uses[name](required, require('soxtree'));
  for (const [key, value] of Object.entries(await import(name))) {
    assert.equal(required[key], value, `${key} differs between import and require`);
  }
}

check(process.argv[2]);
