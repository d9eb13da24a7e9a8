/** The type of a value for a message: `Null`, `Date`, `Response`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
