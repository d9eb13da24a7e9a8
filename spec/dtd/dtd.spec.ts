import { DocumentType, LimitError, NotSupportedError, parse } from '../../lib/entries/index.js';

const withDtd = (subset: string, content: string) => `<!DOCTYPE a [${subset}]>${content}`;
const files = (table: Record<string, string | Uint8Array>) => ({
  resolveEntity: ({ systemId }: any) => table[systemId],
});

describe('the doctype', () => {
  const doctype = `<!DOCTYPE a PUBLIC " p\n q " 's.dtd' [
    <!ELEMENT a ( b | (c , d?)+ )* > <!-- note --> <?t d?>
    <!ATTLIST a k ( x | y ) " x " n NOTATION (g) #IMPLIED>
    <!ENTITY % p "<!ENTITY e '&#38;#60;&f;'>"> %p;
    <!NOTATION g PUBLIC "gif"> <!ENTITY i SYSTEM "i.gif" NDATA g>
  ]>\n`;
  const declarations = [
    { type: 'elementDecl', name: 'a', model: '(b|(c,d?)+)*' },
    { type: 'comment', text: ' note ' },
    { type: 'instruction', target: 't', data: 'd' },
    {
      type: 'attlistDecl',
      name: 'a',
      attributes: [
        { name: 'k', type: '(x|y)', value: 'x' },
        { name: 'n', type: 'NOTATION (g)', mode: '#IMPLIED' },
      ],
    },
    { type: 'entityDecl', name: 'p', parameter: true, value: "<!ENTITY e '&#60;&f;'>" },
    { type: 'parameterEntity', name: 'p' },
    { type: 'entityDecl', name: 'e', parameter: false, value: '<&f;' },
    { type: 'notationDecl', name: 'g', publicId: 'gif' },
    { type: 'entityDecl', name: 'i', parameter: false, systemId: 'i.gif', notation: 'g' },
  ];

  test.each([
    ['parsed', () => parse(`${doctype}<a/>`)[0] as DocumentType],
    ['constructed', () => new DocumentType(doctype)],
  ])('is one leaf that offers its declarations, when %s', (_, make) => {
    const leaf = make();
    expect([String(leaf), leaf.publicId, leaf.systemId]).toEqual([doctype, 'p q', 's.dtd']);
    expect(leaf.declarations).toEqual(declarations);
  });

  test.each([
    ['<!ELEMENT a (b,c|d)>', 'invalid-dtd'],
    ['<!ELEMENT a (#PCDATA|b)>', 'invalid-dtd'],
    ['<!ATTLIST a b STRING #IMPLIED>', 'invalid-dtd'],
    ['<!ENTITY e PUBLIC "{" "s">', 'invalid-dtd'],
    ['<!ENTITY e "x>', 'invalid-dtd'],
    ['<!ENTITY % p "<!ELEMENT a "> %p; ANY>', 'invalid-dtd'],
    ['<!ENTITY e "a & b">', 'bare-ampersand'],
    ['<!ENTITY a:b "">', 'invalid-qualified-name'],
    ['<!ENTITY % p "x"><!ENTITY e "%p;">', 'parameter-entity-in-declaration'],
    ['<!ENTITY % p "&#37;p;">%p;', 'recursive-entity'],
    ['<!ATTLIST a b CDATA "&e;"><!ENTITY e "">', 'undeclared-entity'],
    ['<!ATTLIST a b CDATA "<">', 'less-than-in-attribute'],
    ['<![INCLUDE[]]>', 'conditional-section'],
  ])('with %j is refused as %s, and is kept under recover', (subset, code) => {
    const source = withDtd(subset, '<a/>');
    expect(() => parse(source)).toThrow(`[${code}]`);
    expect(String(parse(source, { recover: true }))).toBe(source);
  });

  test('with a conditional section is not supported', () => {
    expect(() => parse(withDtd('<![IGNORE[]]>', '<a/>'))).toThrow(NotSupportedError);
  });

  test('is read on after a bad declaration under recover', () => {
    const source = withDtd('<!ELEMENT a><!ENTITY e "v">', '<a>&e;</a>');
    expect(parse(source, { recover: true }).root!.text).toBe('v');
  });

  test('may nest a content model 90,000 deep', () => {
    const model = `${'('.repeat(90_000)}b${')'.repeat(90_000)}`;
    const [doctype] = parse(withDtd(`<!ELEMENT a ${model}>`, '<a/>')) as any;
    expect(doctype.declarations[0].model === model).toBe(true);
  });
});

