import fc from 'fast-check';
import { equals, parse, parseHTML } from '../../lib/entries/index.js';
import { compileStylesheet } from '../../lib/entries/xslt.js';
import { seeded } from '../run-size.js';
import { applied, atRoot, IDENTITY, rendered, sheetOf } from './sheets.js';

const bytesOf = (declarations: string) =>
  Buffer.from(compileStylesheet(sheetOf(declarations)).renderBytes(parse('<r/>')));

describe('namespaces', () => {
  test.each([
    [
      '<a xmlns="urn:a"><xsl:element name="b" namespace=""/></a>',
      '<a xmlns="urn:a"><b xmlns=""/></a>',
    ],
    [
      '<p:a xmlns:p="urn:a"><xsl:attribute name="p:k" namespace="urn:b">v</xsl:attribute></p:a>',
      '<p:a xmlns:p="urn:a" xmlns:ns1="urn:b" ns1:k="v"/>',
    ],
    [
      '<a k="1" l="2"><xsl:attribute name="k">3</xsl:attribute>x<xsl:attribute name="m"/></a>',
      '<a k="3" l="2">x</a>',
    ],
    ['<xsl:comment>a--b-</xsl:comment>', '<!--a- -b- -->'],
  ])('%s gives %s', (content, expected) => {
    expect(applied(atRoot(content))).toBe(expected);
  });

  test('an alias lets a stylesheet write a stylesheet', () => {
    const alias = '<xsl:namespace-alias stylesheet-prefix="my" result-prefix="xsl"/>';
    expect(applied(alias + atRoot('<my:text/>'))).toBe(
      '<xsl:text xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>',
    );
  });
});

describe('xsl:output', () => {
  test('xml has a declaration, and a doctype, CDATA and indentation if they are asked for', () => {
    const output =
      '<xsl:output indent="yes" doctype-system="a.dtd" standalone="no" cdata-section-elements="b"/>';
    expect(rendered(output + atRoot('<a><b>]]<xsl:text>&gt;</xsl:text></b><c/></a>'))).toBe(
      '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<!DOCTYPE a SYSTEM "a.dtd">\n' +
        '<a>\n  <b><![CDATA[]]]]><![CDATA[>]]></b>\n  <c/>\n</a>\n',
    );
  });

  test('a root named html chooses the method html', () => {
    const page =
      '<html><head><script>a &lt; b</script></head><p/><br/><input checked="checked" src="é"/></html>';
    expect(rendered(atRoot(page))).toBe(
      '<html><head><meta http-equiv="Content-Type" content="text/html; charset=UTF-8"><script>a < b</script></head>' +
        '<p></p><br><input checked src="%C3%A9"></html>',
    );
  });

  test('html is indented only where that does not show', () => {
    expect(
      rendered(
        `<xsl:output method="html" indent="yes"/>${atRoot('<ul><li><b>a</b><i>b</i></li><li/></ul>')}`,
      ),
    ).toBe('<ul>\n  <li><b>a</b><i>b</i></li>\n  <li></li>\n</ul>');
  });

  test('text is not escaped, and in a tree escaping cannot be disabled', () => {
    const raw = atRoot('<a><xsl:text disable-output-escaping="yes">&lt;b/></xsl:text></a>');
    expect(rendered(`<xsl:output method="text"/>${raw}`)).toBe('<b/>');
    expect(rendered(`<xsl:output omit-xml-declaration="yes"/>${raw}`)).toBe('<a><b/></a>');
    expect(applied(raw)).toBe('<a>&lt;b/&gt;</a>');
  });

  test('a character that the encoding lacks becomes a reference, where one can stand', () => {
    const output =
      '<xsl:output encoding="ISO-8859-1" cdata-section-elements="b" omit-xml-declaration="yes"/>';
    expect(bytesOf(output + atRoot('<a>é€<b>é€</b></a>')).toString('latin1')).toBe(
      '<a>é&#x20AC;<b><![CDATA[é]]>&#8364;</b></a>',
    );
    expect(() => bytesOf(output + atRoot('<xsl:comment>€</xsl:comment>'))).toThrow(
      /has no U\+20AC/,
    );
    expect(() => bytesOf(`<xsl:output method="text" encoding="ascii"/>${atRoot('€')}`)).toThrow(
      /has no U\+20AC/,
    );
    expect(parse(bytesOf(`<xsl:output encoding="UTF-16"/>${atRoot('<a>木</a>')}`)).text).toBe('木');
  });

  test('a name of HTML that XML cannot hold is refused', () => {
    expect(() => rendered(IDENTITY, parseHTML('<p @click=f>'))).toThrow(
      'XML cannot hold the name @click',
    );
  });
});

