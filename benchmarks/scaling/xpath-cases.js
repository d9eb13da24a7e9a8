import assert from 'node:assert/strict';
import { parse, parseHTML } from 'soxtree';
import { xpath } from 'soxtree/xpath';

const shapes = {
  siblings: (n) => `<r>${'<a k="1">x</a>'.repeat(n)}<b/></r>`,
  levels: (n) => `<r>${'<a k="1">x'.repeat(n)}<b/>${'</a>'.repeat(n)}</r>`,
  paragraphs: (n) => `<i></i><body>${'<p>x</p>'.repeat(n)}</body><b></b>`,
  rows: (n) => `<table>${'<tr><td>x'.repeat(n)}</table>`,
  tables: (n) => '<table><tr><td>x'.repeat(n),
};

/** Each expression selects one node for each repetition, give or take two. */
function querying(shape, expressions) {
  return {
    size: 9000,
    source: shapes[shape],
    run(text, n) {
      const isXml = text.startsWith('<r>');
      const document = isXml ? parse(text, { limits: { depth: Infinity } }) : parseHTML(text);
      for (const expression of expressions) {
        assert.ok(Math.abs(xpath(document, expression).length - n) <= 2, expression);
      }
      return document;
    },
  };
}

const anyShape = ['//a/@k', '//*/a', '//a/text()', '//a | //b', '//a[@k = //a/@k]'];

export const xpathCases = {
  'xpath: a pattern that would backtrack': {
    size: 200_000,
    source: (n) => `<r>${'a'.repeat(n)}</r>`,
    run(text) {
      const document = parse(text);
      assert.deepEqual(xpath(document, "matches(/r, '(a+)+\\w+ ')"), [false]);
      return document;
    },
  },
  'xpath: paths over siblings': querying('siblings', anyShape),
  'xpath: paths over levels': querying('levels', [...anyShape, '//a//a', '//a[last()]']),
  'xpath: the sibling axes': querying('siblings', [
    '//a/following-sibling::a',
    '//a/preceding-sibling::a[1]',
    '//a[following-sibling::b][not(preceding-sibling::b)]',
    '//a[../b]',
    '//a/following::a | //a/preceding::a',
  ]),
  'xpath: steps through body': querying('paragraphs', [
    '//body/p/following-sibling::p',
    '//body/p[following-sibling::b][../i]',
    '//p[ancestor::body]',
  ]),
  'xpath: steps through tbody': querying('rows', [
    '//tbody/tr/preceding-sibling::tr[1]',
    '//tbody/tr[not(following-sibling::b)][../tr]/td',
  ]),
  'xpath: tbody in tbody': querying('tables', [
    '//tbody//td',
    '//td[ancestor::tbody][ancestor::body]',
  ]),
  'xpath: the axes up and down': querying('levels', [
    '//a/..',
    '//a/ancestor::a',
    '//a[ancestor::r][.//b]',
  ]),
};
