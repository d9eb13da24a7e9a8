import { optionsOf } from '../errors/kind-of.js';
import type { Schema } from '../validate/compile-schema.js';
import { loadResources, type ResourceLoadOptions } from './load-resources.js';

/**
 * Reads and compiles a schema with all that it imports, includes and redefines. A list of locations
 * makes one schema. It follows local files, and fetches only from the origin of a URL that it was given.
 * @throws SchemaError if the schema cannot be used, and LoadError if a download fails.
 * @example
 * ```ts
 * import { load, loadSchema } from 'soxtree/node';
 *
 * const schema = await loadSchema('maindoc/UBL-Invoice-2.1.xsd');
 * const errors = schema.validate(await load('invoice.xml'));
 * ```
 */
export async function loadSchema(
  pathOrUrl: string | URL | readonly (string | URL)[],
  options?: ResourceLoadOptions,
): Promise<Schema> {
  const given = optionsOf(options, 'loadSchema');
  const { compileSchema, referencesOf, schemaErrorOf } =
    await import('../validate/compile-schema.js');
  try {
    const { documents, resolve } = await loadResources([pathOrUrl].flat(), given, referencesOf);
    return compileSchema(documents, { resolve });
  } catch (error) {
    throw schemaErrorOf(error);
  }
}
