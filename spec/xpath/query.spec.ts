// The evaluator beside fontoxpath, on seeded documents and expressions.
import { parse, parseHTML, type Node } from '../../lib/entries/index.js';
import { Unsupported } from '../../lib/xpath/evaluator/compiled.js';
import { resultOf } from '../../lib/xpath/items.js';
import { Query } from '../../lib/xpath/query.js';
import { xpathWithOwners, type XPathOptions } from '../../lib/xpath/xpath.js';
import {
  chooser,
  expressionMaker,
  randomDocument,
  VOCABULARY,
} from '../../scripts/xpath/generate.js';
import { sized } from '../run-size.js';

const numbers = new Map<unknown, number>();

/** A result in which each container is a number of its own, so that equal ones are told apart. */
function run(
  engine: 'own' | 'fontoxpath',
  node: Node,
  expression: string,
  options: XPathOptions = {},
) {
  return Query.for(expression, '3.1')
    .run({ node, options, extent: 'all', convert: resultOf, engine })
    .map((item: any) => {
      // fontoxpath gives an integer a negative zero, which only a double has.
      if (item === 0) return 0;
      if (!Array.isArray(item)) return item.nodeName ? `${item.nodeName} ${item.text}` : item;
      if (!numbers.has(item)) numbers.set(item, numbers.size);
      return `container ${numbers.get(item)}`;
    });
}

/** Compares the engines, and gives the evaluator's result, unless it leaves the query to fontoxpath. */
function compare(node: Node, expression: string, options?: XPathOptions): unknown[] | undefined {
  let result: unknown[];
  try {
    result = run('own', node, expression, options);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
  expect({ expression, result }).toEqual({
    expression,
    result: run('fontoxpath', node, expression, options),
  });
  return result;
}

function compareGenerated(
  seeds: number[],
  start: (document: any, below: (count: number) => number) => [Node, XPathOptions?],
): void {
  const results = seeds.flatMap((seed) => {
    const choose = chooser(seed);
    const document = parse(randomDocument(choose));
    const make = expressionMaker(choose, VOCABULARY, '3.1');
    return Array.from({ length: 25 }, () => {
      const [node, options] = start(document, choose.below);
      return compare(node, make(), options);
    });
  });
  expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.9);
  expect(results.filter((items) => items?.length).length / results.length).toBeGreaterThan(0.2);
}

const seeds = (from: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => from + i);
function anyElement(document: any, below: (count: number) => number): Node {
  const elements = document.descendants('*');
  return elements[below(elements.length)];
}

test('generated expressions give fontoxpath’s results from a document', () => {
  compareGenerated(seeds(0, sized(25, 5)), (document) => [document]);
});

test('generated expressions give fontoxpath’s results from inside a document', () => {
  compareGenerated(seeds(1000, sized(25, 5)), (document, below) => [anyElement(document, below)]);
});

test('generated expressions give fontoxpath’s results under another root', () => {
  compareGenerated(seeds(2000, sized(25, 5)), (document, below) => [
    anyElement(document, below),
    { root: below(2) === 0 ? document : document.root },
  ]);
});

describe('searches that remember their results agree with fontoxpath', () => {
  const { below, pick } = chooser(7);
  const sibling = () =>
    pick(['<a/>', '<a k="1"/>', '<a/>', 'x', '<c><a/></c>', below(8) ? '<a/>' : '<b/>']);
  const wide = parse(`<r>${Array.from({ length: 90 }, sibling).join('')}</r>`);
  let source = '';
  for (let depth = 0; depth < 55; depth++) {
    const name = below(12) === 0 ? 'b' : 'a';
    const side = () => (below(6) === 0 ? sibling() : '');
    source = `<${name} n="${depth}">${side()}${source}${side()}</${name}>`;
  }
  const deep = parse(source);

  test.each(['../b', '../../b[2]', 'parent::r/c/a', '../a[@k]/@k', '..//a', '../a[3]'])(
    'on the path %s',
    (path) => {
      expect(compare(wide, `/descendant::node() ! (count(${path}), (${path})[1])`)).toBeDefined();
    },
  );

  test.each([
    'ancestor',
    'ancestor-or-self',
    'descendant',
    'following',
    'preceding',
    'following-sibling',
    'preceding-sibling',
  ])('on the %s axis', (axis) => {
    const document = axis.endsWith('sibling') ? wide : deep;
    for (const step of ['b', 'a[@k]', 'text()', 'none', '*[@n > 45]'].map(
      (test) => `${axis}::${test}`,
    )) {
      for (const expression of [
        `/descendant::*[${step}]`,
        `/descendant::* ! (${step}[1], ${step}[2], count(${step}))`,
        `reverse(/descendant::*) ! ${step}[1]`,
      ]) {
        expect(compare(document, expression)).toBeDefined();
      }
    }
  });
});

