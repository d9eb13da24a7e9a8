import { parse, serialize } from 'parse5';

const options = { scriptingEnabled: false };

function read(parent, reading) {
  for (const node of parent.childNodes.filter((child) => child.tagName)) {
    reading.element(node.tagName);
    read(node.content ?? node, reading);
  }
}

export const html = {
  parse: (text) => parse(text, options),
  read,
  write: (document) => serialize(document, options),
};
