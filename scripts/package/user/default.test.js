/* global expect, jest, test */
// A suite in CommonJS, for a Jest that has no configuration at all.
const core = require('soxtree');
const uses = require('./uses.cjs');

test.each(Object.keys(uses))('%s works', (name) => uses[name](require(name), core));

test('trees compare by their markup', () => {
  expect(core.parse('<a b="1">c</a>')).toEqual(core.parse('<a b="1">c</a>'));
  expect(core.parse('<a b="1">c</a>')).not.toEqual(core.parse('<a b="2">c</a>'));
});

test('a function that loads on need can be spied on', () => {
  const spy = jest.spyOn(core, 'renormalize');
  expect(core.renormalize('<a/>')).toBe('<a/>');
  expect(spy).toHaveBeenCalledTimes(1);
});
