/** Rows of cells, the first being the heading, as a Markdown table that reads well unrendered. */
export function formatTable(rows) {
  const cells = rows.map((row) => row.map(String));
  const widths = cells[0].map((_, column) =>
    Math.max(3, ...cells.map((row) => row[column].length)),
  );
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [cells[0], widths.map((width) => '-'.repeat(width)), ...cells.slice(1)]
    .map(line)
    .join('\n');
}

export function printTable(title, rows) {
  console.log(`\n${title}\n\n${formatTable(rows)}`);
}

export function formatRatio(ratio) {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}
