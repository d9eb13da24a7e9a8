// The laws of editing, each checked on one document with one seed. A check throws where its law fails.
import assert from 'node:assert/strict';
import { clone, element, parse, ParseError, Text, transform } from 'soxtree';
import { ARRAY_EDITS, Choices, EDITS } from './edits.js';
import { linesByLibxml2, linesByParse5, linesByTree, outsideNoscript } from './oracles.js';
import { Random } from './random.js';

/** Makes an edit, and says whether it was refused. */
function isRefused(edit, seed, document, other, mode) {
  const random = new Random(seed);
  try {
    edit(new Choices(random, document, mode), new Choices(random, other, mode));
    return false;
  } catch (error) {
    if (error instanceof RangeError || error instanceof ParseError) return true;
    throw error;
  }
}

export function same(actual, expected, law) {
  const [a, b] = [actual, expected].map((value) =>
    Array.isArray(value) ? value.join('|') : value,
  );
  if (a === b) return;
  let index = 0;
  while (a[index] === b[index]) index++;
  const around = (text) => JSON.stringify(text.slice(Math.max(index - 60, 0), index + 60));
  assert.fail(`${law}: ${around(a)} is not ${around(b)}`);
}

/**
 * Evens out where a browser puts layout. It drops whitespace ahead of the page and moves what follows
 * it; and where `</li>` is left out, the indentation of the next `<li>` falls inside the one before.
 */
