/* global expect, test */
const core = require('soxtree');
const uses = require('./uses.cjs');

test.each(Object.keys(uses))('%s works', (name) => uses[name](require(name), core));

test('trees compare by their markup', () => {
  expect(core.parse('<a b="1">c</a>')).toEqual(core.parse('<a b="1">c</a>'));
  expect(core.parse('<a b="1">c</a>')).not.toEqual(core.parse('<a b="2">c</a>'));
});
