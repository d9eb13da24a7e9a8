import { getSystemErrorMap } from 'node:util';
import { ParseError } from '../errors/parse-error.js';
import { inputsOf, STANDARD_INPUT, type Input } from './input.js';
import { clearProgress } from './output.js';

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

/** A mistake in the arguments that the argument parser cannot see. */
export class UsageError extends Error {}

/** The library's messages name its options; here they must name the flags that do the same. */
const FLAGS: [RegExp, string][] = [
  [/set the recover option/, 'use --recover'],
  [/set the entities option to 'html'/, 'use --html-entities'],
  [/, or give it in the entities option|, or use parseFragment|use parseFragment; or /, ''],
  [/set the namespaces option to false/, 'use --no-namespaces'],
  [/set the escapeNames option/, 'use --escape-names'],
  [/set the encoding option to '(.*?)'/, 'use --encoding $1'],
  [/in the encoding option/, 'with --encoding'],
  [/raise limits\.(\w+)/, 'raise --limit $1=N'],
  [/read it piece by piece with twigs/, 'only check and to-d take a file of this size'],
];

/** Prints an error, without a stack. `name` is the input that it concerns, if it does not say. */
export function report(error: unknown, name?: string): void {
  clearProgress();
  process.stderr.write(`${describe(error, name)}\n`);
}

function describe(error: unknown, name: string | undefined): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof ParseError) {
    // The lines between the first and the hint are the user's own text.
    const flagged = (line: string): string =>
      FLAGS.reduce((text, [pattern, flag]) => text.replace(pattern, flag), line);
    const message = error.message.replace(/^.*|\n {2}hint: .*/g, flagged);
    // Standard input has no extension by which to know HTML.
    const mayBeHtml = error.file === STANDARD_INPUT && message.endsWith('the input as it is');
    return mayBeHtml ? `${message}; for HTML, use --html` : message;
  }
  const { errno, path = name } = error as NodeJS.ErrnoException;
  const reason =
    (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
  return path === undefined ? `error: ${reason}` : `${name ?? path}: ${reason}`;
}

/** Does the work for each input. One that fails is reported, and the others are still done. */
export async function forEachInput(
  files: readonly string[],
  work: (input: Input) => Promise<void>,
): Promise<void> {
  for (const input of inputsOf(files)) {
    try {
      await work(input);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      report(error, input.name);
      process.exitCode = BAD_INPUT;
    }
  }
}
