import { kindOf } from '../../errors/kind-of.js';
import type { Element } from '../../nodes/element.js';
import type { Ancestors } from '../../nodes/node-visitor.js';
import { compileForSearch, type Pattern } from '../../nodes/pattern.js';

/**
 * A pattern, and the function that gives the Markdown of each element that it matches. `content` is
 * the Markdown of what the element holds. What the function returns is written as it is.
 * @example
 * ```ts
 * import type { MarkdownRule } from 'soxtree/extract';
 *
 * const highlight: MarkdownRule = ['mark', (element, content) => `==${content}==`];
 * ```
 */
export type MarkdownRule = readonly [
  pattern: Pattern,
  convert: (element: Element, content: string) => string,
];

export type Conversion = MarkdownRule[1];

/** A function that finds the conversion of the first rule that matches an element. */
export function compileRules(
  rules: readonly MarkdownRule[] | undefined,
): (element: Element, ancestors: Ancestors) => Conversion | undefined {
  const given: unknown = rules ?? [];
  const isRule = (rule: unknown): boolean => Array.isArray(rule) && typeof rule[1] === 'function';
  if (!Array.isArray(given) || !given.every(isRule)) {
    throw new TypeError(
      "rules must be a list of [pattern, function], such as [['mark', (element, content) => content]]",
    );
  }
  const compiled = (rules ?? []).map(([pattern, convert], index) => ({
    matches: compileForSearch(pattern),
    convert: (element: Element, content: string): string => {
      const markdown: unknown = convert(element, content);
      if (typeof markdown === 'string') return markdown;
      const found = kindOf(markdown).toLowerCase();
      throw new TypeError(
        `rules[${index}] must return a string, but gave ${found} for <${element.nodeName}>`,
      );
    },
  }));
  return (element, ancestors) =>
    compiled.find(({ matches }) => matches(element, ancestors))?.convert;
}
