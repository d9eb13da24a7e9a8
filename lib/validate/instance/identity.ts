// Checks `unique`, `key` and `keyref` in one pass. https://www.w3.org/TR/xmlschema-1/#cvc-identity-constraint
import type { NamespaceScope } from '../../syntax/namespace-scope.js';
import { detach } from '../../syntax/strings.js';
import type {
  ConstraintPath,
  ConstraintXPath,
  IdentityConstraint,
  PathTest,
} from '../components.js';
import type { ComponentName } from '../names.js';
import type { SimpleType } from '../types/simple-type.js';
import { normalizeSpace, valueKey } from '../types/values.js';
import { quoted } from '../wording.js';
import type { Findings, Whereabouts } from './findings.js';
import type { SchemaFrame } from './schema-frame.js';

/** The value of an element or an attribute. It has no `type` if it is not valid, which is reported already. */
export interface TypedValue {
  readonly type: SimpleType | undefined;
  readonly text: string;
  readonly scope: NamespaceScope;
}

export interface TypedAttribute extends TypedValue {
  readonly name: ComponentName;
}

/** Something that waits for the elements that some paths lead to from an open element. */
interface Watcher {
  readonly depth: number;
  readonly constraint: IdentityConstraint;
}

/** A constraint on one element. */
interface ConstraintScope extends Watcher {
  readonly keys: Set<string>;
  /** The references of a keyref that have no key yet. */
  readonly awaited: Map<string, [Whereabouts, reason: string][]>;
  /** For a keyref, the scope of its key, if that is on the same element. */
  keyScope?: ConstraintScope;
  /** For a key, the scopes of the keyrefs on the same element. */
  readonly referrers: ConstraintScope[];
}

/** An element that a selector chose. */
interface Target extends Watcher {
  readonly scope: ConstraintScope;
  readonly values: (TypedValue | undefined)[];
  /** How many nodes each field has matched. */
  readonly matches: number[];
  hasFault: boolean;
}

/** The keys in and below an element. A key that two of its children have counts for neither. */
interface KeyTable {
  keys: Set<string>;
  readonly conflicts: Set<string>;
}

/** Open watchers, innermost last. Those that cannot reach down to an element cost it nothing. */
class Watchers<Each extends Watcher> {
  readonly #near: Each[] = [];
  readonly #deep: Each[] = [];
  #reach = 0;

  get isEmpty(): boolean {
    return this.#near.length === 0 && this.#deep.length === 0;
  }

