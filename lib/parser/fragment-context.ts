// The settings that a fragment takes from the container that it is meant for.
import { isQuirky } from '../dtd/html/doctype.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Document } from '../nodes/document.js';
import type { HtmlTagContext } from '../nodes/html/html-tag-context.js';
import type { ParentNode } from '../nodes/node.js';
import { Origin } from '../nodes/origin.js';
import { ancestorsOf, documentOf } from '../nodes/placed.js';
import { NamespaceScope } from '../syntax/namespace-scope.js';
import type { FragmentContext } from './html/body-rules.js';
import type { FragmentOptions, ParseOptions } from './options.js';
import type { ReaderSetup } from './xml-reader.js';

/**
 * The options with the mode of their context.
 * @throws TypeError if they name another.
 */
export function withModeOfContext(options: FragmentOptions): FragmentOptions {
  const { context, mode } = options;
  if (context === undefined) return options;
  checkContainer(context, 'The context option');
  if (mode !== undefined && mode !== context.mode) {
    throw new TypeError(`The mode is '${mode}', but that of the context is '${context.mode}'`);
  }
  return { ...options, mode: context.mode };
}

/**
 * Adds to the options those options of the context's document that affect the text. Options that
 * the caller gave take precedence.
 */
export function withOptionsOfDocument(
  context: ParentNode,
  options: ParseOptions,
  text: string,
): ParseOptions {
  // The way up takes time, and makes no difference to most fragments.
  const mayMatter = options.mode === 'html' ? /<noscript/i : /:|xmlns/;
  if (!mayMatter.test(text)) return options;
  const inherited = documentOf(context)?.parseOptions;
  return {
    ...options,
    namespaces: options.namespaces ?? inherited?.namespaces,
    scripting: options.scripting ?? inherited?.scripting,
  };
}

/** The namespaces and the DTD that are in force in the context. */
export function xmlContext(container: ParentNode, options: ParseOptions): ReaderSetup['within'] {
  const { recover, entities, resolveEntity } = options;
  const element = container.isElement() ? container : container.find((node) => Array.isArray(node));
  const context = element?.startTag.context;
  if (context?.mode !== 'xml') return undefined;
  const scope = element === container ? context.scope : NamespaceScope.INITIAL;
  // With these options a reference may mean something new, which the document must not learn.
  const isAlike = !recover && entities === undefined && resolveEntity === undefined;
  if (isAlike && context.origin && context.origin !== Origin.LOST) {
    return { origin: context.origin, scope };
  }
  const origin = new Origin();
  origin.isFragment = true;
  if (context.dtd !== undefined) origin.dtd.inherit(context.dtd);
  return { origin, scope };
}

/**
 * The facts that HTML's rules need about the context. The top of a page or a fragment does not
 * count as an element.
 */
export function htmlContext(context: ParentNode, text: string): FragmentContext | undefined {
  if (!context.isElement()) return undefined;
  const page = /<table/i.test(text) ? documentOf(context) : undefined;
  return {
    element: context.startTag.context as HtmlTagContext,
    inForm:
      /<form/i.test(text) &&
      [...ancestorsOf(context), context].some((each) => each.isElement('form')),
    quirks: page !== undefined && isInQuirksMode(page),
  };
}

function isInQuirksMode(page: Document): boolean {
  const first = page.children().find((node) => node.isDoctype() || node.isElement());
  return !first?.isDoctype() || isQuirky(first.data);
}
