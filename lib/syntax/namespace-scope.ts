import { localPartOf, prefixOf } from './names.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** A node of an immutable AA tree, ordered by prefix. */
interface Binding {
  readonly prefix: string;
  readonly uri: string;
  readonly level: number;
  readonly left: Binding | undefined;
  readonly right: Binding | undefined;
}

/**
 * The namespace bindings in force at an element. A scope never changes and shares most of itself
 * with its parent's, so each tag can carry its own. It is a balanced tree because a chain of
 * parents would make deep documents with many prefixes quadratic.
 */
export class NamespaceScope {
  /** Outside the root: only `xml` is bound. */
  static readonly INITIAL = new NamespaceScope(undefined, undefined, false);

  /** Whether `xml:space="preserve"` is in force. It is inherited just as the bindings are. */
  readonly preservesSpace: boolean;
  readonly #defaultURI: string | undefined;
  readonly #bindings: Binding | undefined;

  private constructor(
    defaultURI: string | undefined,
    bindings: Binding | undefined,
    preservesSpace: boolean,
  ) {
    this.preservesSpace = preservesSpace;
    this.#defaultURI = defaultURI;
    this.#bindings = bindings;
  }

  /** The namespace of a prefix. Without a prefix, or with `''`, the default namespace. */
  lookup(prefix: string | undefined): string | undefined {
    if (prefix === undefined || prefix === '') return this.#defaultURI;
    if (prefix === 'xml') return XML_NAMESPACE;
    let node = this.#bindings;
    while (node !== undefined && node.prefix !== prefix) {
      node = prefix < node.prefix ? node.left : node.right;
    }
    return node?.uri || undefined;
  }

  /** The scope after a declaration. The prefix `''` is the default; the URI `''` unbinds. */
  bind(prefix: string, uri: string): NamespaceScope {
    if ((this.lookup(prefix) ?? '') === uri) return this;
    return prefix === ''
      ? new NamespaceScope(uri || undefined, this.#bindings, this.preservesSpace)
      : new NamespaceScope(
          this.#defaultURI,
          insert(this.#bindings, prefix, uri),
          this.preservesSpace,
        );
  }

  /** The scope after an `xml:space` attribute with this value. */
  withSpace(value: string): NamespaceScope {
    const preserves = value === 'preserve';
    if (preserves === this.preservesSpace || !(preserves || value === 'default')) return this;
    return new NamespaceScope(this.#defaultURI, this.#bindings, preserves);
  }

  /** Every binding but `xml`, the default (prefix `''`) first. */
  entries(): [prefix: string, uri: string][] {
    const entries: [string, string][] = [];
    if (this.#defaultURI !== undefined) entries.push(['', this.#defaultURI]);
    const pending = [this.#bindings];
    while (pending.length > 0) {
      const node = pending.pop();
      if (node === undefined) continue;
      if (node.uri !== '') entries.push([node.prefix, node.uri]);
      pending.push(node.left, node.right);
    }
    return entries.sort(([a], [b]) => (a < b ? -1 : 1));
  }
}

/** The prefix that an attribute declares: `''` for `xmlns`, `undefined` if it is no declaration. */
export function declaredPrefix(attribute: string): string | undefined {
  if (attribute === 'xmlns') return '';
  return attribute.length > 6 && attribute.startsWith('xmlns:') ? attribute.slice(6) : undefined;
}

/** Whether an attribute changes what is in force inside its element. */
export function affectsScope(attribute: string): boolean {
  return declaredPrefix(attribute) !== undefined || attribute === 'xml:space';
}

/** The attributes of a tag that have been looked at, by namespace and then by local name. */
export type SeenAttributes = Map<string, Map<string, string>>;

/**
 * Adds an attribute to `seen`, and returns any earlier attribute that has the same expanded name.
 */
export function twinOf(
  attribute: string,
  scope: NamespaceScope,
  seen: SeenAttributes,
): { other: string; expanded: string } | undefined {
  const prefix = prefixOf(attribute);
  const uri = prefix && scope.lookup(prefix);
  if (uri === undefined) return undefined;
  const local = localPartOf(attribute);
  const names = seen.get(uri) ?? new Map<string, string>();
  const other = names.get(local);
  seen.set(uri, names.set(local, attribute));
  return other === undefined ? undefined : { other, expanded: `{${uri}}${local}` };
}

/**
 * The reason why a prefix cannot be bound to a URI, or `undefined` if it can. The prefix `''` is
 * the default namespace.
 */
export function whyNotBind(prefix: string, uri: string): string | undefined {
  if (prefix === 'xmlns') return 'the prefix xmlns cannot be declared';
  if (uri === XMLNS_NAMESPACE) return `nothing can be bound to ${uri}`;
  if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    return `the prefix xml and ${XML_NAMESPACE} belong only to each other`;
  }
  return prefix !== '' && uri === '' ? `the prefix ${prefix} cannot be undeclared` : undefined;
}

/** @throws RangeError if the attribute is a declaration that cannot have this value. */
export function checkDeclaration(attribute: string, value: string): void {
  const prefix = declaredPrefix(attribute);
  const reason = prefix === undefined ? undefined : whyNotBind(prefix, value);
  if (reason) throw new RangeError(`${attribute}="${value}" is not valid: ${reason}`);
}

/** Recurses only as deep as the tree, which is logarithmic in the number of prefixes. */
function insert(node: Binding | undefined, prefix: string, uri: string): Binding {
  if (node === undefined) return { prefix, uri, level: 1, left: undefined, right: undefined };
  const { level, left, right } = node;
  if (prefix === node.prefix) return { prefix, uri, level, left, right };
  let top =
    prefix < node.prefix
      ? joined(insert(left, prefix, uri), node, right)
      : joined(left, node, insert(right, prefix, uri));
  if (top.left?.level === level) {
    top = joined(top.left.left, top.left, joined(top.left.right, top, top.right));
  }
  if (top.right?.right?.level === level) {
    top = joined(joined(top.left, top, top.right.left), top.right, top.right.right, level + 1);
  }
  return top;
}

/** A copy of a binding between other children. */
function joined(
  left: Binding | undefined,
  node: Binding,
  right: Binding | undefined,
  level = node.level,
): Binding {
  return { prefix: node.prefix, uri: node.uri, level, left, right };
}
