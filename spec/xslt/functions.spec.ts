import type { Element } from '../../lib/entries/index.js';
import { applied, atRoot, valueOf } from './sheets.js';

const SOURCE = '<r><a k="x">3</a><a k="y">10</a><a k="x">3</a><b xml:id="i">2</b></r>';
const DECLARATIONS = `<xsl:key name="k" match="a" use="@k"/>
  <xsl:decimal-format name="de" decimal-separator="," grouping-separator="."/>
  <func:function name="my:factorial"><xsl:param name="n"/>
    <xsl:choose><xsl:when test="$n = 0"><func:result select="1"/></xsl:when>
    <xsl:otherwise><func:result select="$n * my:factorial($n - 1)"/></xsl:otherwise></xsl:choose>
  </func:function>
  <func:function name="my:has"><xsl:param name="k"/><func:result select="@k = $k"/></func:function>`;

test.each([
  ["count(key('k', 'x'))", '2'],
  ["count(key('k', //@k))", '3'],
  ["id('i')", '2'],
  ["generate-id(//a) = generate-id(key('k', 'x'))", 'true'],
  ['generate-id(//a/@k) = generate-id(//a/@*)', 'true'],
  ['generate-id(//a) = generate-id(//a/text())', 'false'],
  ["format-number(1234.5, '#.##0,00', 'de')", '1.234,50'],
  ["system-property('xsl:version')", '1'],
  [
    "concat(function-available('key'), function-available('set:distinct'), function-available('my:no'))",
    'truetruefalse',
  ],
  ["concat(element-available('xsl:if'), element-available('exsl:document'))", 'truefalse'],
  ["name(document('')/*)", 'xsl:stylesheet'],
  ['my:factorial(5)', '120'],
  ["count(//*[my:has('x')])", '2'],
  ['exsl:object-type(1 = 1)', 'boolean'],
  ['count(set:distinct(//a))', '2'],
  ['count(set:leading(r/*, //b) | set:difference(r/*, //a))', '4'],
  ['math:max(//a) + math:min(r/*) + count(math:lowest(//a))', '14'],
  ['math:max(//@k)', 'NaN'],
  ["str:tokenize('a-b c', '- ')[3]", 'c'],
  ["count(str:split('a, b, c', ', '))", '3'],
  ["str:replace('a.b.c', '.', '$&amp;')", 'a$&amp;b$&amp;c'],
  ["str:align('🌲', str:padding(4, '-'), 'right')", '---🌲'],
  ["str:decode-uri(str:encode-uri('é /', true()))", 'é /'],
])('%s is %s', (expression, expected) => {
  expect(applied(DECLARATIONS + atRoot(valueOf(expression)), SOURCE)).toBe(expected);
});

test.each([
  ['<xsl:sort/>', '10 2 3 3 '],
  ['<xsl:sort data-type="number" order="descending"/>', '10 3 3 2 '],
  [
    '<xsl:sort select="@k" data-type="number"/><xsl:sort select="last() - position()"/>',
    '2 3 10 3 ',
  ],
])('%s gives %s', (keys, expected) => {
  const loop = `<xsl:for-each select="r/*">${keys}${valueOf("concat(., ' ')")}</xsl:for-each>`;
  expect(applied(atRoot(loop), SOURCE)).toBe(expected);
});

test('text is sorted by code points, unless a language is named', () => {
  const sort = (attributes: string) =>
    applied(
      atRoot(`<xsl:for-each select="r/*"><xsl:sort ${attributes}/>${valueOf('.')}</xsl:for-each>`),
      '<r><a>z</a><a>ä</a><a>B</a><a>b</a></r>',
    );
  expect([sort(''), sort('lang="de"'), sort('lang="sv" case-order="upper-first"')]).toEqual([
    'Bbzä',
    'äbBz',
    'Bbzä',
  ]);
});

test.each([
  ['', '1 1 2 2 '],
  ['level="multiple" format="A.i"', 'A A.i A.ii B '],
  ['level="any" format="(01)"', '(01) (02) (03) (04) '],
  [
    'value="position() * 1000" grouping-separator="," grouping-size="3"',
    '1,000 2,000 3,000 4,000 ',
  ],
])('xsl:number with %j gives %s', (attributes, expected) => {
  const loop = `<xsl:for-each select="//s"><xsl:number ${attributes}/><xsl:text> </xsl:text></xsl:for-each>`;
  expect(applied(atRoot(loop), '<r><s><s/><s/></s><s/></r>')).toBe(expected);
});

test('document() asks once for each location, and keys are for each document', () => {
  const asked: unknown[] = [];
  const messages: string[] = [];
  const files: Record<string, string> = {
    'd/one.xml': '<o to="e/two.xml"><a k="x"/></o>',
    'd/e/two.xml': '<two/>',
  };
  const content = `<xsl:for-each select="document('one.xml') | / | document('./one.xml') | document('none.xml')">
    ${valueOf("concat(count(key('k', 'x')), name(document(*/@to)/*))")}</xsl:for-each>`;
  const result = applied(DECLARATIONS + atRoot(content), SOURCE, {
    base: 'd/main.xsl',
    resolve: ({ url }) => (asked.push(url), files[url!]),
    onMessage: (text) => messages.push(text),
  });
  expect(result).toBe('21two');
  expect(asked).toEqual(['d/one.xml', 'd/none.xml', 'd/e/two.xml']);
  expect(messages).toEqual(['warning: document() did not find d/none.xml']);
});

test("a caller's function takes and gives the source's own nodes, and runs each time", () => {
  let calls = 0;
  const functions = {
    '{urn:my}last': (nodes: Element[]) => nodes.at(-1),
    '{urn:my}next': (step: number) => (calls += step),
  };
  const content = valueOf(
    'concat(count(my:last(r/*)/preceding-sibling::* | //a), count(r/*[my:next(1) > 1]))',
  );
  expect(applied(atRoot(content), SOURCE, { functions })).toBe('33');
});
