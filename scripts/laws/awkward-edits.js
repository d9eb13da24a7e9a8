// Edits at any place of an awkward document, with nodes that already stand in it or in another one.
import assert from 'node:assert/strict';
import {
  clone,
  comment,
  element,
  parse,
  ParseError,
  REMOVE,
  reorder,
  replaceText,
  transform,
  verbatim,
} from 'soxtree';
import { awkwardPage, awkwardXml } from './awkward-documents.js';
import { checkSettingWhatWasRead, same } from './laws.js';
import { linesByLibxml2, linesByParse5, linesByTree } from './oracles.js';
import { Random } from './random.js';

const NAMES = {
  html: 'a b br div foreignObject g li option p pre script span style svg td template text textarea title tr',
  xml: 'n p:n d pre item Item',
};
const VALUES = [
  'x',
  '\nx',
  'x\n',
  ' ',
  'a<b',
  ']]',
  '>',
  'p;',
  '&',
  '</noscript><i>',
  '</style>',
  '-->',
];

/** Chooses by position, so that the same seed makes the same edit of a clone. */
function choices(random, document, other) {
  const inside = (tree) => tree.root.descendants((node) => !/^(?:head|body)$/.test(node.nodeName));
  const [nodes, others] = [inside(document), inside(other)];
  const c = {
    node: () => random.pick(nodes),
    element: () => random.pick(nodes.filter((node) => node.isElement())),
    name: () => random.pick(NAMES[document.mode].split(' ')),
    value: () => random.pick(VALUES),
    content: () =>
      random.pick([
        () => element(c.name(), { k: c.value() }, c.value()),
        () => element(c.name(), element(c.name(), 'z')),
        () => element(c.name(), random.pick(random.pick([nodes, others]))),
        () => [c.value(), comment('c')],
        () => c.node(),
        () => clone(c.node()),
        () => c.element().children(),
        () => random.pick(others),
        () => verbatim(random.pick(others)),
      ])(),
    visit(edit) {
      const chosen = c.element();
      const visitElement = (node, ancestors) =>
        node === chosen && ancestors.length === 1 ? edit(node) : undefined;
      transform(chosen.parentNode, { visitElement });
    },
  };
  return nodes.some((node) => node.isElement()) ? c : undefined;
}

const EDITS = {
  append: (c) => c.element().append(c.content()),
  prepend: (c) => c.element().prepend(c.content()),
  before: (c) => c.node().before(c.content()),
  after: (c) => c.node().after(c.content()),
  replaceWith: (c) => c.node().replaceWith(c.content()),
  replaceChildren: (c) => c.element().replaceChildren(c.content(), c.content()),
  remove: (c) => c.node().remove(),
  wrap: (c) => c.node().wrap(element(c.name())),
  unwrap: (c) => c.element().unwrap(),
  rename: (c) => c.element().rename(c.name()),
  addText: (c) => (c.element().text += c.value()),
  setChildText: (c) => c.element().setChildText(c.name(), c.value()),
  replaceText: (c) => replaceText(c.element(), /[a-e]\s*/g, c.value()),
  splitText(c) {
    const node = c.node();
    if (node.isText()) node.replaceWith(node.text.slice(0, 3), comment('c'), node.text.slice(3));
  },
  reorder: (c) => reorder(c.element(), (node) => -node.text.length),
  rebuild: (c) => c.visit((node) => element(c.name(), node.children())),
  removeByVisitor: (c) => c.visit(() => REMOVE),
};

function isRefused(edit, seed, document, other) {
  try {
    const chosen = choices(new Random(seed), document, other);
    if (chosen !== undefined) edit(chosen);
    return false;
  } catch (error) {
    if (error instanceof RangeError || error instanceof ParseError) return true;
    throw error;
  }
}

