import assert from 'node:assert/strict';
import { locateRange, parse, parseFragment, parseHTML } from 'soxtree';

function locating(source) {
  return {
    size: 9000,
    source,
    run(text) {
      const document = parse(text);
      const ranges = document.descendants('a').map((node) => locateRange(node));
      assert.equal(ranges.at(-1).start.offset, text.lastIndexOf('<a>'));
      return document;
    },
  };
}

function noscripts(source) {
  return {
    size: 9000,
    source,
    run(text, n) {
      const document = parseHTML(text);
      assert.equal(document.descendants('noscript').length, n);
      return document;
    },
  };
}

export const readingCases = {
  'locate: every node, wide': locating((n) => `<r>\n${'  <a>x</a>\n'.repeat(n)}</r>`),
  'locate: every node, deep': locating((n) => '<a>'.repeat(n) + '</a>'.repeat(n)),
  'html: noscripts in the head': noscripts((n) => '<noscript><img></noscript>'.repeat(n)),
  'html: noscripts without end tags': noscripts((n) => '<noscript><title></title>'.repeat(n)),
  'xml: a fragment for each level': {
    size: 9000,
    source: (n) => '<a>'.repeat(n) + '</a>'.repeat(n),
    run(text) {
      const document = parse(text);
      for (const context of document.descendants('a')) {
        assert.equal(parseFragment('<b/>', { context }).length, 1);
      }
      return document;
    },
  },
};
