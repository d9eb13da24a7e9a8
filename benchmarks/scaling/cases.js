import { readdirSync } from 'node:fs';

/**
 * Work that must be linear. Each case has the smaller `size`, `source(n)` to make its input, and
 * `run(source, n)`, which does the work, checks it, and returns the tree. Every export of every
 * `*-cases.js` here is a record of them, by a name such as `edit: append`.
 */
export const cases = {};

const files = readdirSync(new URL('.', import.meta.url)).filter((name) => /-cases\.js$/.test(name));
for (const file of files.sort()) Object.assign(cases, ...Object.values(await import(`./${file}`)));
