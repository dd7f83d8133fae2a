import { stringify } from 'csv-stringify/sync';

/** Without it, Excel does not read a CSV file as UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

// The apostrophe itself is escaped too, which makes the escaping reversible.
const NEEDS_ESCAPE = /^['\t\r]|^\s*[=+\-@＝＋－＠]/;

/** An apostrophe keeps any cell from running as a formula. Cells that match `asText` get one too. */
export function csvLine(cells: string[], asText?: RegExp): string {
  const escaped = cells.map((cell) =>
    NEEDS_ESCAPE.test(cell) || asText?.test(cell) ? `'${cell}` : cell,
  );
  // Spreadsheets may also split at these, and so start a new cell in the middle of a text.
  return stringify([escaped], { quoted_match: /[;\t\r\n]/ });
}

export function unescapeCell(cell: string): string {
  return cell.replace(/^'/, '');
}
