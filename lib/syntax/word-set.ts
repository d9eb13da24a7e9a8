/** The words of a text, as a set. A list of names is shorter to read this way. */
export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}
