// `soxtree validate`.
import { readFileSync, statSync } from 'node:fs';
import type { EntityRequest } from '../dtd/external-entity.js';
import type { ParseError } from '../errors/parse-error.js';
import { load } from '../io/load.js';
import { loadSchema } from '../io/load-schema.js';
import { resolveUrl } from '../resources/resolve-url.js';
import { validateDTD } from '../validate/dtd/validate-dtd.js';
import { BAD_INPUT, report, UsageError } from './failures.js';
import { forEachInput, parseOptionsFor, type ReadingFlags } from './input.js';

interface ValidateFlags extends ReadingFlags {
  readonly schema?: string[];
  readonly dtd?: boolean;
  readonly map?: string[];
}

export async function validate(files: string[], flags: ValidateFlags): Promise<void> {
  if (!flags.schema && !flags.dtd) throw new UsageError('validate needs --schema FILE or --dtd');
  const map = new Map(flags.map?.map(mapEntry));
  const schema = flags.schema && (await loadSchema(flags.schema, { map }));
  const onError = (error: ParseError): void => {
    report(error);
    process.exitCode = BAD_INPUT;
  };
  await forEachInput(files, async (input) => {
    const options = { ...(await parseOptionsFor(input, { ...flags, xml: !flags.html })), onError };
    if (!flags.dtd) {
      for await (const error of schema!.validateStream(input, options)) onError(error);
      return;
    }
    const document = await load(input, {
      ...options,
      resolveEntity: (request) => readEntity(request, map),
    });
    const all = { maxErrors: Infinity };
    const errors = [...validateDTD(document, all), ...(schema?.validate(document, all) ?? [])];
    errors.sort((a, b) => a.offset - b.offset).forEach(onError);
  });
}

/** A URL may contain `=` too, so the argument is split at the last `=`. */
function mapEntry(argument: string): [string, string] {
  const parts = /^(.+)=(.+)$/.exec(argument);
  if (parts === null) throw new UsageError(`--map takes URL=FILE, not ${argument}`);
  return [parts[1], parts[2]];
}

/**
 * Reads an external entity from an ordinary local file. A URL is read only if it is mapped to a
 * local file.
 */
function readEntity(
  { publicId, systemId, base }: EntityRequest,
  map: ReadonlyMap<string, string>,
): Uint8Array | undefined {
  const location = resolveUrl(systemId, base);
  const mapped = map.get(location) ?? map.get(publicId ?? '');
  if (mapped !== undefined) return readFileSync(mapped);
  return statSync(location, { throwIfNoEntry: false })?.isFile()
    ? readFileSync(location)
    : undefined;
}
