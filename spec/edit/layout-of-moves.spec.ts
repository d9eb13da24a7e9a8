// Samples of the law of layout, which scripts/laws/layout.js checks at random.
import { parse, parseHTML, tags, transform } from '../../lib/entries/index.js';

test('an inline wrapper from a visitor takes over the indentation', () => {
  const page = parseHTML('<div>\n  <img src=a>\n</div>');
  transform(page, { visitElement: (each) => (each.nodeName === 'img' ? tags.a(each) : undefined) });
  expect(String(page)).toBe('<div>\n  <a><img src=a></a>\n</div>');
});

test('a comment stays beside its element when the children replace their parent', () => {
  const document = parse('<r>\n  <g>\n    <b/> <!-- on b -->\n    <a/>\n  </g>\n</r>');
  const group = document.descendant('g')!;
  group.replaceWith(group.children());
  expect(String(document)).toBe('<r>\n  <b/> <!-- on b -->\n  <a/>\n</r>');
});

test.each([
  ['<a\n\t\tk="1"/>', '<a\n    k="1"/>'],
  ['<a k="1"\n\t   m="2"/>', '<a k="1"\n     m="2"/>'],
])('the wrapped attributes of %j move from tabs to spaces', (before, after) => {
  const { root } = parse('<r>\n  <x/>\n</r>');
  root!.append(parse(`<r>\n\t${before}\n</r>`).descendant('a')!.remove());
  expect(String(root)).toBe(`<r>\n  <x/>\n  ${after}\n</r>`);
});
