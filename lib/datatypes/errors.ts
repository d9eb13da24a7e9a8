/** An error whose message starts with the standard's code for it, as in `FORX0002: …`. */
export function codedError(code: string, message: string): RangeError {
  return new RangeError(`${code}: ${message}`);
}
