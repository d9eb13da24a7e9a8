import type { NamespaceScope } from '../syntax/namespace-scope.js';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** An expanded name. A table has one object for each, so names are compared by identity. */
export interface ComponentName {
  /** It is `''` for no namespace. */
  readonly namespace: string;
  readonly local: string;
}

/** No declaration has this local name, and no wildcard lists it as a namespace. */
const UNKNOWN = '\0';

/** The names that one schema uses. */
export class ComponentNames {
  readonly #namespaces = new Map<string, Map<string, ComponentName>>();

  intern(namespace: string, local: string): ComponentName {
    const names = this.addNamespace(namespace);
    let name = names.get(local);
    if (name === undefined) names.set(local, (name = { namespace, local }));
    return name;
  }

  addNamespace(namespace: string): Map<string, ComponentName> {
    let names = this.#namespaces.get(namespace);
    if (names === undefined) this.#namespaces.set(namespace, (names = new Map<never, never>()));
    return names;
  }

  /**
   * The name for something in an instance. The names that the schema cannot tell apart share one
   * object, so that no instance can make the table or an automaton grow.
   */
  find(namespace: string, local: string): ComponentName {
    const names = this.#namespaces.get(namespace);
    return names?.get(local) ?? this.intern(names === undefined ? UNKNOWN : namespace, UNKNOWN);
  }
}

/** A name as `{uri}local`, or alone if it has no namespace. */
export function expandedForm({ namespace, local }: ComponentName): string {
  return namespace === '' ? local : `{${namespace}}${local}`;
}

/** A name as it would be written in a scope, or as `{uri}local` if it cannot be written there. */
export function spellingIn(
  scope: NamespaceScope,
  name: ComponentName,
  isAttribute = false,
): string {
  const { namespace, local } = name;
  if (namespace === '' || (!isAttribute && scope.lookup('') === namespace)) return local;
  if (scope.lookup('xml') === namespace) return `xml:${local}`;
  const prefix = scope.entries().find(([each, uri]) => each !== '' && uri === namespace)?.[0];
  return prefix === undefined ? expandedForm(name) : `${prefix}:${local}`;
}
