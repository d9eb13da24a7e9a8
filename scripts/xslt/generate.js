// Seeded random documents, and stylesheets that mix the instructions of XSLT 1.0. They keep to what
// libxslt does by the standard: whole numbers, and no attribute after the content of an element.
const times = (count, make) => Array.from({ length: count }, make).join('');

/** Some lists of children and some chains of elements are long enough for XPath to remember its searches. */
export function documentBy(random) {
  const element = (depth) => {
    const name = random.pick(['a', 'a', 'b', 'c', 'p:a']);
    const attribute = random.pick([
      '',
      ` k="${random.below(4)}"`,
      ` p:j="${random.below(4)}" l="x"`,
    ]);
    return `<${name}${attribute}>${times(depth > 0 ? random.below(4) : 0, () => child(depth - 1))}</${name}>`;
  };
  const child = (depth) =>
    random.below(3) > 0
      ? element(depth)
      : random.pick(['x', '2', ' ', '\n  ', '<!--c-->', '<?i d?>']);
  const levels = random.pick([0, 0, 40]);
  const content = times(random.pick([3, 8, 70]), () => child(2));
  return `<r xmlns:p="urn:p">${'<b>'.repeat(levels)}${content}${'</b>'.repeat(levels)}</r>`;
}

const PATTERNS = [
  ...['a', 'b', 'p:*', '*', 'text()', '@*', '@k', 'comment()', 'a/b', 'b//c', '/r/*', 'c | a/@k'],
  ...['a[@k]', 'a[1]', 'c[last()]', 'b[a]/a[2]', "key('k', '1')", 'a[../c]'],
];
const BELOW = [
  '*',
  'node()',
  '@* | node()',
  'a | c',
  '*[@k > $n]',
  '*[$n]',
  'text()',
  '*[last()]/*',
];
const SETS = [
  ...BELOW,
  ...[
    '.',
    '..',
    '//c[1]',
    '../a[@k = current()/@k]',
    "key('k', @k)",
    "key('k', $v)",
    '$all[@k = $v]',
  ],
  ...['preceding-sibling::a[1]', 'following-sibling::*[@k = $v][1]', 'ancestor::*[@k]', '$all[$n]'],
  ...['exsl:node-set($tree)/*', 'exsl:node-set($tree)//a[/t]', 'set:distinct(*/@k)'],
];

export function stylesheetBy(random) {
  const set = () => random.pick(SETS);
  const value = () =>
    random.pick([
      ...['position()', 'last()', 'name()', '$v', '$tree', '$v = $n', '$v > @k', '$all/@k = $v'],
      ...[`count(${set()})`, set(), `${set()} = $v`, `$v != ${set()}`, `count(. | ${set()})`],
      `generate-id() = generate-id(${set()})`,
    ]);
  const sort = () =>
    random.pick([
      '',
      '<xsl:sort select="name()"/>',
      '<xsl:sort select="@k" data-type="number" order="descending"/>',
    ]);
  const passing = () =>
    random.pick([
      `<xsl:with-param name="v" select="${value()}"/>`,
      `<xsl:with-param name="v"><xsl:value-of select="${value()}"/></xsl:with-param>`,
      '',
    ]);
  const flat = [
    () => `<xsl:value-of select="${value()}"/>,`,
    () => `<xsl:copy-of select="${random.pick(['$tree', '*[1]', 'text()', 'comment()'])}"/>`,
    () =>
      `<n><xsl:number level="${random.pick(['single', 'multiple', 'any'])}" count="a | c"/></n>`,
  ];
  const content = (depth) =>
    times(1 + random.below(3), () => random.pick(depth > 0 ? nested : flat)(depth - 1));
  const nested = [
    ...flat,
    (depth) => `<e k="{${value()}}"><xsl:copy-of select="@*"/>${content(depth)}</e>`,
    (depth) => `<xsl:if test="${value()}">${content(depth)}</xsl:if>`,
    () =>
      `<xsl:for-each select="(${set()})[position() &lt; 4]">${sort()}${content(0)}</xsl:for-each>`,
    (depth) =>
      `<s><xsl:variable name="w${depth}">${content(depth)}</xsl:variable><xsl:copy-of select="$w${depth}"/></s>`,
  ];
  const template =
    () => `<xsl:template match="${random.pick(PATTERNS)}" priority="${random.below(1000)}">
    <xsl:param name="v" select="1"/>${content(2)}
    <xsl:apply-templates select="${random.pick(BELOW)}">${sort()}${passing()}</xsl:apply-templates>
  </xsl:template>`;
  return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:p="urn:p"
    xmlns:exsl="http://exslt.org/common" xmlns:set="http://exslt.org/sets">
    ${random.pick(['', '<xsl:strip-space elements="*"/>', '<xsl:strip-space elements="a b"/>'])}
    <xsl:key name="k" match="*" use="@k"/>
    <xsl:param name="n" select="2"/>
    <xsl:variable name="all" select="//a"/>
    <xsl:variable name="tree"><t><xsl:copy-of select="$all[2]"/></t></xsl:variable>
    <xsl:template match="/"><out><xsl:apply-templates/></out></xsl:template>
    ${times(4, template)}
  </xsl:stylesheet>`;
}
