// For Bun and Deno: imports the entry named by the argument, uses it, and requires it too.
import { createRequire } from 'node:module';
import uses from './uses.cjs';

const name = process.argv[2];
const entry = await import(name);
await uses[name](entry, await import('soxtree'));

const required = createRequire(import.meta.url)(name);
for (const [key, value] of Object.entries(entry)) {
  if (required[key] !== value) throw new Error(`${key} differs between import and require`);
}
console.log('done');
