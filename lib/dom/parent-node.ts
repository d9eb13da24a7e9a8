// What documents, fragments and elements have as parents.
// https://dom.spec.whatwg.org/#interface-parentnode
import { asciiLowerCase } from '../syntax/characters.js';
import { asOneNode } from './child-node.js';
import type { Element } from './element.js';
import { checkCount } from './exception.js';
import { arrayKind, HTMLCollection, listMaker, ownerOfList, type NodeList } from './lists.js';
import { fixedList, Node, nodeFor, nodeOrNull, viewIn } from './node.js';
import { tokensOf } from './token-list.js';
import { LiveElements } from './view/live-elements.js';
import { namespaceArgument } from './view/names.js';
import { elementsOf, firstOf, lastOf, nextOf, previousOf } from './view/read.js';
import { elementFrom, isQuirksMode, matchesIn } from './view/selectors.js';
import { valueOf } from './view/tag.js';
import { insertBefore, replaceAll } from './view/tree-rules.js';
import { isCaseless, kept, type ElementView, type ParentView } from './view/view.js';

/** So many lists are kept for a node, so that `getElementsByTagName('a')[i]` in a loop is linear. */
const KEPT_LISTS = 32;

const childElements = listMaker<ParentView, HTMLCollection>(
  HTMLCollection,
  arrayKind(elementsOf, nodeFor),
);
const descendants = listMaker<LiveElements, HTMLCollection>(
  HTMLCollection,
  arrayKind((live) => live.elements, nodeFor),
);

/** @internal The elements inside a node that pass a test. The key stands for that test. */
export function liveList(
  node: Node,
  key: string,
  test: (element: ElementView) => boolean,
): HTMLCollection<Element> {
  const root = viewIn<ParentView>(node);
  const lists = kept(root, 'lists', () => new Map<string, HTMLCollection<Element>>());
  if (lists.has(key)) return lists.get(key)!;
  if (lists.size >= KEPT_LISTS) {
    for (const list of lists.values()) ownerOfList<LiveElements>(list).drop();
    lists.clear();
  }
  return lists.set(key, descendants(new LiveElements(root, test))).get(key)!;
}

/** A node that can have children. */
export abstract class ParentNode extends Node {
  /** The child elements, as a live list. */
  get children(): HTMLCollection<Element> {
    const view = viewIn<ParentView>(this);
    return kept(view, 'children', () => childElements(view));
  }

  /** The number of children that are elements. */
  get childElementCount(): number {
    return elementsOf(viewIn(this)).length;
  }

  /** The first child that is an element, or `null`. */
  get firstElementChild(): Element | null {
    return nodeOrNull<Element>(elementFrom(firstOf(viewIn(this)), nextOf));
  }

  /** The last child that is an element, or `null`. */
  get lastElementChild(): Element | null {
    return nodeOrNull<Element>(elementFrom(lastOf(viewIn(this)), previousOf));
  }

  /** Adds children at the end. A string is text. */
  append(...nodes: (Node | string)[]): void {
    insertBefore(viewIn(this), asOneNode(nodes, viewIn(this)), undefined);
  }

  /** Adds children at the start. A string is text. */
  prepend(...nodes: (Node | string)[]): void {
    const node = asOneNode(nodes, viewIn(this));
    insertBefore(viewIn(this), node, firstOf(viewIn(this)));
  }

  /** Replaces all the children with these nodes. A string becomes a Text. */
  replaceChildren(...nodes: (Node | string)[]): void {
    replaceAll(viewIn(this), asOneNode(nodes, viewIn(this)));
  }

  /** Returns the first descendant that matches a CSS selector, or `null`. */
  querySelector<E extends Element = Element>(selectors: string): E | null {
    const [first] = matchesIn(viewIn(this), String(selectors));
    return nodeOrNull<E>(first);
  }

  /** Returns the descendants that match a CSS selector. The list is not live. */
  querySelectorAll<E extends Element = Element>(selectors: string): NodeList<E> {
    return fixedList({ views: [...matchesIn(viewIn(this), String(selectors))] });
  }

  /**
   * Returns the descendant elements that have a name, or with `'*'` all of them, as a live list.
   */
  getElementsByTagName(qualifiedName: string): HTMLCollection<Element> {
    checkCount('getElementsByTagName', arguments.length, 1);
    const name = String(qualifiedName);
    const lower = asciiLowerCase(name);
    return liveList(
      this,
      `name ${name}`,
      (element) => name === '*' || element.name.qualified === (isCaseless(element) ? lower : name),
    );
  }

  /**
   * Returns the descendant elements that have a namespace and a local name, as a live list. Either
   * may be `'*'`.
   */
  getElementsByTagNameNS(namespace: string | null, localName: string): HTMLCollection<Element> {
    checkCount('getElementsByTagNameNS', arguments.length, 2);
    const [uri, local] = [namespaceArgument(namespace), String(localName)];
    return liveList(
      this,
      JSON.stringify([uri, local]),
      ({ name }) =>
        (uri === '*' || name.namespace === uri) && (local === '*' || name.localName === local),
    );
  }

  /** Returns the descendants that have all these classes, as a live list. */
  getElementsByClassName(classNames: string): HTMLCollection<Element> {
    const fold = isQuirksMode(viewIn(this).document) ? asciiLowerCase : String;
    const wanted = tokensOf(fold(String(classNames)));
    return liveList(this, `class ${wanted.join(' ')}`, (element) => {
      const classes = tokensOf(fold(valueOf(element, 'class') ?? ''));
      return wanted.length > 0 && wanted.every((name) => classes.includes(name));
    });
  }
}
