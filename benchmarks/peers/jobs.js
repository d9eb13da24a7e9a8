const FXP = 'fast-xml-parser';
const lean = ['txml', 'ltx'];
const xmlPeers = [FXP, ...lean, 'libxml2-wasm'];
const htmlPeers = ['htmlparser2', 'node-html-parser', 'parse5'];
const xml = { format: 'xml', groups: ['large', 'small'] };
const html = { format: 'html', groups: ['html'] };

/**
 * What is measured, by the name that `--only` takes. Each row compares soxtree with the best of
 * some peers, file by file; `target` is the ratio to reach, and 1 means ahead.
 */
export const jobs = {
  parse: {
    title: 'XML to tree',
    work: 'parse',
    ...xml,
    rows: [
      { peers: [FXP], target: 5 },
      { peers: lean, label: 'faster of txml, ltx', target: 1.5 },
      { peers: ['libxml2-wasm'], target: 1 },
      { peers: ['floor'], label: 'the floor: nodes, no scanning' },
    ],
  },
  read: {
    title: 'parse, then read all',
    work: 'read',
    ...xml,
    rows: [
      { peers: [FXP], target: 3 },
      { peers: xmlPeers.slice(1), label: 'fastest of the rest', target: 1 },
    ],
  },
  html: {
    title: 'HTML to tree',
    work: 'parse',
    ...html,
    rows: [{ peers: htmlPeers, label: 'fastest HTML peer', target: 1.5 }],
  },
  'write-xml': {
    title: 'XML tree to string',
    work: 'write',
    ...xml,
    rows: [{ peers: xmlPeers, label: 'fastest XML peer', target: 1.5 }],
  },
  'write-html': {
    title: 'HTML tree to string',
    work: 'write',
    ...html,
    rows: [{ peers: htmlPeers, label: 'fastest HTML peer', target: 1.5 }],
  },
  build: {
    title: 'build 100,000 and write',
    work: 'build',
    format: 'xml',
    groups: ['records'],
    rows: [
      { peers: ['xmlbuilder2'], target: 2 },
      { peers: [FXP], target: 2 },
    ],
  },
  'heap-xml': {
    title: 'heap of an XML tree',
    work: 'heap',
    ...xml,
    rows: [{ peers: [FXP, ...lean], label: 'leanest JavaScript peer', target: 1 }],
  },
  'heap-html': {
    title: 'heap of an HTML tree',
    work: 'heap',
    ...html,
    rows: [{ peers: htmlPeers, label: 'leanest HTML peer', target: 1 }],
  },
  tiny: {
    title: 'a 1 KB document',
    work: 'parse',
    format: 'xml',
    groups: ['tiny'],
    rows: [{ peers: [FXP], target: 1 }],
  },
  import: { title: 'time to import', loader: 'import', rows: [{ peers: [FXP], target: 1 }] },
  require: { title: 'time to require', loader: 'require', rows: [{ peers: [FXP] }] },
};
