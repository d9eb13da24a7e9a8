import fc from 'fast-check';
import { fromDOM, toDOM } from '../../lib/entries/dom.js';
import {
  body,
  element,
  parse,
  parseHTML,
  type Document,
  type Element,
  type Node,
} from '../../lib/entries/index.js';
import { css, selectAll } from '../../lib/entries/select.js';
import { xpath, xpathString } from '../../lib/entries/xpath.js';
import { seeded } from '../run-size.js';

const ENGINES: Record<string, (node: Node, expression: string) => unknown[]> = {
  'XPath 1.0': (node, expression) => xpath(node, expression, { version: '1.0' }),
  'XPath 3.1': (node, expression) => xpath(node, expression),
  // Only fontoxpath has `instance of`.
  fontoxpath: (node, expression) => xpath(node, `(${expression})[1 instance of item()]`),
};

const keyOf = (node: any): string => node.getAttribute('k') ?? node.nodeName.toLowerCase();
const keys = (nodes: Iterable<unknown>): string => [...nodes].map(keyOf).join(' ');
const words = (text: string): string => text.replace(/\s+/g, '');

describe.each(Object.entries(ENGINES))('%s', (_, query) => {
  const SPLIT = '<div k=1>x</div><body><p k=2>a</p></body><p k=3>b</p>';
  const NESTED = '<html><head><div k=1></head><body class=post><p k=2>a</p></body></div><i k=3>';
  const TABLE = '<table k=t><caption k=c></caption><tr k=1><td k=2>x<tr k=3></table>';

  test.each([
    [SPLIT, '//body//p', 'body p', '2 3'],
    [SPLIT, '/html/body/*', 'html > body > *', '1 2 3'],
    [SPLIT, '//body/div/following-sibling::p[1]', 'body > div + p', '2'],
    [SPLIT, '//p[not(ancestor::body)]', 'p:not(body p)', ''],
    [SPLIT, '//*[parent::body][last()]', 'body > *:nth-child(n+2)', '2 3'],
    [SPLIT, '//body/following-sibling::p', 'body + p', '3'],
    [`<html>${SPLIT}`, '/html/p', 'html > p', '3'],
    [NESTED, '//body[@class="post"]/*', 'body.post > *', '1 3'],
    [NESTED, '/html/body/div/p', 'html > body > div > p', '2'],
    [NESTED, '//div/body/p', 'div > body > p', '2'],
    [NESTED, '//body', 'body', 'body'],
    [
      '<head></head><link k=1><body><body><td><hr k=2>',
      '//head/* | //body/*',
      'head > *, body > *',
      '1 2',
    ],
    [TABLE, '//table/tr', 'table > tr', '1 3'],
    [TABLE, '//body/table/tbody/tr[1]', 'body > table > tbody > tr:first-child', '1'],
    [TABLE, '//tbody/tr/preceding-sibling::*', 'tbody > :has(+ tr)', '1'],
    [TABLE, '//tbody/tr | //td | //caption', 'tbody > tr, td, caption', 'c 1 2 3'],
  ])('on %s, %s and %s find %j', (source, expression, selector, expected) => {
    const page = parseHTML(source);
    expect([keys(query(page, expression)), keys(selectAll(page, selector))]).toEqual([
      expected,
      expected,
    ]);
  });

  test.each([
    [TABLE, 'count(//*) + 0 * count(//body) + 0 * count(//tbody)', 5],
    [TABLE, 'count(//body | //tbody | //html | //body)', 3],
    [TABLE, 'count(//body//*)', 5],
    [TABLE, 'name(//tbody/..)', 'table'],
    [TABLE, 'concat(name((//tbody)[1]/../..), string(//tbody), string(/))', 'xx'],
    [TABLE, 'count(//tr[../@k]) + count(//tbody)', 3],
    [TABLE, 'count(//caption/following::tbody | //td/preceding::head)', 2],
    ['<table>\n <tr>\n </tr>\n</table>', 'count(//text()) + 0 * count(//tbody)', 3],
    [SPLIT, 'concat(//body, "|", /)', 'xab|xab'],
    [NESTED, 'count(/html/body/div/node())', 1],
  ])('on %j, %s is %j', (source, expression, expected) => {
    expect(query(parseHTML(source), expression)).toEqual([expected]);
  });
});

test('a variable that holds an implied element gives its children', () => {
  const page = parseHTML('<table><tr><td>a<tr><td>b</tbody><tr><td>c</table>');
  const expression = 'for $section in //tbody return count($section/tr)';
  for (const query of [ENGINES['XPath 3.1'], ENGINES.fontoxpath]) {
    expect(query(page, expression)).toEqual([2, 1]);
  }
});

