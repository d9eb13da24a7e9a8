import { create } from 'xmlbuilder2';

export function build(records) {
  const catalog = create().ele('catalog');
  for (const { id, name, price, maker, summary } of records) {
    const product = catalog.ele('product').att('id', id);
    product.ele('name').txt(name);
    product.ele('price').att('currency', 'EUR').txt(price);
    product.ele('maker').txt(maker);
    product.ele('summary').txt(summary);
  }
  return catalog.end({ headless: true });
}
