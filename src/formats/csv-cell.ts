const FORMULA = /^'*[=+\-@\t\r]/;
const NUMBER = /^-\d+(\.\d+)?$/;

/** Puts an apostrophe before what a spreadsheet would run, and before what `unguardCell` would take one from. */
export const guardCell = (cell: string): string => (FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell);

/** Undoes `guardCell`, and the `="007"` with which spreadsheets keep leading zeros. */
export function unguardCell(cell: string): string {
  if (cell.startsWith("'") && FORMULA.test(cell)) return cell.slice(1);
  return cell.startsWith('="') ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}
