import '../edit/install.js';

export { fromObject, toObject } from '../object/object.js';
