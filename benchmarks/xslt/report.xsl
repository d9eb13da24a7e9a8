<!-- A page with a table of the commands that each extension in OpenGL's registry needs. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" encoding="UTF-8" indent="no"/>
  <xsl:key name="command" match="commands/command" use="proto/name"/>
  <xsl:template match="/">
    <html>
      <head><title>Extensions</title></head>
      <body><xsl:apply-templates select="registry/feature | registry/extensions/extension"/></body>
    </html>
  </xsl:template>
  <xsl:template match="feature | extension">
    <h2 id="{@name}"><xsl:number format="1. "/><xsl:value-of select="translate(@name, '_', ' ')"/></h2>
    <p><xsl:value-of select="format-number(count(require/enum), '#,##0')"/> constants</p>
    <table><xsl:apply-templates select="key('command', require/command/@name)"/></table>
  </xsl:template>
  <xsl:template match="command">
    <tr>
      <xsl:if test="position() mod 2 = 0"><xsl:attribute name="class">even</xsl:attribute></xsl:if>
      <th><xsl:value-of select="proto/name"/></th>
      <td>
        <xsl:for-each select="param">
          <code><xsl:value-of select="normalize-space()"/></code>
          <xsl:if test="position() != last()">, </xsl:if>
        </xsl:for-each>
      </td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
