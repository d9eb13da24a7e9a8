// https://www.w3.org/TR/xslt-10/#number
import { regularGrouping, type Grouping } from '../../datatypes/digits.js';
import { formatByToken } from '../../datatypes/format-integer.js';
import { endIndexOf, previousChild } from '../../model/children.js';
import { isInTag, Kind, parentPlace, type Place, type Visit } from '../../model/place.js';
import { formatNumber, toNumber } from '../../xpath/evaluator/version-1.js';
import { parentOfChild } from '../../xpath/tree/axes.js';
import { localNameOf, namespaceOf } from '../../xpath/tree/names.js';
import type { NodeIdentity } from '../run/documents.js';
import type { Instruction } from '../run/run.js';
import type { SheetElement } from '../sheet/sheet-element.js';
import { simple } from './content.js';
import { converted, optionalTemplateOf, type VariableScope } from './expressions.js';
import { anyOfPatterns, patternsOf } from './patterns.js';

export function numbering(at: SheetElement, scope: VariableScope): Instruction {
  const { run } = scope.program;
  at.only();
  const value =
    at.optional('value') === undefined ? undefined : converted(at, 'value', scope, toNumber);
  const count = counter(at, scope);
  const [format, separator, size] = ['format', 'grouping-separator', 'grouping-size'].map((name) =>
    optionalTemplateOf(at, name, scope),
  );
  return simple(() => {
    const given = value?.();
    if (given !== undefined && !(given >= 0 && given < Infinity)) {
      return run.output.text(formatNumber(given));
    }
    const numbers = given === undefined ? count(run.frame.node) : [Math.round(given)];
    const [mark, width] = [separator(), Number(size())];
    const grouping = mark && width >= 1 ? regularGrouping(mark, Math.round(width)) : undefined;
    run.output.text(formatList(numbers, format() ?? '1', grouping));
  });
}

/** The numbers of a node, from the outermost level to the innermost. */
function counter(at: SheetElement, scope: VariableScope): (node: Place) => number[] {
  const { run } = scope.program;
  const level = at.choice('level', 'single', 'multiple', 'any') ?? 'single';
  const [counted, starts] = ['count', 'from'].map((name) =>
    at.optional(name) === undefined ? [] : patternsOf(at.required(name), at, scope),
  );
  const isLasting = [...counted, ...starts].every((pattern) => pattern.isLasting);
  const isCounted = counted.length === 0 ? undefined : anyOfPatterns(counted);
  const isStart = anyOfPatterns(starts);
  const newMap = (): Map<string, Map<NodeIdentity, number>> => new Map();

  return (node) => {
    const { documents } = run.settings;
    const type = isCounted === undefined ? typeOf(node) : '';
    const counts: Visit =
      isCounted ?? ((other) => other.kind === node.kind && typeOf(other) === type);
    const tables = isLasting ? run.remember(newMap, newMap) : newMap();
    if (!tables.has(type)) tables.set(type, new Map());
    const known = tables.get(type)!;

    /** Goes back only as far as a node that has a number already, so that a whole list takes linear time. */
    const countBack = (
      from: Place,
      back: (place: Place) => Place | undefined,
      stops?: Visit,
    ): number => {
      const passed: NodeIdentity[] = [];
      let number = 0;
      for (let place: Place | undefined = from; place !== undefined; place = back(place)) {
        if (counts(place)) {
          const identity = documents.identityOf(place);
          number = known.get(identity) ?? 0;
          if (number > 0) break;
          passed.push(identity);
        }
        if (stops?.(place)) break;
      }
      for (const identity of passed.reverse()) known.set(identity, ++number);
      return number;
    };

    if (level === 'any') return [countBack(node, previousInDocument, isStart)];
    const numbers: number[] = [];
    for (let place: Place | undefined = node; place !== undefined; place = parentPlace(place)) {
      // For several levels, the node itself may be the start, as it may in libxslt and in Xalan.
      if ((place !== node || level === 'multiple') && isStart(place)) break;
      if (!counts(place)) continue;
      numbers.push(countBack(place, previousSibling));
      if (level === 'single') break;
    }
    return numbers.reverse();
  };
}

function typeOf(node: Place): string {
  return `${node.kind} ${localNameOf(node)} ${namespaceOf(node)}`;
}

function previousSibling(place: Place): Place | undefined {
  const parent = parentOfChild(place);
  return parent && previousChild(parent, place.index);
}

function previousInDocument(place: Place): Place | undefined {
  let previous = isInTag(place) ? undefined : previousSibling(place);
  if (previous === undefined) return parentPlace(place);
  while (previous.kind === Kind.Element) {
    const last = previousChild(previous, endIndexOf(previous));
    if (last === undefined) break;
    previous = last;
  }
  return previous;
}

/** https://www.w3.org/TR/xslt-10/#convert */
function formatList(numbers: readonly number[], format: string, grouping?: Grouping): string {
  if (numbers.length === 0) return '';
  // The tokens are at the odd indexes, with the punctuation around them.
  const parts = format.split(/([\p{L}\p{N}]+)/u);
  if (parts.length === 1) parts.push('1', '');
  const written = numbers.map((number, level) => {
    const index = Math.min(2 * level + 1, parts.length - 2);
    const separator = level === 0 ? '' : index === 1 ? '.' : parts[index - 1];
    const token = /^(?:\p{Nd}+|\P{Nd}+)$/u.test(parts[index]) ? parts[index] : '1';
    return separator + formatByToken(number, token, { grouping });
  });
  return parts[0] + written.join('') + parts.at(-1)!;
}
