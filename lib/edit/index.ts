export { clone } from './clone.js';
export { deepMap, mapChildren } from './mapping.js';
export { normalize } from './normalize.js';
export { range, subsequence } from './range.js';
export { sortChildren } from './sort-children.js';
