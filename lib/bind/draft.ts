// The tree as an update is to leave it. Nothing in the real tree changes while a draft is made.
import { element as makeElement } from '../build/element.js';
import type { Element } from '../nodes/element.js';
import { parentOf } from '../nodes/links.js';
import type { ParentNode } from '../nodes/node.js';
import type { Cause } from './bind-error.js';
import { longestRise } from './pairing.js';
import { searchIn, type PathStep, type Route } from './source.js';

/** An element, and the container that it is to stand in. */
export interface Member {
  readonly element: Element;
  readonly parent: ParentNode;
}

/** A new text or attribute value. `undefined` removes the attribute. */
export interface ValueEdit {
  readonly target: ParentNode;
  readonly attribute: string | undefined;
  readonly text: string | undefined;
  readonly cause: Cause;
}

/** The child elements of a container in their new order, among them those that are to go. */
export interface ChildPlan {
  elements: Element[];
  /** Those of them that leave. They stay in the list to show where others belong. */
  readonly leaving: Set<Element>;
  readonly cause: Cause;
}

/** A path for which elements are to be made. */
export interface Creation {
  readonly route: Route;
  /** The routes of all the fields that start at the same node, in their order. */
  readonly routes: readonly Route[];
  readonly cause: Cause;
}

export class Draft {
  readonly values: ValueEdit[] = [];
  readonly plans = new Map<ParentNode, ChildPlan>();
  /** The elements that were made for this draft, outermost first. */
  readonly created = new Map<Element, Cause>();
  /** The elements that go to another container, each with the one that it is in. */
  readonly moved = new Map<Element, ParentNode>();

  /** The elements that the first steps of a route lead to, whether or not they have its attribute. */
  find(node: ParentNode, route: Route, count = route.steps.length): Member[] {
    if (route.search !== undefined) {
      return searchIn(node, route.search)
        .map((element) => ({ element, parent: parentOf(element)! }))
        .filter(({ element, parent }) => !this.plans.get(parent)?.leaving.has(element));
    }
    let found: Member[] = [];
    for (let depth = 0; depth < count; depth++) {
      const parents = depth === 0 ? [node] : found.map(({ element }) => element);
      found = [];
      for (const parent of parents) {
        const plan = this.plans.get(parent);
        for (const element of plan?.elements ?? parent.children('*')) {
          if (!route.steps[depth].matches(element) || plan?.leaving.has(element)) continue;
          // The fragment that `body` gives only shows its children.
          found.push({ element, parent: parent.refill ? parentOf(element)! : parent });
        }
      }
    }
    return found;
  }

  /**
   * Makes the element for a step. It is in no container yet.
   * @throws RangeError if the step names no one element.
   */
  create({ name, attributes }: PathStep, cause: Cause): Element {
    if (name.endsWith('*')) throw new RangeError(`an element cannot be created for ${name}`);
    const element = makeElement(name.replace(/^\{\*\}/, ''), new Map(attributes));
    this.created.set(element, cause);
    return element;
  }

  /** The first node that so many steps of a path lead to. Steps that are missing are made. */
  reach(node: ParentNode, count: number, creation: Creation): ParentNode {
    const { route, cause } = creation;
    let depth = count;
    let found: ParentNode | undefined;
    while (depth > 0 && (found = this.find(node, route, depth).at(0)?.element) === undefined)
      depth--;
    let parent = found ?? node;
    for (; depth < count; depth++) {
      const element = this.create(route.steps[depth], cause);
      this.add(parent, [element], depth, creation);
      parent = element;
    }
    return parent;
  }

  /** Puts the elements for a step after those of the earlier fields, or else before those of the later. */
  add(parent: ParentNode, added: Element[], depth: number, creation: Creation): void {
    const { route, routes, cause } = creation;
    if (parent.refill) throw new RangeError('nothing can be created at the top of what body gives');
    const plan = this.#planFor(parent, cause);
    const namedBy = (others: readonly Route[]) => {
      const beside = others.filter(
        ({ steps }) =>
          steps.length > depth &&
          steps.every(({ id }, at) => at >= depth || id === route.steps[at].id),
      );
      return (child: Element) => beside.some(({ steps }) => steps[depth].matches(child));
    };
    const { elements } = plan;
    let index = elements.findLastIndex(namedBy(routes.slice(0, routes.indexOf(route)))) + 1;
    if (index === 0) index = elements.findIndex(namedBy(routes.slice(routes.indexOf(route) + 1)));
    if (index === -1) index = elements.length;
    plan.elements = [...elements.slice(0, index), ...added, ...elements.slice(index)];
  }

