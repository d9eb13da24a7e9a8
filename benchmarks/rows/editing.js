// Parse, edit and write, each edit as a user of either library would write it.
import { parse } from 'soxtree';

const commonest = (elements) => {
  const counts = new Map();
  for (const { nodeName } of elements) counts.set(nodeName, (counts.get(nodeName) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
};

/** OpenGL's registry has `ptype` and `command`. In another file, its commonest names stand in. */
function cases({ text }) {
  const all = parse(text).root.descendants('*');
  const named = (name, fits) =>
    all.some(({ nodeName }) => nodeName === name) ? name : commonest(all.filter(fits));
  const leaf = named('ptype', (one) => one.child('*') === undefined);
  const parent = named('command', (one) => one.child('*') !== undefined);
  return [
    { name: `remove each ${leaf}`, edit: 'remove', target: leaf },
    { name: 'set an attribute on all', edit: 'mark' },
    { name: `append to each ${parent}`, edit: 'append', target: parent },
    { name: 'prettify', edit: 'prettify' },
  ];
}

function evidence(output) {
  const all = parse(output).descendants('*');
  return { elements: all.length, marked: all.filter((one) => one.hasAttribute('seen')).length };
}

async function soxtree({ text, case: { edit, target } }) {
  const { element, prettify } = await import('soxtree');
  const edits = {
    remove(document) {
      for (const one of document.descendants(target)) one.remove();
    },
    mark(document) {
      for (const one of document.descendants('*')) one.setAttribute('seen', 'yes');
    },
    append(document) {
      for (const one of document.descendants(target)) one.append(element('note', {}, 'new'));
    },
    prettify,
  };
  return {
    run() {
      const document = parse(text);
      return String(edits[edit](document) ?? document);
    },
    evidence,
  };
}

async function libxml2({ text, case: { edit, target } }) {
  const { ParseOption, XmlDocument } = await import('libxml2-wasm');
  // A name in a default namespace needs a prefix in XPath.
  const named = (document) => {
    const uri = document.root.namespaceUri;
    return uri ? document.find(`//d:${target}`, { d: uri }) : document.find(`//${target}`);
  };
  const edits = {
    remove(document) {
      // Removing a node frees those inside it, so they go first.
      for (const one of named(document).reverse()) one.remove();
    },
    mark(document) {
      for (const one of document.find('//*')) one.setAttr('seen', 'yes');
    },
    append(document) {
      for (const one of named(document)) one.addElement('note').addText('new');
    },
  };
  const format = edit === 'prettify';
  const options = format ? { option: ParseOption.XML_PARSE_NOBLANKS } : {};
  return {
    run() {
      const document = XmlDocument.fromBuffer(Buffer.from(text), options);
      edits[edit]?.(document);
      const output = document.toString({ format });
      document.dispose();
      return output;
    },
    evidence,
  };
}

export const jobs = {
  edit: {
    title: 'parse, edit and write',
    method:
      'From string to string, with one of four edits: `remove()` each element of one name, ' +
      '`setAttribute` on every element, `append` an element to each of one name, and `prettify`.',
    groups: ['large'],
    cases,
    schedule: { turn: 120 },
    contenders: { soxtree, 'libxml2-wasm': libxml2 },
  },
};
