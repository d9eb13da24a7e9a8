// Where the nodes of a page's body stand, as the model's outline has it.
import { readPage } from '../model/page-outline.js';
import type { Element } from '../nodes/element.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';

export interface BodyLayout {
  readonly page: ParentNode;
  /** The written `html` and `body` at the top of the page. Their content is shown in their place. */
  html?: Element;
  body?: Element;
  /** The page's `body` element, which may also be written inside another element. */
  element?: Element;
  /** The items of the page and of its `html` that are no part of the body. */
  readonly before: Set<ChildNode>;
}

export function layoutOf(page: ParentNode): BodyLayout {
  const layout: BodyLayout = { page, before: new Set() };
  let isInBody = false;
  readPage<string>(page, 'page', {
    open(name, _, written) {
      if (name === 'html') layout.html = written?.element;
      if (name === 'body') [isInBody, layout.element] = [true, written?.element];
      return name;
    },
    add(_, holder, start) {
      if (!isInBody && (holder === page || holder === layout.html))
        layout.before.add(holder[start]);
    },
    enter(holder, index, space) {
      if (holder[index] === layout.element) layout.body = layout.element;
      else if (space !== 'body' && holder[index] !== layout.html) layout.before.add(holder[index]);
    },
    leave() {},
  });
  return layout;
}