  remove({ element, parent }: Member, cause: Cause): void {
    this.#planFor(parent, cause).leaving.add(element);
  }

  /** Has the places of the `old` items of a list, of which there are some, hold the `wanted` ones. */
  arrange(
    old: readonly Member[],
    wanted: readonly Element[],
    keepsSlots: boolean,
    cause: Cause,
  ): void {
    const parents = new Map(old.map(({ element, parent }) => [element, parent]));
    const homes = homesFor(old, parents, wanted, keepsSlots);
    const groups = new Map(old.map(({ parent }): [ParentNode, Element[]] => [parent, []]));
    wanted.forEach((element, index) => groups.get(homes[index])!.push(element));
    const isWanted = new Set(wanted);
    for (const [parent, items] of groups) {
      // Each run fills the place of an old item, but for the first, which stands ahead of them all.
      const runs: Element[][] = [[]];
      for (const item of items) {
        const from = parents.get(item);
        if (from === parent || keepsSlots) runs.push([]);
        if (from !== parent && from !== undefined) this.moved.set(item, from);
        runs[runs.length - 1].push(item);
      }
      const plan = this.#planFor(parent, cause);
      const stays = new Set(items);
      const leavers = plan.elements.filter(
        (each) => parents.get(each) === parent && !stays.has(each),
      );
      for (const element of leavers) plan.leaving.add(element);
      const movers = leavers.filter((element) => isWanted.has(element)).values();
      const elements: Element[] = [];
      let next = 0;
      const addRun = (): void => runs[next++].forEach((item) => elements.push(item));
      for (const element of plan.elements) {
        const isItem = parents.get(element) === parent;
        if (isItem && next === 0) addRun();
        if (!isItem || !(keepsSlots ? isWanted : stays).has(element)) {
          elements.push(element);
          continue;
        }
        // An item from another parent needs one that leaves to mark its place.
        if (parents.get(runs[next][0]) !== parent) elements.push(movers.next().value!);
        addRun();
      }
      plan.elements = elements;
    }
  }

  #planFor(parent: ParentNode, cause: Cause): ChildPlan {
    let plan = this.plans.get(parent);
    if (plan === undefined) {
      plan = { elements: parent.children('*'), leaving: new Set(), cause };
      this.plans.set(parent, plan);
    }
    return plan;
  }
}

/**
 * The container for each item of a list that may be spread over several, as MSBuild's are over its
 * groups. As few items as possible change theirs, and the others join the item before them. With
 * `keepsSlots`, or where each has a container to itself, the items trade places instead.
 */
function homesFor(
  old: readonly Member[],
  parents: ReadonlyMap<Element, ParentNode>,
  wanted: readonly Element[],
  keepsSlots: boolean,
): ParentNode[] {
  const ranks = new Map([...new Set(parents.values())].map((parent, rank) => [parent, rank]));
  if (ranks.size === 1) return wanted.map(() => old[0].parent);
  const kept = wanted.filter((element) => parents.has(element));
  const settled = new Map<Element, ParentNode>();
  if (keepsSlots || ranks.size === old.length) {
    const isKept = new Set(kept);
    const slots = old.filter(({ element }) => isKept.has(element));
    kept.forEach((element, index) => settled.set(element, slots[index].parent));
  } else {
    for (const index of longestRise(kept.map((element) => ranks.get(parents.get(element)!)!)))
      settled.set(kept[index], parents.get(kept[index])!);
  }
  const first = wanted.find((element) => settled.has(element));
  let home = first === undefined ? old[0].parent : settled.get(first)!;
  return wanted.map((element) => (home = settled.get(element) ?? home));
}
