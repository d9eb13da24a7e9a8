import { isDeepStrictEqual } from 'node:util';
import { ParseError, PullParser, rewriteBytes } from 'soxtree';
import { canonicalForm } from './canonical.js';
import { filesIn, tally } from './tally.js';
import { loadCases } from './xmlconf-cases.js';

/** The events of each file, whole and in chunks, and its bytes through `rewriteBytes`. */
export async function checkStreams(dir) {
  const cases = loadCases(dir);
  const files = filesIn(dir, 'xml');
  const copies = [];
  for (const file of files) copies.push({ ...file, copy: await copy(file) });
  return [
    tally(
      'Events are the same whole and in chunks of 1, 7 and any size',
      [...cases, ...files],
      same,
    ),
    tally('W3C cases are accepted or refused rightly as streams', cases, (entry) =>
      (read(entry).error === undefined) === entry.wellFormed ? undefined : 'wrong verdict',
    ),
    tally(
      'W3C cases: the events have the canonical values',
      cases.filter((entry) => entry.canonical !== undefined),
      (entry) => (canonicalForm(read(entry).events) === entry.canonical ? undefined : 'differs'),
    ),
    tally('XML files pass through rewriteBytes unchanged', copies, ({ bytes, copy }) =>
      bytes.equals(copy) ? undefined : 'the bytes differ',
    ),
  ];
}

function* chunks(bytes, nextSize) {
  for (let at = 0; at < bytes.length;) yield bytes.subarray(at, (at += nextSize()));
}

function read({ bytes, options }, nextSize = () => Infinity) {
  const events = [];
  try {
    for (const event of new PullParser(chunks(bytes, nextSize), options)) events.push(event);
    return { events };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { events, error: `${error.offset} ${error.message}` };
  }
}

function same(entry) {
  const whole = read(entry);
  let seed = entry.bytes.length + 1;
  const sizes = {
    1: () => 1,
    7: () => 7,
    random: () => 1 + ((seed = (seed * 48271) % 65537) % 300),
  };
  const other = Object.keys(sizes).find(
    (name) => !isDeepStrictEqual(read(entry, sizes[name]), whole),
  );
  return other && `differs in chunks of size ${other}`;
}

async function copy({ bytes }) {
  const output = [];
  const isRecord = (_, ancestors) => ancestors.length === 2;
  for await (const chunk of rewriteBytes(
    chunks(bytes, () => 501),
    isRecord,
    () => {},
  )) {
    output.push(chunk);
  }
  return Buffer.concat(output);
}
