// The process of one library. Arguments: library, format, work. It answers a Contender's calls.
import { readFileSync } from 'node:fs';
import { article, drawing, glossary, nonLatinWebPage, webPage } from '../documents.js';
import { works } from './works.js';

const [name, format, work] = process.argv.slice(2);
const library = await import(`./libraries/${name}.js`);

const withEntities = `<!DOCTYPE a [<!ENTITY e "x"><!ATTLIST b c CDATA "d">]>
<a>${'<b f="&e;">&e;</b><?g h?>'.repeat(200)}</a>`;
const variety = {
  html: [webPage(20_000), nonLatinWebPage(20_000)],
  xml: [article(20_000), glossary(20_000), drawing(20_000), withEntities, '<a b="я">木</a>'],
};

/** A real program's call sites have seen every kind of node and string, and are slower for it. */
function warmUp() {
  for (const [kind, texts] of Object.entries(variety)) {
    const dialect = library[kind];
    if (dialect === undefined) continue;
    for (const text of texts) {
      // ltx cannot read a doctype.
      if (name === 'ltx' && text.includes('<!DOCTYPE')) continue;
      for (const step of dialect.write ? ['parse', 'read', 'write'] : ['parse']) {
        const task = works[step]({ dialect, text });
        for (let round = 0; round < 3; round++) task.measure(0);
        task.dispose?.();
      }
    }
  }
}

let task;
const calls = {
  load(path) {
    task?.dispose?.();
    task = undefined;
    task = works[work]({
      library,
      dialect: library[format],
      path,
      text: readFileSync(path, 'utf8'),
    });
  },
  evidence: () => task.evidence(),
  measure: (milliseconds) => task.measure(milliseconds),
};

warmUp();
process.on('message', ({ call, argument }) => {
  try {
    process.send({ result: calls[call](argument) });
  } catch (error) {
    process.send({ error: String(error.message).split('\n')[0] });
  }
});
