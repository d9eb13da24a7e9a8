import { DocumentFragment, Element, element, parse, tags, xml } from '../../lib/entries/index.js';
import { LEVELS } from '../run-size.js';

describe('the xml template tag', () => {
  test('gives the element for one root, and a fragment otherwise', () => {
    expect(xml` <a/> `).toBeInstanceOf(Element);
    expect(xml`<a/><b/>`).toBeInstanceOf(DocumentFragment);
    expect(String(xml`x ${1} <b/>`)).toBe('x 1 <b/>');
    expect(String(xml`<?xml version="1.0"?><a>${1}</a>`)).toBe('<?xml version="1.0"?><a>1</a>');
  });

  test('keeps an interpolation text in content, attributes, comments and CDATA', () => {
    const value = `"'<b>&amp;]]>`;
    const built = xml`<a x="${value}" y='-${value}'>${value}<![CDATA[${value}]]><!--${'<'}--></a>`;
    const read = parse(String(built)).root!;
    expect(read.attributes).toEqual([
      ['x', value],
      ['y', `-${value}`],
    ]);
    expect([built.text, read.text]).toEqual([value + value, value + value]);
    expect(read.children().at(-1)!.text).toBe('<');
  });

  test('gives the tree that the parser would', () => {
    expect(xml`<a>x ${'y'} z<b n="${0}"/>${''}</a>`).toEqual(parse('<a>x y z<b n="0"/></a>').root);
  });

  test('takes nodes and lists in content, and leaves out an attribute that has no value', () => {
    const bold = tags.b('x');
    const built = xml`<a x="${undefined}" y="${null}-">${[bold, 'y', null]}${false}</a>`;
    expect(String(built)).toBe('<a y="-"><b>x</b>y</a>');
    expect(built.child('b')).toBe(bold);
  });

  test('gives each element of a list its own line, and drops the indentation of the program', () => {
    const list = (items: string[]) => xml`
      <ul>
        ${items.map((item) => xml`<li>${item}</li>`)}
        <end/>
      </ul>
    `;
    expect(String(list(['a', 'b']))).toBe('<ul>\n  <li>a</li>\n  <li>b</li>\n  <end/>\n</ul>');
    expect(String(list([]))).toBe('<ul>\n  <end/>\n</ul>');
  });

  test('binds an interpolated namespace', () => {
    const built = xml`<a xmlns="${'urn:a'}"><b/>${element('c')}</a>`;
    expect(built.children('{urn:a}*')).toHaveLength(2);
  });

  test('leaves alone the document that an interpolated element comes from', () => {
    const document = parse('<r>\n    <a/>\n</r>');
    expect(String(xml`<w>${document.descendant('a')}</w>`)).toBe('<w><a/></w>');
    expect(String(document)).toBe('<r>\n    <a/>\n</r>');
  });

  test('is not misled by a template that holds its marker', () => {
    expect(xml`<a>interpolation_1_${'interpolation__1_'}</a>`.text).toBe(
      'interpolation_1_interpolation__1_',
    );
  });

  test.each([
    [() => xml`<${'a'}/>`, /Interpolation 1 .* in a name/],
    [() => xml`<a x="${1}" ${'y'}="1"/>`, /Interpolation 2 .* in a name/],
    [() => xml`<a x=${'1'}/>`, /nterpolation.1/],
    [() => xml`<a ${'x="1"'}/>`, /nterpolation.1/],
    [() => xml`<a>&${'amp'};</a>`, /nterpolation.1/],
    [() => xml`<a><?p ${'x'}?></a>`, /in markup/],
    [() => xml`<a><!--${'--><b/><!--'}--></a>`, /"--"/],
    [() => xml`<a x="${element('b')}"/>`, /cannot be a node/],
    [() => xml`<a></b>`, /mismatched-end-tag/],
    [() => xml('<a/>' as any), /template tag/],
  ])('refuses what could not stay text (%#)', (build, message) => {
    expect(build).toThrow(message);
  });

  test('nests very deeply', () => {
    let node = xml`<a>x</a>`;
    for (let level = 0; level < LEVELS; level++) node = xml`<a>${node}</a>`;
    expect(node.text).toBe('x');
  });
});