  add(watcher: Each, xpaths: readonly ConstraintXPath[]): void {
    let isDeep = false;
    for (const { paths } of xpaths) {
      for (const path of paths) {
        isDeep ||= path.isDeep;
        this.#reach = Math.max(this.#reach, path.steps.length);
      }
    }
    (isDeep ? this.#deep : this.#near).push(watcher);
  }

  around(depth: number): Each[] {
    let first = this.#near.length;
    while (first > 0 && depth - this.#near[first - 1].depth <= this.#reach) first--;
    return this.#deep.concat(this.#near.slice(first));
  }

  /** Takes out those of the element that ends. */
  close(depth: number): Each[] {
    const closed: Each[] = [];
    for (const list of [this.#near, this.#deep]) {
      while (list.at(-1)?.depth === depth) closed.push(list.pop()!);
    }
    return closed.reverse();
  }
}

export class IdentityChecker {
  /** Whether any open element has a constraint. Nothing else needs calling while none has. */
  isActive = false;

  readonly #findings: Findings;
  readonly #scopes = new Watchers<ConstraintScope>();
  readonly #targets = new Watchers<Target>();
  /** By depth: the fields that wait for the value of the element there, and the keys below it. */
  readonly #fields = new Map<number, [Target, field: number][]>();
  readonly #tables = new Map<number, Map<IdentityConstraint, KeyTable>>();
  /** How many open keyrefs refer to each key. Only then do its tables outlast their elements. */
  readonly #referred = new Map<IdentityConstraint, number>();
  #awaited = 0;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  /** Whether an element that has started may still turn out to be at fault. */
  get isWaiting(): boolean {
    return this.#awaited > 0 || !this.#targets.isEmpty;
  }

  /** Takes an element that has started, and tells whether its value will be needed. */
  start(frame: SchemaFrame, attributes: readonly TypedAttribute[]): boolean {
    const { depth } = frame;
    if (frame.declaration?.constraints.length)
      this.#openScopes(frame.declaration.constraints, depth);
    for (const scope of this.#scopes.around(depth)) {
      const { constraint } = scope;
      if (!constraint.selector.paths.some((path) => leadsTo(path, scope.depth, frame))) continue;
      const matches = constraint.fields.map(() => 0);
      this.#targets.add(
        { depth, constraint, scope, values: [], matches, hasFault: false },
        constraint.fields,
      );
    }
    for (const target of this.#targets.around(depth)) {
      target.constraint.fields.forEach((field, index) => {
        const paths = field.paths.filter((path) => leadsTo(path, target.depth, frame));
        if (paths.length === 0) return;
        for (const attribute of attributes) {
          if (!paths.some((path) => path.attribute && passes(path.attribute, attribute.name)))
            continue;
          target.matches[index]++;
          target.values[index] = attribute;
        }
        if (paths.every((path) => path.attribute !== undefined)) return;
        target.matches[index]++;
        this.#fields.set(depth, [...(this.#fields.get(depth) ?? []), [target, index]]);
      });
    }
    return this.#fields.has(depth);
  }

  /** Takes an element that ends. It has no `value` if it is nil, or has no simple content. */
  end(frame: SchemaFrame, value: TypedValue | undefined): void {
    const { depth } = frame;
    for (const [target, index] of this.#fields.get(depth) ?? []) {
      const { kind, label, fields } = target.constraint;
      const subject = `${frame.tag} is the field "${fields[index].source}" of the ${kind} "${label}"`;
      target.values[index] = value;
      if (frame.simpleContent === undefined) {
        this.#refuse(
          target,
          frame,
          'cvc-identity-constraint.3',
          `${subject}, and so needs a simple type`,
        );
      } else if (kind === 'key' && frame.declaration?.isNillable) {
        this.#refuse(
          target,
          frame,
          'cvc-identity-constraint.4.2.3',
          `${subject}, and so must not be declared nillable`,
        );
      }
    }
    this.#fields.delete(depth);
    for (const target of this.#targets.close(depth)) this.#closeTarget(target, frame);
    if (frame.declaration?.constraints.length || this.#tables.has(depth)) this.#closeScopes(depth);
  }

  #openScopes(constraints: readonly IdentityConstraint[], depth: number): void {
    const scopes = constraints.map((constraint): ConstraintScope => ({
      depth,
      constraint,
      keys: new Set(),
      awaited: new Map(),
      referrers: [],
    }));
    for (const scope of scopes) {
      const { refers, selector } = scope.constraint;
      this.#scopes.add(scope, [selector]);
      if (refers === undefined) continue;
      this.#referred.set(refers, (this.#referred.get(refers) ?? 0) + 1);
      scope.keyScope = scopes.find(({ constraint }) => constraint === refers);
      scope.keyScope?.referrers.push(scope);
    }
    this.isActive = true;
  }

  #refuse(target: Target, frame: SchemaFrame, code: string, reason: string): void {
    target.hasFault = true;
    this.#findings.add(this.#findings.at(frame), code, reason);
  }

