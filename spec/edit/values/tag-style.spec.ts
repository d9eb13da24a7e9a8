import { restyleLike } from '../../../lib/edit/values/tag-style.js';
import {
  element,
  equals,
  parse,
  parseFragment,
  parseHTML,
  xml,
} from '../../../lib/entries/index.js';

test.each([
  ['<Ref V="1" />', '<Ref a="2" b="it\'s" />'],
  [`<Ref V = '1'/>`, `<Ref a = '2' b = 'it&apos;s'/>`],
  ['<Ref\r\n\tV="1"\r\n\tW="1" />', '<Ref\r\n\ta="2"\r\n\tb="it\'s" />'],
  ['<Ref\n  V="1"\n/>', '<Ref\n  a="2"\n  b="it\'s"\n/>'],
  ['<Ref V="1"\n     W="1"/>', '<Ref a="2"\n     b="it\'s"/>'],
  ['<Other\n  V="1"\n  W="1" />', '<Ref a="2" b="it\'s" />'],
  ['<Ref U="1" V="1"\n  W="1"/>', '<Ref a="2" b="it\'s"/>'],
  [`<Ref><In V='1' /></Ref>`, `<Ref a='2' b='it&apos;s' />`],
])('beside %j, a new element is written alike', (model, expected) => {
  const made = element('Ref', { a: 2, b: "it's" });
  restyleLike(made, parse(model).root!, () => true);
  expect(String(made)).toBe(expected);
  expect(equals(made, parse(expected).root!)).toBe(true);
});

test('an element inside follows the child of its name, or else the quotes and the end', () => {
  const made = element(
    'a',
    element('b', { x: 1, y: 2 }),
    element('c', { x: 1, y: 2 }),
    element('old', { x: 1 }),
  );
  restyleLike(
    made,
    parse(`<a><b\n x='1'\n y='1' /></a>`).root!,
    (inner) => inner.nodeName !== 'old',
  );
  expect(String(made)).toBe(`<a><b\n x='1'\n y='2' /><c x='1' y='2' /><old x="1"/></a>`);
});

test('a tag with a style of its own keeps it', () => {
  const made = xml`<a x='1'/>`;
  restyleLike(made, parseFragment('<a x = "1" />').child('a')!, () => true);
  expect(String(made)).toBe(`<a x='1'/>`);
});

test('a void element of HTML ends as its neighbour does', () => {
  const [model, made] = parseHTML('<br /><br>').children('br');
  restyleLike(made, model, () => true);
  expect(String(made)).toBe('<br />');
});
