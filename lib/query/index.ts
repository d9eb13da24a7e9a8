export { allOf, anyOf } from './combinators.js';
export { equals } from './equals.js';
export { locate } from './locate.js';
