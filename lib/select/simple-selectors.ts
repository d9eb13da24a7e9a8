// The selectors that css-select matches for us: attributes, and the pseudo-classes whose speed does
// not matter, such as `:checked` and `:lang`.
import { compile, type Options } from 'css-select';
import {
  AttributeAction,
  parse,
  SelectorType,
  stringify,
  type AttributeSelector,
  type Selector,
} from 'css-what';
import { sourceOf } from '../nodes/leaf.js';
import { Tag } from '../nodes/tag.js';
import { isStateSelector } from './states.js';
import { Subject, type Attributed, type Test } from './subject.js';

/** The rules by which names and values are compared. */
export interface Dialect {
  readonly xmlMode: boolean;
  /** Whether classes and IDs match in any case, as in a page without a modern doctype. */
  readonly quirksMode: boolean;
}

export type AttributeTest = (holder: Attributed) => boolean;
type Adapter<N> = NonNullable<Options<N, N>['adapter']>;

const subjectAdapter: Adapter<Subject> = {
  isTag: (subject): subject is Subject => subject instanceof Subject,
  getName: (subject) => subject.name,
  getAttributeValue: (subject, name) => subject.attributes.getAttribute(name),
  hasAttrib: (subject, name) => subject.attributes.getAttribute(name) !== undefined,
  getChildren: (subject) => subject.children(),
  getParent: (subject) => subject.parent ?? null,
  getSiblings: (subject) => subject.siblings(),
  prevElementSibling: (subject) => subject.previous ?? null,
  // Only `:empty` and `:contains` read text, and soxtree implements both itself.
  getText: () => '',
  // css-select needs this only for queries from several roots, which soxtree never runs.
  removeSubsets: (subjects) => subjects,
};

/** An attribute selector calls only these methods of the adapter. */
const attributeAdapter = {
  isTag: () => true,
  getAttributeValue: (holder: Attributed, name: string) => holder.getAttribute(name),
  hasAttrib: (holder: Attributed, name: string) => holder.getAttribute(name) !== undefined,
} as unknown as Adapter<Attributed>;

/**
 * Throws the error that css-select finds in a selector, such as a bad formula or an unknown
 * pseudo-class.
 */
export function checkSelector(selector: string, dialect: Dialect): void {
  compile(withoutOurOwn(parse(selector)), { ...dialect, adapter: subjectAdapter });
}

/** Replaces with `*` each part that soxtree implements and css-select lacks. */
function withoutOurOwn(list: Selector[][]): Selector[][] {
  const any: Selector = { type: SelectorType.Universal, namespace: null };
  const simplified = (token: Selector): Selector => {
    if (isInAnyNamespace(token) || isStateSelector(token)) return any;
    if (token.type !== SelectorType.Pseudo || token.data === null) return token;
    if (Array.isArray(token.data)) return { ...token, data: withoutOurOwn(token.data) };
    const [, formula, among] = /^(.+?)\s+of\s+(.+)$/is.exec(token.data) ?? [];
    if (among === undefined || !token.name.startsWith('nth-')) return token;
    return { ...token, data: `${formula} of ${stringify(withoutOurOwn(parse(among.trim())))}` };
  };
  return list.map((tokens) => tokens.map(simplified));
}

/** Whether a token is such as `*|a`, `*|*` or `[*|type]`. */
export function isInAnyNamespace(token: Selector): boolean {
  return 'namespace' in token && token.namespace === '*';
}

/**
 * Compiles a token with css-select. `pseudos` replace its own pseudo-classes, even where it defines
 * one pseudo-class in terms of others.
 */
export function libraryTest(
  token: Selector,
  dialect: Dialect,
  pseudos: Record<string, Test>,
): Test {
  // Compiled selectors outlive the query, so css-select must not cache results in them.
  return compile([[token]], { ...dialect, adapter: subjectAdapter, pseudos, cacheResults: false });
}

/** A look at the source of a tag rules out most, before any attribute is found and decoded. */
export function attributeTest(token: AttributeSelector, dialect: Dialect): AttributeTest {
  const test = compile([[{ ...token, namespace: null }]], {
    ...dialect,
    adapter: attributeAdapter,
  });
  if (isInAnyNamespace(token)) {
    const name = dialect.xmlMode ? token.name : token.name.toLowerCase();
    return (holder) => {
      const values =
        holder.valuesInAnyNamespace?.(name) ??
        [name, `{*}${name}`].map((each) => holder.getAttribute(each));
      return values.some((value) => value !== undefined && test({ getAttribute: () => value }));
    };
  }
  const sign = signOf(token, dialect);
  if (sign === undefined) return test;
  const mayMatch = (tag: Tag): boolean => {
    const source = sourceOf(tag);
    // Many tags are too short for any attribute: `<a b>` has four characters besides its name.
    const hasRoom = source.length >= tag.nodeName.length + 4;
    return (hasRoom && sign.test(source)) || hasDefaults(tag);
  };
  return (holder) => (!(holder instanceof Tag) || mayMatch(holder)) && test(holder);
}

/**
 * The text that the source of a matching tag must contain. For `.note`, the source must contain
 * `note`, or a reference that may spell it.
 */
function signOf(
  { action, name, value, ignoreCase }: AttributeSelector,
  { xmlMode, quirksMode }: Dialect,
): RegExp | undefined {
  if (action === AttributeAction.Not) return undefined;
  if (action === AttributeAction.Exists || !/^[\w-]+$/.test(value)) {
    return /^[\w-]+$/.test(name) ? new RegExp(name, xmlMode ? '' : 'i') : undefined;
  }
  // Without a flag, HTML compares some values in any case, such as those of `type`.
  const anyCase = ignoreCase === 'quirks' ? quirksMode : (ignoreCase ?? !xmlMode);
  return new RegExp(`${value}|&`, anyCase ? 'i' : '');
}

function hasDefaults({ context }: Tag): boolean {
  return context.mode === 'xml' && context.attributeList !== undefined;
}
