import { parse, parseHTML } from '../../lib/entries/index.js';
import { xpath, xpathString, type XPathOptions } from '../../lib/entries/xpath.js';

const version = '1.0';
const document = parse(`<!DOCTYPE r [<!ATTLIST c key ID #IMPLIED>]>
<r xmlns:p="urn:p" xml:lang="en-GB"><a n="10" m="9" id="i">x<b>1</b><b>2</b></a><!--c--><?t d?><p:a xml:id="j" xml:lang="fr"><c key="k"/></p:a><div>3</div></r>`);
const evaluate = (expression: string, options?: XPathOptions) =>
  xpath(document, expression, { version, ...options }).map((item: any) => item.nodeName ?? item);

test.each([
  ['//b[1]/ancestor::*', ['r', 'a']],
  ['//b[1]/ancestor::*[1]', ['a']],
  ['//b[1]/ancestor-or-self::node()[last()]', ['#document']],
  ['/r/a/attribute::*', ['10', '9', 'i']],
  ['/r/a/@id | /r/a/@n | /r/a', ['a', '10', 'i']],
  ['/r/child::node()', ['a', '#comment', 't', 'p:a', 'div']],
  ['/r/a/descendant::node()', ['#text', 'b', '#text', 'b', '#text']],
  ['/r/p:*/descendant-or-self::*', ['p:a', 'c']],
  ['//b/following::*', ['b', 'p:a', 'c', 'div']],
  ['//@n/following::*[1]', ['b']],
  ['//comment()/following-sibling::node()[1]', ['t']],
  ['/r/a/namespace::*', ['http://www.w3.org/XML/1998/namespace', 'urn:p']],
  ['name(//c/namespace::p)', ['p']],
  ['//b/parent::* | //@key/..', ['a', 'c']],
  ['//c/preceding::*', ['a', 'b', 'b']],
  ['//c/preceding::node()[1]', ['t']],
  ['//div/preceding-sibling::*[2]', ['a']],
  ['//@n/self::* | //b/self::a', []],
  ["//processing-instruction('t') | //processing-instruction('u')", ['t']],
  ['(//b | //a)[2]/text()', ['#text']],
  ['//*[position() = last()][not(*)]', ['b', 'c', 'div']],
  ["id('k j i')", ['p:a', 'c']],
  ['id(//@key)/..', ['p:a']],
  ["//*[lang('EN')][not(*)]", ['b', 'b', 'div']],
])('%s selects %j', (expression, expected) => {
  expect(evaluate(expression)).toEqual(expected);
});

test.each([
  ['//a/@n > //a/@m', true],
  ["'10' > '9'", true],
  ["'1.0' = 1", true],
  ["'1.0' = '1'", false],
  ['//b = 2 and //b != 2', true],
  ['//none = //none or //none != //none', false],
  ['//none = false()', true],
  ["true() = 'x'", true],
  ['true() > 0.5', true],
  ['//b < //div', true],
  ['3 > 2 > 1', false],
  ['//a = 1', false],
  ['//div div //div * *[1]/div', 3],
  ['-5 mod 2', -1],
  ['1 div -0', -Infinity],
  ['- - //b', 1],
  ['sum(//b) + count(//b)', 5],
  ['sum(//a)', NaN],
  ["number(' -1.5\n')", -1.5],
  ["number('1e3') = number('1e3') or number('+1') or number('')", false],
  ['round(-0.5)', -0],
  ['round(2.5) + floor(-1.5) + ceiling(1.2)', 3],
  ['string(//b)', '1'],
  ["concat(1 div 0, ' ', 0 div 0, ' ', -0, ' ', true())", 'Infinity NaN 0 true'],
  ['string(1000000000 * 1000000000000 * 1.5)', '1500000000000000000000'],
  ['string(-1 div 8000000)', '-0.000000125'],
  ["substring('12345', 1.5, 2.6)", '234'],
  ["substring('12345', -42, 1 div 0)", '12345'],
  ["substring('12345', -1 div 0, 1 div 0)", ''],
  ["concat(substring('😀ab', 2, 1), string-length('😀'))", 'a1'],
  ["concat(substring-before('a/b/c', '/'), substring-after('a/b/c', '/'))", 'ab/c'],
  ["normalize-space(' a \n b\u00a0 ')", 'a b\u00a0'],
  ["translate('--aaa--😀', 'abc-a😀', 'ABC')", 'AAA'],
  ["starts-with(//a, 'x1') and contains(//b, '')", true],
  ['concat(name(//p:a), local-name(//p:a), namespace-uri(//p:a), name(//none))', 'p:aaurn:p'],
])('%s is %p', (expression, expected) => {
  expect(evaluate(expression)).toEqual([expected]);
});

test('a variable is a string, a number, a boolean or a node-set', () => {
  const [first, second] = document.descendants('b');
  const variables = {
    s: "'",
    n: 2,
    t: true,
    one: second,
    all: [second, first, second],
    none: null,
  };
  const expression = 'concat($s, //b[$n], $t, name($one/..), $all, count($all | $none))';
  expect(evaluate(expression, { variables })).toEqual(["'2truea12"]);
  expect(() => evaluate('$v', { variables: { v: ['a'] } })).toThrow('$v must be a string');
});

test('one expression serves other types of variable, and other namespaces', () => {
  expect([2, '2'].map((v) => evaluate('count(//b[$v])', { variables: { v } }))).toEqual([[1], [2]]);
  const counts = ['urn:p', 'urn:q'].map((q) => evaluate('count(//q:a)', { namespaces: { q } }));
  expect(counts).toEqual([[1], [0]]);
});

test.each([
  ['//a[', 'XPST0003: at character 5, found the end, but expected an expression\n  //a[\n      ^'],
  ['a b', 'found "b", but expected an operator or the end'],
  ['"a', 'a string is not closed'],
  ['//*:a', "write *[local-name() = 'name']"],
  ['//a/name()', 'expected a step'],
  ['sibling::a', 'expected the name of an axis'],
  ['1, 2', 'XPST0003'],
  ['', 'XPST0003'],
  ['lower-case(.)', 'XPST0017: XPath 1.0 has no function lower-case()'],
  ['constructor()', 'XPST0017'],
  ['concat(1)', 'concat() takes 2 or more arguments, but got 1'],
  ['$toString', 'XPST0008: the variable $toString'],
  ['//none/q:a', 'XPST0081: the prefix q'],
  ['count(1)', 'XPTY0004: count() takes a node-set, but got a number'],
  ["'a'[1]", 'XPTY0004'],
  ['('.repeat(10_000), 'levels deep'],
])('the mistake in case %# is named', (expression, message) => {
  expect(() => evaluate(expression)).toThrow(message);
});

test('a list of alternatives can be long', () => {
  const tests = Array.from({ length: 20_000 }, (_, i) => `@n = ${i}`);
  expect(evaluate(`//*[${tests.join(' or ')}]`)).toEqual(['a']);
});

test('in HTML, names match in any case, and by their namespace too', () => {
  const page = parseHTML('<p id=i CLASS=c><svg viewBox=v></svg>');
  const namespaces = { s: 'http://www.w3.org/2000/svg' };
  const expression = "concat(//P/@Class, name(//s:svg/@viewbox), name(id('i')), count(//s:p))";
  expect(xpathString(page, expression, { version, namespaces })).toBe('cviewBoxp0');
});
