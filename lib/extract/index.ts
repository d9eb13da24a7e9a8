export { body } from './body.js';
export { readableText } from './readable-text.js';