function tidy(lines) {
  const result = [];
  const add = (line) => {
    if (line[0] === '"' && result.at(-1)?.[0] === '"') result[result.length - 1] += line.slice(1);
    else if (line !== '"') result.push(line);
  };
  let ends = 0;
  for (const line of lines) {
    if (line === '/') {
      ends++;
      continue;
    }
    const indent = ends > 0 ? (/^"([ \t]+)$/.exec(line)?.[1] ?? '') : '';
    add(`"${indent}`);
    for (; ends > 0; ends--) add('/');
    if (indent === '') add(result.length === 0 ? line.replace(/^"\s+/, '"') : line);
  }
  while (/^(?:\/|"\s*)$/.test(result.at(-1))) result.pop();
  return result.map((line, index) => (index === result.length - 1 ? line.trimEnd() : line));
}

/** The tree's lines, and those of each independent reading of its markup. */
function readings(document, mode) {
  const markup = String(document);
  if (mode === 'xml') {
    const lines = linesByTree(document.root, mode);
    const inRoot = lines.slice(lines[0][0] === '"' ? 1 : 0, lines.lastIndexOf('/') + 1);
    return [[inRoot, linesByLibxml2(markup)]];
  }
  const own = linesByTree(document, mode);
  return [
    [tidy(own), tidy(linesByParse5(markup, false))],
    [outsideNoscript(tidy(own)), outsideNoscript(tidy(linesByParse5(markup, true)))],
  ];
}

/** Whether the other parser reads the unedited source as the tree has it, so that law 1 can apply. */
export function readsAlike(source, mode) {
  return readings(parse(source, { mode }), mode).every(
    ([own, theirs]) => own.join('|') === theirs.join('|'),
  );
}

/** Every node's link is right or absent; `complete` asks that none be absent. */
export function checkLinks(root, complete) {
  const pending = [root];
  for (let parent; (parent = pending.pop());) {
    const children = parent.filter(
      (item) => typeof item === 'object' && !item.isTag() && !item.isEndtag(),
    );
    const hasOnlyNodes = parent.every((item) => typeof item === 'object');
    children.forEach((node, index) => {
      if (Array.isArray(node)) pending.push(node);
      if (!complete && node.parentNode === undefined) return;
      assert.ok(
        node.parentNode === parent,
        `${node.nodeName} in ${parent.nodeName} has a wrong parent`,
      );
      assert.ok(
        !hasOnlyNodes || node.nextSibling === children[index + 1],
        `${node.nodeName} has a wrong next sibling`,
      );
      assert.ok(
        !hasOnlyNodes || node.previousSibling === children[index - 1],
        `${node.nodeName} has a wrong previous sibling`,
      );
    });
  }
}

/**
 * Laws 1, 3 and 5 over a run of edits: the output reads back as the tree, a refusal changes nothing,
 * the other tree keeps its bytes, and a fresh clone gives the same result. The links stay right.
 */
export function checkRun({
  source,
  otherSource,
  mode,
  seed,
  steps,
  withArrays = false,
  readsBack = true,
}) {
  const random = new Random(seed);
  const [document, other] = [source, otherSource].map((text) => parse(text, { mode }));
  const edits = Object.entries(withArrays ? { ...EDITS, ...ARRAY_EDITS } : EDITS);
  const done = [];
  for (let step = 0; step < steps; step++) {
    const [name, edit] = random.pick(edits);
    const editSeed = random.below(2 ** 31);
    const before = String(document);
    const twin = clone(document);
    const law = (text) => `${text} after ${done.join(', ')}`;
    const old = document.descendants();
    done.push(name);
    const refused = isRefused(edit, editSeed, document, other, mode);
    checkLinks(document, !/^assign/.test(name));
    checkLinks(other, true);
    for (const node of old) assert.ok(node.parentNode?.includes(node) ?? true, law('a stale link'));
    if (refused) same(String(document), before, law('a refusal changed the tree'));
    same(String(other), otherSource, law('another tree changed'));
    assert.equal(
      isRefused(edit, editSeed, twin, clone(other), mode),
      refused,
      law('a clone differs'),
    );
    same(String(document), String(twin), law('a clone differs'));
    if (withArrays || !readsBack) continue;
    for (const [own, theirs] of readings(document, mode))
      same(theirs, own, law('it reads back differently'));
  }
}

/** Law 2: setting what was read changes no byte. */
export function checkSettingWhatWasRead({ source, mode }) {
  const document = parse(source, { mode });
  transform(document, { visitText: (text) => [text.text] });
  for (const node of document.descendants('*')) {
    for (const [name, value] of node.attributes) node.setAttribute(name, value);
    node.rename(node.nodeName);
    if (node.child() !== undefined) node.replaceChildren(node.children());
    if (node.child('*') !== undefined) continue;
    node.innerHTML = `${node.innerHTML}`;
    if (node.children().every((child) => child.isText() || child.isCDATA()))
      node.text = `${node.text}`;
  }
  same(String(document), source, 'setting what was read');
}

const words = (text) =>
  text
    .split(/[ \t\r\n]+/)
    .filter(Boolean)
    .join(' ');
/** Markup in which every empty element is open and no end tag that can be left out is written. */
const regardlessOfTags = (markup, mode) =>
  mode === 'xml'
    ? markup.replace(/<([^\s<>/]+)([^<>]*?)\s*\/>/g, '<$1$2></$1>')
    : markup.replace(/<\/\w+>/g, '');

/** Laws 3 and 4: an insertion leaves the other text alone, and undoing an edit restores the bytes. */
export function checkUndoing({ source, mode, seed }) {
  const random = new Random(seed);
  const document = parse(source, { mode });
  const choices = new Choices(random, document, mode);
  const [parent, child] = [choices.container(), choices.child()];
  const { text } = document;

  const added = random.pick([
    element(choices.name()),
    choices.markup(),
    new Text(random.pick(['\u2020', ' '])),
  ]);
  const how = random.pick(child ? ['append', 'prepend', 'before', 'after'] : ['append', 'prepend']);
  const target = /pend/.test(how) ? parent : child;
  target[how](added);
  if (added.isComment() || added.text === '') {
    const isMixed = added.parentNode.children().some((node) => node.isText() && node.text.trim());
    if (isMixed) same(document.text, text, `${how} among text`);
    same(document.text.replace(/\s/g, ''), text.replace(/\s/g, ''), how);
  }
  added.remove();
  const restored = String(document);
  if (restored !== source)
    same(regardlessOfTags(restored, mode), regardlessOfTags(source, mode), `${how}, then remove`);

  if (child === undefined) return;
  const wrapper = element(random.pick([choices.name(), 'span']));
  child.wrap(wrapper);
  assert.ok(child.parentNode === wrapper, 'the wrapper is the parent');
  wrapper.unwrap();
  same(document.text, text, 'wrap, then unwrap');

  const plain = choices.plainElement();
  if (plain?.children().some((node) => node.isText() && node.text.trim())) {
    plain.unwrap();
    same(words(document.text), words(text), 'unwrap');
  }
}
