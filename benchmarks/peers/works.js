// The kinds of work that are measured. Each takes a library, its dialect (`xml` or `html`) and a
// file, and returns `measure(milliseconds)`, which gives the cost of doing the work once, and
// `evidence()`, which shows what was done: counts, or the output.
import { readFileSync, statSync } from 'node:fs';
import { liveBytes } from '../measure/memory.js';
import { timeRepeated } from '../measure/time.js';
import { Reading } from './reading.js';

const HELD_SOURCE_BYTES = 1_000_000;
const sink = new Reading(false);

function census(dialect, tree) {
  const reading = new Reading(true);
  dialect.read(tree, reading);
  dialect.dispose?.(tree);
  return { elements: reading.elements, characters: reading.characters };
}

function timed(operation) {
  return (milliseconds) => timeRepeated(operation, milliseconds);
}

function timedOutput(produce) {
  return { measure: timed(() => sink.string(produce())), evidence: () => ({ output: produce() }) };
}

export const works = {
  parse({ dialect, text }) {
    const source = dialect.prepare?.(text) ?? text;
    return {
      measure: timed(() => {
        const tree = dialect.parse(source);
        dialect.dispose?.(tree);
      }),
      evidence: () => ({ elements: census(dialect, dialect.parse(source)).elements }),
    };
  },

  read({ dialect, text }) {
    const parse = dialect.parseDecoding ?? dialect.parse;
    return {
      measure: timed(() => {
        const tree = parse(text);
        dialect.read(tree, sink);
        dialect.dispose?.(tree);
      }),
      evidence: () => census(dialect, parse(text)),
    };
  },

  write({ dialect, text }) {
    const tree = dialect.parse(text);
    return { ...timedOutput(() => dialect.write(tree)), dispose: () => dialect.dispose?.(tree) };
  },

  build({ library, text }) {
    const records = JSON.parse(text);
    return timedOutput(() => library.build(records));
  },

  /** Each tree has a source string of its own, which counts for as long as the tree keeps it. */
  heap({ dialect, text, path }) {
    const copies = Math.ceil(HELD_SOURCE_BYTES / statSync(path).size);
    return {
      measure() {
        const trees = Array.from({ length: copies }, () =>
          dialect.parse(readFileSync(path, 'utf8')),
        );
        // So that what a library remembers of its last document is not taken for the tree's.
        dialect.parse('<a></a>');
        const withTrees = liveBytes();
        trees.length = 0;
        return (withTrees - liveBytes()) / copies;
      },
      evidence: works.parse({ dialect, text }).evidence,
    };
  },
};
