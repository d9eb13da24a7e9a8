import { liveBytes } from '../measure/memory.js';

/** Reads every node and attribute, as a program that converts a document does. */
function walk(root) {
  let nodes = 0;
  let characters = 0;
  for (let node = root; node !== null;) {
    nodes++;
    characters += node.nodeName.length + (node.nodeValue?.length ?? 0);
    if (node.nodeType === 1) {
      const { attributes } = node;
      for (let index = 0; index < attributes.length; index++) {
        characters += attributes[index].value.length;
      }
    }
    let next = node.firstChild;
    for (; next === null && node !== root; node = node.parentNode) next = node.nextSibling;
    node = next;
  }
  return { nodes, characters };
}

function read({ DOMParser }, text) {
  const document = new DOMParser().parseFromString(text, 'text/xml');
  return { document, seen: walk(document.documentElement) };
}

function timed(dom, text) {
  return {
    run() {
      const { document, seen } = read(dom, text);
      // Reading a character makes the string flat, as writing it out would.
      const markup = new dom.XMLSerializer().serializeToString(document);
      return { seen, start: markup.charCodeAt(markup.length >> 1) };
    },
    evidence: ({ seen }) => seen,
  };
}

function weighed(dom, text) {
  return {
    measure() {
      const held = [];
      // In a frame of its own, which leaves no reference behind.
      (() => held.push(read(dom, text)))();
      const withDocument = liveBytes();
      held.length = 0;
      return withDocument - liveBytes();
    },
    evidence: () => read(dom, text).seen,
  };
}

const contenders = (task) => ({
  soxtree: async ({ text }) => task(await import('soxtree/dom'), text),
  '@xmldom/xmldom': async ({ text }) => task(await import('@xmldom/xmldom'), text),
});

export const jobs = {
  dom: {
    title: 'The DOM: parse, walk and serialise',
    method:
      '`DOMParser`, a walk by `firstChild` and `nextSibling` that reads every name, value and ' +
      'attribute, and `XMLSerializer`.',
    groups: ['large'],
    contenders: contenders(timed),
  },
  'dom-memory': {
    title: 'The DOM: memory after a walk',
    method: 'The heap that a document holds once that walk has made every node.',
    groups: ['large'],
    unit: 'bytes per source byte',
    schedule: { rounds: 1, turn: 0 },
    contenders: contenders(weighed),
  },
};
