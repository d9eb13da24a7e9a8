import { parse, parseHTML, type ClassList } from '../../lib/entries/index.js';

test('a class list reads the names, each once', () => {
  const { classList } = parseHTML('<p class=" a\tb&#99; a ">').root!;
  expect([[...classList], classList.length, String(classList)]).toEqual([
    ['a', 'bc'],
    2,
    ' a\tbc a ',
  ]);
  expect([classList[1], classList.item(1), classList[2]]).toEqual(['bc', 'bc', undefined]);
  expect([classList.contains('bc'), classList.contains('b'), classList.contains('')]).toEqual([
    true,
    false,
    false,
  ]);
  const seen: unknown[] = [];
  classList.forEach((name, index) => seen.push([index, name]));
  expect(seen).toEqual([...classList.entries()]);
});

test('a class list shows later changes', () => {
  const root = parse('<p/>').root!;
  const { classList } = root;
  root.setAttribute('class', 'a');
  expect(classList.contains('a')).toBe(true);
  classList.value = 'b';
  expect(String(root)).toBe('<p class="b"/>');
});

test.each<[string, (list: ClassList) => unknown, string, unknown]>([
  ['<p>', (list) => list.add('a', 'b', 'a'), '<p class="a b">', undefined],
  ['<p>', (list) => list.remove('a'), '<p>', undefined],
  ['<p class=a>', (list) => list.add('a'), '<p class=a>', undefined],
  ['<p class=a>', (list) => list.add('<"'), '<p class="a &lt;&quot;">', undefined],
  [
    `<p class='\n  a\n  &#98;\n'>`,
    (list) => list.add('c'),
    `<p class='\n  a\n  &#98; c\n'>`,
    undefined,
  ],
  ['<p class="a\r\n  b c b">', (list) => list.remove('b'), '<p class="a c">', undefined],
  ['<p class="a b  {{c}}">', (list) => list.remove('a', 'b'), '<p class="{{c}}">', undefined],
  ['<p class="a">', (list) => list.toggle('a'), '<p class="">', false],
  ['<p class="a">', (list) => list.toggle('b'), '<p class="a b">', true],
  ['<p class="a">', (list) => list.toggle('a', true), '<p class="a">', true],
  ['<p class="a">', (list) => list.toggle('b', false), '<p class="a">', false],
  ['<p class="a  b a">', (list) => list.replace('a', 'c'), '<p class="c  b">', true],
  ['<p class="c b a">', (list) => list.replace('a', 'c'), '<p class="c b">', true],
  ['<p class="a">', (list) => list.replace('b', 'c'), '<p class="a">', false],
])('in %j, %s changes only those names', (source, edit, expected, result) => {
  const root = parseHTML(source).root!;
  expect([edit(root.classList), String(root)]).toEqual([result, expected]);
});

test('in XML, a name takes its line along', () => {
  const root = parse('<p class="a\n  b c"/>').root!;
  root.classList.remove('b');
  expect(String(root)).toBe('<p class="a c"/>');
});

test.each(['', 'a b'])('%j is refused as a name, and nothing is added', (name) => {
  const root = parse('<p/>').root!;
  expect(() => root.classList.add('a', name)).toThrow('is not a class name');
  expect(String(root)).toBe('<p/>');
});

test('toggleAttribute adds or removes, and leaves a value that stays', () => {
  const root = parseHTML('<input checked=yes>').root!;
  const results = [
    root.toggleAttribute('checked', true),
    root.toggleAttribute('hidden'),
    root.toggleAttribute('x', false),
  ];
  expect([results, String(root)]).toEqual([[true, true, false], '<input checked=yes hidden="">']);
  expect([root.toggleAttribute('CHECKED'), String(root)]).toEqual([false, '<input hidden="">']);
});
