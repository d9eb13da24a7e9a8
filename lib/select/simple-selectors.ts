// What css-select matches for us: attributes, and the pseudo-classes that are no matter of speed,
// such as `:checked` and `:lang`.
import { compile, type Options } from 'css-select';
import { AttributeAction, type AttributeSelector, type Selector } from 'css-what';
import { sourceOf } from '../nodes/leaf.js';
import { Tag } from '../nodes/tag.js';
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
  // Only `:empty` and `:contains` read text, and they are ours.
  getText: () => '',
  // It serves queries from several roots, and we run none.
  removeSubsets: (subjects) => subjects,
};

/** An attribute selector asks for no more than this. */
const attributeAdapter = {
  isTag: () => true,
  getAttributeValue: (holder: Attributed, name: string) => holder.getAttribute(name),
  hasAttrib: (holder: Attributed, name: string) => holder.getAttribute(name) !== undefined,
} as unknown as Adapter<Attributed>;

/** Throws what css-select has against a selector, such as a bad formula or an unknown pseudo-class. */
export function checkSelector(selector: string, dialect: Dialect): void {
  compile(selector, { ...dialect, adapter: subjectAdapter });
}

/** `pseudos` replace css-select's own, also where it writes one pseudo-class in terms of others. */
export function libraryTest(
  token: Selector,
  dialect: Dialect,
  pseudos: Record<string, Test>,
): Test {
  // Its caches would outlive the query, as compiled selectors do.
  return compile([[token]], { ...dialect, adapter: subjectAdapter, pseudos, cacheResults: false });
}

/** A look at the source of a tag rules out most, before any attribute is found and decoded. */
export function attributeTest(token: AttributeSelector, dialect: Dialect): AttributeTest {
  const test = compile([[token]], { ...dialect, adapter: attributeAdapter });
  const sign = signOf(token, dialect);
  if (sign === undefined) return test;
  return (holder) =>
    (!(holder instanceof Tag) || sign.test(sourceOf(holder)) || hasDefaults(holder)) &&
    test(holder);
}

/** What the source of a matching tag must hold: for `.note`, `note` or a reference that may spell it. */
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
