import { ParseOption, XmlCData, XmlDocument, XmlElement, XmlText } from 'libxml2-wasm';

const { XML_PARSE_NOENT, XML_PARSE_NO_XXE } = ParseOption;
const decoding = { option: XML_PARSE_NOENT | XML_PARSE_NO_XXE };

function nameOf({ prefix, name }) {
  return prefix ? `${prefix}:${name}` : name;
}

/** A processing instruction has no `next`. */
function nextOf(node) {
  const { next } = node;
  return next === undefined ? node.get('following-sibling::node()[1]') : next;
}

function read(element, reading) {
  reading.element(nameOf(element));
  for (const attribute of element.attrs) reading.attribute(nameOf(attribute), attribute.value);
  for (let node = element.firstChild; node; node = nextOf(node)) {
    if (node instanceof XmlElement) read(node, reading);
    else if (node instanceof XmlText || node instanceof XmlCData) reading.string(node.content);
  }
}

// Node's UTF-8 encoder is faster than the one behind `fromString`.
export const xml = {
  parse: (text) => XmlDocument.fromBuffer(Buffer.from(text)),
  parseDecoding: (text) => XmlDocument.fromBuffer(Buffer.from(text), decoding),
  read: (document, reading) => read(document.root, reading),
  write: (document) => document.toString({ format: false }),
  dispose: (document) => document.dispose(),
};
