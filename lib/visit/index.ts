export { REMOVE, SKIP, STOP, type EditResult } from '../edit/edit-result.js';
export { transform } from './transform.js';
export { Visitor } from './visitor.js';
