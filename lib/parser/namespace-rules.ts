// The constraints of Namespaces in XML 1.0. https://www.w3.org/TR/xml-names/
import type { Problem } from '../errors/fault.js';
import type { Name } from '../scanner/name.js';
import { localPartOf } from '../syntax/names.js';
import { whyNotBind, type NamespaceScope } from '../syntax/namespace-scope.js';

const TURN_OFF = 'set the namespaces option to false';

/** What is wrong with binding a prefix (`''` for the default) to a URI. */
export function declarationProblem(prefix: string, uri: string): Problem | undefined {
  const reason = whyNotBind(prefix, uri);
  if (reason === undefined) return undefined;
  return { code: 'invalid-namespace-declaration', reason, hint: TURN_OFF };
}

/** What is wrong with the name of an element, or of an attribute that declares nothing. */
export function nameProblem(name: Name, scope: NamespaceScope): Problem | undefined {
  const { text, prefix, qualified } = name;
  if (!qualified || prefix === 'xmlns') {
    const reason = qualified
      ? `the element ${text} cannot have the prefix xmlns`
      : `"${text}" is not a name with at most one colon, between two names`;
    return { code: 'invalid-qualified-name', reason, hint: TURN_OFF };
  }
  if (prefix === undefined || scope.lookup(prefix) !== undefined) return undefined;
  return {
    code: 'undeclared-prefix',
    reason: `the prefix of ${text} is not declared`,
    hint: `declare it with xmlns:${prefix}="...", or ${TURN_OFF}`,
  };
}

/** What is wrong if an attribute is the same as one that was `seen`, under another prefix. */
export function repeatProblem(
  name: Name,
  scope: NamespaceScope,
  seen: Map<string, Map<string, string>>,
): Problem | undefined {
  const uri = scope.lookup(name.prefix);
  if (uri === undefined) return undefined;
  const local = localPartOf(name.text);
  const names = seen.get(uri) ?? new Map<string, string>();
  const other = names.get(local);
  seen.set(uri, names.set(local, name.text));
  if (other === undefined) return undefined;
  const reason = `${name.text} and ${other} are the same attribute, {${uri}}${local}`;
  return { code: 'duplicate-attribute', reason, hint: TURN_OFF };
}
