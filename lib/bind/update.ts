// An update has three steps. It drafts the edits, which finds every value that does not fit. It makes
// them. Then it compares the value with the tree once more. Some refusals show only in the last two
// steps, as when two fields disagree about one element, and the tree is then put back as it was.
import { element } from '../build/element.js';
import { checkContainer } from '../nodes/arguments.js';
import type { Element } from '../nodes/element.js';
import type { ParentNode } from '../nodes/node.js';
import { ancestorsOf } from '../nodes/placed.js';
import { isName, prefixOf } from '../syntax/names.js';
import { errorFor, type Cause, type Finding } from './bind-error.js';
import { commit } from './commit.js';
import { compileShape, type Bindings } from './compile.js';
import type { Draft } from './draft.js';
import type { BindInput, BindShape } from './fields.js';
import { Planner } from './planner.js';
import { Snapshot } from './snapshot.js';

/**
 * Edits a node so that `read` gives the value, and returns the node. A value that is unchanged
 * keeps its spelling, anything that the shape does not name stays, and `undefined` removes a match.
 * @throws BindError if the value does not fit the shape or cannot be written. Nothing has then changed.
 * @throws TypeError if the shape is not valid.
 * @example
 * ```ts
 * import { parse } from 'soxtree';
 * import { integer, one, update } from 'soxtree/bind';
 *
 * const server = parse("<server port='80' tls='no'/>").root!;
 * update(server, { port: one('@port', integer) }, { port: 81 });
 * String(server); // => "<server port='81' tls='no'/>"
 * ```
 */
export function update<N extends ParentNode, S extends BindShape>(
  node: N,
  shape: S,
  value: NoInfer<BindInput<S>>,
): N {
  checkContainer(node, 'update');
  write(node, compileShape(shape, 'update'), value);
  return node;
}

/**
 * Makes an element of that name which holds the value in the given shape. Like the other builders,
 * it adds no whitespace.
 * @throws BindError if the value does not fit the shape or cannot be written.
 * @example
 * ```ts
 * import { build, one } from 'soxtree/bind';
 *
 * const server = build('server', { host: one('host') }, { host: 'a' });
 * String(server); // => '<server><host>a</host></server>'
 * ```
 */
export function build<S extends BindShape>(
  name: string,
  shape: S,
  value: NoInfer<BindInput<S>>,
): Element {
  const root = element(name);
  write(root, compileShape(shape, 'build'), value);
  return root;
}

function write(node: ParentNode, fields: Bindings, value: unknown): void {
  const { draft, findings } = new Planner(node, fields, value);
  if (findings.length > 0) throw errorFor(findings);
  if (draft.values.length === 0 && draft.plans.size === 0) return;

  const snapshot = new Snapshot();
  for (const target of [...draft.values.map((edit) => edit.target), ...draft.plans.keys()]) {
    if (!draft.created.has(target as Element)) snapshot.save(target);
  }
  let refusals: Finding[] | undefined;
  try {
    let found = commit(draft);
    if (found.length === 0) found = undeclaredPrefixes(node, draft);
    refusals = found.length > 0 ? found : differences(node, fields, value, draft);
  } finally {
    if (refusals?.length !== 0) snapshot.restore();
    node.refill?.();
  }
  if (refusals.length > 0) throw errorFor(refusals);
}

/** Where the tree does not read as the value, though all the edits were made. */
function differences(node: ParentNode, fields: Bindings, value: unknown, made: Draft): Finding[] {
  const { draft, findings } = new Planner(node, fields, value);
  const message =
    'the value would not read back: another field names the same place, or the source would ' +
    'then find something else';
  const causes = [...draft.values, ...draft.plans.values()].map(({ cause }) => cause);
  return [...findings, ...causes].map((cause) => ({
    trail: cause.trail,
    node: made.created.get(cause.node as Element)?.node ?? cause.node,
    message,
  }));
}

/** A parsed document would no longer be well-formed with these. Any other tree may yet declare them. */
function undeclaredPrefixes(node: ParentNode, { created, values }: Draft): Finding[] {
  const findings: Finding[] = [];
  function check(owner: Element, name: string, cause: Cause): void {
    const { context } = owner.startTag;
    const prefix = isName(name) ? prefixOf(name) : undefined;
    if (prefix === undefined || prefix === 'xmlns' || context.mode !== 'xml') return;
    if (context.origin?.isFragment !== false || context.scope.lookup(prefix) !== undefined) return;
    const [top = node] = ancestorsOf(node);
    if (top.isDocument() && top.parseOptions?.namespaces === false) return;
    const message = `the prefix of ${name} is not declared here; declare it, or write {uri}local`;
    findings.push({ ...cause, message });
  }
  for (const [owner, cause] of created) {
    check(owner, owner.nodeName, cause);
    for (const [name] of owner.attributes) check(owner, name, cause);
  }
  for (const { target, attribute, text, cause } of values) {
    if (attribute !== undefined && text !== undefined && !created.has(target as Element))
      check(target as Element, attribute, cause);
  }
  return findings;
}
