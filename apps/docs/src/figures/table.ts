type Row = readonly string[];

/** One line of a Markdown table. */
export function tableRow(cells: Row): string {
  return `| ${cells.join(' | ')} |`;
}

/** A Markdown table, with the first column to the left and the others to the right. */
export function table(header: Row, rows: readonly Row[]): string {
  const alignment = header.map((_, column) => (column === 0 ? '---' : '--:'));
  return [header, alignment, ...rows].map(tableRow).join('\n');
}
