// Compiled, not run: from CommonJS, with Node's types.
import { createReadStream } from 'node:fs';
import { parse, twigs } from 'soxtree';
import { load, save } from 'soxtree/node';

export async function copy(): Promise<void> {
  await save('b.xml', await load(new URL('file:///a.xml')));
  await save('c.xml', parse(Buffer.from('<a/>')));
  for await (const twig of twigs(createReadStream('a.xml'), 'a')) console.log(twig.text);
}
