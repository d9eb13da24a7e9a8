// The constants and small functions that xmldom 0.9 exports.
import { DOMException } from '../dom/exception.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespace-scope.js';

/** The types that `parseFromString` takes. */
export const MIME_TYPE = Object.freeze({
  HTML: 'text/html',
  XML_APPLICATION: 'application/xml',
  XML_TEXT: 'text/xml',
  XML_XHTML_APPLICATION: 'application/xhtml+xml',
  XML_SVG_IMAGE: 'image/svg+xml',
});

/** The namespaces that the DOM knows by itself. */
export const NAMESPACE = Object.freeze({
  HTML: XHTML_NAMESPACE,
  SVG: SVG_NAMESPACE,
  XML: XML_NAMESPACE,
  XMLNS: XMLNS_NAMESPACE,
});

/** Whether the type is one of those in `MIME_TYPE`. */
export function isValidMimeType(mimeType: string): boolean {
  return Object.values<string>(MIME_TYPE).includes(mimeType);
}

/** Whether the type is `text/html`. */
export function isHTMLMimeType(mimeType: string): boolean {
  return mimeType === MIME_TYPE.HTML;
}

/** Whether the elements of such a document are in HTML's namespace unless they say otherwise. */
export function hasDefaultHTMLNamespace(mimeType: string): boolean {
  return isHTMLMimeType(mimeType) || mimeType === MIME_TYPE.XML_XHTML_APPLICATION;
}

/** Copies the own properties of `source` to `target`, and returns `target`. */
export function assign<Target extends object, From>(target: Target, source: From): Target & From {
  if (target !== null && typeof target === 'object') return Object.assign(target, source);
  throw new TypeError('assign takes an object as its target');
}

/** The names that Web IDL gives to exceptions, without the `Error` that ends each. */
const KINDS = (
  'IndexSize DomstringSize HierarchyRequest WrongDocument InvalidCharacter NoDataAllowed ' +
  'NoModificationAllowed NotFound NotSupported InUseAttribute InvalidState Syntax ' +
  'InvalidModification Namespace InvalidAccess Validation TypeMismatch Security Network Abort ' +
  'URLMismatch QuotaExceeded Timeout InvalidNodeType DataClone Encoding NotReadable Unknown ' +
  'Constraint Data TransactionInactive ReadOnly Version Operation NotAllowed OptOut'
).split(' ');

/** Each `name` that a `DOMException` can have, under that name: `DOMExceptionName.NotFoundError`. */
export const DOMExceptionName: Readonly<Record<string, string>> = Object.freeze(
  Object.fromEntries(['', ...KINDS].map((kind) => [`${kind}Error`, `${kind}Error`])),
);

/** Each `code` that a `DOMException` can have: `ExceptionCode.NOT_FOUND_ERR` is 8. */
export const ExceptionCode: Readonly<Record<string, number>> = Object.fromEntries(
  Object.entries(DOMException ?? {}).filter(([name]) => name.endsWith('_ERR')),
);