const escaped = (text) => text.replace(/[&<"\r]/g, (each) => `&#${each.charCodeAt(0)};`);

/** A page of these lines with every tag written. If that reads differently, a content model is why. */
function writtenOut(lines) {
  const open = [];
  const parts = lines.map((line) => {
    if (line[0] === '!') return `<!--${line.slice(1)}-->`;
    if (line[0] === '"')
      return /xhtml}(?:script|style)$/.test(open.at(-1)) ? line.slice(1) : escaped(line.slice(1));
    if (line === '/') {
      const name = open.pop();
      return /xhtml}(?:br|hr|img|meta)$/.test(name) ? '' : `</${name.split('}')[1]}>`;
    }
    const [, name, list] = /^<(\S+) (.*)>$/s.exec(line);
    const attributes = JSON.parse(list).map(([key, value]) => ` ${key}="${escaped(value)}"`);
    open.push(name);
    return `<${name.split('}')[1]}${attributes.join('')}>${/xhtml}(?:pre|textarea)$/.test(name) ? '\n' : ''}`;
  });
  return `<!doctype html><body>${parts.join('')}`;
}

/** Where `</li>` is left out, a browser has the indentation of the next `<li>` inside the one before. */
const evened = (lines) =>
  lines
    .join('|')
    .replace(/\|"[ \t]+(?=\|)/g, '')
    .replace(/[ \t]+(?=\|\/)|(?<=\|\/\|")[ \t]+/g, '')
    .replace(/(?:\|(?:\/|"\s*(?=\||$)))+$/, '')
    .trimEnd();

/** Whether the output reads back as the tree; false if the tree breaks a content model of HTML. */
function checkReadsBack(document, law) {
  const markup = String(document);
  if (document.mode === 'xml') {
    const lines = linesByTree(document.root, 'xml');
    same(
      linesByLibxml2(markup),
      lines.slice(lines[0][0] === '"' ? 1 : 0, lines.lastIndexOf('/') + 1),
      law,
    );
    return true;
  }
  const own = linesByTree(document, 'html');
  if (evened(linesByParse5(writtenOut(own), false)) !== evened(own)) return false;
  if (document.descendant('head', 'noscript') !== undefined) return false;
  same(evened(linesByParse5(markup, false)), evened(own), law);
  return true;
}

/** Law 4: a removal undoes an insertion, but for tags that had to be written, and `unwrap` undoes `wrap`. */
function checkUndoing(random, document) {
  const withoutEnds = () => String(document).replace(/<\/[\w:]+>|\s*\/(?=>)/g, '');
  const [markup, { text }] = [withoutEnds(), document];
  const how = random.pick(['append', 'prepend', 'before', 'after', 'wrap']);
  const added = element('span');
  const edit = (c) => (/pend/.test(how) ? c.element() : c.node())[how](added);
  if (isRefused(edit, random.below(2 ** 31), document, document)) return;
  if (how === 'wrap') added.unwrap();
  else added.remove();
  same(
    how === 'wrap' ? document.text : withoutEnds(),
    how === 'wrap' ? text : markup,
    `undoing ${how}`,
  );
}

/** All five laws: 2 and 4 on the document as it was read, and the others over a run of edits. */
export function checkAwkwardRun({ mode, seed }) {
  const random = new Random(seed);
  const [document, other] = [mode, random.pick([mode, mode, 'xml', 'html'])].map((each) =>
    parse(each === 'html' ? awkwardPage(random) : awkwardXml(random), { mode: each }),
  );
  const otherSource = String(other);
  checkSettingWhatWasRead({ source: String(document), mode });
  checkUndoing(random, clone(document));
  const done = [];
  for (let step = 0; step < 5; step++) {
    const [name, edit] = random.pick(Object.entries(EDITS));
    const editSeed = random.below(2 ** 31);
    const [before, twin, otherTwin] = [String(document), clone(document), clone(other)];
    const nodes = document.descendants();
    const law = (text) => `${text} after ${done.join(', ')}`;
    done.push(name);
    const refused = isRefused(edit, editSeed, document, other);
    if (refused) same(String(document), before, law('a refusal changed the tree'));
    same(String(other), otherSource, law('another tree changed'));
    assert.ok(
      document.descendants('*').every((node) => !node.includes(undefined)),
      law('a hole'),
    );
    // An edit of a node that stands in two places shows in both, and in a clone in one.
    if (nodes.every((node) => node.parentNode) && new Set(nodes).size === nodes.length) {
      isRefused(edit, editSeed, twin, otherTwin);
      same(String(document), String(twin), law('a clone differs'));
    }
    if (!checkReadsBack(document, law('it reads back differently'))) return;
  }
}
