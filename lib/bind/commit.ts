// Makes the edits of a draft, in time that is linear in the containers that change.
import { editAlong, insert, splicerFor } from '../edit/child-edits.js';
import { clone } from '../edit/clone.js';
import { groupAround, sortInPlace } from '../edit/reorder.js';
import { spliceItems, tidy } from '../edit/splice.js';
import { commonStretches, Edge } from '../edit/values/diff.js';
import { changeText } from '../edit/values/replace-text.js';
import { setTextKeepingComments } from '../edit/values/text.js';
import { identityOf } from '../nodes/child-positions.js';
import type { Content } from '../nodes/content.js';
import type { Change, Where } from '../nodes/editor.js';
import type { Element } from '../nodes/element.js';
import { setLeading, setTrailing, trailingAt } from '../nodes/margins.js';
import type { ChildNode, ParentNode } from '../nodes/node.js';
import type { Cause, Finding } from './bind-error.js';
import type { ChildPlan, Draft, ValueEdit } from './draft.js';

/** Gives the refusals of the tree, such as that of text which it cannot hold. The rest is carried out. */
export function commit(draft: Draft): Finding[] {
  const findings: Finding[] = [];
  function perform({ trail, node }: Cause, edit: () => void): void {
    try {
      edit();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      findings.push({ trail, node, message: error.message });
    }
  }
  // The text of an element takes in that of its children, so it waits until they are done.
  const waiting: ValueEdit[] = [];
  for (const edit of draft.values) {
    const { target, attribute } = edit;
    if (attribute === undefined && (draft.plans.has(target) || target.child('*')))
      waiting.push(edit);
    else perform(edit.cause, () => setValue(edit));
  }
  const mover = new Mover(draft);
  const eachPlan = (plans: [ParentNode, ChildPlan][], step: 'sort' | 'insert' | 'remove'): void => {
    for (const [parent, plan] of plans) perform(plan.cause, () => mover[step](parent, plan));
  };
  const isNew = ([parent]: [ParentNode, ChildPlan]): boolean =>
    draft.created.has(parent as Element);
  const inTree = [...draft.plans].filter((entry) => !isNew(entry));
  // A new element is whole before it is inserted, so that it is laid out like its neighbours.
  eachPlan([...draft.plans].filter(isNew), 'insert');
  for (const step of ['sort', 'insert', 'remove'] as const) eachPlan(inTree, step);
  for (const edit of waiting.reverse()) perform(edit.cause, () => setValue(edit));
  return findings;
}

function setValue({ target, attribute, text }: ValueEdit): void {
  const element = target as Element;
  if (attribute !== undefined) {
    if (text === undefined) element.removeAttribute(attribute);
    else element.setAttribute(attribute, text);
  } else if (target.isElement() && target.child('*') === undefined) {
    setTextKeepingComments(target, text ?? '');
  } else {
    changeText(target, (old) => changesBetween(old, text ?? ''));
  }
}

/** The changes that turn one text into another. Made one by one, they spare the elements among the text. */
function changesBetween(old: string, text: string): Change[] {
  const plain = { text: old, edges: new Uint8Array(old.length + 1), phrases: new Set<string>() };
  for (const { index } of old.matchAll(/[\udc00-\udfff]/g)) plain.edges[index] = Edge.Inside;
  const last = { from: old.length, to: text.length, length: 0 };
  const changes: Change[] = [];
  let [start, written] = [0, 0];
  for (const { from, to, length } of [...commonStretches(plain, text), last]) {
    if (from > start || to > written)
      changes.push({ start, end: from, text: text.slice(written, to) });
    [start, written] = [from + length, to + length];
  }
  return changes;
}

