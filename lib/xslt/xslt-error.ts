import { LimitError, ParseError } from '../errors/parse-error.js';
import type { Element } from '../nodes/element.js';
import { locateRange } from '../query/locate.js';
import type { Resource } from '../resources/resource.js';

/**
 * A mistake in a stylesheet, found when it is compiled or when it runs. Its `file`, `line` and
 * `column` are those of the stylesheet's element.
 */
export class XsltError extends ParseError {
  /** The name is always `'XsltError'`. */
  override name = 'XsltError';
}

/** An element of a stylesheet, as an error needs it. */
export interface ErrorSite {
  readonly element: Element;
  readonly module: Resource;
  /** The version that is in force, if it is not 1.0. */
  readonly laterVersion?: string;
}

/** How much of its line an error shows on each side of the element's start. */
const REACH = 80;

/** The error for a fault at an element. A code that ends in `-limit` makes a `LimitError`. */
export function errorAt(site: ErrorSite, code: string, reason: string): ParseError {
  const { element, module, laterVersion } = site;
  const { start } = locateRange(element);
  const text = String(module.document);
  const excerpt = {
    before: text.slice(start.offset - Math.min(start.column - 1, REACH), start.offset),
    after: text.slice(start.offset, start.offset + REACH).split(/[\r\n]/, 1)[0],
  };
  const details = { ...start, code, reason, file: module.base, excerpt };
  if (code.endsWith('-limit')) return new LimitError(details);
  if (laterVersion === undefined || code === 'terminated') return new XsltError(details);
  const note = `the stylesheet is of version ${laterVersion}, and soxtree has only XSLT 1.0`;
  return new XsltError({ ...details, reason: `${reason}; ${note}` });
}

/** Gives the place in the stylesheet to an error that XPath, a serializer or a caller's function threw. */
export function locatedError(site: ErrorSite, error: unknown, code: string): ParseError {
  if (error instanceof ParseError) return error;
  const message = error instanceof Error ? error.message : String(error);
  if (/^(?:Maximum call stack|too much recursion)/.test(message)) {
    return errorAt(site, 'recursion-limit', 'functions or elements nest too deep for the stack');
  }
  if (/^(?:Invalid string length|allocation size overflow)/.test(message)) {
    return errorAt(site, 'length-limit', 'a text has grown longer than a string can be');
  }
  const reason = message.split('\n', 1)[0].replace(/^[A-Z]{4}\d{4}: /, '');
  const located = errorAt(site, message.startsWith('XPTY') ? 'wrong-type' : code, reason);
  located.cause = error;
  return located;
}
