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
  #headerRow: number | undefined;

  /** A `thead`, `tbody` or `tfoot` starts. No cell spans into it. */
  startGroup(isHead: boolean): void {
    this.#freeFrom = [];
    if (isHead) this.#headerRow ??= this.#rows.length;
  }

  startRow(): void {
    this.#rows.push([]);
  }

  /** GFM has no spans: the cells that this one covers stay empty. */
  addCell(cell: Element, markdown: string): void {
    if (this.#rows.length === 0) this.startRow();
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
    const all = this.#rows;
    const header = all.splice(this.#headerRow ?? 0, 1);
    const rows = [...header, ...all].filter((row) => row.length > 0);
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
