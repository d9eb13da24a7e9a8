/** From this length on, V8 makes a slice a view that keeps its whole source alive. */
const SHORTEST_VIEW = 13;

/** The same text, holding on to nothing but its own characters. */
export function detach(text: string): string {
  // Slicing flattens the joined string into a fresh copy first.
  return text.length < SHORTEST_VIEW ? text : (' ' + text).slice(1);
}
