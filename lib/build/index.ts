export type { Content } from '../nodes/content.js';
export { element, fragment } from './element.js';
export type { Attributes } from './start-tag.js';
export { cdata, comment, instruction, text } from './leaves.js';
export { standalone } from '../copy/standalone.js';
export { tags } from './tags.js';
export { html, xml } from './template.js';
