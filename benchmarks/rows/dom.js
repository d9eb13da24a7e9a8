import { liveBytes } from '../measure/memory.js';

/** Each walk adds up the lengths of what it reads, which shows that both libraries did the same. */
function bySiblings(node) {
  let sum = node.nodeName.length + (node.nodeValue?.length ?? 0);
  for (let child = node.firstChild; child !== null; child = child.nextSibling)
    sum += bySiblings(child);
  return sum;
}

function byLists(node) {
  let sum = node.nodeName.length + (node.nodeValue?.length ?? 0);
  if (node.nodeType !== 1) return sum;
  const { attributes, childNodes } = node;
  for (let index = 0; index < attributes.length; index++) sum += attributes[index].value.length;
  for (let index = 0; index < childNodes.length; index++) sum += byLists(childNodes[index]);
  return sum;
}

function read({ DOMParser }, text, walk) {
  const document = new DOMParser().parseFromString(text, 'text/xml');
  return { document, sum: walk(document.documentElement) };
}

const timed = (walk) => (dom, text) => ({
  run() {
    const { document, sum } = read(dom, text, walk);
    const markup = new dom.XMLSerializer().serializeToString(document);
    // Reading a character makes the string flat, as writing it out would.
    return { sum, middle: markup.charCodeAt(markup.length >> 1) };
  },
  evidence: ({ sum }) => sum,
});

const weighed = (dom, text) => ({
  measure() {
    const held = [];
    // In a frame of its own, which leaves no reference behind.
    (() => held.push(read(dom, text, byLists)))();
    const withDocument = liveBytes();
    held.length = 0;
    return withDocument - liveBytes();
  },
  evidence: () => read(dom, text, byLists).sum,
});

const job = (task, rounds) => ({
  groups: ['large'],
  schedule: { rounds, turn: 0 },
  contenders: {
    soxtree: async ({ text }) => task(await import('soxtree/dom'), text),
    '@xmldom/xmldom': async ({ text }) => task(await import('@xmldom/xmldom'), text),
  },
});

export const jobs = {
  dom: {
    title: 'DOM: parse, walk and serialise',
    method:
      "`DOMParser`, a walk by `firstChild` and `nextSibling` that reads each node's name and value, " +
      'and `XMLSerializer`.',
    ...job(timed(bySiblings), 7),
  },
  'dom-lists': {
    title: 'DOM: the same through lists',
    method: 'The walk goes by `childNodes[i]`, and also reads each `attributes[i]`.',
    ...job(timed(byLists), 5),
  },
  'dom-memory': {
    title: 'DOM: memory after a walk',
    method:
      'The heap that a document holds once the walk through lists has made every node and list.',
    unit: 'bytes per source byte',
    ...job(weighed, 1),
  },
};
