// The constants and small functions that xmldom 0.9 exports.
import { DOMException } from '../dom/exception.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../syntax/html/elements.js';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../syntax/namespace-scope.js';

/** The types that `parseFromString` takes. */
export const MIME_TYPE = Object.freeze({
  /** This type is parsed as HTML. */
  HTML: 'text/html',
  /** This is the usual type of XML. */
  XML_APPLICATION: 'application/xml',
  /** This type is parsed as `application/xml` is. */
  XML_TEXT: 'text/xml',
  /** This type is parsed as XML, with HTML's namespace as the default. */
  XML_XHTML_APPLICATION: 'application/xhtml+xml',
  /** This type, of an SVG image, is parsed as XML. */
  XML_SVG_IMAGE: 'image/svg+xml',
});

/** The namespaces that the DOM knows by itself. */
export const NAMESPACE = Object.freeze({
  /** The namespace of HTML and XHTML elements. */
  HTML: XHTML_NAMESPACE,
  /** The namespace of SVG elements. */
  SVG: SVG_NAMESPACE,
  /** The namespace of the prefix `xml`, as in `xml:lang`. */
  XML: XML_NAMESPACE,
  /** The namespace of the attributes that declare namespaces. */
  XMLNS: XMLNS_NAMESPACE,
});

/** Tells whether the type is one of those in `MIME_TYPE`. */
export function isValidMimeType(mimeType: string): boolean {
  return Object.values<string>(MIME_TYPE).includes(mimeType);
}

/** Tells whether the type is `text/html`. */
export function isHTMLMimeType(mimeType: string): boolean {
  return mimeType === MIME_TYPE.HTML;
}

/**
 * Tells whether the elements of a document of this media type are in HTML's namespace by default.
 */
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
