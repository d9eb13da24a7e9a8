import { holdsRows, readTable } from '../../model/table-outline.js';
import type { Element } from '../../nodes/element.js';

const RULES: Readonly<Record<string, string>> = { left: ':--', center: ':-:', right: '--:' };
/** Spans count in so many columns. Without a bound, a few bytes could ask for millions of cells. */
const SPANNED_COLUMNS = 64;

/** Collects the cells of a GFM table. Its first row is the header, since it must have one. */
export class TableWriter {
  readonly #rows: string[][] = [];
  readonly #rules: string[] = [];
  /** For each column, the index of the first row that no cell above reaches into. */
  #freeFrom: number[] = [];
  /** The rows of the first `thead` and the first `tfoot`, which a browser shows first and last. */
  readonly #pinned = new Map<string, string[][]>();
  /** Where the current row is listed, if it is one of those. */
  #group: string[][] | undefined;
  /** The elements before which a browser begins a `tbody` or a `tr` that is not written. */
  readonly #implied = new Map<unknown, string[]>();

  /** Is told of the table, and of each section, row and cell as it opens. */
  enter(element: Element): void {
    for (const name of this.#implied.get(element) ?? []) this.#begin(name);
    this.#begin(element.localName);
    if (!holdsRows(element)) return;
    let begun: string[] = [];
    readTable(element, undefined, {
      open: (name) => void begun.push(name),
      add: (_, holder, index) => {
        if (begun.length === 0) return;
        this.#implied.set(holder[index], begun);
        begun = [];
      },
      enter() {},
      leave() {},
    });
  }

  #begin(name: string): void {
    if (name === 'tr') {
      this.#rows.push([]);
      this.#group?.push(this.#rows.at(-1)!);
    } else if (name === 'thead' || name === 'tbody' || name === 'tfoot') {
      // No cell spans into another section.
      this.#freeFrom = [];
      this.#group = name === 'tbody' || this.#pinned.has(name) ? undefined : [];
      if (this.#group) this.#pinned.set(name, this.#group);
    }
  }

  /** GFM has no spans: the cells that this one covers stay empty. */
  addCell(cell: Element, markdown: string): void {
    if (this.#rows.length === 0) this.#begin('tr');
    const index = this.#rows.length - 1;
    const row = this.#rows[index];
    while (this.#freeFrom[row.length] > index) row.push('');
    const first = row.length;
    const style = /text-align\s*:\s*(\w+)/i.exec(cell.getAttribute('style') ?? '')?.[1];
    const align = (style ?? cell.getAttribute('align') ?? '').toLowerCase();
    this.#rules[first] ??= Object.hasOwn(RULES, align) ? RULES[align] : '---';
    row.push(markdown);
    const end = Math.min(first + (spanOf(cell, 'colspan') || 1), SPANNED_COLUMNS);
    const height = spanOf(cell, 'rowspan') || Infinity;
    for (let column = first; column < end; column++) {
      row[column] ??= '';
      this.#freeFrom[column] = index + height;
    }
  }

  /** Empty if no cell has content. */
  toString(): string {
    const [head, foot] = ['thead', 'tfoot'].map((name) => this.#pinned.get(name) ?? []);
    const pinned = new Set([...head, ...foot]);
    const middle = this.#rows.filter((row) => !pinned.has(row));
    const rows = [...head, ...middle, ...foot].filter((row) => row.length > 0);
    if (rows.every((row) => row.every((cell) => cell === ''))) return '';
    const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
    const filled = (row: string[], length: number, filler = ''): string[] =>
      Array.from({ length: Math.max(length, row.length) }, (_, column) => row[column] ?? filler);
    // A renderer fills short rows itself, so one very wide row need not make all others as wide.
    const body = rows.slice(1).map((row) => filled(row, Math.min(width, SPANNED_COLUMNS)));
    return [filled(rows[0], width), filled(this.#rules, width, '---'), ...body]
      .map((row) => `| ${row.join(' | ')} |`)
      .join('\n');
  }
}

function spanOf(cell: Element, name: string): number {
  const span = Number.parseInt(cell.getAttribute(name) ?? '', 10);
  return span >= 0 ? span : 1;
}
