import type { Problem } from '../errors/fault.js';
import { Locator } from '../errors/locator.js';
import type { ParseError } from '../errors/parse-error.js';

/** Where a line starts in a D-file. */
export interface LinePlace {
  readonly file: string | undefined;
  readonly line: number;
  readonly offset: number;
}

/** The error for a problem at an index of one line, whose text it shows. */
export function errorIn(
  place: LinePlace,
  text: string,
  index: number,
  problem: Problem,
): ParseError {
  const at = { line: place.line, column: index + 1, offset: place.offset + index };
  return new Locator(text).error({ ...problem, offset: index }, place.file, Infinity, at);
}
