/**
 * The same text, in one piece. V8 keeps a joined string as a tree of its parts until a character is
 * read, and the garbage collector has to copy each of them.
 */
export function flat(text: string): string {
  text.charCodeAt(0);
  return text;
}
