import {
  comment,
  doctype,
  element,
  instruction,
  parse,
  toBytes,
  xmlDocument,
} from '../../lib/entries/index.js';

test('a document has a declaration and its root, each on a line', () => {
  const root = element('a', element('b'));
  const document = xmlDocument(root);
  expect(document).toEqual(parse('<?xml version="1.0" encoding="UTF-8"?>\n<a><b/></a>\n'));
  expect([document.root, root.parentNode]).toEqual([root, document]);
});

test('the options give its declaration, doctype, layout and bytes', () => {
  const options = {
    encoding: 'ISO-8859-1',
    standalone: false,
    doctype: doctype('a', '', 'a.dtd'),
    indent: '\t',
  };
  expect(
    Buffer.from(toBytes(xmlDocument(element('a', element('b', 'é€')), options))).toString('latin1'),
  ).toBe(
    '<?xml version="1.0" encoding="ISO-8859-1" standalone="no"?>\n' +
      '<!DOCTYPE a SYSTEM "a.dtd">\n<a>\n\t<b>é&#x20AC;</b>\n</a>\n',
  );
  expect(String(xmlDocument(element('a'), { declaration: false }))).toBe('<a/>\n');
});

test('a parsed root is copied, with the declarations that it needs', () => {
  const source = '<!DOCTYPE r [<!ENTITY e "x">]><r xmlns="urn:r">\n  <a>&e;</a> <b/></r>';
  const original = parse(source);
  const document = xmlDocument(original.descendant('a')!, { declaration: false });
  expect([String(document), String(original)]).toEqual(['<a xmlns="urn:r">x</a>\n', source]);
});

test.each<[string | undefined, string | undefined, string]>([
  [undefined, undefined, '<!DOCTYPE a>'],
  [undefined, 'a"b', `<!DOCTYPE a SYSTEM 'a"b'>`],
  ['-//A//B 1.0//EN', 'a.dtd', '<!DOCTYPE a PUBLIC "-//A//B 1.0//EN" "a.dtd">'],
])('a doctype of %j and %j reads back', (publicId, systemId, markup) => {
  const made = doctype('a', publicId, systemId);
  expect([String(made), made.nodeName, made.publicId, made.systemId]).toEqual([
    markup,
    'a',
    publicId,
    systemId,
  ]);
});

test.each<[string, () => unknown]>([
  ['not a valid XML doctype name', () => doctype('a b')],
  ['needs a system identifier', () => doctype('a', 'b')],
  ['not a valid public identifier', () => doctype('a', '"', 'b')],
  ['cannot hold ">"', () => doctype('html', '', '><img>')],
  ['is not valid', () => xmlDocument(element('a'), { encoding: '"?>' })],
  [
    'needs its declaration',
    () => xmlDocument(element('a'), { encoding: 'latin1', declaration: false }),
  ],
  ['takes the root Element', () => xmlDocument('<a/>' as any)],
  ['takes a node', () => xmlDocument(element('a'), { doctype: 'html' as any })],
  ['carriage return', () => comment('a\rb')],
  ['carriage return', () => instruction('a', 'b\r\nc')],
  ['cannot start with whitespace', () => instruction('a', ' b')],
])('what would not read back is refused: %s', (message, make) => {
  expect(make).toThrow(message);
});
