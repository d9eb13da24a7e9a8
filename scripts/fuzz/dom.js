// Makes the same random DOM calls on soxtree/dom and on jsdom, and compares the results, the
// exceptions, the trees, and what the markup reads back as.
import assert from 'node:assert/strict';
import { JSDOM } from 'jsdom';
import { parse } from 'soxtree';
import { DOMParser, fromDOM } from 'soxtree/dom';
import { callsFor, DOCUMENTS } from '../dom/calls.js';
import { outline, readBackOutline } from '../dom/outline.js';
import { pick } from './mutate.js';

const CALLS = 60;
const { window } = new JSDOM();
const isNode = (value) => typeof value?.nodeType === 'number';
const isList = (value) => typeof value?.item === 'function' && !isNode(value);

/** Nodes and lists in pairs, ours and jsdom's. A call names them by their place here. */
class Pairs {
  nodes = [];
  lists = [];
  #places = [new Map(), new Map()];

  /** Checks that two results are the same, and takes in the nodes and lists among them. */
  match(ours, theirs) {
    if (isList(theirs) || Array.isArray(theirs)) {
      assert.equal(ours.length, theirs.length, 'length');
      for (let index = 0; index < theirs.length; index++) this.match(ours[index], theirs[index]);
    } else if (!isNode(theirs)) {
      assert.equal(ours, theirs);
    } else if (this.#places[1].has(theirs)) {
      assert.equal(this.#places[0].get(ours), this.#places[1].get(theirs), 'another node');
    } else {
      assert.ok(isNode(ours) && !this.#places[0].has(ours), `not a new ${theirs.nodeName}`);
      [ours, theirs].forEach((node, side) => this.#places[side].set(node, this.nodes.length));
      this.nodes.push([ours, theirs]);
    }
  }

  matchTrees() {
    for (const [ours, theirs] of this.nodes) {
      assert.deepEqual(outline(ours), outline(theirs));
      this.match(ours.parentNode, theirs.parentNode);
      this.match(ours.childNodes, theirs.childNodes);
      if (theirs.attributes) this.match(ours.attributes, theirs.attributes);
    }
    for (const [ours, theirs] of this.lists) this.match(ours, theirs);
  }
}

function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    return { error };
  }
}

function checkReadBack(ours, theirs) {
  const expected = readBackOutline(theirs);
  if (expected === undefined) return;
  const markup = String(ours);
  const reread = new window.DOMParser().parseFromString(markup, ours.contentType);
  assert.deepEqual(readBackOutline(reread), expected, `reading back ${JSON.stringify(markup)}`);
  if (ours.contentType === 'text/html') return;
  // The tree's own idea of each name is the one that a parser gets from its markup.
  const names = (tree) =>
    tree.descendants((node) => node.isElement()).map((each) => [each.namespaceURI, each.text]);
  assert.deepEqual(names(fromDOM(ours)), names(parse(markup)));
}

/**
 * Has the DOM read a document again, as it does each container that reports a change. In HTML
 * that could move the whitespace at the edge of an implied element, to where the markup has it.
 */
function readAgain(document) {
  if (document.contentType === 'text/html') return;
  const tree = fromDOM(document);
  for (const each of [tree, ...tree.descendants((node) => node.isElement())]) each.splice(0, 0);
}

export async function fuzzOnce(random) {
  const pairs = new Pairs();
  const sources = [pick(random, DOCUMENTS), pick(random, DOCUMENTS)];
  const log = sources.map((source) => JSON.stringify(source));
  const parsers = [new DOMParser(), new window.DOMParser()];
  const documents = sources.map((source) => parsers.map((each) => each.parseFromString(...source)));
  for (const pair of documents) pairs.match(...pair);
  // How much is compared between calls varies, since to look at a node is to have it read.
  const curiosity = pick(random, [0, 0.05, 1]);
  const nextCall = callsFor(random, pairs.nodes);
  try {
    if (random() < 0.7) pairs.matchTrees();
    for (let count = 0; count < CALLS; count++) {
      const { description, run } = nextCall();
      log.push(description);
      const [ours, theirs] = [0, 1].map((side) => attempt(() => run(side)));
      // jsdom lets a CDATA section be moved into HTML, and then fails to clone it.
      if (/clone|import/.test(description) && /CDATA/.test(theirs.error?.message)) continue;
      if (ours.error?.name !== theirs.error?.name) throw ours.error ?? theirs.error;
      assert.equal(ours.error?.code, theirs.error?.code);
      pairs.match(ours.value, theirs.value);
      if (isList(theirs.value)) pairs.lists.push([ours.value, theirs.value]);
      if (random() < 0.03) {
        log.push('read again');
        for (const [document] of documents) readAgain(document);
      }
      if (random() < curiosity) pairs.matchTrees();
      if (random() < 0.15) for (const pair of documents) checkReadBack(...pair);
    }
    pairs.matchTrees();
  } catch (cause) {
    throw new Error(`after these calls:\n${log.join('\n')}`, { cause });
  }
}
