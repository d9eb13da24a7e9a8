// What all of xmldom's nodes do otherwise than the standard's. Its nodes are plain objects, so a
// program may assign to any property of one.
import { ownerOfList, type HTMLCollection } from '../dom/lists.js';
import { viewIn, type Node } from '../dom/node.js';
import { ParentNode } from '../dom/parent-node.js';
import { pathOf } from '../dom/view/compare.js';
import type { LiveElements } from '../dom/view/live-elements.js';
import { elementsOf } from '../dom/view/read.js';
import { attributesOf } from '../dom/view/tag.js';
import { isElement, isParent, type NodeView, type ParentView } from '../dom/view/view.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';
import { childList, liveNodeList } from './lists.js';
import { positionOf } from './positions.js';
import { serializeWith, type SerializerOptions } from './serializer.js';

export type HabitClass = new (view: NodeView) => object;
export type Members<N = Node> = object & ThisType<N>;

/** Programs set these to help xmldom along. Here they are always right by themselves. */
const KEPT_RIGHT = /^(?:owner(?:Document|Element)|parentNode|documentElement|doctype|length)$/;
/** To assign one of these would change what xmldom writes, so it must not pass without effect. */
const REFUSED = /^(?:attributes|childNodes|(?:first|last)Child|nextSibling|nodeType|target)$/;

/** A subclass with the habits of every node, and then with more members. */
export function withHabits(Base: HabitClass, ...more: Members<never>[]): HabitClass {
  const Class = class extends Base {};
  const { prototype } = Object.defineProperty(Class, 'name', { value: Base.name });
  const isAParent = prototype instanceof ParentNode;
  for (const members of [NODE, isAParent ? PARENT : {}, ...more]) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
      Object.defineProperty(prototype, name, { ...member, enumerable: false });
    }
  }
  for (const name of ['namespaceURI', 'prefix', 'localName']) {
    if (!(name in prototype)) defineValue(prototype, name, null);
  }
  allowAssignment(prototype);
  return Class;
}

function defineValue(object: object, name: string, value: unknown): void {
  const descriptor = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(object, name, descriptor);
}

function allowAssignment(prototype: object): void {
  const seen = new Set<string>();
  for (let from = prototype; from !== Object.prototype; from = Reflect.getPrototypeOf(from)!) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      const isShadowed = seen.size === seen.add(name).size;
      if (isShadowed || 'value' in member || member.set !== undefined || REFUSED.test(name))
        continue;
      Object.defineProperty(prototype, name, {
        ...member,
        set(this: object, value: unknown) {
          if (!KEPT_RIGHT.test(name)) defineValue(this, name, value);
        },
      });
    }
  }
}

const NO_CHILDREN = liveNodeList(() => []);

/** In xmldom, these are a node's own properties once they have a value. */
const OWN =
  /^(?:attributes|childNodes|doctype|(?:first|last)Child|(?:local|tag)Name|name|namespaceURI|nodeValue|ownerDocument|parentNode|prefix|value)$/;

const NODE: Members = {
  hasOwnProperty(key: string) {
    return (
      Object.hasOwn(this, key) ||
      (OWN.test(String(key)) && (Reflect.get(this, key) ?? null) !== null)
    );
  },

  get childNodes() {
    const view = viewIn(this);
    return isParent(view) ? (view.childNodes ??= childList(view)) : NO_CHILDREN;
  },

  get lineNumber() {
    return positionOf(viewIn(this))?.line;
  },

  get columnNumber() {
    return positionOf(viewIn(this))?.column;
  },

  /** The prefix of the default namespace is `''`. */
  lookupPrefix(namespace: string | null) {
    for (const view of pathOf(viewIn(this))) {
      for (const { name, value } of isElement(view) ? attributesOf(view) : []) {
        const prefix = declaredPrefix(name.qualified);
        if (prefix !== undefined && value === namespace) return prefix;
      }
    }
    return null;
  },

  toString(options?: SerializerOptions) {
    return serializeWith(this, options);
  },
};

function fromStandard(list: HTMLCollection): object {
  const live = ownerOfList<LiveElements>(list);
  return liveNodeList(() => live.elements);
}

const PARENT: Members<ParentNode> = {
  get children() {
    const view = viewIn<ParentView>(this);
    return liveNodeList(() => elementsOf(view));
  },

  getElementsByTagName(name: string) {
    return fromStandard(ParentNode.prototype.getElementsByTagName.call(this, name));
  },

  getElementsByTagNameNS(namespace: string | null, name: string) {
    return fromStandard(ParentNode.prototype.getElementsByTagNameNS.call(this, namespace, name));
  },

  getElementsByClassName(names: string) {
    return fromStandard(ParentNode.prototype.getElementsByClassName.call(this, names));
  },
};
