import { parse, type Node } from '../../lib/entries/index.js';
import { compileStylesheet, type StylesheetOptions } from '../../lib/entries/xslt.js';

export const IDENTITY =
  '<xsl:template match="@*|node()"><xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy></xsl:template>';

const PREFIXES = { exsl: 'common', set: 'sets', str: 'strings', math: 'math', func: 'functions' };

/** A stylesheet of some declarations, which start on its second line. */
export function sheetOf(declarations: string, version = '1.0'): string {
  const bound = Object.entries(PREFIXES).map(
    ([prefix, name]) => `xmlns:${prefix}="http://exslt.org/${name}"`,
  );
  const excluded = `exclude-result-prefixes="my ${Object.keys(PREFIXES).join(' ')}"`;
  const namespaces = `xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:my="urn:my" ${bound.join(' ')}`;
  return `<xsl:stylesheet version="${version}" ${namespaces} ${excluded}>\n${declarations}</xsl:stylesheet>`;
}

export const atRoot = (content: string): string =>
  `<xsl:template match="/">${content}</xsl:template>`;

export const valueOf = (expression: string): string => `<xsl:value-of select="${expression}"/>`;

const nodeOf = (source: string | Node): Node =>
  typeof source === 'string' ? parse(source) : source;

/** The markup of the result tree. */
export function applied(
  declarations: string,
  source: string | Node = '<r/>',
  options?: StylesheetOptions,
): string {
  return String(compileStylesheet(sheetOf(declarations), options).apply(nodeOf(source)));
}

export function rendered(
  declarations: string,
  source: string | Node = '<r/>',
  options?: StylesheetOptions,
): string {
  return compileStylesheet(sheetOf(declarations), options).render(nodeOf(source));
}

export function errorOf(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
