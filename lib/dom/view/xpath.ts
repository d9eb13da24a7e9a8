// XPath 1.0 on the DOM's nodes. The evaluator reads the model, in which an implied element is seen
// only by a step that asks for it. A browser's paths always see implied elements, so the evaluator
// is given a mirror of the views: a tree without margins in which every element is written. It is
// kept until the next edit.
import { indexOfItem, textAt } from '../../model/children.js';
import { isInTag, Kind, kindOfNode, placeIn, type Place } from '../../model/place.js';
import { Tree } from '../../model/tree.js';
import { revision } from '../../nodes/changes.js';
import { DocumentFragment } from '../../nodes/document-fragment.js';
import { Element } from '../../nodes/element.js';
import { HtmlTagContext } from '../../nodes/html/html-tag-context.js';
import { DOCUMENT_TYPE_NODE } from '../../nodes/node-type.js';
import type { ChildNode, LeafNode, Node, ParentNode } from '../../nodes/node.js';
import { Tag } from '../../nodes/tag.js';
import { Text } from '../../nodes/text.js';
import { escapeText } from '../../syntax/escape.js';
import { XML_NAMESPACE } from '../../syntax/namespace-scope.js';
import { Evaluation, type Compiled } from '../../xpath/evaluator/compiled.js';
import { compile } from '../../xpath/evaluator/compiler.js';
import type { Expression } from '../../xpath/grammar/expression.js';
import { parseExpression } from '../../xpath/grammar/parser.js';
import { tokenize, type ExpressionToken } from '../../xpath/grammar/tokens.js';
import { attributesOf as placesOfAttributes } from '../../xpath/tree/attributes.js';
import { NameTest } from '../../xpath/tree/names.js';
import { DOMException } from '../exception.js';
import { pathOf } from './compare.js';
import { childrenOf } from './read.js';
import { withWritableCharacters } from './spelling.js';
import { attributesOf, readTag } from './tag.js';
import {
  holdsText,
  isAttribute,
  isElement,
  isParent,
  kept,
  type ElementView,
  type LeafView,
  type NodeView,
  type ParentView,
} from './view.js';

export type PathValue = NodeView[] | string | number | boolean;
type Conversion = 'number' | 'string' | 'boolean' | undefined;

/** An expression with its prefixes resolved. */
export class ViewQuery {
  readonly #expression: Expression;
  readonly #namespaces = new Map([['xml', XML_NAMESPACE]]);
  readonly #evaluation = new Evaluation();
  readonly #programs = new Map<Conversion, Compiled>();
  /**
   * Whether the expression reads nothing outside its context node, so that a mirror of that node is
   * enough.
   */
  readonly #staysInside: boolean;

  /** @throws DOMException if the expression cannot be read, or has a prefix that is not bound. */
  constructor(source: string, resolve: (prefix: string) => string | null | undefined) {
    const tokens = asDomErrors(() => tokenize(source, '1.0'));
    this.#expression = asDomErrors(() => parseExpression(source, tokens, '1.0'));
    this.#staysInside = !tokens.some(leadsOutside);
    for (const { type, text } of tokens) {
      const prefix = type === 'name' ? /^([^:]+):/.exec(text)?.[1] : undefined;
      if (prefix === undefined || this.#namespaces.has(prefix)) continue;
      const uri = resolve(prefix);
      if (!uri)
        throw new DOMException(`The resolver does not know the prefix ${prefix}`, 'NamespaceError');
      this.#namespaces.set(prefix, String(uri));
    }
    this.#programFor(undefined);
  }

  run(context: NodeView, conversion: Conversion): PathValue {
    const program = this.#programFor(conversion);
    const path = pathOf(context);
    if (context.type === DOCUMENT_TYPE_NODE || (isAttribute(context) && path.length === 1)) {
      throw new DOMException('A path cannot start at this node', 'NotSupportedError');
    }
    const top = path.at(-1)!;
    const needsAll = !this.#staysInside || !isParent(context) || currentMirror(top) !== undefined;
    const mirror = needsAll ? mirrorOf(top) : new Mirror(context);
    const focus = mirror.placeOf(needsAll ? path : [context]);
    try {
      if (program.type !== 'nodes') return program.get(focus) as PathValue;
      return program.all(focus).flatMap((place) => mirror.viewAt(place) ?? []);
    } finally {
      this.#evaluation.reset();
    }
  }

  #programFor(conversion: Conversion): Compiled {
    let program = this.#programs.get(conversion);
    if (program !== undefined) return program;
    const whole = this.#expression;
    program = asDomErrors(() =>
      compile(conversion ? { kind: 'call', name: conversion, operands: [whole] } : whole, {
        version: '1.0',
        evaluation: this.#evaluation,
        namespaces: this.#namespaces,
        variables: new Map(),
        // The mirror has no outline to follow.
        isHtml: false,
      }),
    );
    this.#programs.set(conversion, program);
    return program;
  }
}

