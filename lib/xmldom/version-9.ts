// The classes through which a program for xmldom 0.9 starts.
import type { Document } from '../dom/document.js';
import type { Node } from '../dom/node.js';
import { HABITS } from './classes.js';
import {
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  MIME_TYPE,
  NAMESPACE,
} from './conventions.js';
import { Implementation } from './implementation.js';
import { ParseError, readDocument, type ErrorLevel, type SourceLocator } from './read.js';
import { serializeWith, type SerializerOptions } from './serializer.js';

/** Receives a fault. If it throws, parsing ends with a `ParseError`. */
export type ErrorHandlerFunction = (
  level: ErrorLevel,
  message: string,
  context: {
    /** The position of the fault. */
    readonly locator?: SourceLocator;
  },
) => void;

/** How a source is read. */
export interface XmldomOptions {
  /** Receives each fault. By default, faults are logged. A `fatalError` is then thrown in any case. */
  readonly onError?: ErrorHandlerFunction;
  /** The former name of `onError`. */
  readonly errorHandler?: ErrorHandlerFunction;
  /** Changes the source before it is parsed. Give `(source) => source` to keep its line ends. */
  readonly normalizeLineEndings?: (source: string) => string;
  /** Whether nodes have a `lineNumber` and a `columnNumber`. Default true. */
  readonly locator?: boolean;
  /** The namespaces of prefixes that the source need not declare. `''` is the default namespace. */
  readonly xmlns?: Readonly<Record<string, string | null | undefined>>;
}

/** The faults that xmldom reads past, by our codes. Those with `undefined` are not reported. */
const LEVELS: Readonly<Record<string, ErrorLevel | undefined>> = {
  'cdata-end-in-text': undefined,
  'invalid-character': undefined,
  'invalid-character-reference': undefined,
  'invalid-namespace-declaration': undefined,
  'missing-attribute-value': undefined,
  'unquoted-attribute': undefined,
  'careless-attribute': 'warning',
  'invalid-tag': 'warning',
  'bare-ampersand': 'error',
  'bare-less-than': 'error',
  'invalid-qualified-name': 'error',
  'text-outside-root': 'error',
  'undeclared-entity': 'error',
};

/** @internal */
export function levelOf(code: string): ErrorLevel | undefined {
  return code in LEVELS ? LEVELS[code] : 'fatalError';
}

/** Replaces each line end that XML 1.1 knows, and U+2029, with a line feed. */
export function normalizeLineEndings(source: string): string {
  return source.replace(/\r[\n\x85]?|[\x85\u2028\u2029]/g, '\n');
}

/** Pass this as `onError` to end parsing at the first error, and let warnings pass. */
export function onErrorStopParsing(level: ErrorLevel): void {
  if (level === 'error') throw new Error('onErrorStopParsing');
}

/** Pass this as `onError` to end parsing at the first fault of any level. */
export function onWarningStopParsing(): never {
  throw new Error('onWarningStopParsing');
}

/** Reads XML and HTML as xmldom 0.9 does. */
export class DOMParser {
  readonly #options: XmldomOptions;

  constructor(options?: XmldomOptions | null) {
    this.#options = options ?? {};
    const { errorHandler } = this.#options;
    if (errorHandler && typeof errorHandler !== 'function') {
      throw new TypeError('errorHandler must be a function; soxtree/xmldom-0.8 takes an object');
    }
    errorHandler?.('warning', 'The option errorHandler is deprecated; use onError', {});
  }

  /**
   * Parses a string, as the type says.
   * @throws TypeError unless the type is one of those in `MIME_TYPE`.
   * @throws ParseError after a `fatalError`, or if `onError` throws.
   */
  parseFromString(source: string, mimeType: string): Document {
    if (!isValidMimeType(mimeType)) {
      throw new TypeError(`The mimeType "${mimeType}" is not valid; give one such as "text/xml"`);
    }
    const options = this.#options;
    const isHtml = isHTMLMimeType(mimeType);
    const start = { lineNumber: 0 };
    if (!isHtml && typeof source !== 'string')
      this.#report('fatalError', 'source is not a string', start);
    const text = (options.normalizeLineEndings ?? normalizeLineEndings)(String(source));
    if (text.includes('\ufffd')) {
      this.#report('warning', 'the source has U+FFFD, so it may have been decoded wrongly', start);
    }
    const isXhtml = hasDefaultHTMLNamespace(mimeType);
    const isSvg = mimeType === MIME_TYPE.XML_SVG_IMAGE;
    const namespace = isXhtml ? NAMESPACE.HTML : isSvg ? NAMESPACE.SVG : options.xmlns?.[''];
    const document = readDocument(text, {
      habits: HABITS,
      contentType: isXhtml || isSvg ? mimeType : MIME_TYPE.XML_APPLICATION,
      isHtml,
      hasHtmlEntities: isXhtml,
      namespaces: { ...options.xmlns, '': namespace },
      hasPositions: options.locator ?? true,
      onFault: (fault, message) => {
        const level = levelOf(fault.code);
        if (level === undefined || fault.code === 'missing-root') return;
        const locator = { lineNumber: fault.line, columnNumber: fault.column };
        this.#report(level, message, locator, fault);
      },
    });
    if (document.documentElement === null)
      this.#report('fatalError', 'missing root element', start);
    return document;
  }

  #report(level: ErrorLevel, message: string, locator: SourceLocator, cause?: unknown): void {
    const onError = this.#options.onError ?? this.#options.errorHandler ?? log;
    try {
      onError(level, message, { locator });
    } catch (error) {
      throw new ParseError(
        `Reporting ${level} "${message}" caused ${String(error)}`,
        locator,
        error,
      );
    }
    if (level === 'fatalError') throw new ParseError(message, locator, cause);
  }
}

const log: ErrorHandlerFunction = (level, message, { locator }) => {
  const place = `\n@#[line:${locator?.lineNumber},col:${locator?.columnNumber}]`;
  console.error(`[xmldom ${level}]\t${message}`, place);
};

/** Makes documents. */
export class DOMImplementation extends Implementation {
  constructor() {
    super(HABITS);
  }
}

/** Writes nodes as markup. Everything that was not edited is written as it was read. */
export class XMLSerializer {
  /**
   * Returns the markup of a node.
   * @throws DOMException if the node holds a value that markup cannot, as `--` in a comment.
   */
  serializeToString(node: Node, options?: SerializerOptions): string {
    return serializeWith(node, options);
  }
}
