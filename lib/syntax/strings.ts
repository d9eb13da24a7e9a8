// V8 has several representations of a string. These functions choose among them.
import { kindOf } from '../errors/kind-of.js';

/** From this length on, V8 makes a slice a view that keeps its whole source alive. */
const SHORTEST_VIEW = 13;

/**
 * Returns the same text in a string that holds on to nothing else. A value that is read from a tree
 * may be a slice of the source, and then keeps the whole source in memory.
 */
export function detach(text: string): string {
  if (typeof text !== 'string') {
    const kind = kindOf(text);
    if (kind === 'String') return detach(String(text));
    throw new TypeError(`detach takes a string, but got ${kind.toLowerCase()}`);
  }
  // Slicing flattens the joined string into a fresh copy first.
  return text.length < SHORTEST_VIEW ? text : (' ' + text).slice(1);
}

/**
 * Returns V8's single copy of a text, the kind that it keeps for property names and literals. Two
 * such strings are compared by their addresses alone. Like a detached string, an interned string
 * keeps no other string alive.
 */
export function intern(text: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[detach(text)] = true;
  return Object.keys(holder)[0];
}

/**
 * The same text, in one piece. V8 keeps a joined string as a tree of its parts until a character is
 * read, and the garbage collector has to copy each of them.
 */
export function flat(text: string): string {
  text.charCodeAt(0);
  return text;
}
