import { parse } from 'soxtree';

/**
 * The capitals stand for names and a value that are taken from each file. Left out are queries on which
 * libxml2 is quadratic, such as `//CHILD/following-sibling::*[1]`, since they would decide the mean.
 */
const queries = [
  'count(//*)',
  '//ITEM',
  '//ITEM/@KEY',
  "//ITEM[@KEY='VALUE']",
  '//PARENT/CHILD',
  '//PARENT[CHILD]',
  '//PARENT/CHILD[1]',
  '/*/*[last()]',
  "//CHILD[contains(., 'a')]",
  '//CHILD/text()',
  'count(//text())',
  'count(//@*)',
  '//CHILD/..',
  '//PARENT/following-sibling::*[1]',
  '//PARENT[not(@KEY)]',
  '//PARENT[count(*) > 2]',
];

function commonest(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].reduce(
    (best, entry) => (entry[1] > best[1] ? entry : best),
    ['none none', 0],
  )[0];
}

function cases({ text }) {
  const { root } = parse(text);
  const elements = root.descendants('*');
  const [item, key] = commonest(
    elements.flatMap(({ nodeName, attributes }) =>
      attributes.map(([name]) => `${nodeName} ${name}`),
    ),
  ).split(' ');
  const [parent, child] = commonest(
    elements.flatMap((element) =>
      element
        .children('*')
        .filter((each) => each.text !== '')
        .map((each) => `${element.nodeName} ${each.nodeName}`),
    ),
  ).split(' ');
  const values = root.descendants(item).map((element) => element.getAttribute(key));
  const declarations = root.attributes.filter(([name]) => /^xmlns(?::|$)/.test(name));
  const namespaces = Object.fromEntries(
    declarations.map(([name, uri]) => [name.slice(6) || 'd', uri]),
  );
  const qualified = (name) =>
    root.hasAttribute('xmlns') && !name.includes(':') ? `d:${name}` : name;
  const words = {
    ITEM: qualified(item),
    KEY: key,
    VALUE: values.findLast((value) => value?.includes("'") === false),
    PARENT: qualified(parent),
    CHILD: qualified(child),
  };
  return queries.map((query) => ({
    name: query.replace(/[A-Z]+/g, (word) => words[word]),
    namespaces,
  }));
}

export const jobs = {
  xpath: {
    title: 'XPath on a parsed tree',
    method:
      `Each of ${queries.length} queries, with the commonest names of the file: ` +
      `${queries.map((query) => `\`${query}\``).join(', ')}. ` +
      'soxtree takes them as strings, in its default version, and libxml2-wasm compiled.',
    groups: ['large'],
    unit: 'ms',
    schedule: { rounds: 5, turn: 15 },
    cases,
    contenders: {
      async soxtree({ text, case: { name, namespaces } }) {
        const document = parse(text);
        const { xpath } = await import('soxtree/xpath');
        return {
          run: () => xpath(document, name, { namespaces }),
          evidence: (items) => (typeof items[0] === 'number' ? items[0] : items.length),
        };
      },
      async 'libxml2-wasm'({ text, case: { name, namespaces } }) {
        const { ParseOption, XmlDocument, XmlXPath } = await import('libxml2-wasm');
        const option = ParseOption.XML_PARSE_NOCDATA | ParseOption.XML_PARSE_DTDATTR;
        const document = XmlDocument.fromString(text, { option });
        const compiled = XmlXPath.compile(name, namespaces);
        return {
          run: () => document.eval(compiled),
          evidence: (result) => result.length ?? result,
          dispose() {
            compiled.dispose();
            document.dispose();
          },
        };
      },
    },
  },
};
