// Runs `XSLTProcessor` on the browser's own nodes. Each result is compared with the value in check-browser.js.
import { XSLTProcessor } from 'soxtree/xslt';

const { document, DOMParser, XMLSerializer } = globalThis;
const read = (source) => new DOMParser().parseFromString(source, 'text/xml');
const stock = read(
  '<stock><item n="2">pears &amp; figs</item><item n="10"><![CDATA[<apples>]]></item></stock>',
);

function processorOf(declarations) {
  const processor = new XSLTProcessor();
  const namespace = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
  processor.importStylesheet(
    read(`<xsl:stylesheet version="1.0" ${namespace}>${declarations}</xsl:stylesheet>`),
  );
  return processor;
}

const PAGE = `<xsl:param name="title"/>
  <xsl:template match="/"><html><body><h1><xsl:value-of select="$title"/></h1><table>
    <xsl:for-each select="//item"><xsl:sort select="@n" data-type="number" order="descending"/>
      <tr><td><xsl:value-of select="."/></td></tr>
    </xsl:for-each>
  </table><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/></body></html></xsl:template>`;

export const trials = {
  'XSLT to a fragment'() {
    const processor = processorOf(PAGE);
    processor.setParameter(null, 'title', `"it's"`);
    const holder = document.createElement('div');
    holder.append(processor.transformToFragment(stock, document));
    return [holder.innerHTML, ...[...holder.children].map((child) => child.constructor.name)];
  },

  'XSLT to a page'() {
    const page = processorOf(PAGE).transformToDocument(stock.documentElement);
    return [
      page instanceof globalThis.Document,
      page.contentType,
      page.querySelector('table').rows.length,
    ];
  },

  'XSLT to XML'() {
    const template =
      '<xsl:template match="/"><p:r xmlns:p="urn:p"><xsl:copy-of select="//item[1]"/></p:r></xsl:template>';
    return new XMLSerializer().serializeToString(processorOf(template).transformToDocument(stock));
  },

  'XSLT from a page'() {
    const page = new DOMParser().parseFromString('<p>a<br><P>b', 'text/html');
    const template =
      '<xsl:output method="text"/><xsl:template match="/"><xsl:value-of select="count(html/body/p)"/></xsl:template>';
    return processorOf(template).transformToFragment(page, document).textContent;
  },
};
