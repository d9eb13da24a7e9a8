import { catalog, feed } from '../documents.js';

const documents = ({ quick }) =>
  (quick ? [50] : [50, 2500]).flatMap((size) =>
    [catalog, feed].map((make) => ({ name: `${make.name}-${size}k`, text: make(size * 1000) })),
  );

const isFeed = (text) => text.includes('<rss');

export const jobs = {
  bind: {
    title: 'XML to typed records',
    method:
      '`read(parse(text).root, shape)` on a generated catalogue and feed, against one reused ' +
      '`XMLParser` that keeps attributes, converts no values and has `jPath` off, followed by a zod ' +
      'schema. Both check and convert the same fields, and must give the same records.',
    documents,
    schedule: { rounds: 3 },
    packages: ['fast-xml-parser', 'zod'],
    contenders: {
      async soxtree({ text }) {
        const { parse } = await import('soxtree');
        const { date, integer, many, number, one, optional, read } = await import('soxtree/bind');
        const records = isFeed(text)
          ? many('channel/item', {
              title: one('title'),
              link: one('link'),
              pubDate: one('pubDate', date),
              category: many('category'),
              description: optional('description'),
            })
          : many('product', {
              id: one('@id'),
              stock: one('@stock', integer),
              name: one('name'),
              price: one('price', { value: one('.', number), currency: one('@currency') }),
              size: one('size', { width: one('@width', integer), height: one('@height', integer) }),
              summary: optional('summary'),
            });
        const shape = { records };
        return { run: () => read(parse(text).root, shape).records, evidence: JSON.stringify };
      },
      async 'fast-xml-parser and zod'({ text }) {
        const [{ XMLParser }, { z }] = [await import('fast-xml-parser'), await import('zod')];
        const lists = new Set(['item', 'category', 'product']);
        const parser = new XMLParser({
          ignoreAttributes: false,
          attributeNamePrefix: '',
          textNodeName: 'value',
          parseTagValue: false,
          jPath: false,
          isArray: (name) => lists.has(name),
        });
        const integer = z.coerce.number().int();
        const item = z.object({
          title: z.string(),
          link: z.string(),
          pubDate: z.coerce.date(),
          category: z.array(z.string()),
          description: z.string().optional(),
        });
        const product = z.object({
          id: z.string(),
          stock: integer,
          name: z.string(),
          price: z.object({ value: z.coerce.number(), currency: z.string() }),
          size: z.object({ width: integer, height: integer }),
          summary: z.string().optional(),
        });
        const [schema, listIn] = isFeed(text)
          ? [z.array(item), (all) => all.rss.channel.item]
          : [z.array(product), (all) => all.catalog.product];
        return { run: () => schema.parse(listIn(parser.parse(text))), evidence: JSON.stringify };
      },
    },
  },
};