/** Changes the children of containers: all are sorted, then all get their new ones, then the old go. */
class Mover {
  readonly #draft: Draft;
  /** For an element that changes its container: itself among copies of its comments. */
  readonly #luggage = new Map<Element, ChildNode[]>();
  /** What such an element leaves until the insertions are done: a copy in its place, and its comments. */
  readonly #leftovers = new Set<object>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  /** Sorts the elements that are there, and lets go of those that move to another container. */
  sort(parent: ParentNode, plan: ChildPlan): void {
    tidy(parent);
    const present = parent.children('*');
    const isPresent = new Set(present);
    const wanted = plan.elements.filter((element) => isPresent.has(element));
    const ranks = new Map(wanted.map((element, rank) => [element, rank]));
    const displaced = new Set(wanted.filter((element, rank) => element !== present[rank]));
    if (displaced.size > 0) sortInPlace(parent, (element) => ranks.get(element), true, displaced);

    if (this.#draft.moved.size === 0) return;
    const indexes = indexesIn(parent);
    plan.elements = plan.elements.map((element) => {
      if (this.#draft.moved.get(element) !== parent) return element;
      const { index, start, end } = groupAround(parent, indexes.get(element)!, 0);
      const group = parent.slice(start, end).map((node) => (node === element ? node : clone(node)));
      this.#luggage.set(element, group);
      const copy = clone(element);
      spliceItems(parent, index, 1, [copy]);
      for (const node of parent.slice(start, end))
        if (!node.isText()) this.#leftovers.add(identityOf(node));
      return copy;
    });
  }

  /** Inserts each run of elements that are not there yet, beside a namesake if it has one. */
  insert(parent: ParentNode, { elements, leaving }: ChildPlan): void {
    const indexes = indexesIn(parent);
    const insertions: { content: Content; where: Where; ref?: ChildNode }[] = [];
    const places: number[] = [];
    let run: Element[] = [];
    let previous: Element | undefined;
    for (const next of [...elements, undefined]) {
      if (next !== undefined && !indexes.has(next)) {
        if (!leaving.has(next)) run.push(next);
        continue;
      }
      if (run.length > 0) {
        const content = run.map((element) => this.#luggage.get(element) ?? [element]);
        const joinsNext = next?.localName === run[run.length - 1].localName;
        const follows =
          previous !== undefined &&
          (this.#leftovers.has(previous) ||
            previous.localName === run[0].localName ||
            (next && !joinsNext));
        const where = follows ? 'after' : next ? 'before' : 'end';
        // The comments above the next element stay with it.
        let at = next ? groupAround(parent, indexes.get(next)!, 0).start : parent.length - 1;
        if (follows) at = indexes.get(previous!)!;
        insertions.push({ content, where, ref: where === 'end' ? undefined : parent[at] });
        places.push(at);
      }
      [run, previous] = [[], next];
    }
    editAlong(parent, places, (_, number) => {
      const { content, where, ref } = insertions[number];
      insert(parent, content, where, ref);
    });
    this.#rejoinComments(parent);
  }

  /** Insertion gives each comment a line, but one that followed an element belongs on that element's. */
  #rejoinComments(parent: ParentNode): void {
    for (const [element, index] of this.#luggage.size > 0 ? indexesIn(parent) : []) {
      const group = this.#luggage.get(element) ?? [];
      const comments = group.slice(group.indexOf(element)).filter((node) => node.isComment());
      for (let at = index; at < index + comments.length && trailingAt(parent, at) !== ''; at++) {
        setTrailing(parent, at, '');
        setLeading(parent, at + 1, ' ');
      }
    }
  }

  remove(parent: ParentNode, { leaving }: ChildPlan): void {
    if (leaving.size === 0) return;
    const indexes = [...parent.keys()].filter(
      (at) => leaving.has(parent[at] as Element) || this.#leftovers.has(identityOf(parent[at])),
    );
    const splicer = splicerFor(parent);
    editAlong(parent, indexes, (at) => splicer.remove(at));
  }
}

function indexesIn(parent: ParentNode): Map<Element, number> {
  const indexes = new Map<Element, number>();
  for (let index = 0; index < parent.length; index++) {
    const item = parent[index];
    if (Array.isArray(item)) indexes.set(item, index);
  }
  return indexes;
}
