import '../edit/install.js';
import '../encoding/install.js';

export type {
  ResourceOptions,
  ResourceRequest,
  ResourceResolver,
  ResourceSource,
} from '../resources/resource.js';
export {
  compileSchema,
  type Schema,
  type ValidateStreamOptions,
} from '../validate/compile-schema.js';
export { validateDTD } from '../validate/dtd/validate-dtd.js';
export { SchemaError, ValidationError } from '../validate/errors.js';
export type { ValidateOptions } from '../validate/options.js';
