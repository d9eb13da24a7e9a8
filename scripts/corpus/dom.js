// Reads real files through soxtree/dom: they come back unchanged, and an edit changes one value.
import { JSDOM } from 'jsdom';
import { parse, toBytes } from 'soxtree';
import { DOMParser, fromDOM } from 'soxtree/dom';
import { filesIn, tally } from './tally.js';

/** So many places of each file are edited, evenly spread. */
const EDITS = 10;
const MARK = 'qzq';

function nodesOf(document) {
  const nodes = [];
  for (let node = document; node !== null;) {
    nodes.push(node, ...(node.attributes ?? []));
    let next = node.firstChild;
    for (; next === null && node !== null; node = node.parentNode) next = node.nextSibling;
    node = next;
  }
  return nodes;
}

const describe = ({ nodeName, nodeValue, namespaceURI }) =>
  JSON.stringify([nodeName, nodeValue, namespaceURI]);

function comesBack(type) {
  return ({ bytes }) => {
    const document = new DOMParser().parseFromString(bytes, type);
    nodesOf(document).forEach(describe);
    return Buffer.compare(toBytes(fromDOM(document)), bytes) === 0 ? undefined : 'the bytes differ';
  };
}

/** Adds a mark to some values, one at a time. The markup must gain the mark and lose nothing. */
function changesOneValue(wanted, edit) {
  return ({ bytes }) => {
    const document = new DOMParser().parseFromString(bytes);
    const source = String(document);
    const nodes = nodesOf(document).filter(wanted);
    for (let at = 0; at < nodes.length; at += Math.ceil(nodes.length / EDITS)) {
      const { nodeValue, nodeName } = nodes[at];
      edit(nodes[at], nodeValue + MARK);
      const markup = String(document);
      if (markup === source || markup.replace(MARK, '') !== source)
        return `${nodeName} changed more`;
      edit(nodes[at], nodeValue);
      if (String(document) !== source) return `${nodeName} did not change back`;
    }
    return undefined;
  };
}

function agreesWithJsdom({ bytes }) {
  const text = String(parse(bytes));
  const [ours, theirs] = [DOMParser, new JSDOM().window.DOMParser].map((Parser) =>
    nodesOf(new Parser().parseFromString(text, 'application/xml')).map(describe),
  );
  const at = theirs.findIndex((node, index) => node !== ours[index]);
  if (at !== -1) return `${ours[at]} where jsdom has ${theirs[at]}`;
  return ours.length === theirs.length ? undefined : 'more nodes than in jsdom';
}

export function checkDom(dir) {
  const files = filesIn(dir, 'xml', 'large');
  // To change a declaration is to change what the names inside need declared.
  const isAttribute = ({ nodeType, name }) => nodeType === 2 && !name.startsWith('xmlns');
  const setAttribute = ({ ownerElement, name }, value) => ownerElement.setAttribute(name, value);
  const hasData = (node) => 'data' in node;
  const setData = (node, value) => (node.data = value);
  return [
    tally('DOM: XML comes back after a walk', files, comesBack('application/xml')),
    tally('DOM: HTML comes back after a walk', filesIn(dir, 'html'), comesBack('text/html')),
    tally('DOM: setAttribute changes one value', files, changesOneValue(isAttribute, setAttribute)),
    tally('DOM: data = changes one value', files, changesOneValue(hasData, setData)),
    tally('DOM: XML has the nodes that jsdom has', filesIn(dir, 'xml'), agreesWithJsdom),
  ];
}
