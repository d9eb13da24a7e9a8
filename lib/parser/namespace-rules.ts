// The constraints of Namespaces in XML 1.0. https://www.w3.org/TR/xml-names/
import type { Problem } from '../errors/parse-error.js';
import type { Name } from '../scanner/name.js';
import {
  twinOf,
  whyNotBind,
  type NamespaceScope,
  type SeenAttributes,
} from '../syntax/namespace-scope.js';
import { NO_NAMESPACES } from '../syntax/piece-faults.js';

/**
 * The problem, if any, with binding a prefix to a URI. The prefix `''` is the default namespace.
 */
export function declarationProblem(prefix: string, uri: string): Problem | undefined {
  const reason = whyNotBind(prefix, uri);
  if (reason === undefined) return undefined;
  return { code: 'invalid-namespace-declaration', reason, hint: NO_NAMESPACES };
}

/**
 * The problem, if any, with the name of an element, or of an attribute that is not a namespace
 * declaration.
 */
export function nameProblem(name: Name, scope: NamespaceScope): Problem | undefined {
  const { text, prefix, qualified } = name;
  if (!qualified || prefix === 'xmlns') {
    const reason = qualified
      ? `the element ${text} cannot have the prefix xmlns`
      : `"${text}" is not a name with at most one colon, between two names`;
    return { code: 'invalid-qualified-name', reason, hint: NO_NAMESPACES };
  }
  if (prefix === undefined || scope.lookup(prefix) !== undefined) return undefined;
  return {
    code: 'undeclared-prefix',
    reason: `the prefix of ${text} is not declared`,
    hint: [`declare it with xmlns:${prefix}="..."`, NO_NAMESPACES],
  };
}

/** Gives a problem if an attribute repeats an attribute in `seen` under another prefix. */
export function repeatProblem(
  name: Name,
  scope: NamespaceScope,
  seen: SeenAttributes,
): Problem | undefined {
  const twin = twinOf(name.text, scope, seen);
  if (twin === undefined) return undefined;
  const reason = `${name.text} and ${twin.other} are the same attribute, ${twin.expanded}`;
  return { code: 'duplicate-attribute', reason, hint: NO_NAMESPACES };
}
