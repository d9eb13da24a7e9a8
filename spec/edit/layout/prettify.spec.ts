import {
  inspect,
  parse,
  parseHTML,
  prettify,
  renormalize,
  unprettify,
} from '../../../lib/entries/index.js';

const COMPACT = '<?xml version="1.0"?><a><!--c--><b><c k="v"/></b><d> x </d><e></e></a>';
const PRETTY = `<?xml version="1.0"?>
<a>
  <!--c-->
  <b>
    <c k="v"/>
  </b>
  <d> x </d>
  <e></e>
</a>
`;

test('prettify and unprettify undo each other in place, and are idempotent', () => {
  const document = parse(COMPACT);
  expect(prettify(document)).toBe(document);
  expect([String(document), String(prettify(document))]).toEqual([PRETTY, PRETTY]);
  expect(String(unprettify(document))).toBe(COMPACT);
});

test('prettify takes an indent, and keeps the kind of line end and a byte order mark', () => {
  const document = parse('\ufeff<a> <b/>  <c/>\r\n\r\n      </a>');
  expect(String(prettify(document, { indent: '\t' }))).toBe(
    '\ufeff<a>\r\n\t<b/>\r\n\t<c/>\r\n</a>\r\n',
  );
});

test.each([
  '<p>x <b><i/></b>\n     </p>',
  '<p><b>two</b> <i>words</i></p>',
  '<p><![CDATA[x]]><b/></p>',
  '<p xml:space="preserve"><b>\n<i/></b></p>',
  '<p>\n</p>',
  '<keep> <b/></keep>',
])('neither changes the inside of %j', (inner) => {
  const document = parse(`<a>${inner}</a>`);
  expect(String(prettify(document, { except: 'keep' }))).toBe(`<a>\n  ${inner}\n</a>\n`);
  expect(String(unprettify(document, { except: 'keep' }))).toBe(`<a>${inner}</a>`);
});

test('prettify puts no space between what HTML shows on one line', () => {
  const page = parseHTML('<div><ul><li>a<li><b>x</b><i>y</i></ul><pre><p></p></pre></div>');
  expect(String(prettify(page))).toBe(`<div>
  <ul>
    <li>a</li>
    <li><b>x</b><i>y</i></li>
  </ul>
  <pre><p></p></pre>
</div>
`);
});

test.each([
  ['<hello />, <world></world>!', '<hello/>, <world/>!'],
  [`<a z='"' b = "&#65;">\r\n<![CDATA[<]]><!--c--></a >`, '<a b="A" z="&quot;">\n&lt;<!--c--></a>'],
  ['<!DOCTYPE a [<!ENTITY e "<b/>">]>\n<a>&e;</a>\n', '<a><b/></a>'],
])('renormalize spells %j as %j', (source, expected) => {
  expect([renormalize(source), renormalize(expected)]).toEqual([expected, expected]);
});

test('inspect shows as many levels as it is asked for', () => {
  const root = parse('<a k="v">x<b><c/></b><d/></a>\n').root!;
  expect([0, 1, 2].map((depth) => inspect(root, depth))).toEqual([
    '<a k="v">...</a>',
    '<a k="v">x<b>...</b><d/></a>',
    '<a k="v">x<b><c/></b><d/></a>',
  ]);
});

test.each([
  '<div><svg></svg><svg></svg></div>',
  '<div><math></math><math></math></div>',
  '<div style="white-space: pre-wrap"><p>a</p><p>b</p></div>',
  '<b><!--c--></b>',
])('prettify adds no space that would show in %s', (source) => {
  expect(String(prettify(parseHTML(source).child('*')!))).toBe(source);
});

test.each([
  ['<div><hr><!--cut', '<div>\n  <hr>\n  <!--cut'],
  ['<div><hr><a href="cut', '<div>\n  <hr>\n<a href="cut'],
])('prettify writes nothing after the end of %j', (source, expected) => {
  expect(String(prettify(parseHTML(source)))).toBe(expected);
  expect(String(prettify(parseHTML(expected)))).toBe(expected);
});

test.each([-1, 1.5, NaN, '--'])('an indent of %p is refused', (indent) => {
  expect(() => prettify(parse('<a/>'), { indent })).toThrow('The indent must be');
});

test.each(['<!--c-->\n<a/>\n', '<?xml version="1.0"?>\n<!--c-->\n<a/>'])(
  'renormalize spells %j as it does its tree',
  (source) => {
    expect([renormalize(source), renormalize(parse(source))]).toEqual([
      '<!--c--><a/>',
      '<!--c--><a/>',
    ]);
  },
);
