// Writes the name of an element, which may be given by its namespace, as `'{uri}local'`.
import type { Endtag } from '../../nodes/endtag.js';
import type { ExpandedName } from '../../nodes/expanded-names.js';
import { sourceOf } from '../../nodes/leaf.js';
import { scopeOf, type Tag } from '../../nodes/tag.js';
import { tagNameEnd, type Attribute } from '../../syntax/attribute-cursor.js';
import { checkName, prefixOf } from '../../syntax/names.js';
import { checkDeclaration, XML_NAMESPACE } from '../../syntax/namespace-scope.js';
import { withAttribute } from './attributes.js';
import { checkLocalName, declarationFor, isMadeUp, TagPrefixes } from './prefixes.js';

/** The source of a start tag or an end tag, with another name. */
export function withName(tag: Tag | Endtag, name: string): string {
  const source = sourceOf(tag);
  const start = source.search(/(?<=<\/?)(?!\/)/);
  return source.slice(0, start) + name + source.slice(tagNameEnd(source, start));
}

/** @throws RangeError unless an element can have this name. */
export function checkElementName(name: string | ExpandedName): void {
  if (typeof name !== 'object' || name === null) {
    checkName(name, 'element');
    if (name.startsWith('xmlns:')) throw new RangeError('An element cannot have the prefix xmlns');
    return;
  }
  checkLocalName(name, 'element');
  if (name.uri === '*') throw new RangeError(`{*}${name.local} names no one namespace`);
  if (name.uri !== XML_NAMESPACE) checkDeclaration('xmlns', name.uri);
}

/** An XML tag under a new name, and the declaration that the new name needed, if any. */
export interface RenamedTag {
  readonly tag: Tag;
  readonly added: readonly Attribute[];
}

/**
 * Names a tag with the default namespace or a prefix that is in scope. If there is neither, the tag
 * declares the default namespace, or a prefix where `keepsDefault` says that others rely on the default.
 */
export function withExpandedName(
  tag: Tag,
  { uri, local }: ExpandedName,
  keepsDefault: boolean,
): RenamedTag {
  const bound = boundPrefix(tag, uri);
  const used = new Set(tag.attributes.map(([name]) => prefixOf(name)));
  const prefix =
    bound ??
    (keepsDefault && uri !== ''
      ? new TagPrefixes(scopeOf(tag)).choose(uri, (each) => !used.has(each))
      : '');
  const renamed = tag.edited(withName(tag, prefix === '' ? local : `${prefix}:${local}`));
  if (bound !== undefined) return { tag: renamed, added: [] };
  const name = declarationFor(prefix);
  return { tag: withAttribute(renamed, name, uri), added: [[name, uri]] };
}

/** The tag's own prefix comes first, then the default namespace, and a made-up prefix last. */
function boundPrefix(tag: Tag, uri: string): string | undefined {
  if (uri === XML_NAMESPACE) return 'xml';
  const scope = scopeOf(tag);
  const bound = [tag.prefix ?? '', '', ...scope.entries().map(([prefix]) => prefix)].filter(
    (prefix) => scope.lookup(prefix) === uri,
  );
  if (uri === '') return scope.lookup('') === undefined ? '' : undefined;
  return bound.find((prefix) => !isMadeUp(prefix)) ?? bound.at(0);
}
