// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#the-domparser-interface
import { asBytes } from '../encoding/bytes.js';
import { optionsOf } from '../errors/kind-of.js';
import type { ParseError } from '../errors/parse-error.js';
import type { ParseOptions } from '../parser/options.js';
import { parse } from '../parser/parse.js';
import { sourceText, type Source } from '../scanner/options.js';
import { toDOM } from './bridge.js';
import type { Document } from './document.js';
import { viewIn, type Node } from './node.js';
import { serializeAsXml } from './view/markup.js';
import type { DocumentView } from './view/view.js';

/** xmldom's options, and those of `parse` that concern entities, limits and bytes. */
export interface DOMParserOptions extends Omit<
  ParseOptions,
  'mode' | 'recover' | 'onError' | 'onNode'
> {
  /** Receives each fault of malformed XML, which is then read as well as it can be. It may throw. */
  readonly onError?: (level: 'error', message: string, error: ParseError) => void;
  /** As `onError`, in the forms that xmldom 0.8 takes. A function of one parameter gets the message. */
  readonly errorHandler?:
    | ((level: string, message: string) => void)
    | Partial<Record<'warning' | 'error' | 'fatalError', (message: string) => void>>;
  /**
   * Changes a string before it is parsed, and so what is written back. Without it, line ends are
   * read as XML 1.0 has them and written back as they were.
   */
  readonly normalizeLineEndings?: (source: string) => string;
  /** Taken for xmldom's sake. A `ParseError` always has its place. */
  readonly locator?: unknown;
}

const XML_TYPE = /^(?:text\/xml|application\/xml|[\w.-]+\/[\w.-]+\+xml)$/;

/**
 * Reads XML and HTML into documents that keep every byte.
 * @example
 * ```ts
 * import { DOMParser } from 'soxtree/dom';
 *
 * const page = new DOMParser().parseFromString('<p class=a>Hello', 'text/html');
 * page.querySelector('body > .a')?.textContent; // => 'Hello'
 * ```
 */
export class DOMParser {
  readonly #options: DOMParserOptions;

  constructor(options: DOMParserOptions = {}) {
    this.#options = optionsOf(options, 'DOMParser');
  }

  /**
   * Parses a string, or the bytes of a file: as HTML if the type is `text/html`, and otherwise as XML.
   * @throws ParseError if XML is malformed and there is no `onError` or `errorHandler`.
   */
  parseFromString(source: Source, mimeType = 'application/xml'): Document {
    const contentType = String(mimeType ?? 'application/xml')
      .replace(/\s*;.*/s, '')
      .toLowerCase();
    if (contentType !== 'text/html' && !XML_TYPE.test(contentType)) {
      throw new TypeError(
        `${JSON.stringify(mimeType)} is no type of XML or HTML, as "text/xml" is`,
      );
    }
    const options = this.#options;
    const onError = reporterFor(options);
    const text =
      typeof source === 'string' ? (options.normalizeLineEndings?.(source) ?? source) : source;
    const mode = contentType === 'text/html' ? 'html' : 'xml';
    const entities = options.entities ?? (mode === 'xml' ? entitiesFor(text, options) : undefined);
    const document = toDOM(
      parse(text, { ...options, entities, mode, recover: onError !== undefined, onError }),
    );
    const view = viewIn<DocumentView>(document);
    view.isPrivate = true;
    view.contentType = contentType;
    if (options.base !== undefined) view.url = options.base;
    return document;
  }
}

/** Enough of a source to hold its doctype, after a declaration and some comments. */
const PROLOG_LENGTH = 8192;
const PUBLIC_ID =
  /^(?:\s|<\?[^>]*>|<!--(?:[^-]|-[^-])*-->)*<!DOCTYPE\s+\S+\s+PUBLIC\s+["']([^"']*)/;

/** https://html.spec.whatwg.org/multipage/xhtml.html#parsing-xhtml-documents */
function entitiesFor(source: Source, options: DOMParserOptions): 'html' | undefined {
  if (options.resolveEntity !== undefined) return undefined;
  const start = asBytes(source)?.subarray(0, PROLOG_LENGTH) ?? source;
  const { text } = sourceText(start, { encoding: options.encoding });
  const publicId = PUBLIC_ID.exec(text.slice(0, PROLOG_LENGTH))?.[1] ?? '';
  return /^-\/\/(?:W3C|WAPFORUM)\/\/DTD (?:XHTML|MathML)/.test(publicId) ? 'html' : undefined;
}

function reporterFor({ onError, errorHandler }: DOMParserOptions): ParseOptions['onError'] {
  if (onError !== undefined) return (error) => onError('error', error.message, error);
  if (typeof errorHandler === 'function') {
    const takesMessage = errorHandler as (message: string) => void;
    return ({ message }) =>
      errorHandler.length === 1 ? takesMessage(message) : errorHandler('error', message);
  }
  if (!errorHandler) return undefined;
  return (error) => {
    const handler = errorHandler.error ?? errorHandler.fatalError ?? errorHandler.warning;
    if (handler === undefined) throw error;
    handler.call(errorHandler, error.message);
  };
}

/** Writes nodes as markup. Everything that was not edited is written as it was read. */
export class XMLSerializer {
  /**
   * Returns the markup of a node. A part of a document gets the declarations that it needs, and an
   * element of SVG or MathML in a page is written as XML.
   * @throws DOMException if the node holds a value that markup cannot, as `--` in a comment.
   */
  serializeToString(node: Node): string {
    return serializeAsXml(viewIn(node));
  }
}
