import { DocumentFragment } from '../nodes/document-fragment.js';
import { flatten, textOf, type Content } from '../nodes/editing/content.js';
import { mendSeam } from '../nodes/editing/seams.js';
import { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { Tag } from '../nodes/tag.js';
import { Text } from '../nodes/text.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';
import { declarationProblem } from '../parser/namespace-rules.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { flat } from '../syntax/flat.js';
import { checkName } from '../syntax/names.js';
import { declaredPrefix, NamespaceScope } from '../syntax/namespace-scope.js';
import { assemble } from './assemble.js';
import type { Value } from './leaves.js';

/** Attribute values by name, in order. `null` and `undefined` leave an attribute out. */
export type Attributes =
  | { readonly [name: string]: Value | null | undefined }
  | ReadonlyMap<string, Value | null | undefined>;

/**
 * What all built elements of one name share. That includes their tags, which are immutable: most of
 * the time that building takes is the garbage collector's, for each object that the tree keeps.
 */
interface ElementType {
  readonly opener: string;
  readonly tag: Tag;
  readonly emptyTag: Tag;
  readonly endtag: Endtag;
  /** The last tag with attributes, and its markup: neighbours often have the same. */
  lastTag: Tag | undefined;
  lastMarkup: string;
}

/** What all attributes of one name share. */
interface AttributeType {
  readonly opener: string;
  /** Whether it bears on the scope of the tag. */
  readonly scopes: boolean;
}

/** Names may come from data, so the caches start afresh at this size. */
const CAPACITY = 4096;

function cachedByName<T>(make: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>();
  return (name) => {
    let value = cache.get(name);
    if (value !== undefined) return value;
    if (cache.size === CAPACITY) cache.clear();
    cache.set(name, (value = make(name)));
    return value;
  };
}

const elementType = /* @__PURE__ */ cachedByName((name): ElementType => {
  checkName(name, 'element');
  if (name.startsWith('xmlns:')) throw new RangeError('An element cannot have the prefix xmlns');
  return {
    opener: `<${name}`,
    tag: new Tag(`<${name}>`),
    emptyTag: new Tag(`<${name}/>`),
    endtag: new Endtag(`</${name}>`),
    lastTag: undefined,
    lastMarkup: '',
  };
});

const attributeType = /* @__PURE__ */ cachedByName((name): AttributeType => {
  checkName(name, 'attribute');
  return { opener: [' ', name, '="'].join(''), scopes: /^xmlns(?::|$)|^xml:space$/.test(name) };
});

/**
 * Makes an element from values, which it escapes: `element('a', { href }, 'text', child)`. With no
 * children it is `<a/>`.
 * @throws RangeError if a name is not valid, or a value has a character that XML cannot hold.
 */
export function element(
  name: string,
  attributes?: Attributes | Content,
  ...children: Content[]
): Element {
  const type = elementType(name);
  let written = '';
  let scopes = false;
  if (isAttributes(attributes)) {
    const record = isMap(attributes) ? Object.fromEntries(attributes) : attributes;
    for (const key in record) {
      const value = record[key];
      if (value === undefined || value === null || !Object.hasOwn(record, key)) continue;
      const attribute = attributeType(key);
      const string = typeof value === 'string' ? value : textOf(value, `The attribute ${key}`);
      written += attribute.opener + escapeAttribute(string) + '"';
      if (!attribute.scopes) continue;
      scopes = true;
      checkDeclaration(key, string);
    }
  } else if (attributes !== undefined) {
    children = children.length === 0 ? [attributes] : [attributes, ...children];
  }

  const items = areAllPlain(children) ? children : flatten(children);
  let tag = items.length === 0 ? type.emptyTag : type.tag;
  if (written !== '') {
    const markup = flat(type.opener + written + (items.length === 0 ? '/>' : '>'));
    if (markup !== type.lastMarkup) {
      type.lastMarkup = markup;
      type.lastTag = scopes ? new Tag(markup) : new Tag(markup, tag.context);
    }
    tag = type.lastTag!;
  }
  if (items.length === 0) return new Element(tag);
  const { endtag } = type;
  if (scopes || (items !== children && !areAllPlain(items))) {
    return assemble(tag, items as ReturnType<typeof flatten>, endtag);
  }
  const result = new Element(items.length + 2);
  result[0] = tag;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    result[i + 1] = typeof item === 'string' ? new Text(escapeText(item)) : (item as Element);
  }
  result[items.length + 1] = endtag;
  return result;
}

/** Any number of nodes and texts in a row. The nodes are taken as they are. */
export function fragment(...children: Content[]): DocumentFragment {
  const result = new DocumentFragment();
  const items = flatten(children);
  result.mode = items.find((item) => item instanceof Element)?.mode ?? 'xml';
  for (const item of items) {
    if (item !== '') result.push(typeof item === 'string' ? result.textNode(item) : item);
  }
  for (let i = 1; i < result.length; i++) mendSeam(result, i);
  return result;
}

function checkDeclaration(attribute: string, uri: string): void {
  const prefix = declaredPrefix(attribute);
  const problem = prefix === undefined ? undefined : declarationProblem(prefix, uri);
  if (problem) throw new RangeError(`${attribute}="${uri}" is not valid: ${problem.reason}`);
}

function isAttributes(value: unknown): value is Attributes {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return !(Symbol.iterator in value);
  const kind = Object.prototype.toString.call(value);
  return kind === '[object Map]' || (kind === '[object Object]' && !(Symbol.iterator in value));
}

function isMap(value: Attributes): value is ReadonlyMap<string, Value | null | undefined> {
  return Symbol.iterator in value;
}

/** Whether each child is a string, or a whole element from a builder that stands nowhere yet. */
function areAllPlain(children: readonly unknown[]): boolean {
  for (const child of children) {
    if (typeof child === 'string' ? child === '' : !isFresh(child)) return false;
  }
  return true;
}

function isFresh(child: unknown): boolean {
  if (!(child instanceof Element)) return false;
  const { context } = child.startTag;
  return (
    context instanceof XmlTagContext &&
    context.dtd === undefined &&
    (context.inherited === undefined || context.inherited === NamespaceScope.INITIAL) &&
    (context.empty || child.endTag !== undefined)
  );
}