describe('attribute lists', () => {
  const subset = `<!ATTLIST a d CDATA " 1 " t NMTOKENS #IMPLIED xmlns CDATA #FIXED "urn:d">
    <!ATTLIST a d CDATA "ignored">`;

  test('give defaults, types and namespaces without changing the source', () => {
    const { root } = parse(withDtd(subset, '<a t=" x\n y "/>'));
    expect(root!.attributes).toEqual([
      ['t', 'x y'],
      ['d', ' 1 '],
      ['xmlns', 'urn:d'],
    ]);
    expect([root!.getAttribute('t'), root!.namespaceURI]).toEqual(['x y', 'urn:d']);
    expect(String(root)).toBe('<a t=" x\n y "/>');
  });

  test('still hold after an edit', () => {
    const root = parse(withDtd(subset, '<a d="2"/>')).root!.removeAttribute('d');
    expect(root.getAttribute('d')).toBe(' 1 ');
  });
});

describe('general entities', () => {
  const subset = `<!ENTITY ns "urn:e"><!ENTITY q '"&ns;&#10;"'>
    <!ENTITY m "<b k='&q;'>x<!--&no;--><![CDATA[&no;]]></b>&ns;">`;
  const source = withDtd(subset, '<a xmlns="&ns;" k="&q;">1&m;2</a>');

  test('stay as references, and give their characters', () => {
    const document = parse(source);
    const root = document.root!;
    expect(String(document)).toBe(source);
    expect([root.length, root.text]).toEqual([3, '1x&no;urn:e2']);
    expect([root.namespaceURI, root.getAttribute('k')]).toEqual(['urn:e', '"urn:e "']);
  });

  test('become nodes with expandEntities', () => {
    const root = parse(source, { expandEntities: true }).root!;
    expect(root.children().map((node) => node.text)).toEqual(['1', 'x&no;', 'urn:e2']);
    expect(root.child('{urn:e}b')!.getAttribute('k')).toBe('"urn:e "');
    expect(parse(String(root)).root!.attributes).toEqual(root.attributes);
  });

  test.each([
    ['<!ENTITY e "&#13;&#10;">', '&e;', '\r\n'],
    ['<!ENTITY e "a\r\nb">', '&e;', 'a\nb'],
    ['<!ENTITY e "&#10;">', '\r&e;', '\n\n'],
    ['<!ENTITY e "]]">', '&e;>', ']]>'],
    ['<!ENTITY e "">', ']]&e;>', ']]>'],
    ['<!ENTITY e "&#38;#38;amp;">', '&e;', '&amp;'],
    ['<!ENTITY e "1"><!ENTITY e "2">', '&e;', '1'],
    ['<!ENTITY e "<![CDATA[&#13;]]>">', '&e;', '\r'],
  ])('%j makes %j mean %j, expanded or not', (subset, content, text) => {
    const source = withDtd(subset, `<a>${content}</a>`);
    const expanded = parse(source, { expandEntities: true });
    const texts = [parse(source), expanded, parse(String(expanded))].map(({ root }) => root!.text);
    expect(texts).toEqual([text, text, text]);
  });

  test.each([
    ['<!ENTITY e "<b>">', '<a>&e;</b></a>', 'unbalanced-entity'],
    ['<!ENTITY e "</a><a>">', '<a>&e;</a>', 'unbalanced-entity'],
    ['<!ENTITY e "<b></c>">', '<a>&e;</a>', 'mismatched-end-tag'],
    ['<!ENTITY e "<p:b/>">', '<a>&e;</a>', 'undeclared-prefix'],
    ['<!ENTITY e "]]>">', '<a>&e;</a>', 'cdata-end-in-text'],
    ['<!ENTITY e "&#38;">', '<a>&e;</a>', 'bare-ampersand'],
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', '<a>&e;</a>', 'recursive-entity'],
    ['<!ENTITY e "&f;">', '<a>&e;</a>', 'undeclared-entity'],
    ['<!ENTITY e "&#60;">', '<a k="&e;"/>', 'less-than-in-attribute'],
    ['<!ENTITY e SYSTEM "s">', '<a k="&e;"/>', 'external-entity-in-attribute'],
    ['<!ENTITY e SYSTEM "s" NDATA n>', '<a>&e;</a>', 'unparsed-entity'],
  ])('%j in %j is refused at the reference as %s', (subset, content, code) => {
    const source = withDtd(subset, content);
    const offset = source.lastIndexOf('&e;');
    expect(() => parse(source)).toThrow(expect.objectContaining({ code, offset }));
    expect(String(parse(source, { recover: true }))).toBe(source);
  });

  test.each([[{ me: '<Me>' }], [(name: string) => (name === 'me' ? '<Me>' : undefined)]])(
    'may come from the entities option, whose values are text',
    (entities) => {
      const { root } = parse('<a k="&me;">&me;</a>', { entities });
      expect([root!.getAttribute('k'), root!.text]).toEqual(['<Me>', '<Me>']);
      expect(parse('<a>&me;</a>', { entities, expandEntities: true }).root!.length).toBe(3);
      expect(() => parse('<a>&toString;</a>', { entities })).toThrow('[undeclared-entity]');
    },
  );

  test("may be HTML's", () => {
    expect(parse('<a>&nbsp;&mdash;</a>', { entities: 'html' }).root!.text).toBe('\xa0—');
    expect(() => parse('<a>&nbsp;</a>')).toThrow("set the entities option to 'html'");
  });
});

