import * as soxtree from 'soxtree';

const { CDATASection, Element, Text } = soxtree;

export function read(parent, reading) {
  for (let i = 0; i < parent.length; i++) {
    const node = parent[i];
    if (node instanceof Element) {
      reading.element(node.nodeName);
      for (const attribute of node.attributes) reading.attribute(attribute[0], attribute[1]);
      read(node, reading);
    } else if (node instanceof Text || node instanceof CDATASection) {
      reading.string(node.text);
    }
  }
}

export const xml = { parse: (text) => soxtree.parse(text), read, write: String };
export const html = { parse: (text) => soxtree.parseHTML(text), read, write: String };

export function build(records) {
  const { element } = soxtree;
  const products = records.map(({ id, name, price, maker, summary }) =>
    element(
      'product',
      { id },
      element('name', {}, name),
      element('price', { currency: 'EUR' }, price),
      element('maker', {}, maker),
      element('summary', {}, summary),
    ),
  );
  return String(element('catalog', {}, products));
}
