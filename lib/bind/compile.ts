// Checks a shape, and turns it into the form that reading and updating use.
import { kindOf } from '../errors/kind-of.js';
import type { ParentNode } from '../nodes/node.js';
import { pathOf, pathText, reasonIn, shown, type Trail } from './bind-error.js';
import { converterFor, type Converter } from './converter.js';
import type { BindField, FieldKind } from './fields.js';
import { routeOf, type Route } from './source.js';

/** The fields of a shape, in its order. */
export type Bindings = readonly Binding[];

/** A field that has been checked. It has either a converter or a shape. */
export class Binding {
  readonly name: string;
  readonly kind: FieldKind;
  readonly route: Route;
  readonly converter: Converter | undefined;
  /** Whether the source is `.` or an attribute of the node itself. */
  readonly isSelf: boolean;
  /** Whether every object inherits a property of this name, as it does `__proto__`. */
  readonly isInherited: boolean;
  readonly #field: BindField;
  readonly #trail: Trail;
  #fields: Bindings | undefined;

  constructor(name: string, given: unknown, outer: Trail) {
    this.#trail = { outer, key: name };
    const field = (this.#field = Object(given) as BindField);
    if (!['one', 'optional', 'many'].includes(field.kind))
      this.#refuse(`expected one(), optional() or many(), but got ${shown(given)}`);
    this.name = name;
    this.kind = field.kind;
    this.isInherited = name in Object.prototype;
    try {
      this.route = routeOf(field.source);
    } catch (error) {
      this.#refuse(reasonIn(error));
    }
    this.isSelf = this.route.steps.length === 0 && this.route.search === undefined;
    this.converter = converterFor(field.type, pathText(pathOf(this.#trail)));
    this.#check();
  }

  /** The fields of the shape that is its type. */
  get fields(): Bindings {
    return (this.#fields ??= bindingsOf(this.#field.type as object, this.#trail));
  }

  /** The field by which the items of a list are paired. */
  get key(): Binding | undefined {
    const name = this.#field.options?.key;
    if (name === undefined) return undefined;
    const key = this.converter ? undefined : this.fields.find((each) => each.name === name);
    if (key?.converter !== undefined && key.kind !== 'many') return key;
    return this.#refuse(`the key ${shown(name)} must name a field of the items that has one text`);
  }

  /** Its text at the node that its source leads to. An `optional('.')` is absent if it is empty. */
  textOf(node: ParentNode): string | undefined {
    const { attribute } = this.route;
    if (attribute !== undefined) return node.isElement() ? node.getAttribute(attribute) : undefined;
    const text = this.converter && node.text;
    return this.isSelf && this.kind === 'optional' && text === '' ? undefined : text;
  }

  /** The routes that start at its node: its own, or for a shape at `.` those of that shape. */
  routes(depth = 0): Route[] {
    if (!this.isSelf || this.converter) return [this.route];
    if (depth > MOST_GROUPS) this.#refuse('its shape holds itself without a step down');
    return this.fields.flatMap((each) => each.routes(depth + 1));
  }

  #check(): void {
    const { type, options } = this.#field;
    if (this.kind === 'many' && this.isSelf) this.#refuse('a list needs a source with an element');
    if (options !== undefined && kindOf(options) !== 'Object')
      this.#refuse(`expected options such as { key: 'id' }, but got ${shown(options)}`);
    if (this.converter !== undefined) return;
    if (!mayBeShape(type))
      this.#refuse(
        `expected a shape, { read, write } or a schema as its type, but got ${shown(type)}`,
      );
    if (this.route.attribute !== undefined) this.#refuse('an attribute cannot have a shape');
  }

  #refuse(reason: string): never {
    throw new TypeError(`The field ${pathText(pathOf(this.#trail))} is not valid: ${reason}`);
  }
}

/** How deeply shapes at `.` may nest. */
const MOST_GROUPS = 100;
/** A getter may make a new shape at each level without end, so the rest are checked when reached. */
const CHECKED_AHEAD = 2000;

const compiled = new WeakMap<object, Bindings>();
const checked = new WeakSet<Bindings>();

/** @throws TypeError if the shape, or one inside it, has a fault. `taker` is the function that got it. */
export function compileShape(shape: unknown, taker: string): Bindings {
  if (!mayBeShape(shape))
    throw new TypeError(
      `${taker} takes a shape, such as { id: one('@id') }, but got ${shown(shape)}`,
    );
  const top = bindingsOf(shape, undefined);
  if (checked.has(top)) return top;
  const shapes = new Set([top]);
  for (const fields of shapes) {
    for (const field of fields) {
      // Each of these throws for a fault.
      void [field.key, field.routes()];
      if (field.converter === undefined && shapes.size < CHECKED_AHEAD) shapes.add(field.fields);
    }
  }
  checked.add(top);
  return top;
}

function mayBeShape(value: unknown): value is object {
  return kindOf(value) === 'Object' && typeof (value as BindField).kind !== 'string';
}

function bindingsOf(shape: object, trail: Trail): Bindings {
  let fields = compiled.get(shape);
  if (fields === undefined) {
    fields = Object.entries(shape).map(([name, field]) => new Binding(name, field, trail));
    compiled.set(shape, fields);
  }
  return fields;
}