/** Selectors, each with the XPath that asks the same. */
const QUESTIONS = {
  xml: [
    ['*', '//*'],
    ['div > b', '//div/b'],
    ['div b', '//div//b'],
    ['div + b', '//div/following-sibling::*[1][self::b]'],
    ['div > :last-child[n]', '//div/*[last()][@n]'],
  ],
  html: [
    ['body *[k]', '//body//*[@k]'],
    ['html > body > div', '/html/body/div'],
    ['html > body b', '/html/body//b'],
    ['head > *', '//head/*'],
    ['body > div + b', '//body/div/following-sibling::*[1][self::b]'],
    ['body > :first-child', '//body/*[1]'],
    ['table > tbody > tr:first-child', '//table/tbody/*[1][self::tr]'],
    ['tbody b', '//b[ancestor::tbody]'],
    ['div > b[n]', '//div/b[@n][not(parent::body)] | //body//div/b[@n]'],
  ],
};

const PAGES = [
  '<title>t</title>$',
  '<!doctype html>\n<html>\n<head><meta></head>\n<body>\n$</body>\n</html>\n',
  '<html><head></head><link><b k=x>x</b><body>$</body><div k=y>y</div></html><b k=z>z</b>',
  '<html><head><div k=x></head><body>$</body></div><b k=z>z</b>',
];

function sourceOf(mode: 'xml' | 'html', shape: number, size: number): string {
  let content = '';
  for (let n = 0; n < size; n++)
    content += `  <div k="d${n}">\n    <b k="b${n}">${n}</b>\n  </div>\n`;
  if (mode === 'xml') return `<r>\n${content}</r>\n`;
  const table = '<table k=t><tr k=r><td><b k=c>c</b></td></tr><tr k=s><td>d</td></tr></table>\n';
  return PAGES[shape].replace('$', content + table);
}

/** What every engine says of a document. They must all say the same. */
function answers(document: Document, mode: 'xml' | 'html'): string[] {
  const dom = toDOM(document);
  const found = QUESTIONS[mode].map(([selector, expression]) => {
    const expected = keys(selectAll(document, selector));
    const written = [...dom.querySelectorAll(selector)].filter((each) => fromDOM(each));
    expect([selector, keys(written)]).toEqual([selector, expected]);
    expect([selector, keys(document.descendants(css(selector)))]).toEqual([selector, expected]);
    for (const [name, query] of Object.entries(ENGINES)) {
      expect([name, selector, keys(query(document, expression))]).toEqual([
        name,
        selector,
        expected,
      ]);
    }
    return expected;
  });
  const text = words(mode === 'xml' ? document.text : body(document).text);
  expect(words(xpathString(document, mode === 'xml' ? '/*' : '//body'))).toBe(text);
  expect(words((dom.body ?? dom.documentElement!).textContent!)).toBe(text);
  return [...found, text];
}

/** Each takes an element, another from either document, and a new key. */
const EDITS: ((target: Element, other: Element, k: string) => unknown)[] = [
  (target, _, k) => target.append(element('b', { k }, k)),
  (target, _, k) => target.before(element('div', { k }, element('b', { k: `${k}i` }))),
  (target, _, k) => target.wrap(element('div', { k })),
  (target, _, k) => target.setAttribute('n', k),
  (target, _, k) => (target.text = k),
  (target) => target.remove(),
  (target, other) => holds(other, target) || target.append(other),
  (target, other) => holds(other, target) || target.after(other.remove()),
  (target, _, k) => (toDOM(target).textContent = k),
  (target, _, k) => toDOM(target).setAttribute('n', k),
  (target) => toDOM(target).remove(),
  (target, _, k) => toDOM(target).insertAdjacentHTML('afterend', `<b k="${k}">${k}</b>`),
  (target, other) => holds(other, target) || toDOM(target).prepend(toDOM(other)),
  (target, other) => holds(other, target) || toDOM(target).replaceWith(toDOM(other)),
];

function holds(outer: Element, inner: Element): boolean {
  return outer === inner || outer.descendants('*').includes(inner);
}

test.each(['xml', 'html'] as const)(
  'between edits of %s through both sides, all engines agree with each other and with a fresh parse',
  (mode) => {
    const shape = fc.nat(PAGES.length - 1);
    const step = fc.tuple(fc.nat(EDITS.length - 1), fc.nat(), fc.nat());
    const steps = fc.array(step, { minLength: 4, maxLength: 12 });
    const sizes = fc.constantFrom(2, 2, 3, 40);
    const property = fc.property(shape, shape, sizes, steps, (first, second, size, edits) => {
      const documents = [sourceOf(mode, first, size), sourceOf(mode, second, 2)].map((source) =>
        parse(source, { mode }),
      );
      for (const document of documents) answers(document, mode);
      edits.forEach(([edit, target, other], number) => {
        const all = documents.flatMap((document) => selectAll(document, 'div:not(:has(body)), b'));
        if (all.length === 0) return;
        EDITS[edit](all[target % all.length], all[other % all.length], `e${number}`);
        for (const document of documents) {
          expect(answers(document, mode)).toEqual(answers(parse(String(document), { mode }), mode));
        }
      });
    });
    fc.assert(property, seeded(22, 40));
  },
);
