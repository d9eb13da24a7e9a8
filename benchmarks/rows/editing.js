// Parse, edit and write, each edit as a user of either library would write it.
import { parse } from 'soxtree';

const commonest = (elements) => {
  const counts = new Map();
  for (const { nodeName } of elements) counts.set(nodeName, (counts.get(nodeName) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
};

/** OpenGL's registry has `ptype` and `command`. In another file, its commonest names stand in. */
function targetIn(text, name, isParent) {
  const all = parse(text).root.descendants('*');
  if (all.some(({ nodeName }) => nodeName === name)) return name;
  return commonest(all.filter((one) => (one.child('*') !== undefined) === isParent));
}

function evidence(output) {
  const all = parse(output).descendants('*');
  return { elements: all.length, marked: all.filter((one) => one.hasAttribute('seen')).length };
}

async function soxtree({ text, case: { edit, target } }) {
  const { element, prettify, REMOVE, transform } = await import('soxtree');
  const edits = {
    transform: (document) =>
      transform(document, {
        visitElement: (one) => (one.nodeName === target ? REMOVE : undefined),
      }),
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
  edits.transform = edits.remove;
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

function job(edit, title, method, targetOf) {
  return {
    title: `parse, ${title}, write`,
    method,
    groups: ['large'],
    cases({ text }) {
      const target = targetOf?.(text);
      return [{ name: target ?? 'all', edit, target }];
    },
    schedule: { turn: 250 },
    contenders: { soxtree, 'libxml2-wasm': libxml2 },
  };
}

const leaf = (text) => targetIn(text, 'ptype', false);
const parent = (text) => targetIn(text, 'command', true);

export const jobs = {
  'edit-transform': job(
    'transform',
    'remove in a `transform`',
    'From string to string. A visitor returns `REMOVE` for each `ptype`, or else for the commonest ' +
      'element that holds no other. The peer finds them by XPath.',
    leaf,
  ),
  'edit-remove': job('remove', '`remove()` each', 'The same, in a loop over `descendants`.', leaf),
  'edit-mark': job('mark', 'set an attribute on all', '`setAttribute` on every element.'),
  'edit-append': job(
    'append',
    'append to each',
    'A new element with text goes into each `command`, or else into the commonest parent.',
    parent,
  ),
  'edit-prettify': job(
    'prettify',
    'prettify',
    'The peer drops blank text as it parses, and indents as it writes.',
  ),
};