function asDomErrors<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof SyntaxError ? new DOMException(error.message, 'SyntaxError') : error;
  }
}

function leadsOutside({ text, followsOperand }: ExpressionToken): boolean {
  if (text === '/' || text === '//') return !followsOperand;
  return /^(?:\.\.$|id$|lang$|parent$|ancestor|following|preceding)/.test(text);
}

/** Where a root keeps its mirror. */
function slotOf(top: NodeView): { mirror?: Mirror } {
  return isParent(top) ? kept(top, 'mirror', () => ({})) : {};
}

function currentMirror(top: NodeView): Mirror | undefined {
  const { mirror } = slotOf(top);
  return mirror?.revision === revision() ? mirror : undefined;
}

function mirrorOf(top: NodeView): Mirror {
  return (slotOf(top).mirror = currentMirror(top) ?? new Mirror(top));
}

class Mirror {
  readonly revision: number;
  readonly #top: Node;
  readonly #views = new Map<Node, NodeView>();
  /** The index of each view's item. Adjacent Texts are one node in XPath, and share an index. */
  readonly #indexes = new Map<NodeView, number>();

  constructor(top: NodeView) {
    const pending: [ParentView, ParentNode][] = [];
    const add = (view: NodeView, text = ''): Node => {
      const node = reflectionOf(view, text);
      this.#views.set(node, view);
      if (isParent(view)) pending.push([view, node as ParentNode]);
      return node;
    };
    this.#top = add(top, (top as LeafView).data);
    for (const [parent, container] of pending) {
      const children = childrenOf(parent).filter(isNodeOfXPath);
      for (let at = 0; at < children.length;) {
        const first = children[at];
        let text = '';
        do {
          text += holdsText(first) ? (children[at] as LeafView).data : '';
          this.#indexes.set(children[at++], container.length);
        } while (holdsText(first) && at < children.length && holdsText(children[at]));
        if (text !== '' || !holdsText(first))
          container[container.length] = add(first, text) as ChildNode;
      }
    }
    this.revision = revision();
  }

  /** `path` is a view and its ancestors, up to the top of the mirror. */
  placeOf(path: readonly NodeView[]): Place {
    let place = new Tree(this.#top, { flattened: undefined, isClosed: true }).start;
    for (const view of path.slice(0, -1).reverse()) {
      const index = this.#indexes.get(view)!;
      let inner: Place | undefined;
      if (isAttribute(view)) {
        inner = placesOfAttributes(place, NameTest.ANY).find(({ name }) => name === view.written);
      } else if (holdsText(view)) {
        inner = textAt(place, indexOfItem(place.items, index));
      } else if (index !== undefined) {
        inner = placeIn(place, kindOfNode(place.items[index]), place.items[index], 2 * index + 1);
      }
      if (inner === undefined)
        throw new DOMException('A path cannot start at this node', 'NotSupportedError');
      place = inner;
    }
    return place;
  }

  /** A namespace has no node in the DOM, and nor has a default from the DTD. */
  viewAt(place: Place): NodeView | undefined {
    const view = this.#views.get(place.node!);
    if (!isInTag(place)) return view;
    const attributes = place.kind === Kind.Attribute ? attributesOf(view as ElementView) : [];
    return attributes.find(({ written }) => written === place.name);
  }
}

function isNodeOfXPath({ item }: NodeView): boolean {
  return item === undefined || !(item.isDoctype() || item.isInstruction('xml'));
}

function reflectionOf(view: NodeView, text: string): Node {
  if (holdsText(view)) return new Text(escapeText(withWritableCharacters(text)));
  if (!isParent(view)) return (view.item as LeafNode).respell((view.item as LeafNode).markup);
  if (!isElement(view)) return new DocumentFragment();
  const { tag, name } = readTag(view);
  const markup = `<${name.localName}>`;
  const isAsWritten = tag !== undefined && !(name.localName === 'img' && tag.nodeName === 'image');
  return new Element(
    new Tag(tag?.markup ?? markup, isAsWritten ? tag.context : HtmlTagContext.of(markup)),
  );
}
