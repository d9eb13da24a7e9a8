export type { Content } from '../nodes/editing/content.js';
export { element, fragment, type Attributes } from './element.js';
export { cdata, comment, instruction, text } from './leaves.js';
export { standalone } from './standalone.js';
export { tags } from './tags.js';
export { html, xml } from './template.js';
