// The classes through which a program for xmldom 0.8 starts.
import type { Document } from '../dom/document.js';
import type { Node } from '../dom/node.js';
import { OLD_HABITS } from './classes.js';
import { MIME_TYPE, NAMESPACE } from './conventions.js';
import { Implementation } from './implementation.js';
import {
  ParseError,
  readDocument,
  type ErrorLevel,
  type ReadSettings,
  type SourceLocator,
} from './read.js';
import { serializeWith, type NodeFilterFunction, type SerializerSettings } from './serializer.js';
import { levelOf, type XmldomOptions } from './version-9.js';

/** How a source is read. */
export interface OldXmldomOptions extends Pick<XmldomOptions, 'normalizeLineEndings' | 'xmlns'> {
  /**
   * Receives each fault: as a function for each level, as one of the level and the message, or as one
   * of the message alone. Without a function for it, a `fatalError` is thrown.
   */
  readonly errorHandler?:
    | ((level: ErrorLevel, message: string) => void)
    | Partial<Record<ErrorLevel, (message: string) => void>>;
  /** Is given the position of each fault. With it, or with no options at all, nodes have positions. */
  readonly locator?: SourceLocator & {
    /** The name of the source, such as its file. */
    systemId?: string;
  };
}

/** 0.8 says nothing of these either. */
const PASSED_OVER = new Set([
  'bare-ampersand',
  'invalid-comment',
  'invalid-dtd',
  'invalid-xml-declaration',
  'less-than-in-attribute',
  'misplaced-xml-declaration',
  'missing-root',
  'text-outside-root',
  'undeclared-prefix',
]);

/** Replaces each line end that XML 1.1 knows with a line feed. */
export function normalizeLineEndings(source: string): string {
  return source.replace(/\r[\n\x85]?|[\x85\u2028]/g, '\n');
}

/** Reads XML and HTML as xmldom 0.8 does. */
export class DOMParser {
  /** The options that it was made with. */
  readonly options: OldXmldomOptions;

  constructor(options?: OldXmldomOptions | null) {
    this.options = options ?? { locator: {} };
  }

  /**
   * Parses a string, as XML unless the type is one of HTML. As in xmldom, an empty source is an `error`,
   * and gives `undefined`.
   * @throws ParseError for a `fatalError` that no handler takes.
   */
  parseFromString(source: string, mimeType = ''): Document {
    const { options } = this;
    if (typeof source !== 'string' || source === '') {
      this.#report('error', 'invalid doc source', { lineNumber: 0 });
      return undefined!;
    }
    const text = (options.normalizeLineEndings ?? normalizeLineEndings)(source);
    const isPage = /\/x?html?$/.test(mimeType);
    let isMalformed = false;
    const settings: ReadSettings = {
      habits: OLD_HABITS,
      contentType: MIME_TYPE.XML_APPLICATION,
      isHtml: false,
      hasHtmlEntities: isPage,
      namespaces: isPage ? { ...options.xmlns, '': NAMESPACE.HTML } : (options.xmlns ?? {}),
      hasPositions: Boolean(options.locator),
      onFault: ({ code, line, column }, message) => {
        const level = PASSED_OVER.has(code) ? undefined : levelOf(code);
        if (level === undefined) return;
        if (isPage) isMalformed = true;
        else this.#report(level, message, { lineNumber: line, columnNumber: column });
      },
    };
    // xmldom 0.8 reads a page as XML where it can, so `<a/>` is empty there, and names keep their case.
    const document = readDocument(text, settings);
    return isMalformed ? readDocument(text, { ...settings, isHtml: true }) : document;
  }

  #report(level: ErrorLevel, reason: string, position: SourceLocator): void {
    const { errorHandler, locator } = this.options;
    const { systemId = '', lineNumber, columnNumber } = Object.assign(locator ?? {}, position);
    const message = `[xmldom ${level}]\t${reason}\n@${systemId}#[line:${lineNumber},col:${columnNumber}]`;
    const byLevel = errorHandler as
      Partial<Record<ErrorLevel, (message: string) => void>> | undefined;
    if (byLevel?.[level]) byLevel[level](message);
    else if (typeof errorHandler === 'function') {
      if (errorHandler.length === 2) errorHandler(level, message);
      else (errorHandler as (message: string) => void)(message);
    } else if (level === 'fatalError') throw new ParseError(reason, position);
    else if (!errorHandler) console[level === 'warning' ? 'warn' : 'error'](message);
  }
}

/** Makes documents. */
export class DOMImplementation extends Implementation {
  constructor() {
    super(OLD_HABITS);
  }
}

/** Writes nodes as markup. Everything that was not edited is written as it was read. */
export class XMLSerializer {
  /**
   * Returns the markup of a node. `isHtml` has no effect, since a node is written as it was read.
   * @throws DOMException if the node holds a value that markup cannot, as `--` in a comment.
   */
  serializeToString(
    node: Node,
    _isHtml?: boolean,
    nodeFilter?: NodeFilterFunction,
    settings?: SerializerSettings,
  ): string {
    return serializeWith(node, { ...settings, nodeFilter });
  }
}
