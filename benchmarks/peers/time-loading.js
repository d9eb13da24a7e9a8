// Prints the milliseconds that it takes to load a package. Arguments: `import` or `require`, name.
import { createRequire } from 'node:module';

const [loader, name] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const start = performance.now();
if (loader === 'import') await import(name);
else require(name);
const elapsed = performance.now() - start;
console.log(String(elapsed));
