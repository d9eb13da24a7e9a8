import { element, parse, parseFragment, tags, xml } from '../../../lib/entries/index.js';

/** The root of `target`, once the element `a` of `source` has been appended to it. */
function moved(source: string, target: string): string {
  return String(parse(target).root!.append(parse(source).descendant('a')));
}

describe('an element that moves between documents', () => {
  test.each([
    [
      'keeps its default namespace',
      '<s xmlns="urn:s"><a><b/></a></s>',
      '<t/>',
      '<t><a xmlns="urn:s"><b/></a></t>',
    ],
    [
      'stays in no namespace',
      '<s><a><b/></a></s>',
      '<t xmlns="urn:t"/>',
      '<t xmlns="urn:t"><a xmlns=""><b/></a></t>',
    ],
    [
      'declares nothing that is in force',
      '<s xmlns="urn:s"><a/></s>',
      '<t xmlns="urn:s"/>',
      '<t xmlns="urn:s"><a/></t>',
    ],
    [
      'declares the prefixes in use, once',
      '<s xmlns:p="urn:p" xmlns:q="urn:q"><a><p:b/><b p:x="1"/></a></s>',
      '<t xmlns:p="urn:t"/>',
      '<t xmlns:p="urn:t"><a xmlns:p="urn:p"><p:b/><b p:x="1"/></a></t>',
    ],
    [
      'keeps a prefix that a value uses',
      '<s xmlns:xs="urn:x"><a type="xs:int"/></s>',
      '<t/>',
      '<t><a type="xs:int" xmlns:xs="urn:x"/></t>',
    ],
    [
      'spells out its entities',
      `<!DOCTYPE s [<!ENTITY e "it's">]><s><a v='&e;'>&e;</a></s>`,
      '<!DOCTYPE t [<!ENTITY e "no">]><t/>',
      "<t><a v='it&apos;s'>it's</a></t>",
    ],
    [
      'spells out its defaults',
      '<!DOCTYPE s [<!ATTLIST b d CDATA "1" t NMTOKEN #IMPLIED>]><s><a><b t=" x "/></a></s>',
      '<t/>',
      '<t><a><b t="x" d="1"/></a></t>',
    ],
  ])('%s', (_, source, target, expected) => {
    expect(moved(source, target)).toBe(expected);
  });

  test('drops the declaration that it was given when it moves back', () => {
    const source = '<s xmlns="urn:s">\n  <a>\n    <b/>\n  </a>\n</s>';
    const home = parse(source).root!;
    const away = parse('<t>\r\n\t<x/>\r\n</t>').root!;
    const a = home.removeChild(home.child('a')!);
    expect(String(away.append(a))).toBe(
      '<t>\r\n\t<x/>\r\n\t<a xmlns="urn:s">\r\n\t\t<b/>\r\n\t</a>\r\n</t>',
    );
    expect(String(home.append(away.removeChild(a)))).toBe(source);
  });

  test('keeps its references within one document', () => {
    const root = parse('<!DOCTYPE s [<!ENTITY e "x">]><s><a>&e;</a><b/></s>').root!;
    root.child('b')!.append(root.removeChild(root.child('a')!));
    expect(String(root)).toBe('<s><b><a>&e;</a></b></s>');
  });
});

describe('an element made in code', () => {
  test('takes on the namespaces and defaults of its place', () => {
    const root = parse(
      '<!DOCTYPE t [<!ATTLIST b d CDATA "1">]><t xmlns="urn:t" xmlns:p="urn:p"/>',
    ).root!;
    root.append(element('a', { 'xmlns:q': 'urn:q' }, tags.b()), xml`<p:c/>`);
    expect(root.descendants('*').map((node) => node.namespaceURI)).toEqual([
      'urn:t',
      'urn:t',
      'urn:p',
    ]);
    expect(root.descendant('b')!.getAttribute('d')).toBe('1');
    expect(String(root)).not.toContain('xmlns=""');
  });

  test('may come from parseFragment', () => {
    const root = parse('<t xmlns="urn:t"/>').root!.append(parseFragment('<a><b/></a>'));
    expect([String(root), root.descendant('b')!.namespaceURI]).toEqual([
      '<t xmlns="urn:t"><a><b/></a></t>',
      'urn:t',
    ]);
  });

  test('keeps a namespace that a built ancestor gave it', () => {
    const entry = element('feed', { xmlns: 'urn:f' }, tags.entry()).child('entry');
    expect(String(parse('<t/>').root!.append(entry))).toBe('<t><entry xmlns="urn:f"/></t>');
  });

  test('is made in a namespace by setChildText', () => {
    const root = parse('<t xmlns:p="urn:p"/>').root!;
    root.setChildText('{urn:p}a', 1).setChildText('{urn:q}b', 2).setChildText('{urn:p}a', 3);
    expect(String(root)).toBe('<t xmlns:p="urn:p"><p:a>3</p:a><b xmlns="urn:q">2</b></t>');
  });
});
