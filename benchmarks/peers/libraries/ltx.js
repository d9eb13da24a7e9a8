import { parse } from 'ltx';

function read(element, reading) {
  reading.element(element.name);
  for (const name in element.attrs) reading.attribute(name, element.attrs[name]);
  for (const child of element.children) {
    if (typeof child === 'string') reading.string(child);
    else read(child, reading);
  }
}

export const xml = { parse: (text) => parse(text), read, write: (root) => root.toString() };