describe('external entities', () => {
  test('stay as they are written without a resolver', () => {
    const source = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY x SYSTEM "file:///x">]><a>&x;&nbsp;</a>';
    expect(parse(source, { expandEntities: true }).root!.text).toBe('&x;&nbsp;');
  });

  test('cannot be relied on by a standalone document', () => {
    const source = '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "d"><a>&e;</a>';
    expect(() => parse(source)).toThrow('[undeclared-entity]');
    expect(() => parse(source, files({ d: '<!ENTITY e "">' }))).toThrow('internal subset');
  });

  test('that are left unread suspend the declarations after them', () => {
    const source = withDtd('<!ENTITY % p SYSTEM "p">%p;<!ATTLIST a k CDATA "v">', '<a/>');
    expect(parse(source).root!.attributes).toEqual([]);
    expect(parse(source, files({ p: '' })).root!.attributes).toEqual([['k', 'v']]);
  });

  test('bring parameter entities inside declarations, and conditional sections', () => {
    const d = `<?xml encoding="UTF-8"?><!ENTITY % on "INCLUDE"><!ENTITY % name "e">
      <![ IGNORE [ <![ INCLUDE [ <!ENTITY e "no"> ]]> junk ]]>
      <![%on;[ <!ENTITY %name; "%on;d"> ]]>`;
    expect(parse('<!DOCTYPE a SYSTEM "d"><a>&e;</a>', files({ d })).root!.text).toBe('INCLUDEd');
  });

  test('are decoded from bytes by their own declaration', () => {
    const x = Buffer.from('<?xml encoding="ISO-8859-1"?><b>é\r\n</b>', 'latin1');
    const source = withDtd('<!ENTITY x SYSTEM "x">', '<a>&x;</a>');
    expect(parse(source, files({ x })).root!.text).toBe('é\n');
  });

  test.each([
    ['docs/a.xml', 'docs/dtd/d'],
    ['C:\\docs\\a.xml', 'C:\\docs\\dtd/d'],
    ['https://example.org/docs/a.xml', 'https://example.org/docs/dtd/d'],
  ])('are asked for once, relative to where they are declared: %s', (base, inner) => {
    const resolveEntity = jest.fn(({ systemId }) =>
      systemId === 'x' ? 'v' : '<!ENTITY x PUBLIC "id" "x">',
    );
    parse('<!DOCTYPE a SYSTEM "dtd/d"><a>&x;&x;</a>', { base, resolveEntity });
    expect(resolveEntity.mock.calls).toEqual([
      [{ systemId: 'dtd/d', base }],
      [{ publicId: 'id', systemId: 'x', base: inner }],
    ]);
  });

  test('with a fault name their own file and line', () => {
    expect(() => parse('<!DOCTYPE a SYSTEM "d"><a/>', files({ d: '\n<!ELEMENT a>' }))).toThrow(
      '(in d:2:12)',
    );
  });
});

