import { DomUtils, parseDocument } from 'htmlparser2';

// soxtree decodes on demand, so a peer that can leave references alone does so.
const options = { decodeEntities: false };

function read(parent, reading) {
  for (const node of parent.children.filter((child) => child.attribs)) {
    reading.element(node.name);
    read(node, reading);
  }
}

export const html = {
  parse: (text) => parseDocument(text, options),
  read,
  write: (document) => DomUtils.getOuterHTML(document, options),
};
