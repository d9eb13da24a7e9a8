// The functions that both versions have and define alike, once their arguments are converted.
// https://www.w3.org/TR/xpath-10/#corelib
import { detach } from '../../syntax/strings.js';
import { lengthOf } from '../functions/strings.js';
import { idsOf } from '../tree/attributes.js';
import { ANY_ELEMENT, WALKS } from '../tree/axes.js';
import { rebuilt } from '../tree/document-order.js';
import { localNameOf, nameOf, namespaceOf } from '../tree/names.js';
import { Kind, type Place } from '../../model/place.js';
import {
  boolean,
  booleanOf,
  listedNodes,
  number,
  string,
  type Compiled,
  type Evaluation,
  type Get,
  type Nodes,
} from './compiled.js';
import { nearestAround } from './nearest.js';

/** A function: the least and the most arguments, and how to compile a call. */
export interface Definition {
  readonly least: number;
  readonly most: number;
  readonly compile: (operands: Compiled[], evaluation: Evaluation) => Compiled;
}

export function define(least: number, most: number, compile: Definition['compile']): Definition {
  return { least, most, compile };
}

/** Called with no argument, these take the context item. */
export const TAKES_CONTEXT =
  /^(?:(?:local-)?name|namespace-uri|string(?:-length)?|normalize-space|number|data|root)$/;

/** The differences between the two versions, apart from their grammar. */
export interface Language {
  readonly functions: Readonly<Record<string, Definition>>;
  /** Comparisons, arithmetic and the like: any operator whose operands share their focus. */
  operation(operator: string, operands: Compiled[], evaluation: Evaluation): Compiled;
}

/** How a version converts an argument. */
export interface Conversions {
  /** By `string()`. */
  readonly toString: (value: Compiled) => Get<string>;
  /** Converts an argument for a parameter that takes a string. */
  readonly toParameter: (value: Compiled) => Get<string>;
  readonly toNode: (value: Compiled, taker: string) => Get<Place | undefined>;
}

export const ARITHMETIC: ReadonlyMap<string, (a: number, b: number) => number> = new Map([
  ['+', (a: number, b: number) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['div', (a, b) => a / b],
  ['mod', (a, b) => a % b],
]);

export function coreFunctions({
  toString,
  toParameter,
  toNode,
}: Conversions): Record<string, Definition> {
  const ofName = (name: string, read: (place: Place) => string): Definition =>
    define(0, 1, ([value]) => {
      const node = toNode(value, `${name}()`);
      return string((focus) => {
        const place = node(focus);
        return place === undefined ? '' : read(place);
      });
    });
  const ofTwo = <T>(
    wrap: (get: Get<T>) => Compiled,
    apply: (a: string, b: string) => T,
  ): Definition => ofTwoStrings(toParameter, wrap, apply);

  return {
    position: define(0, 0, (_, evaluation) => number(() => evaluation.position, true)),
    last: define(0, 0, (_, evaluation) => number(() => evaluation.size, true)),
    name: ofName('name', nameOf),
    'local-name': ofName('local-name', localNameOf),
    'namespace-uri': ofName('namespace-uri', namespaceOf),
    string: define(0, 1, ([value]) => string(toString(value))),
    concat: define(2, Infinity, (operands) => concatenation(operands.map(toString))),
    'starts-with': ofTwo(boolean, (a, b) => a.startsWith(b)),
    contains: ofTwo(boolean, (a, b) => a.includes(b)),
    'substring-before': ofTwo(string, (a, b) => a.slice(0, Math.max(a.indexOf(b), 0))),
    'substring-after': ofTwo(string, (a, b) => {
      const index = a.indexOf(b);
      return index === -1 ? '' : a.slice(index + b.length);
    }),
    'string-length': define(0, 1, ([value]) => number(mapped(toParameter(value), lengthOf), true)),
    lang: define(1, 1, ([value], evaluation) => {
      const wanted = toParameter(value);
      const inForce = languageAt(evaluation);
      return boolean((focus) => {
        const language = inForce(focus);
        return language !== undefined && isLanguage(language, wanted(focus));
      });
    }),
    boolean: define(1, 1, ([value]) => boolean(booleanOf(value))),
    not: define(1, 1, ([value]) => boolean(mapped(booleanOf(value), (truth) => !truth))),
    true: define(0, 0, () => boolean(() => true)),
    false: define(0, 0, () => boolean(() => false)),
  };
}

export function mapped<T, U>(get: Get<T>, change: (value: T) => U): Get<U> {
  return (focus) => change(get(focus));
}

export function ofTwoStrings<T>(
  toParameter: Conversions['toParameter'],
  wrap: (get: Get<T>) => Compiled,
  apply: (a: string, b: string) => T,
): Definition {
  return define(2, 2, (operands) => {
    const [a, b] = operands.map(toParameter);
    return wrap((focus) => apply(a(focus), b(focus)));
  });
}

export function concatenation(parts: readonly Get<string>[]): Compiled {
  return string((focus) => {
    let text = '';
    for (const part of parts) text += part(focus);
    return text;
  });
}

export function translation([text, from, to]: readonly Get<string>[]): Compiled {
  let table = { from: '', to: '', replacements: new Map<string, string>() };
  return string((focus) => {
    const source = text(focus);
    const olds = from(focus);
    const news = to(focus);
    if (olds !== table.from || news !== table.to) {
      const targets = Array.from(news);
      // Of a repeated character the first counts, and a Map keeps the last.
      const pairs = Array.from(olds, (old, i) => [old, targets[i] ?? ''] as const).reverse();
      table = { from: detach(olds), to: detach(news), replacements: new Map(pairs) };
    }
    let result = '';
    for (const character of source) result += table.replacements.get(character) ?? character;
    return result;
  });
}

/** `id()`. With `anyId`, an attribute named `id` counts in XML too, as it does in 3.1. */
export function elementsById(
  ids: Get<readonly string[]>,
  anyId: boolean,
  evaluation: Evaluation,
): Nodes {
  const index = evaluation.once((focus) => indexOfIds(focus.tree.root, anyId));
  return listedNodes((focus) => lookUpIds(index(focus), ids(focus)));
}

/** The first element with each ID. */
export function indexOfIds(root: Place, anyId: boolean): Map<string, Place> {
  const index = new Map<string, Place>();
  WALKS['descendant-or-self'](root, ANY_ELEMENT, (place) => {
    for (const id of idsOf(place.element, anyId))
      if (id !== '' && !index.has(id)) index.set(id, place);
    return false;
  });
  return index;
}

/** Each text is a list of IDs. */
export function lookUpIds(index: ReadonlyMap<string, Place>, texts: readonly string[]): Place[] {
  const places = texts.flatMap((text) => text.split(/[ \t\r\n]+/)).map((id) => index.get(id));
  return rebuilt(places.filter((place) => place !== undefined));
}

/** The `xml:lang` that is in force at the context node. */
function languageAt(evaluation: Evaluation): Get<string | undefined> {
  const own = (place: Place | undefined): string | undefined =>
    place?.kind === Kind.Element ? place.element.getAttribute('xml:lang') : undefined;
  const nearest = nearestAround((place) => own(place) !== undefined, evaluation);
  return (focus) => own(nearest(focus));
}

/**
 * Whether a language is the wanted language or a variety of it. For example, `en-GB` is a variety
 * of `en`.
 */
export function isLanguage(language: string, wanted: string): boolean {
  return `${language}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
}
