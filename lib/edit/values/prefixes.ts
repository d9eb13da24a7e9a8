// Finds a prefix for a name that is given by its namespace, as `'{uri}local'`.
import type { Element } from '../../nodes/element.js';
import { XLINK_NAMESPACE, type ExpandedName } from '../../nodes/expanded-names.js';
import { sourceOf } from '../../nodes/leaf.js';
import { notesOf, setNote } from '../../nodes/notes.js';
import { scopeOf } from '../../nodes/tag.js';
import { Walker } from '../../nodes/walker.js';
import { AttributeCursor, type Attribute } from '../../syntax/attribute-cursor.js';
import { checkName, localPartOf, prefixOf } from '../../syntax/names.js';
import {
  declaredPrefix,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type NamespaceScope,
} from '../../syntax/namespace-scope.js';
import { rescopeDescendants } from '../adopt/rescope.js';

/** The name to write for an attribute, and the prefix that has to be declared for it, if any. */
export interface QualifiedName {
  readonly name: string;
  readonly undeclared?: string;
}

/**
 * The name of a new attribute where these namespaces are in force. A new prefix avoids the prefixes
 * in `taken`.
 */
export function qualify(
  { uri, local }: ExpandedName,
  scope: NamespaceScope,
  taken?: ReadonlySet<unknown>,
): QualifiedName {
  checkLocalName({ uri, local }, 'attribute');
  if (uri === '' || uri === '*') return { name: local };
  if (uri === XMLNS_NAMESPACE) return { name: local === 'xmlns' ? local : `xmlns:${local}` };
  const prefixes = new TagPrefixes(scope);
  const isFree = (each: string): boolean => scope.lookup(each) === uri || !taken?.has(each);
  const prefix = prefixes.choose(uri, isFree, usualPrefix(uri));
  return { name: `${prefix}:${local}`, undeclared: prefixes.missing.size > 0 ? prefix : undefined };
}

/** @throws RangeError unless the local part suits an element or an attribute, which `what` says. */
export function checkLocalName({ uri, local }: ExpandedName, what: string): void {
  checkName(local, what);
  if (local.includes(':'))
    throw new RangeError(`The local name in {${uri}}${local} cannot have a prefix`);
}

/** The attribute that declares a prefix, or with `''` the default namespace. */
export function declarationFor(prefix: string): string {
  return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
}

/** Works out the prefixes of one tag, and the declarations that the tag lacks for them. */
export class TagPrefixes {
  /** The declarations to add, by the name of their attribute. */
  readonly missing = new Map<string, string>();
  readonly #inherited: NamespaceScope;
  /** What each prefix has to mean in this tag, since it is declared or used there. */
  readonly #fixed = new Map<string, string>();

  constructor(inherited: NamespaceScope, attributes: readonly Attribute[] = []) {
    this.#inherited = inherited;
    for (const [name, value] of attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined && !this.#fixed.has(prefix)) this.#fixed.set(prefix, value);
    }
  }

