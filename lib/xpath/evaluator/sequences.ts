// The operations of XPath 3.1 on sequences: joining, mapping and filtering them, and binding their
// items.
import { rebuilt } from '../tree/document-order.js';
import type { Place } from '../../model/place.js';
import { isInteger } from './atomic-values.js';
import {
  boolean,
  booleanOf,
  itemsOf,
  itemTypeOf,
  list,
  listedNodes,
  oneNode,
  unsupported,
  type Compiled,
  type Evaluation,
  type Get,
  type SequenceItem,
  type ItemType,
  type List,
} from './compiled.js';
import type { StepPredicate } from './steps.js';

/**
 * The empty sequence `()`. It is typed as a node set, which suits every use of an empty sequence.
 */
export const NOTHING = oneNode(() => undefined);

function commonTypeOf(values: readonly Compiled[]): ItemType {
  const types = new Set(values.filter((value) => value !== NOTHING).map(itemTypeOf));
  return types.size > 1 ? 'mixed' : ([...types].at(0) ?? 'node');
}

/** `a, b` */
export function concatenate(values: readonly Compiled[]): Compiled {
  if (values.length === 0) return NOTHING;
  const parts = values.map(itemsOf);
  const joined = list(commonTypeOf(values), (focus) => parts.flatMap((part) => part(focus)));
  return { ...joined, isInteger: values.every(isInteger) };
}

/** `if (condition) then yes else no` */
export function conditional([condition, yes, no]: readonly Compiled[]): Compiled {
  const test = booleanOf(condition);
  const choose =
    <T>(a: Get<T>, b: Get<T>): Get<T> =>
    (focus) =>
      test(focus) ? a(focus) : b(focus);
  if (yes.type === 'nodes' && no.type === 'nodes') return listedNodes(choose(yes.all, no.all));
  if (yes.type === no.type && yes.type !== 'list' && 'get' in yes && 'get' in no) {
    return { type: yes.type, get: choose<unknown>(yes.get, no.get) } as Compiled;
  }
  return list(commonTypeOf([yes, no]), choose(itemsOf(yes), itemsOf(no)));
}

/** Reads a variable that holds one item of a sequence. */
export function itemVariable(sequence: Compiled, slot: number, evaluation: Evaluation): Compiled {
  const type = itemTypeOf(sequence);
  const get = (): SequenceItem => evaluation.variables[slot] as SequenceItem;
  if (type === 'node') return oneNode(get as Get<Place>);
  if (type === 'untyped' || type === 'mixed') return list(type, () => [get()]);
  return { type, get, isInteger: isInteger(sequence) } as Compiled;
}

/** Reads a variable that holds a whole value of the same type as `value`. */
export function wholeVariable(value: Compiled, slot: number, evaluation: Evaluation): Compiled {
  const get = (): unknown => evaluation.variables[slot];
  if (value.type === 'nodes') return listedNodes(get as Get<Place[]>, value.isFlat);
  return { ...value, get, isConstant: false } as Compiled;
}

/** `let $slot := value return body` */
export function withVariable(
  value: Compiled,
  slot: number,
  body: Compiled,
  evaluation: Evaluation,
): Compiled {
  const compute: Get<unknown> = value.type === 'nodes' ? value.all : value.get;
  const bound =
    <T>(get: Get<T>): Get<T> =>
    (focus) => {
      evaluation.variables[slot] = compute(focus);
      return get(focus);
    };
  if (body.type === 'nodes') return listedNodes(bound(body.all), body.isFlat);
  return { ...body, get: bound<unknown>(body.get), isConstant: false } as Compiled;
}

/** `for`, `some` and `every`, with each item of the sequence in the slot in turn. */
export function overItems(
  keyword: string,
  sequence: Compiled,
  slot: number,
  body: Compiled,
  evaluation: Evaluation,
): Compiled {
  const items = itemsOf(sequence);
  const withItem =
    <T>(get: Get<T>, focus: Place) =>
    (item: SequenceItem): T => {
      evaluation.variables[slot] = item;
      return get(focus);
    };
  if (keyword === 'for') {
    const get = itemsOf(body);
    return list(itemTypeOf(body), (focus) => items(focus).flatMap(withItem(get, focus)));
  }
  const test = booleanOf(body);
  const method = keyword === 'some' ? 'some' : 'every';
  return boolean((focus) => items(focus)[method](withItem(test, focus)));
}

/**
 * Makes an item the context item. An atomic item goes into a slot, since a focus is always a node.
 */
function focusing(
  slot: number | undefined,
  evaluation: Evaluation,
): (item: SequenceItem, focus: Place) => Place {
  if (slot === undefined) return (item) => item as Place;
  return (item, focus) => {
    evaluation.variables[slot] = item;
    return focus;
  };
}

/** `sequence ! body` */
export function mapItems(
  sequence: Compiled,
  slot: number | undefined,
  body: Compiled,
  evaluation: Evaluation,
): List {
  const items = itemsOf(sequence);
  const get = itemsOf(body);
  const focusOn = focusing(slot, evaluation);
  return list(itemTypeOf(body), (focus) => {
    const results: SequenceItem[] = [];
    evaluation.forEach(items(focus), (item) => {
      for (const result of get(focusOn(item, focus))) results.push(result);
    });
    return results;
  });
}

/** `nodes/body`, where the body is no step, as in `a/(b | c)` and `a/name()`. */
export function mapNodes(nodes: Compiled, body: Compiled, evaluation: Evaluation): Compiled {
  const results = mapItems(nodes, undefined, body, evaluation);
  if (results.of === 'mixed') unsupported();
  return results.of === 'node'
    ? listedNodes((focus) => rebuilt(results.get(focus) as Place[]))
    : results;
}

/** `sequence[predicate]`, which keeps the order of the sequence. */
export function filterItems(
  sequence: Compiled,
  slot: number | undefined,
  predicates: readonly StepPredicate[],
  evaluation: Evaluation,
): List {
  const get = itemsOf(sequence);
  const focusOn = focusing(slot, evaluation);
  return list(itemTypeOf(sequence), (focus) => {
    let items = get(focus);
    for (const { accepts } of predicates) {
      const kept: SequenceItem[] = [];
      evaluation.forEach(items, (item) => accepts(focusOn(item, focus)) && kept.push(item));
      items = kept;
    }
    return items;
  });
}
