/** Users' names reach the terminal as text, never as control codes. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

const NUMERIC = /^([-+−]?[\d,.]+(e[-+]?\d+)?%?|–|)$/;

/** Rows in aligned columns, the first being the header. Columns of numbers are set to the right. */
export function textTable(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => printable(String(cell))));
  const columns = cells[0].map((_, c) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[c].length), 0),
    right: cells.slice(1).every((row) => NUMERIC.test(row[c])),
  }));
  const line = (row: string[]) =>
    columns.map(({ width, right }, c) => (right ? row[c].padStart(width) : row[c].padEnd(width))).join('  ');
  return cells.map((row) => line(row).trimEnd()).join('\n');
}
