import { DomUtils, parseDocument } from 'htmlparser2';

// soxtree decodes on demand, so a peer that can leave references alone does so.
const options = { decodeEntities: false };

function read(parent, reading) {
  for (const node of parent.children) {
    if (node.attribs) {
      reading.element(node.name);
      for (const name in node.attribs) reading.attribute(name, node.attribs[name]);
      read(node, reading);
    } else if (node.type === 'text') {
      reading.string(node.data);
    }
  }
}

export const html = {
  parse: (text) => parseDocument(text, options),
  parseDecoding: (text) => parseDocument(text),
  read,
  write: (document) => DomUtils.getOuterHTML(document, options),
};
