// A prefix that `--namespace` binds belongs to the command, and a file may use another prefix for
// the same namespace.
import type { Element } from '../nodes/element.js';
import { scopeOf } from '../nodes/tag.js';
import { localPartOf, prefixOf } from '../syntax/names.js';
import type { QueryFlags } from './query.js';

/** An attribute's name as the library takes it: `'{uri}local'` if the command binds its prefix. */
export function attributeName(name: string, { namespace = {} }: QueryFlags): string {
  const prefix = prefixOf(name);
  if (prefix === undefined || !Object.hasOwn(namespace, prefix)) return name;
  return `{${namespace[prefix]}}${localPartOf(name)}`;
}

/**
 * Works like `attributeName`, for an attribute that is about to be written. A file that lacks the
 * namespace gets the command's prefix.
 */
export function newAttributeName(element: Element, name: string, flags: QueryFlags): string {
  const expanded = attributeName(name, flags);
  if (expanded === name || element.mode !== 'xml') return expanded;
  const prefix = prefixOf(name)!;
  const uri = flags.namespace![prefix];
  const scope = scopeOf(element.startTag);
  const isBound = scope.entries().some(([each, bound]) => each !== '' && bound === uri);
  if (!isBound && scope.lookup(prefix) === undefined) element.setAttribute(`xmlns:${prefix}`, uri);
  return expanded;
}

/** The name of an element as the library takes it. `--namespace =uri` binds a name without a prefix. */
export function elementName(name: string, { namespace = {} }: QueryFlags): string {
  const prefix = prefixOf(name) ?? '';
  const isBound = !name.startsWith('{') && Object.hasOwn(namespace, prefix);
  return isBound ? `{${namespace[prefix]}}${localPartOf(name)}` : name;
}
