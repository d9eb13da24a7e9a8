// https://www.w3.org/TR/xslt-10/#sorting
import type { Place } from '../../model/place.js';
import { parseNumber, toString } from '../../xpath/evaluator/version-1.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { expressionOf, optionalTemplateOf, type VariableScope } from './expressions.js';

/** Compares the nodes at two indexes of the list. */
type Order = (a: number, b: number) => number;

/** A selection, in the order that some `xsl:sort` elements give it. The sort is stable. */
export function sorted(
  select: () => readonly Place[],
  keys: readonly SheetElement[],
  scope: VariableScope,
): () => readonly Place[] {
  if (keys.length === 0) return select;
  const orderings = keys.map((at) => orderingOf(at, scope));
  return () => {
    const nodes = select();
    if (nodes.length < 2) return nodes;
    const order = orderings
      .map((ordering) => ordering(nodes))
      .reduceRight((later, first) => (a, b) => first(a, b) || later(a, b));
    return nodes
      .map((_, index) => index)
      .sort(order)
      .map((index) => nodes[index]);
  };
}

function orderingOf(at: SheetElement, scope: VariableScope): (nodes: readonly Place[]) => Order {
  const { run } = scope.program;
  at.only();
  const expression = expressionOf(at.optional('select') ?? '.', at, scope);
  const key = expression.bind(toString(expression.value));
  const choice = (attribute: string, ...words: string[]): (() => string | undefined) => {
    const get = optionalTemplateOf(at, attribute, scope);
    return () => {
      const value = get();
      if (value === undefined || words.includes(value) || value.includes(':')) return value;
      throw at.error(`${attribute} must be ${words.join(' or ')}, not "${value}"`);
    };
  };
  const type = choice('data-type', 'text', 'number');
  const direction = choice('order', 'ascending', 'descending');
  const caseOrder = choice('case-order', 'upper-first', 'lower-first');
  const language = optionalTemplateOf(at, 'lang', scope);

  return (nodes) => {
    const texts = run.aside(nodes[0], (frame) => {
      frame.size = nodes.length;
      return nodes.map((node, index) => {
        frame.node = node;
        frame.position = index + 1;
        return key();
      });
    });
    const order = type() === 'number' ? byNumber(texts) : byText(texts, language(), caseOrder());
    return direction() === 'descending' ? (a, b) => order(b, a) : order;
  };
}

/** What is not a number comes before all numbers. */
function byNumber(texts: readonly string[]): Order {
  const numbers = texts.map(parseNumber);
  const rank = (index: number): number => (Number.isNaN(numbers[index]) ? 0 : 1);
  return (a, b) => numbers[a] - numbers[b] || rank(a) - rank(b);
}

/** Unless the stylesheet names a language or an order of cases, the result depends on no locale. */
function byText(texts: readonly string[], language?: string, caseOrder?: string): Order {
  if (!language && caseOrder === undefined) {
    const keys = texts.map(inCodePointOrder);
    return (a, b) => (keys[a] < keys[b] ? -1 : keys[a] === keys[b] ? 0 : 1);
  }
  const caseFirst = caseOrder === 'upper-first' ? 'upper' : caseOrder ? 'lower' : undefined;
  const collator = new Intl.Collator([...localesFor(language), 'en'], { caseFirst });
  return (a, b) => collator.compare(texts[a], texts[b]);
}

/** Moves the surrogates above all other units, so that `<` compares by code points. */
function inCodePointOrder(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}

/** A name that is no language tag counts as a language that is not known. */
function localesFor(language = ''): string[] {
  try {
    return Intl.getCanonicalLocales(language.replaceAll('_', '-'));
  } catch {
    return [];
  }
}
