// `set --create`: the last steps of a query as elements, or an attribute, that can be made.
import { AttributeAction, isTraversal, parse, SelectorType, stringify } from 'css-what';
import { element } from '../build/element.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { isNode } from '../nodes/node.js';
import { UnfitQueryError } from './failures.js';
import { MatchedAttribute, type Match, type Query, type QueryFlags } from './query.js';

/** A query cut before its last step, such as `a > b` and `> c[k=v]`. */
interface LastStep {
  readonly parents: string;
  /** The step as a query from a parent. */
  readonly relative: string;
  /** XPath's `*:c` keeps its `*:`, and `@c` its `@`. */
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
}

function lastCssStep(source: string): LastStep | undefined {
  const [tokens, ...others] = parse(source);
  const cut = others.length === 0 ? (tokens?.findLastIndex(isTraversal) ?? -1) : -1;
  if (cut < 1 || tokens[cut].type !== SelectorType.Child) return undefined;
  const tag = tokens.at(cut + 1);
  const attributes = tokens
    .slice(cut + 2)
    .map((token) =>
      token.type === SelectorType.Attribute && token.action === AttributeAction.Equals
        ? ([token.name, token.value] as const)
        : undefined,
    );
  if (tag?.type !== SelectorType.Tag || !attributes.every((one) => one !== undefined)) {
    return undefined;
  }
  const [parents, relative] = [tokens.slice(0, cut), tokens.slice(cut)].map((part) =>
    stringify([part]),
  );
  return { parents, relative, name: tag.name, attributes };
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.-]*`;
const PREDICATE = String.raw`\[\s*@((?:${NAME}:)?${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)')\s*\]`;
const XPATH_STEP = new RegExp(
  String.raw`^(.*[^/])/((@(?:${NAME}:)?${NAME}$|(?:(?:\*|${NAME}):)?${NAME})(?:${PREDICATE})*)$`,
  'su',
);

function lastXPathStep(source: string): LastStep | undefined {
  const [, parents, relative, name] = XPATH_STEP.exec(source.trim()) ?? [];
  if (parents === undefined || !isOnePath(parents)) return undefined;
  const attributes = [...relative.matchAll(new RegExp(PREDICATE, 'gu'))].map(
    ([, key, double, single]) => [key, double ?? single] as const,
  );
  return { parents, relative, name, attributes };
}

/** In `a | b/c`, the parents of `c` are not `a | b`. */
function isOnePath(expression: string): boolean {
  let depth = 0;
  for (const character of expression.replace(/"[^"]*"|'[^']*'/g, '')) {
    if ('[({'.includes(character)) depth++;
    else if ('])}'.includes(character)) depth--;
    else if (depth === 0 && /[\s|,]/.test(character)) return false;
  }
  return depth === 0;
}

/**
 * A function that gives a query's matches, after it has added the last step to each parent that lacks
 * it. A step before that is added only if it matches nowhere.
 */
export function creating(query: Query, flags: QueryFlags): (document: Document) => Match[] {
  const lastStepOf = flags.xpath ? lastXPathStep : lastCssStep;

  function complete(document: Document, step: LastStep): Match[] {
    let parents = query.find(document, step.parents);
    const earlier = parents.length === 0 ? lastStepOf(step.parents) : undefined;
    // A browser adds these itself, so a page that leaves one out has it already.
    const isImplied =
      document.mode === 'html' && /^(?:head|body|tbody)$/i.test(earlier?.name ?? '');
    if (earlier !== undefined && !isImplied) parents = complete(document, earlier);
    return parents.flatMap((parent): Match[] => {
      if (!isNode(parent) || !parent.isElement()) return [];
      if (query.find(parent, step.relative).length > 0) return [];
      if (step.name.startsWith('@')) return [new MatchedAttribute(parent, step.name.slice(1), '')];
      const attributes = Object.fromEntries(step.attributes);
      parent.append(element(nameInside(parent, step.name, flags), attributes));
      const added = query.find(parent, step.relative);
      if (added.length > 0) return added;
      throw new Error(`a new ${step.name} would not match the query${query.hintFor(document)}`);
    });
  }

  const last = lastStepOf(query.source);
  return (document) => {
    const found = query.find(document);
    if (last !== undefined) return [...found, ...complete(document, last)];
    if (found.length > 0) return found;
    const example = flags.xpath
      ? "/parent/child or child[@name='value']"
      : "'parent > child' or child[name=value]";
    const hint = query.hintFor(document);
    throw new UnfitQueryError(`--create needs a query that ends as in ${example}${hint}`);
  };
}

/** A prefix of the query is not the file's, so a child in its parent's namespace is spelled like it. */
function nameInside(parent: Element, name: string, { namespace }: QueryFlags): string {
  const [local, prefix = ''] = name.split(':').reverse();
  const uri = namespace?.[prefix];
  const isLikeParent = prefix === '*' || (uri !== undefined && uri === parent.namespaceURI);
  if (!isLikeParent) return name;
  return parent.prefix === undefined ? local : `${parent.prefix}:${local}`;
}
