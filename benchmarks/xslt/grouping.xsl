<!-- The commands of OpenGL's registry, grouped by the types of their parameters. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="by-type" match="param" use="ptype"/>
  <xsl:template match="/">
    <types>
      <xsl:for-each select="//param[generate-id() = generate-id(key('by-type', ptype)[1])]">
        <xsl:sort select="ptype"/>
        <type name="{ptype}" uses="{count(key('by-type', ptype))}">
          <xsl:for-each select="key('by-type', ptype)">
            <xsl:sort select="../proto/name"/>
            <use command="{../proto/name}"><xsl:value-of select="name"/></use>
          </xsl:for-each>
        </type>
      </xsl:for-each>
    </types>
  </xsl:template>
</xsl:stylesheet>