describe('limits', () => {
  const ladder = (levels: number, bottom: string, width: number, sign = '&') =>
    Array.from({ length: levels }, (_, i) => {
      const value = i === 0 ? bottom : `${sign}e${i - 1};`.repeat(width);
      return `<!ENTITY ${sign === '&' ? '' : '% '}e${i} "${value}">`;
    }).join('');
  const big = 'x'.repeat(50_000);

  test.each([
    ['exponential text', withDtd(ladder(12, 'ha', 10), '<a>&e11;</a>')],
    ['exponential nothing', withDtd(ladder(12, '', 10), '<a>&e11;</a>')],
    ['exponential markup', withDtd(ladder(12, '<b/>', 10), '<a>&e11;</a>')],
    ['an exponential attribute', withDtd(ladder(12, 'ha', 10), '<a k="&e11;"/>')],
    ['parameter entities', withDtd(`${ladder(12, ' '.repeat(999), 10, '&#37;')}%e11;`, '<a/>')],
    ['a large entity used often', withDtd(`<!ENTITY e "${big}">`, `<a>${'&e;'.repeat(999)}</a>`)],
    ['a large default', withDtd(`<!ATTLIST b k CDATA "${big}">`, `<a>${'<b/>'.repeat(999)}</a>`)],
  ])('refuse %s, even under recover', (_, source) => {
    expect(() => parse(source, { recover: true })).toThrow(LimitError);
    expect(() => parse(source)).toThrow('limits.entityExpansion');
  });

  test('never count predefined entities or character references', () => {
    const limits = { entityExpansion: 0 };
    expect(parse('<a k="&lt;">&amp;&#38;</a>', { limits }).root!.text).toBe('&&');
  });

  test('allow more expansion in a larger document', () => {
    const source = withDtd(`<!ENTITY e "${'x'.repeat(50)}">`, `<a>${'&e;'.repeat(200_000)}</a>`);
    expect(parse(source).root!.text.length).toBe(10_000_000);
  });

  test('on depth hold exactly', () => {
    const limits = { depth: 2 };
    expect(parse('<a><b/></a>', { limits }).length).toBe(1);
    expect(() => parse('<a><b><c/></b></a>', { limits })).toThrow('limits.depth');
    expect(() => parse('<a>'.repeat(100_001))).toThrow('more than 100000 deep');
  });

  test('on entity depth hold exactly, and can be raised far', () => {
    const chain = (levels: number) => withDtd(ladder(levels, 'x', 1), `<a>&e${levels - 1};</a>`);
    expect(parse(chain(64)).root!.text).toBe('x');
    expect(() => parse(chain(65))).toThrow('limits.entityDepth');
    expect(parse(chain(20_000), { limits: { entityDepth: Infinity } }).root!.text).toBe('x');
  });
});
