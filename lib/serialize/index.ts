export { inspect } from './inspect.js';
export { prettify, unprettify, type PrettifyOptions } from '../edit/layout/prettify.js';
export { renormalize } from './renormalize.js';
export { toBytes } from './to-bytes.js';
