// Prints the milliseconds that it takes to load a package, by the clock and of the processor.
// Arguments: `import` or `require`, its name, and `parse` to include a first small parse.
import { createRequire } from 'node:module';
import { processorTime } from '../measure/time.js';

const [loader, name, then] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const used = processorTime();
const start = performance.now();
const library = loader === 'import' ? await import(name) : require(name);
if (then === 'parse') {
  const source = '<list><item id="1">a &amp; b</item></list>';
  if (library.XMLParser) new library.XMLParser({ ignoreAttributes: false }).parse(source);
  else library.parse(source);
}
const sample = { cost: performance.now() - start, processor: processorTime() - used };
console.log(JSON.stringify(sample));
