import { DOMParser, fromDOM, XMLSerializer, type HTMLElement } from '../../../lib/entries/dom.js';
import { LEVELS } from '../../run-size.js';
import { childrenOf, html, thrownBy, xml } from '../documents.js';

const first = (source: string) => html(source).body!.firstElementChild as HTMLElement;
const textsOf = (list: Iterable<HTMLElement> | undefined) =>
  [...list!].map((each) => each.textContent).join();

describe('properties', () => {
  test('an attribute is a property only of the elements that have it', () => {
    const image = first("<img alt='a' width=3px>");
    expect([image.alt, image.width, image.rel, image.hidden]).toEqual(['a', 3, undefined, false]);
    Object.assign(image, { alt: 'b', rel: 'mine', hidden: true });
    expect([String(image), image.rel]).toEqual(["<img alt='b' width=3px hidden=''>", 'mine']);
  });

  test('an element has the properties of its present name', () => {
    const span = first('<span href=a></span>');
    expect(['data', 'value', 'href'].filter((name) => name in span)).toEqual([]);
    fromDOM(span)!.rename('a');
    expect([span.localName, span.href]).toEqual(['a', 'a']);
  });

  test('dataset has the data- attributes', () => {
    const div = first('<div data-user-id=1 data-b=2></div>');
    div.dataset.newOne = '3';
    delete div.dataset.b;
    expect({ ...div.dataset }).toEqual({ userId: '1', newOne: '3' });
    expect(div.getAttributeNames()).toEqual(['data-user-id', 'data-new-one']);
  });

  test('style can be assigned, and a custom property has case', () => {
    const div = first('<div></div>');
    div.style = '--Gap: 1px';
    div.style.setProperty('--gap', '2px');
    div.style.backgroundColor = 'red';
    expect(div.getAttribute('style')).toBe('--Gap: 1px; --gap: 2px; background-color: red;');
    expect(div.style.backgroundColor).toBe('red');
  });

  test('the rows of a table are live, with the head first and the foot last', () => {
    const table = first('<table><tfoot><tr><td>f</tfoot><tr><td>a<th>b<thead><tr><td>h</table>');
    const { rows } = table;
    expect([textsOf(rows), textsOf(rows![1].cells)]).toEqual(['h,ab,f', 'a,b']);
    rows![0].remove();
    expect([textsOf(rows), rows![1].rowIndex]).toEqual(['ab,f', 1]);
  });

  test("a control's state changes no markup", () => {
    const source =
      '<form id=f><input type=radio name=r checked><input type=radio name=r><select><option disabled>a<option>b<option value=3>c</select></form><input form=f name=q value=1>';
    const page = html(source);
    const [on, off, select, input] = page.forms[0].elements!;
    expect([on.checked, on.value, select.value, input.value]).toEqual([true, 'on', 'b', '1']);
    [off.checked, select.value, input.value] = [true, '3', '2'];
    expect([on.checked, select.selectedIndex, input.value]).toEqual([false, 2, '2']);
    expect([...page.querySelectorAll(':checked')]).toEqual([off, select.options![2]]);
    expect(String(page)).toBe(source);
  });

  test("a document's links are live", () => {
    const page = html('<a>a</a><a href=b>b</a>');
    const { links } = page;
    page.querySelector('a')!.setAttribute('href', '');
    expect(textsOf(links)).toBe('a,b');
  });
});

describe('innerText', () => {
  test.each([
    ['<h1> a </h1><p>b  <b>c </b></p>d<br> e', 'a\n\nb c\n\nd\ne'],
    ['<table><tr><td>a<td><td>b<tr><td>c</table>', 'a\t\tb\nc'],
    ['a <img> b<script>c</script><i style="display:none">d</i><pre> e\n</pre>', 'a  b\n e\n'],
  ])('of %j is %j', (source, text) => {
    expect(html(source).body!.innerText).toBe(text);
  });

  test('is all the text of a hidden element, and is set with a br for each line end', () => {
    const div = first('<div hidden> a  b</div>');
    expect(div.innerText).toBe(' a  b');
    div.innerText = 'c\r\n<';
    expect(div.innerHTML).toBe('c<br>&lt;');
  });

  test('reads a deep page', () => {
    expect(html(`${'<span>'.repeat(LEVELS)}a`).body!.innerText).toBe('a');
  });
});

describe('as the standards have it', () => {
  test.each([
    ['p:not(:focus), p::before', 'ab'],
    [':dir(rtl)', 'a'],
    ['input:disabled', 'd'],
    ['input:read-write', 'c'],
    ['[*|id=a], *|legend > *', 'ac'],
  ])('%s matches %s', (selector, ids) => {
    const page = html(
      '<p id=a dir=auto>1 א<p id=b><fieldset disabled><legend><input id=c></legend><div><input id=d>',
    );
    expect([...page.querySelectorAll(selector)].map(({ id }) => id).join('')).toBe(ids);
  });

  test('an attribute selector can name any namespace', () => {
    expect(
      xml('<a xmlns:e="u"><b type="x" e:type="toc"/></a>').querySelector('[*|type="toc"]'),
    ).not.toBeNull();
  });

  test('a doctype of XHTML brings the references of HTML', () => {
    const source = '<!--a--><!DOCTYPE p PUBLIC "-//W3C//DTD XHTML 1.1//EN" "x"><p>&nbsp;</p>';
    const document = new DOMParser().parseFromString(new TextEncoder().encode(source));
    expect([document.documentElement!.textContent, String(document)]).toEqual(['\xa0', source]);
  });

  test("a page's svg and a new script of XHTML are written to be read elsewhere", () => {
    const serializer = new XMLSerializer();
    expect(serializer.serializeToString(first('<svg viewbox=0><text>&nbsp;</svg>'))).toBe(
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0"><text>\xa0</text></svg>',
    );
    const script = xml('<a/>').createElementNS('http://www.w3.org/1999/xhtml', 'script');
    expect(String(script)).toMatch(/"><\/script>$/);
  });

  test('innerHTML of XML refuses a declaration and a doctype', () => {
    const root = xml('<r/>').documentElement!;
    for (const markup of ['<?xml version="1.0"?><a/>', '<!DOCTYPE a><a/>']) {
      expect(thrownBy(() => (root.innerHTML = markup))).toBe('SyntaxError');
    }
    expect(String(root)).toBe('<r/>');
  });

  test('an element keeps its namespace when its declaration is changed', () => {
    const source = '<a xmlns="u" xmlns:p="v"><b/></a>';
    const document = xml(source);
    document.documentElement!.setAttribute('xmlns', 'other');
    expect([String(document), document.documentElement!.namespaceURI]).toEqual([source, 'u']);
  });

  test('an image is an img, and a second doctype is no node', () => {
    const page = html('<!DOCTYPE html><!DOCTYPE b><image src=a>');
    expect(childrenOf(page)).toEqual(['<html>', '<HTML>']);
    expect(page.images).toHaveLength(1);
  });
});