  /** Binds a prefix to a namespace, unless the prefix already has to mean another namespace. */
  bind(prefix: string, uri: string): boolean {
    const fixed = this.#fixed.get(prefix);
    if (fixed !== undefined) return fixed === uri;
    this.#fixed.set(prefix, uri);
    if ((this.#inherited.lookup(prefix) ?? '') !== uri)
      this.missing.set(declarationFor(prefix), uri);
    return true;
  }

  /**
   * Chooses a prefix for an attribute's namespace: a prefix that is already bound to it, the
   * `usual` prefix, or `ns1` and so on.
   */
  choose(uri: string, isFree: (prefix: string) => boolean, usual = 'ns1'): string {
    if (uri === XML_NAMESPACE) return 'xml';
    const fits = (prefix: string): boolean =>
      prefix !== '' && isFree(prefix) && this.bind(prefix, uri);
    for (const [prefix, bound] of [...this.#fixed, ...this.#inherited.entries()]) {
      if (bound === uri && fits(prefix)) return prefix;
    }
    let prefix = usual;
    for (let number = 1; this.#inherited.lookup(prefix) !== undefined || !fits(prefix); number++) {
      prefix = `ns${number}`;
    }
    return prefix;
  }
}

/** Whether a prefix has the form that `choose` gives when it finds no better prefix. */
export function isMadeUp(prefix: string): boolean {
  return /^ns\d+$/.test(prefix);
}

function usualPrefix(uri: string): string | undefined {
  if (uri === 'http://www.w3.org/2001/XMLSchema-instance') return 'xsi';
  return uri === XLINK_NAMESPACE ? 'xlink' : undefined;
}

/**
 * Whether any element has a made-up prefix. If no element has, an insertion need not search for
 * such prefixes.
 */
let hasMadeUp = false;

/** Notes prefixes that an element declares only because `'{uri}local'` needed one. */
export function noteMadeUpPrefixes(element: Element, prefixes: readonly string[]): void {
  hasMadeUp = true;
  setNote(element, 'madeUpPrefixes', [...(notesOf(element).madeUpPrefixes ?? []), ...prefixes]);
}

/**
 * In an element that has just been inserted, replaces each made-up prefix with a prefix that is
 * bound there: `xmlns:ns1="…" ns1:name="a"` becomes `android:name="a"`.
 */
export function adoptPrefixes(root: Element): void {
  const { context } = root.startTag;
  if (!hasMadeUp || context.mode !== 'xml' || !context.inherited?.entries().length) return;
  for (const walker = new Walker(root); walker.next();) {
    const { node, entering } = walker;
    if (!entering || !node.isElement()) continue;
    const prefixes = notesOf(node).madeUpPrefixes;
    const left = prefixes?.filter((prefix) => !givesUp(node, prefix));
    if (left?.length !== prefixes?.length) setNote(node, 'madeUpPrefixes', left);
  }
}

/**
 * Rewrites the tags that use a prefix, if an outer prefix has the same meaning in all those tags.
 */
function givesUp(element: Element, prefix: string): boolean {
  const { context } = element.startTag;
  const declaration = `xmlns:${prefix}`;
  const uri = element.getAttribute(declaration);
  if (uri === undefined || context.mode !== 'xml' || context.inherited === undefined) return false;
  const outside = new TagPrefixes(context.inherited);
  const bound = outside.choose(uri, () => true);
  if (outside.missing.size > 0) return false;
  // Once a name or a value may use the prefix, as `type="ns1:t"` does, the prefix belongs to the
  // user.
  const isInUse = (text: string): boolean => bound !== prefix && text.includes(`${prefix}:`);
  const rewrites: [Element, string][] = [];
  for (const walker = new Walker(element); walker.next();) {
    const { node, entering } = walker;
    if (node.isText() && isInUse(node.text)) return false;
    if (!entering || !node.isElement()) continue;
    const tag = node.startTag;
    if (node !== element && tag.hasAttribute(declaration)) {
      walker.skip();
    } else if (node === element || sourceOf(tag).includes(`${prefix}:`)) {
      const { attributes } = tag;
      const clashes = ([name, value]: Attribute): boolean =>
        isInUse(value) || (isInUse(name) && tag.hasAttribute(`${bound}:${localPartOf(name)}`));
      if (scopeOf(tag).lookup(bound) !== uri || isInUse(tag.nodeName) || attributes.some(clashes))
        return false;
      rewrites.push([node, withPrefix(sourceOf(tag), prefix, bound)]);
    }
  }
  for (const [each, source] of rewrites) each.startTag = each.startTag.edited(source);
  rescopeDescendants(element);
  return true;
}

/**
 * Removes the declaration of a prefix from a tag, and gives the attributes that had the prefix
 * another prefix.
 */
function withPrefix(source: string, old: string, prefix: string): string {
  let markup = '';
  let copied = 0;
  for (const cursor = AttributeCursor.over(source); cursor.next();) {
    if (cursor.is(`xmlns:${old}`)) {
      markup += source.slice(copied, cursor.start);
      copied = cursor.end;
    } else if (prefixOf(cursor.name) === old) {
      markup += source.slice(copied, cursor.nameStart) + prefix;
      copied = cursor.nameStart + old.length;
    }
  }
  return markup + source.slice(copied);
}
