import { parse, parseHTML } from '../../../lib/entries/index.js';

const UNREAD = '<!DOCTYPE p SYSTEM "p.dtd">';

describe('replacing part of an attribute changes only that part', () => {
  test.each([
    `${UNREAD}<p v="&prod; old"/>`,
    `<p v = 'old "a" &#233; > &apos;old'/>`,
    '<p v="old\r\n\t  b\n old"/>',
    '<!DOCTYPE p [<!ATTLIST p v NMTOKENS #IMPLIED>]><p v="  old\n  b  old "/>',
  ])('in %j', (source) => {
    const document = parse(source);
    const root = document.root!;
    root.setAttribute('v', root.getAttribute('v')!.replaceAll('old', 'new'));
    expect(String(document)).toBe(source.replaceAll('old', 'new'));
  });

  test.each([
    '<p v=old>',
    '<p v=/old?a=1&b=2 w>',
    '<p v="?a=old&copy=1&amp;b">',
    '<p v="old {{> part}} <?= $x ?>">',
    '<p v="old\r\nb">',
  ])('in the HTML %j', (source) => {
    const root = parseHTML(source).root!;
    root.setAttribute('v', root.getAttribute('v')!.replaceAll('old', 'new'));
    expect(String(root)).toBe(source.replaceAll('old', 'new'));
  });
});

test.each([
  ['<p v=a>', 'a b', '<p v="a b">'],
  ['<p v=a w>', '', '<p v="" w>'],
  ['<p v=a"b>', 'a"b c', '<p v="a&quot;b c">'],
  ['<p v=a>', 'a=b', '<p v="a=b">'],
  ['<p v>', 'a', '<p v="a">'],
  ['<p v=>', 'a', '<p v="a">'],
  ['<p v="&copy=1">', '&copy', '<p v="&amp;copy">'],
  ['<p v="&copy">', '©=1', '<p v="©=1">'],
  ['<p v="a<b">', 'a</noscript ', '<p v="a&lt;/noscript ">'],
  ['<p>\r\n', 'a\nb', '<p v="a\r\nb">\r\n'],
])('in the HTML %j, the value %j is written so that it reads back', (source, value, expected) => {
  const root = parseHTML(source).root!.setAttribute('v', value);
  expect([String(root), parseHTML(String(root)).root!.getAttribute('v')]).toEqual([
    expected,
    value,
  ]);
});

test('a default of the DTD that is set to its own value stays unwritten', () => {
  const root = parse('<!DOCTYPE p [<!ATTLIST p v CDATA "1">]><p/>').root!;
  expect(String(root.setAttribute('v', 1))).toBe('<p/>');
  expect(String(root.setAttribute('v', 2))).toBe('<p v="2"/>');
});

describe('a new attribute', () => {
  test.each([
    [`<p a = '1' />`, `<p a = '1' v = 'x' />`],
    ['<p a   = "1"\r\n   bcd = "2">', '<p a   = "1"\r\n   bcd = "2"\r\n   v = "x">'],
    ['<p\n\n\ta="1"\n>', '<p\n\n\ta="1"\n\tv="x"\n>'],
    [`<p a='1' hidden b=2>`, `<p a='1' hidden b=2 v='x'>`],
    ['<p a=>', '<p a="" v="x">'],
  ])('follows the style of %j', (source, expected) => {
    expect(String(parseHTML(source).root!.setAttribute('v', 'x'))).toBe(expected);
  });

  test.each([
    ['<div <?= attrs() ?>>', '<div v="x" <?= attrs() ?>>'],
    ['<div a="1" <?= $b->c ?>>', '<div a="1" v="x" <?= $b->c ?>>'],
    ['<div a="1"<% if (b) { %> c<% } %>>', '<div a="1" v="x"<% if (b) { %> c<% } %>>'],
    ['<div {{> part}}>', '<div v="x" {{> part}}>'],
    ['<div a="<?= "b" ?>">', '<div v="x" a="<?= "b" ?>">'],
    ['<div {{#if a}}b{{/if}}>', '<div {{#if a}}b{{/if}} v="x">'],
    ['<div a="{{" b="<?= c ?>">', '<div a="{{" b="<?= c ?>" v="x">'],
  ])('leaves the template code of %j whole', (source, expected) => {
    const page = parseHTML(source);
    page.root!.setAttribute('v', 'x');
    expect([String(page), page.root!.getAttribute('v')]).toEqual([expected, 'x']);
  });
});

test.each(['<a v=<?= url() ?>>', '<a v={{ url }}>', '<a v="{{ f "b" }}">', '<a<?= b ?>>'])(
  'a value that would break the template code of %j is refused',
  (source) => {
    const page = parseHTML(source);
    expect(() => page.root!.setAttribute('v', 'x')).toThrow('would break the template code');
    expect(String(page)).toBe(source);
  },
);
