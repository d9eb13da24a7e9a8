/**
 * The part of a child's text that its parent needs. A match that crosses the child's edge can only
 * use its first and last characters.
 */
type Summary = typeof FOUND | string;
const FOUND = true;

/**
 * Stands for the middle of a long text. No selector can search for this character, because CSS
 * reads U+0000 as U+FFFD.
 */
const GAP = '\0';

/**
 * `:contains` for one query. Taking the whole text of each element would take time in the square of
 * the depth, so each element's own text is searched once, together with only the ends of its
 * children's texts.
 */
export class TextSearch<N extends object> {
  readonly #contentOf: (node: N) => (string | N)[];
  readonly #summaries = new Map<string, Map<N, Summary>>();

  /** Takes a function that gives an element's text and its child elements, in order. */
  constructor(contentOf: (node: N) => (string | N)[]) {
    this.#contentOf = contentOf;
  }

  /** The first text inside that has a letter, or `''`. */
  leadingText(root: N): string {
    const seen = new Set<N>();
    for (let pending: (string | N)[] = [root], next; (next = pending.pop()) !== undefined;) {
      if (typeof next === 'string') {
        if (/\p{L}/u.test(next)) return next;
      } else if (seen.size < seen.add(next).size) {
        for (const part of this.#contentOf(next).reverse()) pending.push(part);
      }
    }
    return '';
  }

  contains(root: N, written: string, ignoreCase: boolean): boolean {
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    const sought = fold(written).replaceAll(GAP, '\uFFFD');
    const key = `${ignoreCase} ${sought}`;
    const summaries = this.#summaries.get(key) ?? new Map<N, Summary>();
    this.#summaries.set(key, summaries);

    const open = new Map<N, (string | N)[]>();
    for (const pending = [root]; pending.length > 0;) {
      const node = pending[pending.length - 1];
      const content = open.get(node);
      if (summaries.has(node)) {
        pending.pop();
      } else if (content !== undefined) {
        const parts = content.map((part) =>
          typeof part === 'string' ? fold(part) : summaries.get(part)!,
        );
        summaries.set(node, parts.includes(FOUND) || summarize(parts.join(''), sought));
        open.delete(node);
      } else {
        const parts = this.#contentOf(node);
        open.set(node, parts);
        for (const part of parts) {
          if (typeof part === 'string') continue;
          if (open.has(part)) throw new RangeError('An element contains itself');
          pending.push(part);
        }
      }
    }
    return summaries.get(root) === FOUND;
  }
}

function summarize(text: string, sought: string): Summary {
  const { length } = sought;
  if (text.includes(sought)) return FOUND;
  return text.length > 2 * length ? text.slice(0, length) + GAP + text.slice(-length) : text;
}
