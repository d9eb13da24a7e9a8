import { NodeFilter, type Node } from '../../lib/entries/dom.js';
import { LEVELS } from '../run-size.js';
import { xml } from './documents.js';

function namesBy(step: () => Node | null): string {
  let names = '';
  for (let node; (node = step()) !== null;) names += node.nodeName;
  return names;
}

test('a TreeWalker goes into what is skipped, and past what is rejected', () => {
  const document = xml('<a><b><c/></b>text<d><e/></d><f/></a>');
  const verdicts: Record<string, number> = {
    b: NodeFilter.FILTER_SKIP,
    d: NodeFilter.FILTER_REJECT,
  };
  const walker = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT, {
    acceptNode: ({ nodeName }) => verdicts[nodeName] ?? NodeFilter.FILTER_ACCEPT,
  });
  expect(namesBy(() => walker.nextNode())).toBe('acf');
  expect(namesBy(() => walker.previousNode())).toBe('ca');
  expect(
    [walker.firstChild(), walker.nextSibling(), walker.parentNode()].map((node) => node!.nodeName),
  ).toEqual(['c', 'f', 'a']);
});

test('a NodeIterator goes on when its node is removed', () => {
  const document = xml('<a><b><c/></b><d/><b/><e/></a>');
  const iterator = document.createNodeIterator(document.documentElement!);
  const names = namesBy(() => {
    const node = iterator.nextNode();
    if (node?.nodeName === 'b') node.parentNode!.removeChild(node);
    return node;
  });
  expect(names).toBe('abdbe');
  expect(namesBy(() => iterator.previousNode())).toBe('eda');
});

test('a deep document can be walked', () => {
  const document = xml(`${'<a>'.repeat(LEVELS)}b${'</a>'.repeat(LEVELS)}`);
  expect(document.createTreeWalker(document, NodeFilter.SHOW_TEXT).nextNode()!.nodeValue).toBe('b');
});
