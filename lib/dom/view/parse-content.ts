// Parses markup as the content of an element, for `innerHTML` and its like.
import { ParseError } from '../../errors/parse-error.js';
import type { DocumentFragment } from '../../nodes/document-fragment.js';
import { parseFragment, parseHTML } from '../../parser/parse.js';
import { DOMException } from '../exception.js';
import { createElement, createFragment } from './create.js';
import { childNamed } from './html/outline.js';
import { replaceItems } from './items.js';
import { documentOf, editing, refresh, viewOf } from './read.js';
import { readTag } from './tag.js';
import { insertBefore, takeChildren } from './tree-rules.js';
import { register } from './registry.js';
import { newFragmentView } from './new-view.js';
import {
  elementOf,
  isHtmlElement,
  type ElementView,
  type FragmentView,
  type ParentView,
} from './view.js';

/**
 * https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#fragment-parsing-algorithm-steps
 * @throws DOMException if XML is malformed.
 */
export function parseContent(markup: string, context: ElementView): FragmentView {
  const document = documentOf(readTag(context));
  if (!document.isHtml) {
    const items = parseXml(markup, context);
    if (items.some((item) => item.isInstruction('xml') || item.isDoctype())) {
      const message = 'An XML declaration or a doctype cannot stand inside an element';
      throw new DOMException(message, 'SyntaxError');
    }
    return register(items, newFragmentView(document, items));
  }
  let parent: ParentView;
  if (isHtmlElement(context, 'html')) {
    parent = childNamed(refresh(viewOf(parseHTML(`<html>${markup}`)) as ParentView), 'html')!;
  } else {
    // The markup is parsed in an element of the same name, so that rows get the `tbody` that they
    // would have in the context.
    const twin = (parent = createElement(document, context.name));
    const items = parseFragment(markup, { context: elementOf(context) ?? elementOf(twin) });
    editing(twin, () => replaceItems(twin.content!, twin.content === twin.item ? 1 : 0, 0, items));
  }
  const fragment = createFragment(document);
  for (const child of takeChildren(parent)) insertBefore(fragment, child, undefined);
  return fragment;
}

function parseXml(markup: string, context: ElementView): DocumentFragment {
  try {
    return parseFragment(markup, { context: elementOf(context) });
  } catch (cause) {
    if (!(cause instanceof ParseError)) throw cause;
    throw Object.assign(new DOMException(cause.message, 'SyntaxError'), { cause });
  }
}
