import { DOMParser, XMLSerializer } from '../../lib/entries/dom.js';
import { parse } from '../../lib/entries/index.js';
import { XSLTProcessor } from '../../lib/entries/xslt.js';
import { atRoot, IDENTITY, sheetOf, valueOf } from './sheets.js';

const read = (source: string, type = 'text/xml') => new DOMParser().parseFromString(source, type);
const serialize = (node: Parameters<XMLSerializer['serializeToString']>[0]) =>
  new XMLSerializer().serializeToString(node);

function processorOf(declarations: string): XSLTProcessor {
  const processor = new XSLTProcessor();
  processor.importStylesheet(read(sheetOf(declarations)));
  return processor;
}

test('a document becomes a document of the same DOM', () => {
  const source = '<!--c--><r xmlns="urn:r" xmlns:p="urn:p" p:k="v">a &amp; b<?p d?></r>';
  expect(serialize(processorOf(IDENTITY).transformToDocument(read(source)))).toBe(source);
});

test('a fragment belongs to the given document, and in a page its elements are those of HTML', () => {
  const page = read('<p>', 'text/html');
  const processor = processorOf(atRoot(`<html><body><b>${valueOf('r')}</b><br/></body></html>`));
  const fragment = processor.transformToFragment(read('<r>x</r>'), page);
  expect(fragment.ownerDocument).toBe(page);
  page.body!.replaceChildren(fragment);
  expect(page.body!.innerHTML).toBe('<b>x</b><br>');
  expect(processor.transformToDocument(read('<r>y</r>')).body!.innerHTML).toBe('<b>y</b><br>');
});

test('text is one node, or the content of a pre', () => {
  const processor = processorOf('<xsl:output method="text"/>');
  const source = read('<r>a &lt; b</r>');
  expect(processor.transformToFragment(source, source).firstChild!.nodeValue).toBe('a < b');
  expect(processor.transformToDocument(source).querySelector('pre')!.textContent).toBe('a < b');
});

test('parameters are set, read and removed', () => {
  const processor = processorOf(
    `<xsl:param name="a">-</xsl:param><xsl:param name="my:b" select="/.."/>${atRoot(valueOf('concat($a, $my:b/@k)'))}`,
  );
  const source = read('<r k="v"/>');
  const result = () => processor.transformToFragment(source, source).textContent;
  processor.setParameter(null, 'a', 1);
  processor.setParameter('urn:my', 'b', source.documentElement);
  expect([result(), processor.getParameter('', 'a')]).toEqual(['1v', 1]);
  processor.removeParameter(null, 'a');
  expect([result(), processor.getParameter(null, 'a')]).toEqual(['-v', null]);
  processor.clearParameters();
  expect(result()).toBe('-');
  processor.reset();
  expect(result).toThrow('importStylesheet must be called first');
});

test('a node of the tree is refused, with the way to a DOM', () => {
  expect(() => new XSLTProcessor().importStylesheet(parse(sheetOf('')))).toThrow('toDOM');
});
