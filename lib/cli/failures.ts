import { getSystemErrorMap } from 'node:util';
import { ParseError, type Remedy } from '../errors/parse-error.js';
import { clearProgress } from './output.js';

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** Its name in messages. */
export const STANDARD_INPUT = '<stdin>';

/** A mistake in the arguments that the argument parser cannot see. It ends the command. */
export class UsageError extends Error {}

/** A query whose result the command cannot work on. The query may still work for another file. */
export class UnfitQueryError extends Error {}

/**
 * A prefix in the query that a file does not declare. If no file declares the prefix, the query is
 * at fault.
 */
export class UnknownPrefixError extends Error {}

/**
 * The flag that corresponds to an option of the library, or `undefined` if the command has no such
 * flag.
 */
function flagFor({ name, value }: Remedy, file: string | undefined): string | undefined {
  if (name.startsWith('limits.')) return `raise --limit ${name.slice('limits.'.length)}=N`;
  switch (name) {
    case 'recover': {
      if (file?.startsWith(MARKUP)) return undefined;
      // Standard input has no extension by which to know HTML.
      const orHtml = file === STANDARD_INPUT ? '; for HTML, use --html' : '';
      return `use --recover to read the input as it is${orHtml}`;
    }
    case 'namespaces':
      return 'use --no-namespaces';
    case 'entities':
      return value === 'html' ? 'use --html-entities' : undefined;
    case 'escapeNames':
      return 'use --escape-names';
    case 'encoding':
      return value === undefined ? 'name the encoding with --encoding' : `use --encoding ${value}`;
    case 'resolveEntity':
      return 'name a local copy with --map URL=FILE';
    case 'twigs':
      return 'only check and to-d take a file of this size';
    default:
      return undefined;
  }
}

const MARKUP = '<markup for ';

/** The name, in messages, of the MARKUP argument as it is read for one input. */
export function markupName(input: string): string {
  return `${MARKUP}${input}>`;
}

/**
 * Prints an error without a stack. `name` is the input that the error concerns, in case the error
 * does not name it.
 */
export function report(error: unknown, name?: string): void {
  clearProgress();
  process.stderr.write(`${describe(error, name)}\n`);
}

function describe(error: unknown, name: string | undefined): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof ParseError) return error.messageWith((one) => flagFor(one, error.file));
  const { code, errno, message, path, syscall } = error as NodeJS.ErrnoException;
  // Node's messages have the form `EACCES: the reason, open 'path'`, and so do the library's
  // refusals to save.
  const bare = syscall
    ? message.replace(`${code}: `, '').replace(`, ${syscall} '${path}'`, '')
    : message;
  const reason = (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? bare;
  const place = name ?? path ?? 'error';
  return reason.startsWith(`${place}:`) ? reason : `${place}: ${reason}`;
}
