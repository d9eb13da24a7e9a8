/** Joins `piece(0)` to `piece(count - 1)`. */
export function repeat(count, piece) {
  return Array.from({ length: count }, (_, i) => piece(i)).join('');
}
