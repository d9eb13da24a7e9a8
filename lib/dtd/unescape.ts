import { normalizeLineEnds } from '../syntax/characters.js';
import { builtInCharacter, isCharacterReference, replaceReferences } from '../syntax/references.js';
import { givenEntity, type EntityOptions } from './entities.js';

/**
 * The value of XML character data: the inverse of `escapeText`. `entities` gives more named entities,
 * as the parse option does; a reference to any other stays as it is written.
 */
export function unescapeText(markup: string, entities?: EntityOptions['entities']): string {
  return replaceReferences(
    normalizeLineEnds(markup),
    (name) =>
      builtInCharacter(name) ??
      (isCharacterReference(name) ? undefined : givenEntity(entities, name)),
  );
}
