// What the parser has noted about the source of a node, where it has.
import type { Dtd } from '../../syntax/dtd/dtd.js';
import type { NamespaceScope } from '../../syntax/namespace-scope.js';

interface Origin {
  readonly fragment?: boolean;
  readonly layout?: { root: string; unit: string | undefined };
}

export function originOf(dtd: Dtd | undefined): Origin {
  return (dtd ?? {}) as Origin;
}

export function isPreserving(scope: NamespaceScope): boolean {
  return (scope as { preservesSpace?: boolean }).preservesSpace ?? false;
}
