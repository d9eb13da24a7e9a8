import { parse, serialize } from 'parse5';

const options = { scriptingEnabled: false };

function read(parent, reading) {
  for (const node of parent.childNodes) {
    if (node.tagName) {
      reading.element(node.tagName);
      for (const { name, value } of node.attrs) reading.attribute(name, value);
      read(node.content ?? node, reading);
    } else if (node.nodeName === '#text') {
      reading.string(node.value);
    }
  }
}

export const html = {
  parse: (text) => parse(text, options),
  read,
  write: (document) => serialize(document, options),
};
