import fc from 'fast-check';
import { parse as parseByParse5 } from 'parse5';
import { parse, parseFragment, parseHTML, type ParentNode } from '../../lib/entries/index.js';
import { stringValueOf } from '../../lib/model/children.js';
import { Kind, type Place } from '../../lib/model/place.js';
import { Navigator, Reading } from '../../lib/model/reading.js';
import { Tree } from '../../lib/model/tree.js';
import { seeded } from '../run-size.js';

/** The nodes as a browser has them, as `html(head() body(p(x)))`, read in one direction. */
function outline(root: ParentNode, elementsOnly = true, direction: 1 | -1 = 1): string {
  const navigator = new Navigator(Reading.Both, elementsOnly);
  const inside = (parent: Place): string => {
    const parts: string[] = [];
    let child = navigator.child(parent, direction);
    for (; child !== undefined; child = navigator.sibling(child, direction)) {
      expect(navigator.parent(child)!.node).toBe(parent.node);
      if (child.kind === Kind.Element) parts.push(`${child.node!.nodeName}(${inside(child)})`);
      else parts.push(child.kind === Kind.Text ? stringValueOf(child) : '#');
    }
    return (direction === 1 ? parts : parts.reverse()).join(' ');
  };
  return inside(new Tree(root, { flattened: undefined }).start);
}

function outlineByParse5(node: any, elementsOnly = true): string {
  return node.childNodes
    .filter((child: any) => child.tagName || !elementsOnly)
    .map((child: any) =>
      child.tagName
        ? `${child.tagName}(${outlineByParse5(child, elementsOnly)})`
        : (child.value ?? '#'),
    )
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
  '<div>x</div><body><p>a</p></body><p>b</p>',
  '<html><head><div></head><body class=post><p>',
  '<head></head><link><body><td><body><i></i></body></html><b>',
  '<table></table><svg><html></html></svg>',
])('%j has the elements that parse5 gives it', (source) => {
  const expected = outlineByParse5(parseByParse5(source, { scriptingEnabled: false }));
  expect(outline(parseHTML(source))).toBe(expected);
});

test('XML implies nothing, and a fragment no page', () => {
  expect(outline(parse('<table><tr/></table>'))).toBe('table(tr())');
  expect(outline(parseFragment('<table><tr>', { mode: 'html' }))).toBe('table(tbody(tr()))');
});

test('any mix of the tags of a page gives the nodes of parse5, in both directions', () => {
  const parts =
    '<html> </html> <head> </head> <body> </body> <div> </div> <meta> <title>t</title> <!--c--> a ' +
    '<td> <hr> <table><col><tr><td>b</td></tr></tbody><!--c--><td>c</table>';
  const source = fc.array(fc.constantFrom(...parts.split(' '), '\n', ' '), { maxLength: 12 });
  // A comment after `</body>` in an element that is still open stays there, as no node is moved.
  const isMoved = /<(?:div|body)>.*<\/(?:body|html)>.*<!--/s;
  const property = fc.property(source, fc.boolean(), (all, elementsOnly) => {
    const text = all.join('');
    elementsOnly ||= isMoved.test(text);
    const expected = outlineByParse5(parseByParse5(text), elementsOnly).replace(/\s/g, '');
    for (const direction of [1, -1] as const) {
      expect(outline(parseHTML(text), elementsOnly, direction).replace(/\s/g, '')).toBe(expected);
    }
  });
  fc.assert(property, seeded(22, 3000));
});
