/** How much a validation reports. */
export interface ValidateOptions {
  /** Checking stops after this many errors. Default 1,000; in a stream, no limit. */
  readonly maxErrors?: number;
}

export const DEFAULT_MAX_ERRORS = 1000;

/** @throws RangeError for a limit with which an invalid document would pass. */
export function maxErrorsOf({ maxErrors }: ValidateOptions, byDefault: number): number {
  if (maxErrors === undefined) return byDefault;
  if (maxErrors >= 1 && Math.floor(maxErrors) === maxErrors) return maxErrors;
  throw new RangeError(`maxErrors must be a whole number from 1 up, or Infinity, not ${maxErrors}`);
}
