import type { Element } from '../nodes/element.js';
import { setOf } from '../syntax/html/elements.js';
import { readContent } from '../model/read-content.js';

/** What the cells of a page's layout hold, and cells of data seldom do. */
const PAGE_PARTS = setOf('article aside blockquote form h1 h2 h3 hr nav pre table');
/** More characters than a cell of data has. */
const LONG_CELL = 1000;

/**
 * Whether a table holds data in rows and columns, rather than laying out a page. It reads no table
 * inside this one, so asking it of all tables takes linear time.
 */
export function isDataTable(table: Element): boolean {
  if (/^(?:presentation|none)$/.test(table.getAttribute('role') ?? '')) return false;
  // It sets a formula beside its number.
  if (/equation|formula|numblk/.test(table.getAttribute('class') ?? '')) return false;
  let [cells, columns, headers, size] = [0, 0, 0, 0];
  let holdsPageParts = false;
  readContent(table, {
    open(element) {
      const name = element.localName;
      if (element === table) return element;
      if (name === 'tr') cells = 0;
      if (name === 'th' || name === 'thead' || name === 'caption') headers++;
      if (name === 'td' || name === 'th') [columns, size] = [Math.max(columns, ++cells), 0];
      holdsPageParts ||= PAGE_PARTS.has(name);
      return name === 'table' || name === 'script' || name === 'style' ? undefined : element;
    },
    text(value) {
      size += value.trim().length;
      holdsPageParts ||= size > LONG_CELL;
    },
    close() {},
    strayEndTag() {},
  });
  return headers > 0 ? columns > 1 || !holdsPageParts : columns > 1 && !holdsPageParts;
}