describe('the evaluator runs what people write by itself', () => {
  const shop = parse(`<shop xmlns:p="urn:p">
  <item id="a" price="2" p:sku="A-1"><name>Tea</name><tag>hot drink</tag></item>
  <item id="b" price="10.5"><name> Iced  tea </name><tag>cold</tag><tag>drink</tag></item>
</shop>`);
  const variables = {
    n: 2,
    half: 0.5,
    id: 'b',
    ids: ['a', 'c'],
    counts: [1, 2],
    none: null,
    yes: true,
    item: shop.root!.children('item')[1],
    items: shop.root!.children('item').reverse(),
  };

  test.each([
    '//item[@price > 3]/name',
    "//item[name = 'Tea']/@id",
    "//*[local-name() = 'tag'][contains(., 'drink')]",
    "//tag[contains(concat(' ', normalize-space(), ' '), ' drink ')]/../@id",
    '//item/string(@id), //name/normalize-space()',
    '//item/(name | tag)/text()',
    '//*:item/@*:sku, //@Q{urn:p}sku, //item/@p:*',
    "string-join(//tag, ', ')",
    'distinct-values(//tag/tokenize(.))',
    'sum(//@price), avg(//@price), max(//item/count(tag)), round(10.5)',
    "//item[@id = ('a', 'z')], //item[@id eq $id], //item[@id = $ids]",
    '//item[$n], (//tag)[position() = $counts], //item[@price * $half = 1]',
    '$item/name, $items/@id, $items[1]/@id, $items ! @id, count($none), $yes',
    'for $i in 1 to count(//item) return //item[$i]/@id',
    "for $item in //item, $tag in $item/tag return $item/@id || ':' || $tag",
    'let $all := //@price return sum($all) div count($all)',
    "//item[some $tag in tag satisfies $tag = 'cold']",
    "//item ! (if (tag[2]) then 'many' else 'one')",
    "//name[matches(., '^\\s*[A-Z]\\w+$')], replace(//item[1]/@p:sku, '(\\w)-', '$1')",
    "//name[lower-case(.) = 'tea'] (: a (: nested :) comment :)",
    "//item[exists(@p:sku)] union //item[empty(tag[2])], //* except //item//*, id('b')",
    "//item[substring(@id, 1, 1) = 'a'][ends-with(@p:sku, '1')], 'it''s', fn:count(/*)",
  ])('%s', (expression) => {
    expect(compare(shop, expression, { variables })?.length).toBeGreaterThan(0);
  });

  test.each([
    '/html/body/table/tbody/tr/td',
    '//table/tbody/tr[2]/td | //table/tr[1]',
    '//td[ancestor::body], count(//body/*), //tr[parent::tbody]',
    '//svg/*/@*, //@*:href, //@viewBox, //@viewbox, //clipPath, //clippath, //P, //@CLASS, //@class',
  ])('%s in HTML', (expression) => {
    const page = parseHTML(
      '<P CLASS=x></P><table>\n<tr><td>a\n<tr><td>b</table><svg viewbox=1><clippath xlink:href=h b=2 />',
    );
    expect(compare(page, expression)?.length).toBeGreaterThan(0);
  });
});

test.each(['//@k', '[//@k]?*'])('xpathWithOwners gives %s with its element', (expression) => {
  const document = parse('<r><a k="v"/></r>');
  const [{ owner, name, value }] = xpathWithOwners(document, expression) as any[];
  expect([owner === document.descendant('a'), name, value]).toEqual([true, 'k', 'v']);
});
