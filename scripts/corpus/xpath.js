import { isDeepStrictEqual } from 'node:util';
import { parse } from 'soxtree';
import { xpath } from 'soxtree/xpath';
import { withLibxml2 } from './libxml2.js';
import { filesIn, tally } from './tally.js';

/** Expressions that mean the same in XPath 1.0 and 3.1. */
const EXPRESSIONS = [
  'count(//*)',
  'count(//@*)',
  'count(//text())',
  'count(/*//node())',
  'count(/*//comment())',
  'count(//*[not(node())])',
  'name(/*)',
  'namespace-uri(/*/*[last()])',
  'string(/*)',
  'normalize-space(/*/*[1])',
  '/*/text()',
  '/*/*[position() mod 2 = 0]/@*',
  '/*/*[last()]/preceding-sibling::node()',
  '/descendant::*[@*][3]/ancestor-or-self::*/@*',
  '/descendant::*[count(*) > 2][2]/*[1] | /*/*[1]',
  "//*[starts-with(local-name(), 't')][not(*)]",
  "//@*[namespace-uri() != '']",
];

/** XPath results against libxml2's. */
export async function checkXPath(dir) {
  const cases = filesIn(dir, 'xml').flatMap(({ id, bytes }) => {
    try {
      return casesFor(id, bytes);
    } catch (error) {
      return [{ id, error }];
    }
  });
  return [
    tally("XPath results are libxml2's", cases, ({ document, expression, expected, error }) => {
      if (error) throw error;
      // The order of an element's attributes is left to the implementation.
      const ordered = (values) => (expression.includes('@*') ? values.toSorted() : values);
      const actual = xpath(document, expression).map((item) => item.text ?? item);
      return isDeepStrictEqual(ordered(actual), ordered(expected)) ? undefined : 'differs';
    }),
  ];
}

function casesFor(id, bytes) {
  const document = parse(bytes);
  return withLibxml2(bytes, (theirs) =>
    EXPRESSIONS.map((expression) => {
      const result = theirs.eval(expression);
      const expected = Array.isArray(result) ? result.map((node) => node.content) : [result];
      return { id: `${id} ${expression}`, document, expression, expected };
    }),
  );
}
