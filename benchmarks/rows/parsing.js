// Parsing, reading, writing and building, by the libraries of ../peers/libraries.
import { comparable } from '../peers/same-work.js';
import { contendersFor } from '../peers/works.js';

const FXP = 'fast-xml-parser';
const lean = ['txml', 'ltx'];
const xmlPeers = [FXP, ...lean, 'libxml2-wasm'];
const htmlPeers = ['htmlparser2', 'node-html-parser', 'parse5'];

function job(work, format, rows) {
  const names = new Set(['soxtree', ...rows.flatMap(({ peers }) => peers)]);
  return {
    groups: format === 'xml' ? ['large', 'small'] : ['html'],
    contenders: contendersFor(work, format, names),
    differ: comparable(format),
    rows,
  };
}

const heap = {
  unit: 'bytes per source byte',
  schedule: { rounds: 1, turn: 0 },
};
const READING =
  "Parsing, then a walk that takes each element's name, each attribute's name and value, and " +
  'each text, decoded. One character of each string is read.';

export const jobs = {
  parse: {
    title: 'XML to tree',
    method: "One call. libxml2-wasm's document is disposed of.",
    ...job('parse', 'xml', [
      { peers: [FXP] },
      { peers: lean, label: 'faster of txml, ltx' },
      { peers: ['libxml2-wasm'] },
      { peers: ['floor'], label: 'the floor: nodes, no scanning', rival: false },
    ]),
  },
  'read-xml': {
    title: 'XML to tree, then read all',
    method: READING,
    ...job('read', 'xml', [
      { peers: [FXP] },
      { peers: xmlPeers.slice(1), label: 'fastest of the rest' },
    ]),
  },
  html: {
    title: 'HTML to tree',
    method: 'One call.',
    ...job('parse', 'html', [{ peers: htmlPeers, label: 'fastest HTML peer' }]),
  },
  'read-html': {
    title: 'HTML to tree, then read all',
    method: 'As for XML.',
    ...job('read', 'html', [{ peers: htmlPeers, label: 'fastest HTML peer' }]),
  },
  'write-xml': {
    title: 'XML tree to string',
    method:
      'Writing a tree that the library parsed itself. One character of the result is read, which ' +
      'makes V8 flatten a rope. soxtree copies the source text of its leaves, while the peers ' +
      'spell each tag anew.',
    ...job('write', 'xml', [{ peers: xmlPeers, label: 'fastest XML peer' }]),
  },
  'write-html': {
    title: 'HTML tree to string',
    method: 'As for XML.',
    ...job('write', 'html', [{ peers: htmlPeers, label: 'fastest HTML peer' }]),
  },
  build: {
    title: 'build 100,000 and write',
    method:
      "From plain records to a flat string, with escaping, through `element()` or the peer's builder.",
    ...job('build', 'xml', [{ peers: ['xmlbuilder2'] }, { peers: [FXP] }]),
    groups: ['records'],
    unit: 'ms',
  },
  'heap-xml': {
    title: 'heap of an XML tree',
    method:
      'The memory that is freed when the tree is dropped. Each tree has its own source string, ' +
      "which counts for every library whose slices keep it alive. libxml2-wasm's tree is not in " +
      'the JavaScript heap.',
    ...job('heap', 'xml', [{ peers: [FXP, ...lean], label: 'leanest JavaScript peer' }]),
    ...heap,
  },
  'heap-html': {
    title: 'heap of an HTML tree',
    method: 'As for XML.',
    ...job('heap', 'html', [{ peers: htmlPeers, label: 'leanest HTML peer' }]),
    ...heap,
  },
  tiny: {
    title: 'a 1 KB document',
    method: 'As "XML to tree".',
    ...job('parse', 'xml', [{ peers: [FXP] }]),
    groups: ['tiny'],
  },
};
