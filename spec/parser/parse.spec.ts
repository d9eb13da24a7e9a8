import { parse, ParseError, parseFragment } from '../../lib/entries/index.js';

function errorOf(source: string, options?: object): ParseError {
  try {
    parse(source, options);
  } catch (error) {
    return error as ParseError;
  }
  throw new Error('the source was accepted');
}

test.each([
  '<a/>',
  '\ufeff<?xml version="1.0" encoding=\'UTF-8\' standalone="no" ?>\r\n<a\r\n></a\t>\r\n\r\n',
  '<?xml version="1.7"?><?xml-stylesheet?><!----><a b="]]>" c=\'"\'>]] ></a><?p ? >?> ',
  '<日本語 属性="値">😀&#x10FFFF;\ufffd</日本語>',
  '<\u{10000}\u0300·-.9/>',
  '<xml:a xml:lang="en" xmlns:xml="http://www.w3.org/XML/1998/namespace"/>',
  `<a>${'long text '.repeat(20)}😀]${'more '.repeat(20)}<b c="${"it's ".repeat(30)}😀"/></a>`,
])('%j is well-formed and comes back unchanged', (source) => {
  expect(String(parse(source))).toBe(source);
});

// The caret marks where each fault is, and is taken out before parsing.
test.each([
  ['^', 'missing-root'],
  ['<a/>^<b/>', 'multiple-roots'],
  ['<a/> ^x', 'text-outside-root'],
  ['^<![CDATA[x]]><a/>', 'text-outside-root'],
  ['<a><b>^</a>', 'mismatched-end-tag'],
  ['<a>^</ab>', 'mismatched-end-tag'],
  ['<a/>^</a>', 'stray-end-tag'],
  ['<a>x^', 'unclosed-element'],
  ['<a>^<b c="d', 'unexpected-end'],
  ['<a>^<!-- x', 'unexpected-end'],
  ['<a>^<![CD', 'unexpected-end'],
  ['<a>^<', 'unexpected-end'],
  ['<a>1 ^< 2</a>', 'bare-less-than'],
  ['^<1/>', 'bare-less-than'],
  ['<a>^<!ELEMENT a ANY></a>', 'invalid-markup'],
  ['<a>AT^&T</a>', 'bare-ampersand'],
  ['<a b="?x=1^&y=2"/>', 'bare-ampersand'],
  ['<a>^&#X41;</a>', 'bare-ampersand'],
  ['<a>^&#0;</a>', 'invalid-character-reference'],
  ['<a b="^&#xD800;"/>', 'invalid-character-reference'],
  ['<a>^&nbsp;</a>', 'undeclared-entity'],
  ['<a b="^&constructor;"/>', 'undeclared-entity'],
  ['<a>^\x0c</a>', 'invalid-character'],
  [`<a>${'x'.repeat(99)}^\ud800</a>`, 'invalid-character'],
  ['<a b="^\uffff"/>', 'invalid-character'],
  ['<a><!--^\0--></a>', 'invalid-character'],
  ['<a>^]]></a>', 'cdata-end-in-text'],
  ['<a b="1" ^b="2"/>', 'duplicate-attribute'],
  ['<a b^/>', 'missing-attribute-value'],
  ['<a b=^c/>', 'unquoted-attribute'],
  ['<a b="^<"/>', 'less-than-in-attribute'],
  ['<a b="1"^c="2"/>', 'invalid-tag'],
  ['<a /^ >', 'invalid-tag'],
  ['<a></a ^b>', 'invalid-tag'],
  ['<a><!-- ^-- --></a>', 'invalid-comment'],
  ['<a><!-- ^---></a>', 'invalid-comment'],
  ['<a><?^ p?></a>', 'invalid-instruction'],
  ['<a><?^XML?></a>', 'invalid-instruction'],
  ['\n^<?xml version="1.0"?><a/>', 'misplaced-xml-declaration'],
  ['<?xml ^encoding="UTF-8"?><a/>', 'invalid-xml-declaration'],
  ['<?xml version="^2.0"?><a/>', 'invalid-xml-declaration'],
  ['<?xml version="1.0" standalone="no" ^encoding="UTF-8"?><a/>', 'invalid-xml-declaration'],
  ['<a/>^<!DOCTYPE a>', 'misplaced-doctype'],
  ['<^p:a/>', 'undeclared-prefix'],
  ['<a><b xmlns:p="u"><p:c/></b><^p:c/></a>', 'undeclared-prefix'],
  ['<a ^p:b="1"/>', 'undeclared-prefix'],
  ['<^a:b:c xmlns:a="u"/>', 'invalid-qualified-name'],
  ['<a ^xmlns:="u"/>', 'invalid-qualified-name'],
  ['<a ^xmlns:p=""/>', 'invalid-namespace-declaration'],
  ['<a ^xmlns:xml="u"/>', 'invalid-namespace-declaration'],
  ['<a xmlns:p="u" xmlns:q="u" p:b="1" ^q:b="2"/>', 'duplicate-attribute'],
])('%j is refused at the caret as %s, and is kept whole under recover', (marked, code) => {
  const source = marked.replace('^', '');
  const error = errorOf(source);
  expect(error).toBeInstanceOf(ParseError);
  expect([error.code, error.offset]).toEqual([code, marked.indexOf('^')]);
  expect(error.message).toContain('recover');

  const codes: string[] = [];
  const document = parse(source, { recover: true, onError: (fault) => codes.push(fault.code) });
  expect([String(document), codes[0]]).toEqual([source, code]);
});

