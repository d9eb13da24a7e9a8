import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { xpath } from 'soxtree/xpath';

const shapes = {
  siblings: (n) => `<r>${'<a k="1">x</a>'.repeat(n)}<b/></r>`,
  levels: (n) => `<r>${'<a k="1">x'.repeat(n)}<b/>${'</a>'.repeat(n)}</r>`,
};

/** Each expression selects one node for each `a`, give or take two. */
function querying(shape, expressions) {
  return {
    size: 9000,
    source: shapes[shape],
    run(text, n) {
      const document = parse(text, { limits: { depth: Infinity } });
      for (const expression of expressions) {
        assert.ok(Math.abs(xpath(document, expression).length - n) <= 2, expression);
      }
      return document;
    },
  };
}

const anyShape = ['//a/@k', '//*/a', '//a/text()', '//a | //b', '//a[@k = //a/@k]'];

export const xpathCases = {
  'xpath: paths over siblings': querying('siblings', anyShape),
  'xpath: paths over levels': querying('levels', [...anyShape, '//a//a', '//a[last()]']),
  'xpath: the sibling axes': querying('siblings', [
    '//a/following-sibling::a',
    '//a/preceding-sibling::a[1]',
    '//a[following-sibling::b][not(preceding-sibling::b)]',
    '//a[../b]',
    '//a/following::a | //a/preceding::a',
  ]),
  'xpath: the axes up and down': querying('levels', [
    '//a/..',
    '//a/ancestor::a',
    '//a[ancestor::r][.//b]',
  ]),
};
