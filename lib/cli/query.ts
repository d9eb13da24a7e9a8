// The QUERY of a command, in CSS or XPath. Each engine is loaded only when it is used, because
// loading takes longer than most queries.
import { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/node.js';
import type { XPathItem } from '../xpath/xpath.js';
import { UnknownPrefixError, UsageError } from './failures.js';

export interface QueryFlags {
  readonly xpath?: boolean;
  readonly xpathVersion?: '1.0' | '3.1';
  readonly namespace?: Record<string, string>;
}

export class MatchedAttribute {
  constructor(
    readonly owner: Element,
    readonly name: string,
    readonly value: string,
  ) {}
}

export type Match = XPathItem | MatchedAttribute;

export interface CommandQuery {
  readonly source: string;
  /**
   * The query's matches inside a node. If `source` is given, it is run instead, in the same
   * language.
   */
  find(node: ParentNode, source?: string): Match[];
  /**
   * The likely reason why nothing matches, starting with `; `. The result is empty if no reason is
   * known.
   */
  hintFor(document: Document): string;
}

export function compileQuery(source: string, flags: QueryFlags): Promise<CommandQuery> {
  return flags.xpath ? xpathQuery(source, flags) : cssQuery(source);
}

async function cssQuery(source: string): Promise<CommandQuery> {
  const { selectAll } = await import('../select/select.js');
  const faultOf = (selector: string): string | undefined => {
    try {
      selectAll(new Document(), selector);
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  };
  const fault = faultOf(source);
  if (fault !== undefined) {
    // The colon in `a:first-child` is CSS syntax, but the colon in `sparkle:version` is part of a
    // name.
    const escaped = outsideStrings(source, (part) =>
      part.replace(/(?<=[\p{L}\d_-]):[\p{L}_][\p{L}\d_.-]*(?![\p{L}\d_.(-])/gu, (local) =>
        faultOf(local) === undefined ? local : escapeName(local),
      ),
    );
    const hint =
      faultOf(escaped) === undefined ? escapingHint(escaped) : '; for XPath, use --xpath';
    throw new UsageError(fault + hint);
  }
  return {
    source,
    find: (node, selector = source) => selectAll(node, selector),
    hintFor: (document) => hintForNames(source, document) || hintForImplied(source, document),
  };
}

/** `java.version` is a `java` of class `version`, and `media:text` a `media` that is a text field. */
function hintForNames(source: string, document: Document): string {
  const elements = document.descendants('*');
  const names = new Set(elements.map(({ nodeName }) => nodeName));
  const hasClasses = document.mode === 'html' || elements.some((one) => one.hasAttribute('class'));
  const escaped = outsideStrings(source, (part) =>
    part.replace(/(?<![^\s>+~,(])[\p{L}_][\p{L}\d_.:-]*/gu, (word) => {
      const [first, second] = word.split(':');
      const known = [`${first}:${second}`, first].find((name) => names.has(name));
      const name = known ?? (hasClasses ? '' : first);
      return escapeName(name) + word.slice(name.length);
    }),
  );
  return escaped === source ? '' : escapingHint(escaped);
}

/** A query can step through a `tbody` that a page leaves out, but cannot end there. */
function hintForImplied(source: string, document: Document): string {
  const name = /(?:^|[\s>/])(html|head|body|tbody)\s*$/i.exec(source)?.[1];
  if (name === undefined || document.mode !== 'html' || document.descendant(name)) return '';
  return `; the page has no <${name}> tag, so select what is in it or around it`;
}

function outsideStrings(selector: string, change: (part: string) => string): string {
  const parts = selector.split(/("[^"]*"|'[^']*'|=[^\]"']*\])/);
  return parts.map((part, index) => (index % 2 === 0 ? change(part) : part)).join('');
}

function escapeName(name: string): string {
  return name.replace(/[.:]/g, '\\$&');
}

function escapingHint(escaped: string): string {
  return `; a . or : in a name needs a backslash, as in '${escaped}'`;
}

async function xpathQuery(source: string, flags: QueryFlags): Promise<CommandQuery> {
  const { AttributeMatch, xpathWithOwners } = await import('../xpath/xpath.js');
  const options = { namespaces: flags.namespace, version: flags.xpathVersion };
  return {
    source,
    find(node, expression = source) {
      try {
        return xpathWithOwners(node, expression, options).map((item) =>
          item instanceof AttributeMatch
            ? new MatchedAttribute(item.owner, item.name, item.value)
            : item,
        );
      } catch (error) {
        throw describeXPathError(error as Error, source);
      }
    },
    hintFor: (document) =>
      hintForNamespace(source, document, flags) || hintForImplied(source, document),
  };
}

/** A static error is the expression's own, but for an unknown prefix, which a file may declare. */
function describeXPathError(error: Error, source: string): Error {
  const cause = /XPST\d+.*/.exec(error.message)?.[0];
  if (cause === undefined) return error;
  if (!cause.startsWith('XPST0081')) return new UsageError(`${source}: ${cause}`);
  return new UnknownPrefixError(
    `${source}: ${cause.replace(/\.$/, '')}; use --namespace prefix=uri`,
  );
}

/** The commonest reason for which an XPath expression finds nothing. */
function hintForNamespace(source: string, document: Document, flags: QueryFlags): string {
  const { root } = document;
  const ignoresNamespaces = !flags.namespace && !/\*:|Q\{|name\(/.test(source);
  const isHidden = ignoresNamespaces && document.mode === 'xml' && root?.prefix === undefined;
  if (!isHidden || root?.namespaceURI === undefined) return '';
  const way =
    flags.xpathVersion === '1.0'
      ? `write p:name and add --namespace p=${root.namespaceURI}`
      : `write *:name or add --namespace =${root.namespaceURI}`;
  return `; the elements are in a namespace, so ${way}`;
}
