// The kinds of work that every library in libraries/ can do. Each takes a library, its dialect (`xml`
// or `html`) and a file, and returns a Task, as jobs.js describes it.
import { readFileSync, statSync } from 'node:fs';
import { article, drawing, glossary, nonLatinWebPage, webPage } from '../documents.js';
import { liveBytes } from '../measure/memory.js';
import { Reading } from './reading.js';

const HELD_SOURCE_BYTES = 1_000_000;
const sink = new Reading(false);

function census(dialect, tree) {
  const reading = new Reading(true);
  dialect.read(tree, reading);
  dialect.dispose?.(tree);
  return { elements: reading.elements, characters: reading.characters };
}

const works = {
  parse({ dialect, text }) {
    const source = dialect.prepare?.(text) ?? text;
    return {
      run() {
        const tree = dialect.parse(source);
        dialect.dispose?.(tree);
      },
      evidence: () => ({ elements: census(dialect, dialect.parse(source)).elements }),
    };
  },

  read({ dialect, text }) {
    const parse = dialect.parseDecoding ?? dialect.parse;
    return {
      run() {
        const tree = parse(text);
        dialect.read(tree, sink);
        dialect.dispose?.(tree);
      },
      evidence: () => census(dialect, parse(text)),
    };
  },

  write({ dialect, text }) {
    const tree = dialect.parse(text);
    return {
      run: () => dialect.write(tree),
      evidence: (output) => ({ output }),
      dispose: () => dialect.dispose?.(tree),
    };
  },

  build({ library, text }) {
    const records = JSON.parse(text);
    return { run: () => library.build(records), evidence: (output) => ({ output }) };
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

/** A real program's call sites have seen every kind of node and string, and are slower for it. */
function warmUp(name, library) {
  const withEntities = `<!DOCTYPE a [<!ENTITY e "x"><!ATTLIST b c CDATA "d">]>
<a>${'<b f="&e;">&e;</b><?g h?>'.repeat(200)}</a>`;
  const variety = {
    html: [webPage(20_000), nonLatinWebPage(20_000)],
    xml: [article(20_000), glossary(20_000), drawing(20_000), withEntities, '<a b="я">木</a>'],
  };
  for (const [kind, texts] of Object.entries(variety)) {
    const dialect = library[kind];
    if (dialect === undefined) continue;
    for (const text of texts) {
      // ltx cannot read a doctype.
      if (name === 'ltx' && text.includes('<!DOCTYPE')) continue;
      for (const step of dialect.write ? ['parse', 'read', 'write'] : ['parse']) {
        const task = works[step]({ dialect, text });
        for (let round = 0; round < 3; round++) task.run();
        task.dispose?.();
      }
    }
  }
}

/** The `contenders` of a job in which the named libraries do one kind of work. */
export function contendersFor(work, format, names) {
  const contender = (name) => {
    let library;
    return async (input) => {
      if (library === undefined) warmUp(name, (library = await import(`./libraries/${name}.js`)));
      return works[work]({ library, dialect: library[format], ...input });
    };
  };
  return Object.fromEntries([...names].map((name) => [name, contender(name)]));
}
