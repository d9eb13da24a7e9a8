import '../edit/install.js';
import '../encoding/install.js';

export { LoadError } from '../io/gather.js';
export { load, type LoadOptions } from '../io/load.js';
export { loadStylesheet, type StylesheetLoadOptions } from '../io/load-stylesheet.js';
export type { ResourceLoadOptions } from '../io/load-resources.js';
export { loadSchema } from '../io/load-schema.js';
export { save } from '../io/save.js';
