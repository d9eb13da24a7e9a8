export { clone } from './clone.js';
export { deepMap, mapChildren } from '../copy/mapping.js';
export { normalize } from './normalize.js';
export { range, subsequence } from '../copy/range.js';
export { sortChildren } from '../copy/sort-children.js';
