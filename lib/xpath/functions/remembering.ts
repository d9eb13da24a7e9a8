import { detach } from '../../syntax/strings.js';

const MOST_KEPT = 64;

/**
 * Caches the compiled form of a pattern or a picture, which is usually the same at each call. The
 * strings are copied, since a string that was sliced from a document would keep that document
 * alive.
 */
export function remembering<T>(
  compile: (source: string, option: string) => T,
): (source: string, option: string) => T {
  const kept = new Map<string, { option: string; result: T }>();
  return (source, option) => {
    let entry = kept.get(source);
    if (entry?.option !== option) {
      const copy = detach(source);
      entry = { option: detach(option), result: compile(copy, option) };
      if (kept.size === MOST_KEPT) kept.clear();
      kept.set(copy, entry);
    }
    return entry.result;
  };
}
