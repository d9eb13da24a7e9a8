import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import { sourceOf } from '../nodes/leaf.js';
import { putLeaf } from '../nodes/margins.js';
import type { ParentNode } from '../nodes/node.js';
import { Walker } from '../nodes/walker.js';
import type { XmlTagContext } from '../nodes/xml-tag-context.js';
import { AttributeCursor } from '../syntax/attribute-cursor.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import { declaredPrefix } from '../syntax/namespace-scope.js';
import { rescopeDescendants } from './adopt/rescope.js';
import { withoutAttribute } from './values/attributes.js';
import { withName } from './values/element-names.js';
import { declarationFor } from './values/prefixes.js';

/**
 * Rewrites names to use an ancestor's prefix where one is bound to the same namespace, and drops the
 * declarations that this frees. It works in place, and returns the node. A declaration stays if a value
 * may use it, as `xsi:type="p:t"` does. No name changes its namespace.
 *
 * `<a xmlns:p="u"><q:b xmlns:q="u"/></a>` becomes `<a xmlns:p="u"><p:b/></a>`.
 */
export function tidyNamespaces<N extends ParentNode>(node: N): N {
  checkContainer(node, 'tidyNamespaces');
  const bindings = new Bindings();
  const plans: Plan[] = [];
  const open: (Plan | undefined)[] = [];
  for (const walker = new Walker(node); walker.next();) {
    const { node: each, entering } = walker;
    if (!Array.isArray(each)) {
      if (each.isText() || each.isCDATA() || each.isInstruction()) bindings.keepUsedIn(each.text);
    } else if (!entering) {
      bindings.leave(open.pop()?.declared ?? []);
    } else if (each.isElement() && each.startTag.context.mode === 'xml') {
      const { context } = each.startTag;
      if (!open.some(Boolean)) bindings.startWith(context.inherited?.entries());
      const plan = planFor(each, context, bindings);
      plans.push(plan);
      open.push(plan);
    } else {
      open.push(undefined);
    }
  }
  for (const { element } of plans.filter(apply)) rescopeDescendants(element);
  return node;
}

interface Binding {
  readonly prefix: string;
  readonly uri: string;
  /** Whether an ancestor of the declaring element binds the same namespace. */
  readonly hasOuter?: boolean;
  /** Whether the declaration stays. This is known only when its element has ended. */
  isKept: boolean;
}

/** The changes to make in one element. */
interface Plan {
  readonly element: Element;
  readonly name: string;
  readonly attributeNames: ReadonlyMap<string, string>;
  readonly declared: readonly Binding[];
  /** The prefixes that the element binds to the namespaces that they already have. */
  readonly repeated: readonly string[];
}

/** How many bindings of one namespace are tried for a name, from the outermost on. */
const MOST_CANDIDATES = 16;
const PREFIX_IN_TEXT = /(?<![\p{L}\p{N}_.-])[\p{L}_][\p{L}\p{N}_.-]*(?=:)/gu;

/** The declarations that are in scope at a point of the walk. */
class Bindings {
  readonly #byPrefix = new Map<string, Binding[]>();
  readonly #byUri = new Map<string, Binding[]>();

  startWith(inherited: readonly [prefix: string, uri: string][] = []): void {
    this.#byPrefix.clear();
    this.#byUri.clear();
    for (const [prefix, uri] of inherited) this.enter({ prefix, uri, isKept: true });
  }

