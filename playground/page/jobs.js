const STOCK = `<?xml version='1.0'?>
<stock>
  <!-- counted in May -->
  <item id='007' count="3">Pears &amp; quinces</item>
  <item id='012' count="0">Figs</item>
  <item id='031' count="12">Cr&#232;me fra&#238;che</item>
</stock>
`;

const PAGE = `<!DOCTYPE html>
<title>Tides</title>
<nav><a href="/">Home</a> <a href="/shop">Shop</a></nav>
<article>
  <h1>Tides</h1>
  <p>High water comes <b>twice</b> a day, as the
    <a href="/moon">Moon</a> pulls at the sea.
  <ul>
    <li>Spring tides are the highest.
    <li>Neap tides are the lowest.
  </ul>
</article>
<footer><a href="/privacy">Privacy</a></footer>
`;

const VISITOR = `transform(document, {
  visitElement(element) {
    if (element.getAttribute('count') === '0') return REMOVE;
    if (element.getAttribute('id') === '007') {
      element.setAttribute('count', '4');
    }
  },
});
`;

const SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="stock">
    <xs:complexType><xs:sequence>
      <xs:element name="item" maxOccurs="unbounded">
        <xs:complexType mixed="true">
          <xs:attribute name="id" use="required"/>
          <xs:attribute name="count" type="xs:nonNegativeInteger"/>
        </xs:complexType>
      </xs:element>
    </xs:sequence></xs:complexType>
  </xs:element>
</xs:schema>
`;

const STYLESHEET = `<xsl:stylesheet version="1.0"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="@*|node()">
    <xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy>
  </xsl:template>
  <xsl:template match="item[@count = 0]/text()">
    <xsl:value-of select="concat(., ' (sold out)')"/>
  </xsl:template>
</xsl:stylesheet>
`;

/**
 * What the page offers, each with its sample. The `program` is what the user writes beside the
 * document, and the `option` is the job's checkbox.
 */
export const JOBS = {
  selector: {
    name: 'Selector',
    label: 'CSS selector',
    hint: 'Each match is shown as it is written in the document.',
    sample: { source: PAGE, mode: 'html', program: 'article li, a[href^="/m"]' },
  },
  xpath: {
    name: 'XPath',
    label: 'XPath expression',
    hint: 'For an element in a default namespace, write *:name in XPath 3.1.',
    option: 'Use XPath 1.0, not 3.1',
    sample: { source: STOCK, mode: 'xml', program: '//item[@count > 0]', option: false },
  },
  visitor: {
    name: 'Visitor',
    label: 'Visitor, in JavaScript',
    hint: 'The parsed tree is called “document”. You can use console.log and every export of soxtree.',
    sample: { source: STOCK, mode: 'xml', program: VISITOR },
  },
  schema: {
    name: 'Schema',
    label: 'XML Schema',
    hint: "Set a count to -1 to see an error. Leave this empty to use the document's own DTD.",
    sample: { source: STOCK, mode: 'xml', program: SCHEMA },
  },
  stylesheet: {
    name: 'Stylesheet',
    label: 'XSLT 1.0 stylesheet',
    hint: 'The stylesheet must be whole, because the playground reads no other files.',
    option: 'Keep the spelling of what is copied',
    sample: { source: STOCK, mode: 'xml', program: STYLESHEET, option: true },
  },
  markdown: {
    name: 'Markdown',
    label: 'Markdown',
    hint: "The main content is the page's article, without its menus and banners.",
    option: 'Convert only the main content',
    sample: { source: PAGE, mode: 'html', option: true },
  },
};
