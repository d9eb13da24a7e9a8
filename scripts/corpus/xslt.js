// XSLT: the suites of Xalan and libxslt, and `keepSpelling` on real files.
import { parse, parseHTML, toBytes } from 'soxtree';
import { compileStylesheet } from 'soxtree/xslt';
import { differenceOf, resultOfCase, suiteIn } from '../xslt/suites.js';
import { filesIn, tally } from './tally.js';

/** The cases of EXSLT whose expected result is not what the standards give. */
const NOT_STANDARD = new Map([
  ['exslt/math/power.1', 'expects an exponent, which XPath 1.0 never writes'],
  ['exslt/common/object-type.1', 'expects the extension function saxon:expression'],
]);

const identityWith = (template) =>
  compileStylesheet(
    `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>
      ${template}
    </xsl:stylesheet>`,
    { keepSpelling: true },
  );

const identity = identityWith('');
const marking = identityWith(`
  <xsl:template match="/*/*[1]">
    <xsl:copy>
      <xsl:apply-templates select="@*"/>
      <xsl:attribute name="marked">yes</xsl:attribute>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>`);

function passes(entry) {
  return differenceOf(resultOfCase(entry), entry.read(entry.expected));
}

function keepsBytes(read) {
  return ({ bytes }) => {
    const document = read(bytes);
    if (!bytes.equals(identity.renderBytes(document))) return 'the bytes differ';
    return String(identity.apply(document)) === String(document) ? undefined : 'the tree differs';
  };
}

function changesOnlyTheMatch({ bytes }) {
  const document = parse(bytes);
  const result = parse(marking.renderBytes(document));
  const marked = result.root.child('*');
  if (marked !== undefined && marked.getAttribute('marked') !== 'yes') return 'nothing was marked';
  marked?.removeAttribute('marked');
  return bytes.equals(toBytes(result)) ? undefined : 'more than the attribute has changed';
}

export function checkXslt(dir) {
  const xalan = suiteIn(dir, 'xalan').filter(({ disputed }) => !disputed);
  const exslt = suiteIn(dir, 'libxslt').filter(({ name }) => name.startsWith('exslt/'));
  const xml = filesIn(dir, 'xml', 'large');
  const least = 1 - NOT_STANDARD.size / exslt.length - 1e-9;
  return [
    tally("XSLT: Xalan's undisputed cases", xalan, passes),
    tally("XSLT: libxslt's cases of EXSLT", exslt, passes, least),
    tally('XSLT: keepSpelling gives XML back', xml, keepsBytes(parse)),
    tally('XSLT: keepSpelling gives HTML back', filesIn(dir, 'html'), keepsBytes(parseHTML)),
    tally('XSLT: one more template changes only its match', xml, changesOnlyTheMatch),
  ];
}
