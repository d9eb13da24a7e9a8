import { XMLBuilder, XMLParser } from 'fast-xml-parser';

// Guessing numbers and spelling out paths for callbacks are work that no other library does.
const options = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  jPath: false,
};
const parser = new XMLParser({ ...options, processEntities: false });
// Numeric character references are decoded only with `htmlEntities`.
const decodingParser = new XMLParser({ ...options, htmlEntities: true });
const writer = new XMLBuilder({ ...options, processEntities: false });
const builder = new XMLBuilder({ ignoreAttributes: false, jPath: false });

function read(nodes, reading) {
  for (const node of nodes) {
    for (const key in node) {
      if (key === '#text') {
        reading.string(node[key]);
      } else if (key !== ':@' && key[0] !== '?') {
        reading.element(key);
        const attributes = node[':@'];
        for (const name in attributes) reading.attribute(name, attributes[name]);
        read(node[key], reading);
      }
    }
  }
}

export const xml = {
  parse: (text) => parser.parse(text),
  parseDecoding: (text) => decodingParser.parse(text),
  read,
  write: (tree) => writer.build(tree),
};

export function build(records) {
  const product = records.map(({ id, name, price, maker, summary }) => ({
    '@_id': id,
    name,
    price: { '@_currency': 'EUR', '#text': price },
    maker,
    summary,
  }));
  return builder.build({ catalog: { product } });
}
