// What a function says of an argument that is of the wrong kind.

/** The type of a value for a message: `Null`, `Date`, `Response`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/**
 * The options that `taker` was given. A number is none, as `list.map(parse)` passes the index.
 * @throws TypeError for anything else that is no object, as in `parse(source, 'html')`.
 */
export function optionsOf<Options extends object>(
  options: Options | undefined,
  taker: string,
): Options {
  const given: unknown = options;
  if (given === undefined || given === null || typeof given === 'number') return {} as Options;
  const kind = kindOf(given);
  if (typeof given === 'object' && kind !== 'String' && kind !== 'Array') return given as Options;
  const isMode = given === 'xml' || given === 'html';
  const example = isMode ? `, such as { mode: '${given}' }` : '';
  const found = typeof given === 'string' ? JSON.stringify(given) : kind.toLowerCase();
  throw new TypeError(`${taker} takes an object of options${example}, but got ${found}`);
}
