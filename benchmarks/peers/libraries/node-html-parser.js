import { HTMLElement, parse, TextNode } from 'node-html-parser';

// By default it also takes the content of <pre> and <noscript> for text, and builds no elements.
const options = { blockTextElements: { script: true, style: true } };

function read(parent, reading) {
  for (const node of parent.childNodes) {
    if (node instanceof HTMLElement) {
      reading.element(node.rawTagName);
      const { attributes } = node;
      for (const name in attributes) reading.attribute(name, attributes[name]);
      read(node, reading);
    } else if (node instanceof TextNode) {
      reading.string(node.text);
    }
  }
}

export const html = {
  parse: (text) => parse(text, options),
  read,
  write: (root) => root.toString(),
};
