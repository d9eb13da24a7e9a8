// Checks that no two types that lib/ exports share a name, so that a name in the code means one thing.
import { readdirSync, readFileSync } from 'node:fs';

/** The DOM's standard gives these their names, and the core has the same. */
const STANDARD = new Set(
  `CDATASection ChildNode Comment Document DocumentFragment DocumentType Element Node ParentNode
  ProcessingInstruction Text`.split(/\s+/),
);
/** Each version of xmldom has classes of these names, which its entry must have too. */
const XMLDOM = /^(?:DOMImplementation|DOMParser|Entity|NodeList|ParseError|XMLSerializer)$/;
const DECLARATION = /^export (?:abstract |const |declare )*(?:class|enum|interface|type) (\w+)/gm;

const homes = new Map();
for (const file of readdirSync('lib', { recursive: true }).filter((one) => one.endsWith('.ts'))) {
  for (const [, name] of readFileSync(`lib/${file}`, 'utf8').matchAll(DECLARATION)) {
    if (/^xmldom[\\/]/.test(file) && XMLDOM.test(name)) continue;
    const key = /^dom[\\/]/.test(file) && STANDARD.has(name) ? `the DOM's ${name}` : name;
    const home = homes.get(key) ?? file;
    homes.set(key, home);
    if (home === file) continue;
    console.error(`lib/${home} and lib/${file} both export a type named ${name}`);
    process.exitCode = 1;
  }
}