describe('keepSpelling', () => {
  const keeping = (declarations: string, source: Parameters<typeof rendered>[1]) =>
    rendered(IDENTITY + declarations, source, { keepSpelling: true });
  const source =
    `\ufeff<?xml version='1.0'?>\r\n<!-- c -->\r\n<!DOCTYPE r [<!ENTITY e "é"><!ATTLIST a d CDATA "v">]>\r\n` +
    `<r  xmlns:p = 'urn:p'>\r\n  <a k='&#49;'\r\n     p:l="&e;" />\r\n  <b>&e;&#xE9;<![CDATA[<]]></b >\r\n  <c><![CDATA[]]></c>\r\n</r>\r\n\r\n`;

  test.each([
    ['', '', ''],
    [
      '<xsl:template match="@k"><xsl:attribute name="k">it\'s</xsl:attribute></xsl:template>',
      '&#49;',
      'it&apos;s',
    ],
    ['<xsl:template match="@k"/>', " k='&#49;'", ''],
    ['<xsl:template match="b/text()">x&#10;y</xsl:template>', '&e;&#xE9;<![CDATA[<]]>', 'x\r\ny'],
    [
      '<xsl:template match="b"><d><xsl:apply-templates/></d></xsl:template>',
      /<(\/?)b ?>/g,
      '<$1d>',
    ],
    [
      '<xsl:template match="a"><xsl:copy><xsl:copy-of select="@*"/>x</xsl:copy></xsl:template>',
      ' />',
      '>x</a>',
    ],
    ['<xsl:template match="comment()"/>', '<!-- c -->', ''],
    ['<xsl:output omit-xml-declaration="yes"/>', /<\?xml.*\r\n/g, ''],
  ])('the template %j changes only what it matches', (template, old, replacement) => {
    expect(keeping(template, source)).toBe(source.replaceAll(old, replacement));
  });

  test('a copy that leaves its doctype behind spells out what it had from there', () => {
    expect(keeping('', parse(source).descendant('a')!)).toBe(
      `<a k='&#49;'\r\n     p:l="é" xmlns:p="urn:p" d="v" />`,
    );
  });

  test('two texts that meet do not spell the end of a CDATA section', () => {
    expect(keeping('<xsl:template match="b"/>', '<r>]]<b/>></r>')).toBe('<r>]]&gt;</r>');
  });

  test('a page keeps its spelling, and gets an end tag only where it needs one', () => {
    const page = parseHTML(
      '<!doctype html>\n<UL id=a><li>x&nbsp<li class=no>y<li>z</b></UL><p>a<hr>',
    );
    expect(keeping('', page)).toBe(String(page));
    expect(
      keeping('<xsl:template match="*[@class]"/><xsl:template match="hr">b</xsl:template>', page),
    ).toBe('<!doctype html>\n<UL id=a><li>x&nbsp<li>z</b></UL><p>a</p>b');
  });

  const leaf = fc.constantFrom(
    'x',
    ' ',
    '\r\n  ',
    '\r',
    '\n',
    ']]',
    '&gt;',
    '&e;',
    '&n;',
    '<![CDATA[]]>',
    '<![CDATA[>]]>',
    '<!--c-->',
    '<?p  d?>',
    '<a/>',
    '<p:b />',
  );
  const attributes = fc.subarray([
    ' k="1"',
    "\n l = '&e;'",
    ' xmlns="urn:d"',
    ' xmlns:p="urn:q"',
    ' p:m="\t"',
  ]);
  const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 4 }, leaf, tie('element')), { maxLength: 5 })
      .map((parts) => parts.join('')),
    element: fc
      .tuple(fc.constantFrom('a', 'c', 'p:b'), attributes, tie('content'))
      .map(([name, list, inner]) => `<${name}${list.join('')}>${inner}</${name}>`),
  }));

  test('a carriage return and a line feed from two texts stay two line ends', () => {
    const unwrapping = `${IDENTITY}<xsl:template match="c"><xsl:apply-templates/></xsl:template>`;
    const sheet = compileStylesheet(sheetOf(unwrapping), { keepSpelling: true });
    expect(parse(sheet.render(parse('<r\n><c>\r</c><c>\n</c></r>'))).root!.text).toBe('\n\n');
  });

  test('any document comes back, and any change reads as it does without the option', () => {
    const identity = compileStylesheet(sheetOf(IDENTITY), { keepSpelling: true });
    const changing = compileStylesheet(
      sheetOf(`${IDENTITY}<xsl:template match="comment() | @k"/><xsl:template match="c"><xsl:apply-templates/></xsl:template>
        <xsl:template match="a[@l]"><xsl:variable name="v"><d><xsl:copy-of select="@* | node()"/></d></xsl:variable>
          <xsl:copy-of select="$v"/><xsl:copy-of select="exsl:node-set($v)/d/node()"/></xsl:template>`),
    );
    const property = fc.property(content, (inner) => {
      const text = `<!DOCTYPE r [<!ENTITY e "é"><!ENTITY n "">]>\n<r xmlns:p="urn:p">${inner}</r>\n`;
      const document = parse(text);
      expect(identity.render(document)).toBe(text);
      expect(String(identity.apply(document))).toBe(text);
      const [kept, plain] = [true, false].map(
        (keepSpelling) => parse(changing.render(document, { keepSpelling })).root!,
      );
      expect(equals(kept, plain)).toBe(true);
    });
    fc.assert(property, seeded(29, 2000));
  });
});