  #closeTarget(target: Target, frame: SchemaFrame): void {
    const { constraint, scope, values, matches } = target;
    const { kind, label, fields, refers } = constraint;
    const refuse = (clause: string, reason: string): void =>
      this.#refuse(target, frame, `cvc-identity-constraint.${clause}`, `${frame.tag} ${reason}`);
    let key = '';
    for (let i = 0; i < fields.length && !target.hasFault; i++) {
      const value = values[i];
      if (matches[i] > 1)
        return refuse(
          '3',
          `has more than one "${fields[i].source}", but the ${kind} "${label}" allows only one`,
        );
      if (value === undefined && kind === 'key')
        return refuse('4.2.1', `lacks "${fields[i].source}", which the key "${label}" requires`);
      if (value?.type === undefined) return;
      key += `${valueKey(value.type, value.text, value.scope)}\0`;
    }
    if (target.hasFault) return;
    const shown = (): string =>
      values.map((value) => quoted(normalizeSpace(value!.text, value!.type!))).join(', ');
    if (refers !== undefined) {
      if (scope.keyScope?.keys.has(key)) return;
      const references = scope.awaited.get(key) ?? [];
      const reason = `${frame.tag} refers to ${shown()}, but the ${refers.kind} "${refers.label}" has no such value`;
      if (references.push([this.#findings.at(frame), detach(reason)]) === 1) this.#awaited++;
      scope.awaited.set(detach(key), references);
    } else if (scope.keys.has(key)) {
      const names = fields.map(({ source }) => `"${source}"`).join(', ');
      refuse(
        kind === 'key' ? '4.2.2' : '4.1',
        `repeats the value ${shown()} of ${names}, which "${label}" requires to be unique`,
      );
    } else {
      scope.keys.add(detach(key));
      for (const { awaited } of scope.referrers) if (awaited.delete(key)) this.#awaited--;
    }
  }

  #closeScopes(depth: number): void {
    const scopes = this.#scopes.close(depth);
    const tables = this.#tables.get(depth) ?? new Map<IdentityConstraint, KeyTable>();
    this.#tables.delete(depth);
    for (const { constraint, keys } of scopes) {
      if (!this.#referred.get(constraint)) continue;
      const [few, many] = bySize(keys, tables.get(constraint)?.keys ?? new Set());
      for (const key of few) many.add(key);
      tables.set(constraint, { keys: many, conflicts: new Set() });
    }
    for (const { constraint, awaited } of scopes) {
      const { refers } = constraint;
      if (refers === undefined) continue;
      this.#referred.set(refers, this.#referred.get(refers)! - 1);
      this.#awaited -= awaited.size;
      for (const [key, references] of awaited) {
        if (tables.get(refers)?.keys.has(key)) continue;
        for (const [where, reason] of references)
          this.#findings.add(where, 'cvc-identity-constraint.4.3', reason);
      }
    }
    for (const [constraint, { keys }] of tables) {
      if (this.#referred.get(constraint)) this.#handUp(constraint, keys, depth - 1);
    }
    this.isActive = !this.#scopes.isEmpty;
  }

  #handUp(constraint: IdentityConstraint, keys: Set<string>, depth: number): void {
    const tables = this.#tables.get(depth) ?? new Map<IdentityConstraint, KeyTable>();
    const table = tables.get(constraint) ?? { keys: new Set(), conflicts: new Set() };
    this.#tables.set(depth, tables.set(constraint, table));
    const { conflicts } = table;
    for (const key of bySize(keys, conflicts)[0]) if (conflicts.has(key)) keys.delete(key);
    const [few, many] = bySize(keys, table.keys);
    for (const key of few) {
      if (many.delete(key)) conflicts.add(key);
      else many.add(key);
    }
    table.keys = many;
  }
}

/** Joining the smaller set to the larger keeps a deep document from taking quadratic time. */
function bySize(a: Set<string>, b: Set<string>): [few: Set<string>, many: Set<string>] {
  return a.size <= b.size ? [a, b] : [b, a];
}

function passes(test: PathTest, { namespace, local }: ComponentName): boolean {
  return (test.local ?? local) === local && (test.namespace ?? namespace) === namespace;
}

/** Whether the steps of a path lead from the open element at a depth to the innermost one. */
function leadsTo({ isDeep, steps }: ConstraintPath, from: number, frame: SchemaFrame): boolean {
  const distance = frame.depth - from;
  if (isDeep ? distance < steps.length : distance !== steps.length) return false;
  for (let i = steps.length - 1; i >= 0; i--, frame = frame.parent!) {
    if (!passes(steps[i], frame.names)) return false;
  }
  return true;
}
