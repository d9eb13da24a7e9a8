import { checkContainer } from '../nodes/arguments.js';
import { Element } from '../nodes/element.js';
import { linkIfMissing } from '../nodes/links.js';
import type { ParentNode } from '../nodes/node.js';
import { errorFor, reasonIn, type Finding, type Trail } from './bind-error.js';
import { compileShape, type Binding, type Bindings } from './compile.js';
import { ShapeFault } from './converter.js';
import type { Infer, BindShape } from './fields.js';
import { isEnd, searchIn, type Route } from './source.js';

/**
 * Reads the value that a shape describes from an element, a twig or a document.
 * @throws BindError with all the faults, if the node does not fit the shape.
 * @throws TypeError if the shape is not valid.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { integer, many, one, read } from 'soxtree/bind';
 *
 * const shape = { port: one('@port', integer), hosts: many('host') };
 * const server = parse('<server port="80"><host>a</host></server>').root!;
 * read(server, shape); // => { port: 80, hosts: ['a'] }
 * ```
 */
export function read<S extends BindShape>(node: ParentNode, shape: S): Infer<S> {
  checkContainer(node, 'read');
  const reader = new Reader();
  const value = reader.fill({}, node, compileShape(shape, 'read'), undefined, 0);
  // A walk throws if `push` has made a tree that holds itself, which would be read for ever.
  if (reader.postponed.length > 0) node.descendant(() => false);
  for (const rest of reader.postponed) reader.fill(...rest, 0);
  if (reader.findings.length > 0) throw errorFor(reader.findings);
  return value as Infer<S>;
}

/** An object at this depth is filled later, from the top of the call stack. */
const DEEPEST_CALL = 64;
const ABSENT = Symbol('absent');
const AS_ASSIGNED = { writable: true, enumerable: true, configurable: true };

type Key = string | number;
type Target = Record<string, unknown>;

class Reader {
  readonly findings: Finding[] = [];
  readonly postponed: [Target, ParentNode, Bindings, Trail][] = [];

  fill(target: Target, node: ParentNode, fields: Bindings, outer: Trail, depth: number): Target {
    if (depth === DEEPEST_CALL) {
      this.postponed.push([target, node, fields, outer]);
      return target;
    }
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index];
      const { name, route, kind } = field;
      let value: unknown;
      if (kind === 'many') {
        const trail = { outer, key: name };
        const items: unknown[] = (value = allMatches(node, route));
        for (let key = 0; key < items.length; key++)
          items[key] = this.#value(items[key] as Element, field, trail, key, depth);
      } else {
        const found = field.isSelf ? node : firstMatch(node, route);
        value = found === undefined ? ABSENT : this.#value(found, field, outer, name, depth);
        if (value === ABSENT && kind === 'optional') continue;
        if (value === ABSENT) this.#report(node, outer, name, `${route.label} is missing`);
      }
      if (field.isInherited) Object.defineProperty(target, name, { ...AS_ASSIGNED, value });
      else target[name] = value;
    }
    return target;
  }

  #value(node: ParentNode, field: Binding, outer: Trail, key: Key, depth: number): unknown {
    if (field.converter === undefined)
      return this.fill({}, node, field.fields, { outer, key }, depth + 1);
    const text = field.textOf(node);
    try {
      return text === undefined ? ABSENT : field.converter.read(text);
    } catch (error) {
      if (error instanceof ShapeFault) throw error;
      return this.#report(node, outer, key, reasonIn(error));
    }
  }

  #report(node: ParentNode, outer: Trail, key: Key, message: string): void {
    this.findings.push({ trail: { outer, key }, node, message });
  }
}

function firstMatch(node: ParentNode, route: Route): Element | undefined {
  if (route.search === undefined) return follow(node, route, 0);
  const first = node.child(...route.search);
  if (first === undefined || (first instanceof Element && isEnd(first, route))) return first;
  return allMatches(node, route).at(0);
}

function allMatches(node: ParentNode, route: Route): Element[] {
  if (route.search) return searchIn(node, route.search).filter((found) => isEnd(found, route));
  const all: Element[] = [];
  follow(node, route, 0, all);
  return all;
}

/** Follows a path from one of its steps. It adds every match to `all`, or else returns the first. */
function follow(
  parent: ParentNode,
  route: Route,
  at: number,
  all?: Element[],
): Element | undefined {
  const { steps } = route;
  for (let index = 0; index < parent.length; index++) {
    const item = parent[index];
    if (!Array.isArray(item)) continue;
    let found: Element | undefined;
    if (steps[at].matches(item)) {
      linkIfMissing(item, parent);
      if (at + 1 < steps.length) found = follow(item, route, at + 1, all);
      else if (all === undefined) found = isEnd(item, route) ? item : undefined;
      else if (isEnd(item, route)) all.push(item);
    } else if (!(item instanceof Element)) {
      // A fragment that was pushed into a container counts as its items.
      found = follow(item, route, at, all);
    }
    if (found !== undefined) return found;
  }
  return undefined;
}
