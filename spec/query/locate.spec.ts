import { locate, parse, Text } from '../../lib/entries/index.js';

const document = parse('<a>\r\n  <b>x</b>\r\n  <b>x</b>\r\n</a>');

test('markup is located at its "<", and equal nodes are told apart', () => {
  const [first, second] = document.descendants('b');
  expect(locate(document, first)).toEqual({ offset: 7, line: 2, column: 3 });
  expect(locate(document, second[1])).toEqual({ offset: 22, line: 3, column: 6 });
  expect(locate(document, document)).toEqual({ offset: 0, line: 1, column: 1 });
});

test('a node that is not in the tree has no place', () => {
  expect(locate(document, new Text('x'))).toBeUndefined();
});

test('places follow edits', () => {
  const edited = parse('<a><b/><c/></a>');
  edited.descendant('b')!.text = '\n\n';
  expect(locate(edited, edited.descendant('c')!)).toMatchObject({ line: 3, column: 5 });
});
