// The tags of built elements.
import { checkElementName } from '../edit/values/element-names.js';
import { noteMadeUpPrefixes, qualify } from '../edit/values/prefixes.js';
import { textOf } from '../nodes/content.js';
import type { Element } from '../nodes/element.js';
import { Endtag } from '../nodes/endtag.js';
import { expandedName } from '../nodes/expanded-names.js';
import { sourceOf } from '../nodes/leaf.js';
import { isNode } from '../nodes/node.js';
import { notesOf, setNote } from '../nodes/notes.js';
import { scopeOf, Tag } from '../nodes/tag.js';
import { escapeAttribute } from '../syntax/escape.js';
import { checkName, prefixOf } from '../syntax/names.js';
import { affectsScope, checkDeclaration } from '../syntax/namespace-scope.js';
import { detach, flat } from '../syntax/strings.js';
import type { Value } from './leaves.js';

type Given = Value | null | undefined;
type Pairs = ReadonlyMap<string, Given> | readonly (readonly [name: string, value: Given])[];

/** Attribute values by name, in order. `null` and `undefined` leave an attribute out. */
export type Attributes = { readonly [name: string]: Given } | Pairs;

/**
 * The data that all built elements of one name share. It includes their tags, which are immutable.
 * Sharing pays because most of the time of building goes to the garbage collector, for each object
 * that the tree keeps.
 */
export interface SharedTags {
  readonly opener: string;
  readonly tag: Tag;
  readonly emptyTag: Tag;
  readonly endtag: Endtag;
  /** The last tag with attributes, and their names and values in turn: neighbours often have the same. */
  lastTag: Tag | undefined;
  readonly lastGiven: Given[];
  lastCount: number;
}

/** The data that all attributes of one name share. */
interface AttributeType {
  readonly opener: string;
  /** Whether the attribute affects the tag's namespace scope. */
  readonly scopes: boolean;
  /** Whether the name is `'{uri}local'`. */
  readonly isExpanded: boolean;
}

/** Names may come from data, so the caches start afresh at this size. */
const CAPACITY = 4096;

function cachedByName<T>(make: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>();
  return (name) => {
    let value = cache.get(name);
    if (value !== undefined) return value;
    if (cache.size === CAPACITY) cache.clear();
    // A name that was sliced from a document would keep that document alive.
    const copy = typeof name === 'string' ? detach(name) : name;
    cache.set(copy, (value = make(copy)));
    return value;
  };
}

export const sharedTagsOf = /* @__PURE__ */ cachedByName((name): SharedTags => {
  checkElementName(name);
  return {
    opener: `<${name}`,
    tag: new Tag(`<${name}>`),
    emptyTag: new Tag(`<${name}/>`),
    endtag: new Endtag(`</${name}>`),
    lastTag: undefined,
    lastGiven: [],
    lastCount: 0,
  };
});

const attributeType = /* @__PURE__ */ cachedByName((name): AttributeType => {
  const isExpanded = expandedName(name) !== undefined;
  if (!isExpanded) checkName(name, 'attribute');
  return { opener: [' ', name, '="'].join(''), scopes: affectsScope(name), isExpanded };
});

/** The start tag of an element, or its only tag if it is `empty`. */
export function startTag(
  type: SharedTags,
  attributes: Attributes | undefined,
  empty: boolean,
): Tag {
  const bare = empty ? type.emptyTag : type.tag;
  if (attributes === undefined) return bare;
  const record = arePairs(attributes) ? Object.fromEntries(attributes) : attributes;
  const { lastGiven, lastTag } = type;
  let isRepeat = lastTag !== undefined && lastTag.context.empty === empty;
  let count = 0;
  for (const key in record) {
    const given = record[key];
    if (given === undefined || given === null || !hasOwnProperty.call(record, key)) continue;
    if (lastGiven[count] !== key || lastGiven[count + 1] !== given) {
      // If the new tag is refused, the old tag must not be mistaken for it.
      type.lastTag = undefined;
      isRepeat = false;
      lastGiven[count] = key;
      lastGiven[count + 1] = given;
    }
    count += 2;
  }
  if (count === 0) return bare;
  if (isRepeat && count === type.lastCount) return lastTag!;

  let markup = type.opener;
  let scopes = false;
  for (let index = 0; index < count; index += 2) {
    const name = lastGiven[index] as string;
    const given = lastGiven[index + 1];
    const attribute = attributeType(name);
    if (attribute.isExpanded) return tagWithExpandedNames(type, record, empty);
    const value = typeof given === 'string' ? given : textOf(given, `The attribute ${name}`);
    if (attribute.scopes) checkDeclaration(name, value);
    markup += attribute.opener + escapeAttribute(value) + '"';
    scopes ||= attribute.scopes;
  }
  markup = flat(markup + (empty ? '/>' : '>'));
  type.lastCount = count;
  return (type.lastTag = scopes ? new Tag(markup) : new Tag(markup, bare.context));
}

// Within `for…in`, V8 answers this one without a look-up, which it does not for `Object.hasOwn`.
// eslint-disable-next-line @typescript-eslint/unbound-method -- only ever used through `call`
const { hasOwnProperty } = Object.prototype;

/** Writes each `'{uri}local'` with a prefix that the record declares, or else with a new prefix. */
function tagWithExpandedNames(
  type: SharedTags,
  record: Readonly<Record<string, Given>>,
  empty: boolean,
): Tag {
  const entries = Object.entries(record).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  const plain = entries.filter(([name]) => !attributeType(name).isExpanded);
  const own = startTag(type, plain, empty);
  // A prefix that is used but not declared is left to be bound wherever the element is inserted.
  const taken = new Set([own.prefix, ...plain.map(([name]) => prefixOf(name))]);
  let scope = scopeOf(own);
  const written = new Map<string, Given>();
  const prefixes: string[] = [];
  for (const [given, value] of entries) {
    const expanded = expandedName(given);
    const { name, undeclared } = expanded
      ? qualify(expanded, scope, taken)
      : { name: given, undeclared: undefined };
    if (undeclared !== undefined) {
      written.set(`xmlns:${undeclared}`, expanded!.uri);
      scope = scope.bind(undeclared, expanded!.uri);
      prefixes.push(undeclared);
    }
    if (written.has(name)) throw new RangeError(`The attribute ${name} is given twice`);
    written.set(name, value);
  }
  const shared = startTag(type, written, empty);
  const tag = new Tag(sourceOf(shared), shared.context);
  if (prefixes.length > 0) setNote(tag, 'madeUpPrefixes', prefixes);
  return tag;
}

/** Records which prefixes in a built element's tag were made up, and returns the element. */
export function withMadeUpPrefixes(element: Element, tag: Tag): Element {
  const prefixes = notesOf(tag).madeUpPrefixes;
  if (prefixes !== undefined) noteMadeUpPrefixes(element, prefixes);
  return element;
}

/** Whether the second argument of a builder is its attributes, rather than its first child. */
export function isAttributes(value: unknown): value is Attributes {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return isPair(value[0]) && !isNode(value) && value.every(isPair);
  if (Object.getPrototypeOf(value) === Object.prototype) return !(Symbol.iterator in value);
  const kind = Object.prototype.toString.call(value);
  return kind === '[object Map]' || (kind === '[object Object]' && !(Symbol.iterator in value));
}

function isPair(item: unknown): boolean {
  if (!Array.isArray(item) || item.length !== 2 || typeof item[0] !== 'string') return false;
  return typeof item[1] !== 'object' || item[1] === null;
}

function arePairs(value: Attributes): value is Pairs {
  return Symbol.iterator in value;
}