  enter(binding: Binding): void {
    listIn(this.#byPrefix, binding.prefix).push(binding);
    listIn(this.#byUri, binding.uri).push(binding);
  }

  leave(declared: readonly Binding[]): void {
    for (const { prefix, uri } of declared) {
      this.#byPrefix.get(prefix)!.pop();
      this.#byUri.get(uri)!.pop();
    }
  }

  lookup(prefix: string): Binding | undefined {
    return this.#byPrefix.get(prefix)?.at(-1);
  }

  /** The outermost binding of a namespace that stays and is not hidden by another binding. */
  outermost(uri: string, needsPrefix = false): Binding | undefined {
    const fits = (each: Binding): boolean =>
      each.isKept && this.lookup(each.prefix) === each && !(needsPrefix && each.prefix === '');
    return this.#byUri.get(uri)?.slice(0, MOST_CANDIDATES).find(fits);
  }

  keep(prefix: string): void {
    const binding = this.lookup(prefix);
    if (binding !== undefined) binding.isKept = true;
  }

  keepUsedIn(text: string): void {
    if (text.includes(':')) for (const [prefix] of text.matchAll(PREFIX_IN_TEXT)) this.keep(prefix);
  }
}

function listIn(lists: Map<string, Binding[]>, key: string): Binding[] {
  return lists.get(key) ?? lists.set(key, []).get(key)!;
}

/** In these vocabularies, a value such as `type="t"` is a name in the default namespace. */
const NAMES_IN_VALUES =
  /^http:\/\/(?:www\.w3\.org\/(?:2001\/XMLSchema|ns\/wsdl)|schemas\.xmlsoap\.org\/wsdl)/;
const XSI_TYPE = '{http://www.w3.org/2001/XMLSchema-instance}type';

function planFor(element: Element, context: XmlTagContext, bindings: Bindings): Plan {
  // A DTD knows elements and attributes by their prefixes, so names that the DTD has rules for stay
  // as they are.
  const isFixed = context.attributeList !== undefined;
  const declared: Binding[] = [];
  const repeated: string[] = [];
  const attributes = element.attributes.filter(([name, uri]) => {
    const prefix = declaredPrefix(name);
    if (prefix === undefined) return true;
    const hasOuter = !isFixed && uri !== '' && bindings.outermost(uri) !== undefined;
    if (!isFixed && (bindings.lookup(prefix)?.uri ?? '') === uri) repeated.push(prefix);
    else declared.push({ prefix, uri, hasOuter, isKept: !hasOuter });
    return false;
  });
  for (const binding of declared) bindings.enter(binding);

  const outerName = (name: string, isAttribute: boolean): string => {
    const prefix = prefixOf(name);
    const own = isAttribute && prefix === undefined ? undefined : bindings.lookup(prefix ?? '');
    if (own === undefined || own.uri === '') return name;
    const outer = isFixed ? undefined : bindings.outermost(own.uri, isAttribute);
    const renamed = outer && (outer.prefix && `${outer.prefix}:`) + localPartOf(name);
    if (renamed && own.hasOuter && !context.dtd?.attributeLists.has(renamed)) return renamed;
    own.isKept = true;
    return name;
  };
  const name = outerName(element.nodeName, false);
  const attributeNames = new Map(attributes.map(([each]) => [each, outerName(each, true)]));

  for (const [, value] of attributes) {
    bindings.keepUsedIn(value);
    // A list of bare prefixes, as in `Ignorable="w14 w15"`.
    for (const word of value.split(' '))
      if (word !== '') bindings.keep(word === '#default' ? '' : word);
  }
  const hasPlainType = element.getAttribute(XSI_TYPE)?.includes(':') === false;
  if (hasPlainType || NAMES_IN_VALUES.test(element.namespaceURI ?? '')) bindings.keep('');
  return { element, name, attributeNames, declared, repeated };
}

/** Rewrites the tags of an element, and says whether they changed. */
function apply({ element, name, attributeNames, declared, repeated }: Plan): boolean {
  const old = element.startTag;
  const source = withName(old, name);
  let renamed = '';
  let copied = 0;
  for (const cursor = AttributeCursor.over(source); cursor.next(); copied = cursor.nameEnd) {
    renamed +=
      source.slice(copied, cursor.nameStart) + (attributeNames.get(cursor.name) ?? cursor.name);
  }
  renamed += source.slice(copied);
  let tag = renamed === sourceOf(old) ? old : old.edited(renamed);
  const freed = declared.filter(({ isKept }) => !isKept).map(({ prefix }) => prefix);
  for (const prefix of [...repeated, ...freed]) tag = withoutAttribute(tag, declarationFor(prefix));
  if (tag === old) return false;
  const { endTag } = element;
  element.startTag = tag;
  if (endTag !== undefined && name !== old.nodeName)
    putLeaf(element, element.length - 1, endTag.respell(withName(endTag, name)));
  return true;
}
