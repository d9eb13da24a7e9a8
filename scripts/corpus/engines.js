// CSS, XPath and the DOM are asked the same about each page, and must find the same written elements.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { body, parseHTML } from 'soxtree';
import { fromDOM, toDOM } from 'soxtree/dom';
import { selectAll } from 'soxtree/select';
import { xpath } from 'soxtree/xpath';
import { tally } from './tally.js';

const QUESTIONS = [
  ['html > body a[href]', '/html/body//a[@href]'],
  ['html *', '/html//*'],
  ['head > *', '//head/*'],
  ['body', '//body'],
  ['body > *', '//body/*'],
  ['body > div > *', '//body/div/*'],
  ['body p', '//p[ancestor::body]'],
  ['table > tbody > tr', '//table/tbody/tr'],
  ['tbody > tr + tr > *', '//tbody/tr[preceding-sibling::*[1][self::tr]]/*'],
];

export function checkEngines(dir) {
  const pages = ['html', 'extraction', 'articles']
    .filter((folder) => existsSync(join(dir, folder)))
    .flatMap((folder) =>
      readdirSync(join(dir, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((id) => /\.html(?:\.gz)?$/.test(id))
    .map((id) => ({ id, path: join(dir, id) }));
  return [tally('CSS, XPath, the DOM and body() find the same elements', pages, compare)];
}

function compare({ path }) {
  const bytes = readFileSync(path);
  const page = parseHTML(path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  const dom = toDOM(page);
  // Only XPath looks into a template; see docs/html.md.
  const inTemplates = new Set(page.descendants('template', '**', '*'));
  for (const [selector, expression] of QUESTIONS) {
    const expected = new Set(selectAll(page, selector));
    const answers = {
      'the DOM': [...dom.querySelectorAll(selector)].map(fromDOM).filter(Boolean),
      'XPath 1.0': xpath(page, expression, { version: '1.0' }),
      'XPath 3.1': xpath(page, expression),
    };
    if (selector === 'body p') answers['body()'] = selectAll(body(page), 'p');
    for (const [engine, all] of Object.entries(answers)) {
      const found = all.filter((element) => !inTemplates.has(element));
      if (found.length === expected.size && found.every((each) => expected.has(each))) continue;
      return `${selector}: CSS finds ${expected.size}, and ${engine} ${found.length}`;
    }
  }
}