describe('an error', () => {
  test('names both places, and shows the line with a caret', () => {
    const error = errorOf('<project>\n  <build>\n\n</project>\n', { base: 'pom.xml' });
    expect(error.message.split('\n').slice(0, 3)).toEqual([
      'pom.xml:4:1: end tag </project> does not close <build>, opened at 2:3 [mismatched-end-tag]',
      '  4 | </project>',
      '    | ^',
    ]);
    expect(errorOf('<a>\n <b>').message).toContain('2:5: the input ends inside <b>, opened at 2:2');
  });

  test.each(['\n', '\r\n', '\r'])('counts lines that end in %j', (end) => {
    expect(errorOf(`<a>${end}${end}\t😀&</a>`)).toMatchObject({ line: 3, column: 4 });
  });

  test('gives no column to a byte order mark', () => {
    expect(errorOf('\ufeff<a>&</a>')).toMatchObject({ line: 1, column: 4, offset: 4 });
  });

  test('shows only part of a long line, and no control character', () => {
    const { message } = errorOf(`<a>${'x'.repeat(9999)}\x1b${'y'.repeat(9999)}</a>`);
    const [, line, caret] = message.split('\n');
    expect(line.length).toBeLessThan(200);
    expect(line[caret.indexOf('^')]).toBe('\ufffd');
  });

  test('is a TypeError if the source or the mode is of the wrong kind', () => {
    expect(() => parse(undefined as any)).toThrow('must be a string or bytes, not Undefined');
    expect(() => parse('<a/>', { mode: 'HTML' as any })).toThrow("must be 'xml' or 'html'");
  });
});

describe('recover', () => {
  const recovered = (source: string) => parse(source, { recover: true });

  test('reads a bare ampersand as itself, and &nbsp; as HTML does', () => {
    const { root } = recovered('<a b="x&y">AT&T&nbsp;&zzz; 1 < 2</a>');
    expect([root!.getAttribute('b'), root!.text]).toEqual(['x&y', 'AT&T\xa0&zzz; 1 < 2']);
  });

  test('ends the elements inside one that is closed, without inventing end tags', () => {
    expect(JSON.stringify(recovered('<a><b><c>x</a>'))).toBe(
      '[["<a>",["<b>",["<c>","x"]],"</a>"]]',
    );
  });

  test('keeps a stray end tag as a bare Endtag, which ends nothing', () => {
    const { root } = recovered('<a>x</b>\n');
    expect([JSON.stringify(root), root!.text]).toEqual(['["<a>","x","</b>\\n"]', 'x\n']);
  });

  test('reads unquoted and bare attributes, and a "<" in a value', () => {
    expect(recovered('<a b=1 c d="<">x</a>').root!.attributes).toEqual([
      ['b', '1'],
      ['c', ''],
      ['d', '<'],
    ]);
  });

  test('reports each fault once, in order', () => {
    const seen: string[] = [];
    parse('\n<?xml version="1.0"?><p:a>&\x01<b></p:a><c', {
      recover: true,
      onError: ({ code, offset }) => seen.push(`${offset} ${code}`),
    });
    expect(seen).toEqual([
      '1 misplaced-xml-declaration',
      '23 undeclared-prefix',
      '27 bare-ampersand',
      '28 invalid-character',
      '32 mismatched-end-tag',
      '38 unexpected-end',
      '38 text-outside-root',
    ]);
  });
});

test('with namespaces off, any name will do', () => {
  const source = '<a:b:c :="1" xmlns:xml="u"><?p:q?></a:b:c>';
  expect(parse(source, { namespaces: false }).root!.nodeName).toBe('a:b:c');
});

test('each of many prefixes resolves, in whatever order they are declared', () => {
  const numbers = Array.from({ length: 500 }, (_, i) => (i * 37) % 500);
  const declarations = numbers.map((n) => ` xmlns:p${n}="u${n}"`).join('');
  const { root } = parse(`<a${declarations}>${numbers.map((n) => `<p${n}:b/>`).join('')}</a>`);
  expect(root!.children('*').map((b) => b.namespaceURI)).toEqual(numbers.map((n) => `u${n}`));
});

test('a repeated attribute is found among more names than the name table keeps', () => {
  const many = Array.from({ length: 20_000 }, (_, i) => ` a${i}=""`).join('');
  expect(parse(`<r><a${many}/><a${many}/></r>`).root!.length).toBe(4);
  expect(errorOf(`<r><a${many}/><a${many} a7=""/></r>`).code).toBe('duplicate-attribute');
});

test('a fragment has any number of roots, and text between them', () => {
  expect(
    parseFragment('a<b/>c<d/>')
      .map((node) => node.nodeName)
      .join(' '),
  ).toBe('#text b #text d');
  expect(() => parseFragment('<a>')).toThrow('[unclosed-element]');
});

test('onNode gets opening Tags, leaves, complete Elements and last the Document', () => {
  const seen: string[] = [];
  parse('<!--c--><a>x<b/></a>', {
    onNode: (node) => seen.push(`${node.constructor.name} ${node}`),
  });
  expect(seen).toEqual([
    'Comment <!--c-->',
    'Tag <a>',
    'Text x',
    'Element <b/>',
    'Element <a>x<b/></a>',
    'Document <!--c--><a>x<b/></a>',
  ]);
});
