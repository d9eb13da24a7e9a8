import { fragment, LimitError, parse, parseHTML, element } from '../../lib/entries/index.js';
import { compileStylesheet, XsltError } from '../../lib/entries/xslt.js';
import { LEVELS, sized } from '../run-size.js';
import { applied, atRoot, errorOf, IDENTITY, sheetOf, valueOf } from './sheets.js';

describe('template rules', () => {
  test('the highest priority wins, and then the last template', () => {
    const rules = ['*', 'a', 'r/a[2]', 'b', 'b'].map(
      (pattern, index) => `<xsl:template match="${pattern}">${index}</xsl:template>`,
    );
    const start = atRoot('<xsl:apply-templates select="r/*"/>');
    expect(applied(start + rules.join(''), '<r><a/><a/><b/><c/></r>')).toBe('1240');
  });

  test('a built-in template copies text, keeps the mode and hands on the parameters', () => {
    const sheet = `${atRoot('<xsl:apply-templates mode="m"><xsl:with-param name="p" select="7"/></xsl:apply-templates>')}
      <xsl:template match="b" mode="m"><xsl:param name="p"/>${valueOf('$p')}</xsl:template>`;
    expect(applied(sheet, '<r>x<a><b/></a><!--c--></r>')).toBe('x7');
  });

  test('apply-imports reaches only what its own module imports', () => {
    const rule = (text: string) =>
      `<xsl:template match="r">${text}<xsl:apply-imports/></xsl:template>`;
    const files: Record<string, string> = {
      'dir/first.xsl': sheetOf(rule('first')),
      'dir/sub/second.xsl': sheetOf(`<xsl:import href="../third.xsl"/>${rule('second ')}`),
      'dir/third.xsl': sheetOf(rule('third ')),
    };
    const main = `<xsl:import href="first.xsl"/><xsl:import href="sub/second.xsl"/>${rule('main ')}`;
    const options = { base: 'dir/main.xsl', resolve: ({ url }: { url?: string }) => files[url!] };
    expect(applied(main, '<r>text</r>', options)).toBe('main second third text');
  });

  test('a literal element can be the whole stylesheet', () => {
    const source = `<p xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">${valueOf('r')}</p>`;
    expect(String(compileStylesheet(source).apply(parse('<r>x</r>')))).toBe('<p>x</p>');
  });
});

describe('variables', () => {
  test.each([
    ["'1.0'", 'false true true'],
    ['1.0', 'true true true'],
    ['true()', 'true true true'],
    ['r/a', 'true true true'],
    ['r/none', 'false false false'],
  ])('a parameter that is %s compares by the type that it has', (value, expected) => {
    const sheet = `<xsl:param name="p" select="${value}"/>${atRoot(valueOf("concat($p = '1', ' ', $p = 1, ' ', $p = true())"))}`;
    expect(applied(sheet, '<r><a>2</a><a>1</a></r>')).toBe(expected);
  });

  test('a parameter in a predicate is a position only if it is a number', () => {
    const sheet = `<xsl:param name="p"/>${atRoot('<xsl:copy-of select="r/*[$p]"/>')}`;
    const pick = (p: string | number) => applied(sheet, '<r><a/><b/></r>', { parameters: { p } });
    expect([pick(2), pick('2')]).toEqual(['<b/>', '<a/><b/>']);
  });

  test('an empty fragment is true, and is a root that has its own /', () => {
    const content = `<xsl:variable name="e"><xsl:text/></xsl:variable><xsl:variable name="t"><a><b/></a></xsl:variable>
      ${valueOf('boolean($e)')}<xsl:for-each select="exsl:node-set($t)//b | r">${valueOf('name(/*)')}</xsl:for-each>`;
    expect(applied(atRoot(content))).toBe('truera');
  });

  test('what depends on a variable or on current() is computed anew each time', () => {
    const content = `<xsl:for-each select="r/a"><xsl:variable name="k" select="@k"/>
      ${valueOf('count(/r/a[@k = $k])')}${valueOf('count(../a[@k = current()/@k])')}</xsl:for-each>`;
    const source = `<r><a k="x"/>${'<b/>'.repeat(99)}<a k="y"/><a k="y"/></r>`;
    expect(applied(atRoot(content), source)).toBe('112222');
  });

  test('a parameter is a value, and never an expression', () => {
    const sheet = `<xsl:param name="p"/><xsl:param name="my:q"/>${atRoot(valueOf('concat($p, $my:q/@k)'))}`;
    const parameters = { p: `"'/r`, '{urn:my}q': parse('<a k="v"/>').root! };
    expect(applied(sheet, '<r/>', { parameters })).toBe(`"'/rv`);
    expect(() => applied(sheet, '<r/>', { parameters: { p: {} as string } })).toThrow(
      /parameter p must be/,
    );
  });
});

