import { ParseError, type ParseErrorDetails } from '../errors/parse-error.js';
import type { Element } from '../nodes/element.js';

/** A schema that cannot be used. The message has the file, the line, the cause and the rule. */
export class SchemaError extends ParseError {
  /** The name is always `'SchemaError'`. */
  override name = 'SchemaError';
}

/** What a {@link ValidationError} is made from. */
export interface ValidationErrorDetails extends ParseErrorDetails {
  readonly node: Element | undefined;
  readonly attribute: string | undefined;
  readonly path: string;
}

/**
 * One way in which a document breaks its schema or its DTD. It is returned, not thrown. Its `code`
 * names the standard's rule, such as `cvc-complex-type.2.4`.
 */
export class ValidationError extends ParseError {
  /** The name is always `'ValidationError'`. */
  override name = 'ValidationError';
  /** The element at fault. It is `undefined` in a stream, and for a fault of the DTD itself. */
  declare readonly node: Element | undefined;
  /** The name of the attribute that is wrong or missing, if the fault concerns one. */
  readonly attribute: string | undefined;
  /** The way to the element from the one that was validated, as in `/order/item[2]/price`. */
  readonly path: string;

  constructor(details: ValidationErrorDetails) {
    super(details);
    // Logging an error, or turning it into JSON, should not print a whole subtree.
    Object.defineProperty(this, 'node', { value: details.node });
    this.attribute = details.attribute;
    this.path = details.path;
  }
}
