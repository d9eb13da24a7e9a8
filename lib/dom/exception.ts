// The platform's own DOMException, so that `instanceof` holds whichever of the two a program names.
// Its type is spelled out here, since a program need not load TypeScript's DOM library.

/** What a method of the DOM throws. `name` says why, as in `NotFoundError`. */
export interface DOMException extends Error {
  /** The number that Level 1 and 2 give for the name, or 0. */
  readonly code: number;
}

type Code =
  | 'INDEX_SIZE_ERR'
  | 'DOMSTRING_SIZE_ERR'
  | 'HIERARCHY_REQUEST_ERR'
  | 'WRONG_DOCUMENT_ERR'
  | 'INVALID_CHARACTER_ERR'
  | 'NO_DATA_ALLOWED_ERR'
  | 'NO_MODIFICATION_ALLOWED_ERR'
  | 'NOT_FOUND_ERR'
  | 'NOT_SUPPORTED_ERR'
  | 'INUSE_ATTRIBUTE_ERR'
  | 'INVALID_STATE_ERR'
  | 'SYNTAX_ERR'
  | 'INVALID_MODIFICATION_ERR'
  | 'NAMESPACE_ERR'
  | 'INVALID_ACCESS_ERR';

interface DOMExceptionClass extends Readonly<Record<Code, number>> {
  new (message?: string, name?: string): DOMException;
  /** The prototype of the platform's own DOMException. */
  readonly prototype: DOMException;
}

/** What a method of the DOM throws. */
export const DOMException = (globalThis as unknown as { DOMException: DOMExceptionClass })
  .DOMException;

/**
 * Web IDL counts arguments, so that `setAttribute('a')` is refused and does not write "undefined".
 * @throws TypeError if a method was given fewer than it needs.
 */
export function checkCount(method: string, given: number, needed: number): void {
  if (given >= needed) return;
  throw new TypeError(`${method} takes ${needed} argument${needed > 1 ? 's' : ''}, not ${given}`);
}
