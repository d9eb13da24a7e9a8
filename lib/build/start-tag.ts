// The tags of built elements.
import { textOf } from '../nodes/editing/content.js';
import { Endtag } from '../nodes/endtag.js';
import { isNode } from '../nodes/node.js';
import { Tag } from '../nodes/tag.js';
import { SHORTEST_VIEW } from '../syntax/detach.js';
import { escapeAttribute } from '../syntax/escape.js';
import { flat } from '../syntax/flat.js';
import { checkName } from '../syntax/names.js';
import { checkDeclaration } from '../syntax/namespace-scope.js';
import type { Value } from './leaves.js';

type Given = Value | null | undefined;
type Pairs = ReadonlyMap<string, Given> | readonly (readonly [name: string, value: Given])[];

/** Attribute values by name, in order. `null` and `undefined` leave an attribute out. */
export type Attributes = { readonly [name: string]: Given } | Pairs;

/**
 * What all built elements of one name share. That includes their tags, which are immutable: most of
 * the time that building takes is the garbage collector's, for each object that the tree keeps.
 */
export interface ElementType {
  readonly opener: string;
  readonly tag: Tag;
  readonly emptyTag: Tag;
  readonly endtag: Endtag;
  /** The last tag with attributes, and how they are written: neighbours often have the same. */
  lastTag: Tag | undefined;
  lastWritten: string;
}

/** What all attributes of one name share. */
interface AttributeType {
  readonly opener: string;
  /** Whether it bears on the scope of the tag. */
  readonly scopes: boolean;
  /** The last value, and the attribute as it is written with that. */
  lastValue: string | undefined;
  lastWritten: string;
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

export const elementType = /* @__PURE__ */ cachedByName((name): ElementType => {
  checkName(name, 'element');
  if (name.startsWith('xmlns:')) throw new RangeError('An element cannot have the prefix xmlns');
  return {
    opener: `<${name}`,
    tag: new Tag(`<${name}>`),
    emptyTag: new Tag(`<${name}/>`),
    endtag: new Endtag(`</${name}>`),
    lastTag: undefined,
    lastWritten: '',
  };
});

const attributeType = /* @__PURE__ */ cachedByName((name): AttributeType => {
  checkName(name, 'attribute');
  return {
    opener: [' ', name, '="'].join(''),
    scopes: /^xmlns(?::|$)|^xml:space$/.test(name),
    lastValue: undefined,
    lastWritten: '',
  };
});

/** The start tag of an element, or its only tag if it is `empty`. */
export function startTag(
  type: ElementType,
  attributes: Attributes | undefined,
  empty: boolean,
): Tag {
  const bare = empty ? type.emptyTag : type.tag;
  if (attributes === undefined) return bare;
  const record = arePairs(attributes) ? Object.fromEntries(attributes) : attributes;
  let written = '';
  let scopes = false;
  /** A longer value is not remembered: it may be a slice that keeps a whole document alive. */
  let isShort = true;
  for (const key in record) {
    const given = record[key];
    if (given === undefined || given === null || !Object.hasOwn(record, key)) continue;
    const attribute = attributeType(key);
    const value = typeof given === 'string' ? given : textOf(given, `The attribute ${key}`);
    if (value === attribute.lastValue) {
      written += attribute.lastWritten;
    } else {
      if (attribute.scopes) checkDeclaration(key, value);
      const pair = attribute.opener + escapeAttribute(value) + '"';
      written += pair;
      isShort &&= value.length < SHORTEST_VIEW;
      if (isShort) {
        attribute.lastValue = value;
        attribute.lastWritten = pair;
      }
    }
    scopes ||= attribute.scopes;
  }
  if (written === '') return bare;
  if (written === type.lastWritten && type.lastTag!.context.empty === empty) return type.lastTag!;
  const markup = flat(type.opener + written + (empty ? '/>' : '>'));
  const tag = scopes ? new Tag(markup) : new Tag(markup, bare.context);
  if (isShort) {
    type.lastTag = tag;
    type.lastWritten = written;
  }
  return tag;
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
