/** The entries of a record whose names start with one of `only`; all of them without it. */
export function select(record, only) {
  const names = Object.keys(record);
  const unknown = only?.find((wanted) => !names.some((name) => name.startsWith(wanted)));
  if (unknown !== undefined) {
    throw new Error(`--only ${unknown} matches none of: ${names.join(', ')}`);
  }
  return Object.entries(record).filter(
    ([name]) => only?.some((wanted) => name.startsWith(wanted)) ?? true,
  );
}
