// Reads the source of a field, and finds the elements that it names.
import { Element } from '../nodes/element.js';
import { expandedName } from '../nodes/expanded-names.js';
import type { ParentNode } from '../nodes/node.js';
import { compilePattern, type Pattern } from '../nodes/pattern.js';
import { isName } from '../syntax/names.js';
import { intern } from '../syntax/strings.js';
import { shown } from './bind-error.js';

/** One name of a path, with its conditions. */
export interface PathStep {
  readonly name: string;
  /** The attributes that the element must have, with their values. */
  readonly attributes: readonly [string, string][];
  /** Equal for steps that mean the same. */
  readonly id: string;
  readonly matches: (element: Element) => boolean;
}

export interface Route {
  /** The source, for a message. */
  readonly label: string;
  /** The steps down from the node. There are none for the node itself, and for a search. */
  readonly steps: readonly PathStep[];
  /** The patterns to give to `children`, if the source searches the descendants. */
  readonly search: readonly Pattern[] | undefined;
  readonly attribute: string | undefined;
}

const NAME = String.raw`(?:\{[^{}]*\})?[^\s/[\]{}="']+`;
const CONDITION = String.raw`\[\s*@(${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)')\s*\]`;
const STEP = String.raw`(@?${NAME})((?:${CONDITION})*)(?:/(?!$)|$)`;

/** @throws TypeError if the source is neither a path nor patterns. */
export function routeOf(source: unknown): Route {
  if (typeof source === 'string') return pathRoute(source);
  const patterns = (Array.isArray(source) ? [...(source as unknown[])] : [source]) as Pattern[];
  const last = patterns.at(-1);
  const attribute = typeof last === 'string' && last[0] === '@' ? last.slice(1) : undefined;
  if (attribute !== undefined) patterns.pop();
  if (patterns.length === 0 || attribute === '') throw new TypeError('the source names nothing');
  for (const pattern of patterns) compilePattern(pattern);
  const label = `a match for the pattern${attribute === undefined ? '' : ` with @${attribute}`}`;
  return { label, steps: [], search: ['**', ...patterns], attribute };
}

function pathRoute(source: string): Route {
  const steps: PathStep[] = [];
  let attribute: string | undefined;
  const next = new RegExp(STEP, 'y');
  do {
    const [, name, conditions] = next.exec(source) ?? [];
    const isLast = next.lastIndex === source.length;
    if (name?.[0] === '@' && isLast && conditions === '') attribute = intern(name.slice(1));
    else if (isStepName(name)) steps.push(stepOf(intern(name), conditions));
    else if (name !== '.' || conditions !== '') attribute = '';
    if (attribute === '')
      throw new TypeError(`${shown(source)} is not a path such as 'a/b[@c="d"]/@e'`);
  } while (next.lastIndex < source.length);
  const label = JSON.stringify(source);
  if (!steps.some(({ name }) => name === '**'))
    return { label, steps, search: undefined, attribute };
  const search = steps.map(({ name, matches }): Pattern => {
    return name === '**' ? name : (node) => node.isElement() && matches(node);
  });
  return { label, steps: [], search, attribute };
}

function isStepName(name: string | undefined): boolean {
  const local = name === undefined ? '' : (expandedName(name)?.local ?? name);
  return local === '*' || name === '**' || isName(local);
}

function stepOf(name: string, conditions: string): PathStep {
  const attributes = [...conditions.matchAll(new RegExp(CONDITION, 'g'))].map(
    ([, attribute, double, single]): [string, string] => [attribute, double ?? single],
  );
  const pattern = compilePattern(name);
  const hasName = isName(name)
    ? (element: Element) => element.hasName(name)
    : (element: Element) => pattern(element, []);
  const matches =
    attributes.length === 0
      ? hasName
      : (element: Element) =>
          hasName(element) &&
          attributes.every(([key, value]) => element.getAttribute(key) === value);
  return { name, attributes, id: JSON.stringify([name, attributes]), matches };
}

/** The elements that a search finds, whether or not they have its attribute. */
export function searchIn(node: ParentNode, search: readonly Pattern[]): Element[] {
  return node.children(...search).filter((found) => found instanceof Element);
}

/** Whether an element that a route leads to has what the route asks of it. */
export function isEnd(element: Element, { attribute }: Route): boolean {
  return attribute === undefined || element.hasAttribute(attribute);
}
