import type { Tag } from '../nodes/tag.js';
import { XmlTagContext } from '../nodes/xml-tag-context.js';
import { prefixOf } from '../syntax/names.js';

/** The namespace of one of a tag's attributes. One without a prefix is in none. */
export function attributeNamespace({ context }: Tag, name: string): string | undefined {
  const prefix = prefixOf(name);
  return prefix && context instanceof XmlTagContext ? context.scope.lookup(prefix) : undefined;
}
