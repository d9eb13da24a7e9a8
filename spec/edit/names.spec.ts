import fc from 'fast-check';
import { parse, parseHTML, tidyNamespaces, type Document } from '../../lib/entries/index.js';
import { LEVELS, seeded } from '../run-size.js';

describe('renameAttribute', () => {
  it.each([
    ["<a\n  k = 'x&#38;'  m='2'/>", 'k', 'new', "<a\n  new = 'x&#38;'  m='2'/>"],
    ['<a k="1"/>', 'missing', 'm', '<a k="1"/>'],
    ['<a xmlns:p="u" p:k="1"/>', '{u}k', '{u}m', '<a xmlns:p="u" p:m="1"/>'],
    ['<a k="1"/>', 'k', '{u}k', '<a ns1:k="1" xmlns:ns1="u"/>'],
  ])('in %j, from %s to %s', (source, name, newName, expected) => {
    expect(String(parse(source).root!.renameAttribute(name, newName))).toBe(expected);
  });

  it('keeps a bare value of HTML, and does not let a repeat come to count', () => {
    const link = parseHTML('<a SRC=x src=y hidden>').root!;
    link.renameAttribute('src', 'data-src').renameAttribute('hidden', 'inert');
    expect(String(link)).toBe('<a data-src=x inert>');
  });

  it.each(['m', '1', 'q:m'])('refuses the name %s, and changes nothing', (name) => {
    const source = '<a xmlns:p="u" xmlns:q="u" k="1" m="2" p:m="3"/>';
    const root = parse(source).root!;
    expect(() => root.renameAttribute('k', name)).toThrow(RangeError);
    expect(String(root)).toBe(source);
  });
});

test('childText takes a path', () => {
  const root = parse('<p><v>1</v><parent/><parent><v>2</v></parent></p>').root!;
  expect([root.childText('parent', 'v'), root.childText('parent', 'x')]).toEqual(['2', undefined]);
});

describe('tidyNamespaces', () => {
  const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

  it.each([
    ['<q:b xmlns:q="u" q:k=\'1\'><q:c/></q:b >', "<p:b p:k='1'><p:c/></p:b >"],
    ['<p:b xmlns:p="u" t="p:t"/>', '<p:b t="p:t"/>'],
    ['<b xmlns="u"><c/></b>', '<p:b><p:c/></p:b>'],
    ['<q:b xmlns:q="d" q:k="1"/>', '<b xmlns:q="d" q:k="1"/>'],
    ['<q:b xmlns:q="u"><c>q:t</c></q:b>', '<p:b xmlns:q="u"><c>q:t</c></p:b>'],
    ['<q:b xmlns:q="u" skip="q"/>', '<p:b xmlns:q="u" skip="q"/>'],
    [`<b xmlns="u" ${XSI} xsi:type="t"/>`, `<p:b xmlns="u" ${XSI} xsi:type="t"/>`],
    ['<q:b xmlns:q="u" xmlns:p="v"/>', '<q:b xmlns:q="u" xmlns:p="v"/>'],
  ])('makes %s into %s', (before, after) => {
    const around = (inner: string) => `<a xmlns="d" xmlns:p="u">${inner}</a>`;
    const document = parse(around(before));
    expect(tidyNamespaces(document)).toBe(document);
    expect(String(document)).toBe(around(after));
    expect(String(tidyNamespaces(parse(around(before)).root!.child('*')!))).toBe(after);
  });

  it('changes the namespace of no name', () => {
    const prefix = fc.constantFrom('', 'p:', 'q:');
    const declarations = fc.dictionary(
      fc.constantFrom('xmlns', 'xmlns:p', 'xmlns:q'),
      fc.constantFrom('u', 'v'),
    );
    const { markup } = fc.letrec<{ markup: string }>((tie) => ({
      markup: fc
        .tuple(
          prefix,
          prefix,
          declarations,
          fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('markup'), { maxLength: 3 })),
        )
        .map(([own, other, declared, children]) => {
          const written = Object.entries(declared).map(([name, uri]) => ` ${name}="${uri}"`);
          return `<${own}e ${other}k="1"${written.join('')}>${children.join('')}</${own}e>`;
        }),
    }));
    const namesIn = (document: Document) =>
      document
        .descendants('*')
        .map((each) => [
          each.namespaceURI,
          ...['u', 'v', ''].map((uri) => each.hasAttribute(`{${uri}}k`)),
        ]);
    const property = fc.property(markup, (inner) => {
      const document = parse(`<r xmlns:p="u" xmlns:q="v">${inner}</r>`);
      const expected = namesIn(document);
      expect(namesIn(tidyNamespaces(document))).toEqual(expected);
      expect(namesIn(parse(String(document)))).toEqual(expected);
    });
    fc.assert(property, seeded(2, 3000));
  });

  it('takes a very deep tree', () => {
    const source = '<p:a xmlns:p="u">'.repeat(LEVELS) + '</p:a>'.repeat(LEVELS);
    const tidy = String(tidyNamespaces(parse(source, { limits: { depth: Infinity } })));
    expect(tidy.split('xmlns')).toHaveLength(2);
  });
});
