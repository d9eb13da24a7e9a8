// One streaming job in a process of its own: `job.js NAME MEGABYTES`. Prints what it counted.
import { events, parseStream, rewrite, twigs } from 'soxtree';
import { catalog } from '../documents.js';
import { median } from '../measure/statistics.js';

const [name, megabytes] = process.argv.slice(2);
const size = Number(megabytes) * 1e6;

/** A catalogue of about `size` bytes, made as it is read. */
function* document() {
  const [head, records, tail] = catalog(64 * 1024).split(/(?<=<catalog>\n)|(?=<\/catalog>)/);
  yield Buffer.from(head);
  for (let made = 0; made < size; made += records.length) yield Buffer.from(records);
  yield Buffer.from(tail);
}

function* onePiece(before, after) {
  yield Buffer.from(before);
  for (let made = 0; made < size; made += 16384) yield Buffer.alloc(16384, 'some > text ');
  yield Buffer.from(after);
}

async function countAll(iterable, each = () => 1) {
  let count = 0;
  for await (const item of iterable) count += each(item, count);
  return count;
}

/** Times a parser over chunks that are in memory, after a warm-up. */
async function timeListener(run) {
  const chunks = Array.from(document(), String);
  const times = [];
  let count;
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    count = await run(chunks);
    times.push((performance.now() - start) / 1000);
  }
  return { count, seconds: median(times.slice(2)) };
}

const kept = [];
const jobs = {
  twigs: () => countAll(twigs(document(), 'product')),
  'twigs, keeping one in 1,000': () =>
    countAll(twigs(document(), 'product'), (twig, count) => (count % 1000 || kept.push(twig), 1)),
  rewrite: () =>
    countAll(
      rewrite(document(), 'product', (product) => void product.setAttribute('stock', 0)),
      (chunk) => Buffer.byteLength(chunk),
    ),
  text: () => countAll(events(onePiece('<a>', '</a>'))),
  attribute: () => countAll(events(onePiece('<a b="', '"/>'))),
  parseStream: () =>
    timeListener(async (chunks) => {
      let count = 0;
      await parseStream(chunks, {
        tagStart: (_, attributes) => (count += 1 + attributes.length),
        text: (text) => (count += text.trim().length),
      });
      return count;
    }),
  saxes: async () => {
    const { SaxesParser } = await import('saxes');
    return timeListener((chunks) => {
      let count = 0;
      const parser = new SaxesParser({ xmlns: true });
      parser.on('attribute', () => count++);
      parser.on('opentag', () => count++);
      parser.on('text', (text) => (count += text.trim().length));
      for (const chunk of chunks) parser.write(chunk);
      parser.close();
      return count;
    });
  },
};

const start = performance.now();
const result = await jobs[name]();
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify(typeof result === 'number' ? { count: result, seconds } : result));
