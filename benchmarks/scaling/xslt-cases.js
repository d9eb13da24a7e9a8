import assert from 'node:assert/strict';
import { parse } from 'soxtree';
import { compileStylesheet } from 'soxtree/xslt';

const shapes = {
  siblings: (n) => `<r>${Array.from({ length: n }, (_, i) => `<a k="${i}">x</a>`).join('\n')}</r>`,
  levels: (n) => `<r>${'<a k="1">x'.repeat(n)}${'</a>'.repeat(n)}</r>`,
  attributes: (n) => `<r${Array.from({ length: n }, (_, i) => ` a${i}="x"`).join('')}/>`,
  prefixes: (n) =>
    Array.from({ length: n }, (_, i) => `<a xmlns:p${i}="urn:${i}">`).join('') + '</a>'.repeat(n),
};

const COPY = '<xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy>';
const template = (pattern, before) =>
  `<xsl:template match="${pattern}">${before}${COPY}</xsl:template>`;
const valueOf = (expression) => `<xsl:value-of select="${expression}"/>`;

/** The identity transform with some more declarations, which only add to the result. */
function transforming(shape, declarations = '', keepSpelling = false) {
  const sheet = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    ${template('@*|node()', '')}${declarations}</xsl:stylesheet>`;
  return {
    size: 5000,
    source: shapes[shape],
    run(text) {
      const result = compileStylesheet(sheet).apply(parse(text), { keepSpelling });
      assert.ok(String(result).length > 0.99 * text.length);
      return result;
    },
  };
}

const KEY = '<xsl:key name="k" match="a" use="@k"/>';

export const xsltCases = {
  'xslt: many attributes': transforming('attributes'),
  'xslt: many attributes, as they are spelled': transforming('attributes', '', true),
  'xslt: a prefix at each level': transforming('prefixes'),
  'xslt: siblings, as they are spelled': transforming('siblings', '', true),
  'xslt: positions in patterns': transforming(
    'siblings',
    template('a[last()] | a[position() mod 2]', ''),
  ),
  'xslt: ancestors in patterns': transforming('levels', template('b//a | r//a', '')),
  'xslt: numbers of siblings': transforming(
    'siblings',
    template('a', '<xsl:number/><xsl:number level="any"/>'),
  ),
  'xslt: numbers and IDs of levels': transforming(
    'levels',
    template('a', `<xsl:number level="any"/>${valueOf('generate-id()')}`),
  ),
  'xslt: keys and paths from the root': transforming(
    'siblings',
    KEY + template('a', valueOf("count(key('k', @k)) + count(//a)")),
  ),
};
