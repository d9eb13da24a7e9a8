export { REMOVE, SKIP, STOP, type EditResult } from './edit-result.js';
export { transform } from './transform.js';
export { Visitor } from './visitor.js';
