import { parse, REMOVE, rewrite, rewriteBytes, type Element } from '../../lib/entries/index.js';

test.each([
  ['xml', '<r>]]<a/>></r>', ']]>'],
  ['xml', '<r>]<a/>]<a/>></r>', ']]>'],
  ['xml', '<r>]]<a>></a></r>', ']]>'],
  ['xml', '<r><a>]</a>]></r>', ']]>'],
  ['xml', '<r>x\r<a>\ny</a></r>', 'x\n\ny'],
  ['html', '<p>&am<a></a>p;</p>', '&amp;'],
  ['html', '<p><<a>img</a>></p>', '<img>'],
] as const)('texts that meet where a twig was stay text: %s %j', async (mode, source, text) => {
  const unwrap = (twig: Element) => (twig.length > 2 ? twig.children() : REMOVE);
  let output = '';
  for await (const chunk of rewrite(source, 'a', unwrap, { mode })) output += chunk;
  expect(parse(output, { mode }).text).toBe(text);

  const chunks = [];
  for await (const chunk of rewriteBytes(Buffer.from(source), 'a', unwrap, { mode }))
    chunks.push(chunk);
  expect(Buffer.concat(chunks).toString()).toBe(output);
});
