// Compares a value with a tree, and drafts the edits that would make the tree read as the value.
import { kindOf } from '../errors/kind-of.js';
import type { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/node.js';
import { isDate, reasonIn, shown, type Cause, type Finding, type Trail } from './bind-error.js';
import type { Binding, Bindings } from './compile.js';
import { attempt, says, ShapeFault, textForValue } from './converter.js';
import { Draft, type Creation, type Member } from './draft.js';
import { pairByKey } from './pairing.js';
import { isEnd, type Route } from './source.js';

/** An object of the value, and the node that is to read as that object. */
interface Job extends Cause {
  readonly target: ParentNode;
  readonly fields: Bindings;
  readonly value: unknown;
  /** For a shape at `.`, the fields of the outermost shape at the same node. */
  readonly outermost: Bindings;
}

/** A piece of work. It yields the jobs inside it, so that no depth of the value uses the call stack. */
type Work = Generator<Job, void>;

export class Planner {
  readonly draft = new Draft();
  readonly findings: Finding[] = [];
  /** For each shape: the order of its fields, and the objects that are being written by it. */
  readonly #shapes = new Map<Bindings, { order: Bindings; open: Set<unknown> }>();
  /** The last text that each field had in the tree, whose spelling a new one follows. */
  readonly #models = new Map<Binding, string>();

  constructor(node: ParentNode, fields: Bindings, value: unknown) {
    const top = { trail: undefined, node, target: node, fields, value, outermost: fields };
    for (const stack = [this.#object(top)]; stack.length > 0;) {
      const next = stack[stack.length - 1].next();
      if (next.done) stack.pop();
      else stack.push(this.#object(next.value));
    }
  }

  *#object(job: Job): Work {
    const { fields, value } = job;
    if (kindOf(value) !== 'Object')
      return this.#report(job, `expected an object, but got ${shown(value)}`);
    if (!this.#shapes.has(fields))
      this.#shapes.set(fields, { order: inPlanningOrder(fields), open: new Set() });
    const { order, open } = this.#shapes.get(fields)!;
    if (open.has(value)) return this.#report(job, 'the value contains itself');
    open.add(value);
    for (const field of order) {
      const cause = { trail: { outer: job.trail, key: field.name }, node: job.node };
      const given = propertyOf(value, field);
      try {
        if (field.kind === 'many') yield* this.#list(job, field, given, cause);
        else yield* this.#single(job, field, given, cause);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        this.#report(cause, error.message);
      }
    }
    open.delete(value);
  }

  *#single(job: Job, field: Binding, value: unknown, cause: Cause): Work {
    const { route, converter } = field;
    const members = this.#matches(job.target, route);
    let target = field.isSelf ? job.target : members.at(0)?.element;
    if (value === undefined) {
      const text = target && field.textOf(target);
      if (text !== undefined && says(converter!, text, value)) return;
      return this.#remove(job.target, field, members, cause);
    }
    if (target === undefined && route.search !== undefined) {
      target = this.draft.find(job.target, route).at(0)?.element;
      if (target === undefined) throw notCreated(route);
    }
    target ??= this.draft.reach(job.target, route.steps.length, creationOf(job, route, cause));
    const inner = this.#bind(job, field, target, value, cause.trail);
    if (inner !== undefined) yield inner;
  }

  /** Every match goes, since the second would otherwise be read in the place of the first. */
  #remove(node: ParentNode, field: Binding, members: readonly Member[], cause: Cause): void {
    const { attribute } = field.route;
    if (field.kind === 'one') throw new RangeError('a value is required');
    if (field.isSelf && !field.converter) throw new RangeError('the node itself cannot be removed');
    if (field.isSelf && field.textOf(node) !== undefined)
      this.draft.values.push({ target: node, attribute, text: undefined, cause });
    for (const member of members) {
      if (attribute === undefined) this.draft.remove(member, cause);
      else this.draft.values.push({ target: member.element, attribute, text: undefined, cause });
    }
  }

  *#list(job: Job, field: Binding, items: unknown, cause: Cause): Work {
    if (!Array.isArray(items)) throw new RangeError(`expected a list, but got ${shown(items)}`);
    const { draft } = this;
    const { route, key } = field;
    const depth = route.steps.length - 1;
    // An element that another field has just made may still lack the attribute.
    const old = draft
      .find(job.target, route)
      .filter(({ element }) => isEnd(element, route) || draft.created.has(element));
    const pairs = key
      ? pairByKey(
          old.map(({ element }) => keyFor(key, this.#keyIn(element, key))),
          Array.from(items, (item) => keyFor(key, propertyOf(item, key))),
        )
      : Array.from(items, (_, index) => (index < old.length ? index : -1));
    if (route.search !== undefined && pairs.includes(-1)) throw notCreated(route);
    const wanted = pairs.map((at) => old[at]?.element ?? draft.create(route.steps[depth], cause));

    if (old.length === 0 && wanted.length > 0) {
      const creation = creationOf(job, route, cause);
      draft.add(draft.reach(job.target, depth, creation), wanted, depth, creation);
    } else if (old.length !== wanted.length || pairs.some((at, index) => at !== index)) {
      draft.arrange(old, wanted, route.search !== undefined, cause);
    }
    // The items that are there come first, and show the new ones how values are spelled.
    for (const isNew of [false, true]) {
      for (let index = 0; index < wanted.length; index++) {
        if ((pairs[index] === -1) !== isNew) continue;
        const trail = { outer: cause.trail, key: index };
        const inner = this.#bind(job, field, wanted[index], items[index], trail);
        if (inner !== undefined) yield inner;
      }
    }
  }

  /** Drafts the text of a node, or gives the job for its shape. */
  #bind(
    job: Job,
    field: Binding,
    target: ParentNode,
    value: unknown,
    trail: Trail,
  ): Job | undefined {
    const isNew = this.draft.created.has(target as Element);
    const node = isNew ? job.node : target;
    const { converter } = field;
    const { attribute } = field.route;
    if (converter === undefined) {
      const { fields } = field;
      const outermost = field.isSelf ? job.outermost : fields;
      return { trail, node, target, fields, value, outermost };
    }
    const old = field.textOf(target);
    if (old !== undefined && !isNew) this.#models.set(field, old);
    if (old !== undefined && says(converter, old, value)) return undefined;
    try {
      const like = (isNew ? undefined : old) ?? this.#models.get(field)?.trim() ?? '';
      const text = textForValue(converter, value, like);
      if (attribute !== undefined && !target.isElement())
        throw new RangeError(`${target.nodeName} cannot have attributes`);
      if (field.isSelf && field.kind === 'optional' && attribute === undefined && text === '')
        throw new RangeError('an empty text would read back as undefined');
      // A new element gets its values at once, so that the other fields can find it by them.
      if (isNew && attribute !== undefined) (target as Element).setAttribute(attribute, text);
      else if (isNew) (target as Element).text = text;
      this.draft.values.push({ target, attribute, text, cause: { trail, node } });
    } catch (error) {
      if (error instanceof ShapeFault) throw error;
      this.#report({ trail, node }, reasonIn(error));
    }
    return undefined;
  }

  #matches(node: ParentNode, route: Route): Member[] {
    return this.draft.find(node, route).filter(({ element }) => isEnd(element, route));
  }

  #keyIn(element: Element, key: Binding): unknown {
    const found = key.isSelf ? element : this.#matches(element, key.route).at(0)?.element;
    const text = found && key.textOf(found);
    return text === undefined ? undefined : attempt(() => key.converter!.read(text));
  }

  #report({ trail, node }: Cause, message: string): void {
    this.findings.push({ trail, node, message });
  }
}

function propertyOf(value: unknown, { name, isInherited }: Binding): unknown {
  const object = Object(value) as Record<string, unknown>;
  return isInherited && !Object.hasOwn(object, name) ? undefined : object[name];
}

/** What stands for a key in a Map, where two equal objects would be two keys. */
function keyFor({ converter }: Binding, value: unknown): unknown {
  if (typeof value !== 'object') return value;
  return isDate(value) ? value.getTime() : attempt(() => converter!.write(value, ''));
}

function creationOf({ outermost }: Job, route: Route, cause: Cause): Creation {
  return { route, routes: outermost.flatMap((field) => field.routes()), cause };
}

/** A list with a key goes ahead of a field that shares its first step, which then finds the items moved. */
function inPlanningOrder(fields: Bindings): Bindings {
  const shares = (a: Binding, b: Binding): boolean =>
    a !== b && a.route.steps.at(0)?.name === b.route.steps.at(0)?.name;
  const first = fields.filter((list) => list.key && fields.some((other) => shares(list, other)));
  return [...new Set([...first, ...fields])];
}

function notCreated({ label }: Route): RangeError {
  return new RangeError(`${label} is missing, and a source that searches cannot create one`);
}
