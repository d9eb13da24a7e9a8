import '../edit/install.js';

export { BindError, type BindIssue } from '../bind/bind-error.js';
export { boolean, date, integer, number, oneOf, trimmed, type TextCodec } from '../bind/codecs.js';
export {
  many,
  one,
  optional,
  type BindField,
  type BindInput,
  type Infer,
  type BindShape,
} from '../bind/fields.js';
export { read } from '../bind/read.js';
export { build, update } from '../bind/update.js';
