import { parse as parseByParse5 } from 'parse5';
import { parse, parseFragment, parseHTML, type ParentNode } from '../../../lib/entries/index.js';
import {
  impliedAround,
  impliedElements,
  type ImpliedElement,
} from '../../../lib/nodes/html/implied-elements.js';

/** The elements of a range, written and implied, as `html(head() body(p()))`. */
function outline(
  container: ParentNode,
  implied: readonly ImpliedElement[] = impliedElements(container),
  index = 0,
  end = container.length,
): string {
  const parts: string[] = [];
  const addUpTo = (limit: number): void => {
    for (; index < limit; index++) {
      const node = container[index];
      if (node.isElement()) parts.push(`${node.nodeName}(${outline(node)})`);
    }
  };
  for (const run of implied) {
    addUpTo(run.start);
    parts.push(`${run.name}(${outline(container, run.inner, run.start, run.end)})`);
    index = run.end;
  }
  addUpTo(end);
  return parts.join(' ');
}

function outlineByParse5(node: any): string {
  return node.childNodes
    .filter((child: any) => child.tagName)
    .map((child: any) => `${child.tagName}(${outlineByParse5(child)})`)
    .join(' ');
}

test.each([
  '',
  '<p>x',
  '<!doctype html><!--c--> <title>t</title><meta><p>x<script></script>',
  'text<link>',
  '</div><link><noscript></noscript><div></div>',
  '<link></head><noscript></noscript>',
  '<head></head><noscript></noscript><p>',
  '<html><p>x</p></html>',
  '<html><meta><body><p>',
  '<head><title>t</title></head><body>',
  '<html><head></head></html>',
  '<title>t</title><frameset><frame></frameset>',
  '<table><tr><td>a<tr><td>b</table>',
  '<table><td>a<td>b<tr><td>c</tr><th>d</tr><th>e</table>',
  '<table><caption>c</caption><col><col><thead><th>h</thead><tr><td>a<tfoot></tfoot><tr></table>',
  '<table><tr></tr></tbody><tr></tr><script></script><tbody><td></table>',
  '<table><col></colgroup><col><tr><td><table><tr></table></table>',
  '<table></table><svg><html></html></svg>',
])('%j has the elements that parse5 gives it', (source) => {
  const expected = outlineByParse5(parseByParse5(source, { scriptingEnabled: false }));
  expect(outline(parseHTML(source))).toBe(expected);
});

test('XML implies nothing, and a fragment no page', () => {
  expect(outline(parse('<table><tr/></table>'))).toBe('table(tr())');
  expect(outline(parseFragment('<table><tr>', { mode: 'html' }))).toBe('table(tbody(tr()))');
});

test('an item knows the implied elements around it', () => {
  const page = parseHTML('<!--c--><title>t</title><p>x');
  const names = [0, 1, 2, 3].map((index) =>
    impliedAround(impliedElements(page), index).map(({ name }) => name),
  );
  expect(names).toEqual([[], ['html', 'head'], ['html', 'body'], []]);
});
