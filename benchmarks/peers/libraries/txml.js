import { parse, stringify } from 'txml/txml';

// By default it takes <link> and the like for HTML's void elements.
const options = { selfClosingTags: [] };
const decoding = { ...options, decodeEntities: true };

function read(nodes, reading) {
  for (const node of nodes) {
    if (typeof node === 'string') {
      reading.string(node);
    } else if (node.tagName[0] !== '?') {
      reading.element(node.tagName);
      for (const name in node.attributes) reading.attribute(name, node.attributes[name] ?? '');
      read(node.children, reading);
    }
  }
}

export const xml = {
  parse: (text) => parse(text, options),
  parseDecoding: (text) => parse(text, decoding),
  // Beside the root, it gives the doctype as a string.
  read: (nodes, reading) =>
    read(
      nodes.filter((node) => typeof node !== 'string'),
      reading,
    ),
  write: (tree) => stringify(tree),
};
