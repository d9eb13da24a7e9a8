// Implements `set --create`, which turns the last steps of a query into elements, or an attribute,
// that can be created.
import { element } from '../build/element.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { isNode } from '../nodes/node.js';
import { lastCssStep, type LastStep } from '../select/steps.js';
import { localPartOf } from '../syntax/names.js';
import { UnfitQueryError } from './failures.js';
import { attributeName, elementName, newAttributeName } from './names.js';
import { MatchedAttribute, type Match, type CommandQuery, type QueryFlags } from './query.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.-]*`;
const PREDICATE = String.raw`\[\s*@((?:${NAME}:)?${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)')\s*\]`;
const XPATH_STEP = new RegExp(
  String.raw`^(.*[^/])/((@(?:${NAME}:)?${NAME}$|(?:(?:\*|${NAME}):)?${NAME})(?:${PREDICATE})*)$`,
  'su',
);

/** The name keeps the `*:` of `*:c`, and the `@` of `@c`. */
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
 * Makes a function that adds the query's last step to each parent that lacks it, and then returns
 * the query's matches. An earlier step is added only if it matches nowhere.
 */
export function creating(query: CommandQuery, flags: QueryFlags): (document: Document) => Match[] {
  const lastStepOf = flags.xpath ? lastXPathStep : lastCssStep;

  function complete(document: Document, step: LastStep): Match[] {
    let parents = query.find(document, step.parents);
    const earlier = parents.length === 0 ? lastStepOf(step.parents) : undefined;
    // A browser adds these elements itself, so a page has them even if it leaves out their tags.
    const isImplied =
      document.mode === 'html' && /^(?:head|body|tbody)$/i.test(earlier?.name ?? '');
    if (earlier !== undefined && !isImplied) parents = complete(document, earlier);
    return parents.flatMap((parent): Match[] => {
      if (!isNode(parent) || !parent.isElement()) return [];
      if (query.find(parent, step.relative).length > 0) return [];
      if (step.name.startsWith('@'))
        return [
          new MatchedAttribute(parent, newAttributeName(parent, step.name.slice(1), flags), ''),
        ];
      const attributes = step.attributes.map(
        ([name, value]) => [attributeName(name, flags), value] as const,
      );
      parent.append(element(nameInside(parent, step.name, flags), Object.fromEntries(attributes)));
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

/** A child whose namespace is left open, as in `*:c`, takes its parent's namespace. */
function nameInside(parent: Element, name: string, flags: QueryFlags): string {
  const prefix = parent.prefix === undefined ? '' : `${parent.prefix}:`;
  if (name.startsWith('*:')) return prefix + name.slice(2);
  const expanded = elementName(name, flags);
  return expanded.startsWith(`{${parent.namespaceURI}}`) ? prefix + localPartOf(name) : expanded;
}