describe('sources', () => {
  test('whitespace is stripped for every expression, and the tree is left as it is', () => {
    const source = '<r>\n  <a> </a>\n  <b> </b>\n  <c xml:space="preserve"> </c>x\n</r>';
    const document = parse(source);
    const sheet = `<xsl:strip-space elements="*"/><xsl:preserve-space elements="b"/>
      ${atRoot(`${valueOf('count(r/node())')}[${valueOf('r')}]<xsl:copy-of select="r/a"/>`)}`;
    expect(applied(sheet, document)).toBe('4[  x\n]<a/>');
    expect(String(document)).toBe(source);
  });

  test('an element is read as the only node of a document', () => {
    const inner = parse('<r xmlns:p="urn:p"><p:a>x</p:a><b/></r>').root!.child('*')!;
    const content = `${valueOf('count(//* | /*/following::*)')}<xsl:copy-of select="/"/>`;
    expect(applied(atRoot(content), inner)).toBe('1<p:a xmlns:p="urn:p">x</p:a>');
  });

  test('a node that stands in two places has two identities', () => {
    const root = parse('<r><a/></r>').root!;
    root.splice(1, 0, root[1], fragment(element('b')) as never);
    const content = valueOf('concat(count(r/*), generate-id(r/a[1]) = generate-id(r/a[2]))');
    expect(applied(atRoot(content), root)).toBe('3false');
  });

  test('the elements in an entity are elements', () => {
    expect(applied(IDENTITY, '<!DOCTYPE r [<!ENTITY e "<b>x</b>">]><r>&e;</r>')).toBe(
      '<r><b>x</b></r>',
    );
  });

  test('a page has the body and the tbody that a browser gives it', () => {
    const page = parseHTML('<title>t</title><P>a</p><table><tr><td>b</table>');
    const sheet = `<xsl:template match="head"/><xsl:template match="body">[<xsl:apply-templates/>]</xsl:template>
      <xsl:template match="tbody/tr">(${valueOf('td')})</xsl:template>`;
    expect(applied(sheet, page)).toBe('[a(b)]');
    expect(applied(atRoot(`<xsl:copy-of select="/html/body"/>`), page)).toBe(
      '<body><p>a</p><table><tr><td>b</td></tr></table></body>',
    );
    expect(
      applied(atRoot('<xsl:for-each select="//head"><xsl:apply-templates/></xsl:for-each>'), page),
    ).toBe('t');
  });
});

describe('depth', () => {
  const countdown = (after: string) => `${atRoot('<xsl:call-template name="t"/>')}
    <xsl:template name="t"><xsl:param name="n" select="${sized(100_000, 20_000)}"/><xsl:if test="$n">
      <xsl:call-template name="t"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>${after}
    </xsl:if><xsl:if test="false()"/></xsl:template>`;

  test('a template can call itself far deeper than the stack goes', () => {
    expect(applied(countdown('<xsl:text>x</xsl:text>'))).toHaveLength(sized(100_000, 20_000));
  });

  test('the identity transform and copy-of work at any depth', () => {
    const source = `${'<a>'.repeat(LEVELS)}x${'</a>'.repeat(LEVELS)}`;
    const document = parse(source);
    expect(applied(IDENTITY, document) === source).toBe(true);
    expect(
      applied(atRoot('<xsl:copy-of select="."/>'), document, { keepSpelling: true }) === source,
    ).toBe(true);
  });

  test.each([
    '<xsl:template match="/" name="t"><xsl:call-template name="t"/></xsl:template>',
    '<xsl:template match="/"><a><xsl:apply-templates select="."/></a></xsl:template>',
    `<func:function name="my:f"><func:result select="my:f()"/></func:function>${atRoot(valueOf('my:f()'))}`,
  ])('endless recursion is a LimitError: %s', (declarations) => {
    const error = errorOf(() =>
      applied(declarations, '<r/>', { maxDepth: sized(undefined, 30_000) }),
    );
    expect(error).toBeInstanceOf(LimitError);
    expect(error).toMatchObject({ code: 'recursion-limit', line: 2 });
  });
});

