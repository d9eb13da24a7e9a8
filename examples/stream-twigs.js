// Counts the children of a root by name, in a file of any size: `node examples/stream-twigs.js [FILE]`.
import { createReadStream } from 'node:fs';
import { twigs } from 'soxtree';

const file = process.argv[2] ?? new URL('samples/pom.xml', import.meta.url);
const counts = new Map();

for await (const twig of twigs(createReadStream(file), (_, ancestors) => ancestors.length === 1)) {
  counts.set(twig.nodeName, (counts.get(twig.nodeName) ?? 0) + 1);
}
for (const [name, count] of counts) console.log(`${count} ${name}`);
