import { HTMLElement, parse } from 'node-html-parser';

// By default it also takes the content of <pre> and <noscript> for text, and builds no elements.
const options = { blockTextElements: { script: true, style: true } };

function read(parent, reading) {
  for (const node of parent.childNodes.filter((child) => child instanceof HTMLElement)) {
    reading.element(node.rawTagName);
    read(node, reading);
  }
}

export const html = {
  parse: (text) => parse(text, options),
  read,
  write: (root) => root.toString(),
};