describe('errors', () => {
  test.each([
    [atRoot(valueOf('a[')), 'invalid-expression', 'in "a["'],
    [atRoot(valueOf('nothing()')), 'invalid-expression', 'no function nothing()'],
    [atRoot(valueOf('$v')), 'undeclared-variable', '$v'],
    [atRoot(valueOf('p:a')), 'unbound-prefix', 'prefix p'],
    [atRoot(valueOf('my:f()')), 'unknown-function', "'{urn:my}f'"],
    [atRoot(valueOf("key('k', 1)")), 'unknown-key', 'named k'],
    [atRoot(valueOf('count(1)')), 'wrong-type', 'node-set'],
    [atRoot('<xsl:for-each select="1"/>'), 'wrong-type', 'xsl:for-each takes a node-set'],
    [atRoot('<xsl:value-of selct="a"/>'), 'invalid-stylesheet', 'no attribute selct'],
    [atRoot('<xsl:sequence select="a"/>'), 'unknown-instruction', 'xsl:sequence'],
    [atRoot('<xsl:call-template name="t"/>'), 'unknown-template', 'named t'],
    [atRoot('<xsl:element name="{1}"/>'), 'invalid-name', '"1"'],
    [atRoot('<a b="{"/>'), 'invalid-stylesheet', 'no partner'],
    [atRoot('<xsl:message terminate="yes">no</xsl:message>'), 'terminated', 'stopped: no'],
    [atRoot(valueOf("document('a.xml')")), 'unresolved-document', 'resolve option'],
    ['<xsl:import href="a.xsl"/>', 'unresolved-document', 'resolve option'],
    ['<xsl:template match="a/.."/>', 'invalid-pattern', 'a/..'],
    [`<xsl:variable name="v" select="$v"/>${atRoot(valueOf('$v'))}`, 'circular-definition', '$v'],
    ['<xsl:attribute-set name="s" use-attribute-sets="s"/>', 'circular-definition', 'uses itself'],
  ])('%s is an error that names the file and the line', (declarations, code, words) => {
    const error = errorOf(() => applied(declarations, '<r/>', { base: 'main.xsl' }));
    expect(error).toBeInstanceOf(XsltError);
    expect(error).toMatchObject({ code, file: 'main.xsl', line: 2 });
    expect(error.reason).toContain(words);
  });

  test('a module that includes itself is refused', () => {
    const module = '<xsl:include href="a.xsl"/>';
    expect(() => applied(module, '<r/>', { resolve: () => sheetOf(module) })).toThrow(
      'a.xsl includes or imports itself',
    );
  });

  test('a later version runs as far as it can, and its error says what is lacking', () => {
    const run = (content: string) =>
      String(
        compileStylesheet(sheetOf(`<xsl:function name="my:f"/>${atRoot(content)}`, '2.0')).apply(
          parse('<r/>'),
        ),
      );
    const unused = `<xsl:if test="0">${valueOf('1 to 3')}<xsl:sequence/></xsl:if>`;
    expect(run(`${unused}<xsl:try><xsl:fallback>old</xsl:fallback></xsl:try>`)).toBe('old');
    for (const content of ['<xsl:for-each-group/>', valueOf('upper-case(.)'), valueOf('my:f()')]) {
      expect(() => run(content)).toThrow(/version 2\.0, and soxtree has only XSLT 1\.0/);
    }
  });

  test('a stylesheet still works after it has failed, and from inside its own function', () => {
    const sheet = compileStylesheet(
      sheetOf(
        atRoot(
          `<xsl:for-each select="*">${valueOf('concat(my:f(), name(current()))')}</xsl:for-each>`,
        ),
      ),
    );
    const run = (source: string, f: () => string) =>
      sheet.apply(parse(source), { functions: { 'my:f': f } }).text;
    const cause = new Error('broken');
    const fail = () => {
      throw cause;
    };
    expect(errorOf(() => run('<a/>', fail))).toMatchObject({ cause, line: 2 });
    expect(run('<a/>', () => run('<b/>', () => 'c'))).toBe('cba');
  });
});
