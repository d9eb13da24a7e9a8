import { fromDOM, XPathResult, type Document, type Node } from '../../lib/entries/dom.js';
import { html, thrownBy, xml } from './documents.js';

function nodesAt(document: Document, path: string, context: Node = document): Node[] {
  const result = document.evaluate(path, context, document.documentElement);
  const nodes = [];
  for (let node; (node = result.iterateNext()) !== null;) nodes.push(node);
  return nodes;
}

test('a path sees the implied elements, as in a browser', () => {
  const page = html('<title>t</title><table>\n  <tr><td>1</table>');
  expect(
    nodesAt(page, '//*')
      .map(({ nodeName }) => nodeName)
      .join(),
  ).toBe('HTML,HEAD,TITLE,BODY,TABLE,TBODY,TR,TD');
  expect(nodesAt(page, '//table/tr')).toEqual([]);
  expect(nodesAt(page, '..', page.querySelector('tr')!)[0]).toBe(page.querySelector('tbody'));
});

test("attributes, texts and comments are the DOM's own nodes, and a path can start at each", () => {
  const document = xml('<a xmlns:p="u" p:b="1">\n  <c/>d<![CDATA[e]]><!--f--></a>');
  const root = document.documentElement!;
  const expected = [root.attributes[1], ...[0, 2, 4].map((at) => root.childNodes[at])];
  const found = nodesAt(document, '//@p:b | //text() | //comment()');
  expect(found.map((node, at) => node === expected[at])).toEqual([true, true, true, true]);
  for (const node of [...found, root.childNodes[3]])
    expect(nodesAt(document, '..', node)[0]).toBe(root);
  expect(document.evaluate('string(/a/text()[2])', document).stringValue).toBe('de');
});

test('a path sees each edit, through the DOM or the tree', () => {
  const document = xml('<a><b/></a>');
  const count = () => document.evaluate('count(//b[@c])', document).numberValue;
  expect(count()).toBe(0);
  document.querySelector('b')!.setAttribute('c', '');
  expect(count()).toBe(1);
  fromDOM(document).root!.child('b')!.remove();
  expect(count()).toBe(0);
});

test('the type converts the value, and a member of another type throws', () => {
  const document = xml('<a><b>2</b><b>3</b></a>');
  const as = (type: number) => document.evaluate('//b', document, null, type);
  expect(as(XPathResult.NUMBER_TYPE).numberValue).toBe(2);
  expect(as(XPathResult.BOOLEAN_TYPE).booleanValue).toBe(true);
  expect(as(XPathResult.ORDERED_NODE_SNAPSHOT_TYPE).snapshotItem(1)!.textContent).toBe('3');
  expect(as(XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue!.textContent).toBe('2');
  expect(() => as(XPathResult.STRING_TYPE).numberValue).toThrow(TypeError);
  expect(() => document.evaluate('1', document, null, 9)).toThrow(TypeError);
  expect(thrownBy(() => document.evaluate('//', document))).toBe('SyntaxError');
  expect(thrownBy(() => document.evaluate('p:a', document))).toBe('NamespaceError');
});
