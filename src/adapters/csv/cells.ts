// How a cell spells its text. docs/csv.md describes the format.

export const CSV_VERSION = 1;
/** The name of an empty column that says that the table is agdot's, and is to be read to the letter. */
export const EXACT_MARK = `agdot:${CSV_VERSION}`;
const ANY_EXACT_MARK = /^agdot:(\d+)$/;

/** Before a cell's text, this keeps a spreadsheet from running it. */
const GUARD = "'";
/** Some spreadsheets skip blanks first, and some take the full-width signs too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const NEGATIVE_NUMBER = /^-(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
/** As in `a, "b"`, where the quotes come too late for the parser. */
const QUOTED_AFTER_SPACE = /^ +"([^"]*)" *$/;

/** The version in a header's mark, if it has one. */
export function versionIn(header: string[]): number | undefined {
  const mark = header.find((cell) => ANY_EXACT_MARK.test(cell));
  return mark === undefined ? undefined : Number(ANY_EXACT_MARK.exec(mark)![1]);
}

function isFormula(text: string): boolean {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
}

export function guarded(text: string): string {
  return GUARD + text;
}

export function plainCell(text: string): string {
  return isFormula(text) ? guarded(text) : text;
}

export function exactCell(text: string): string {
  return text.trim() === '' || text.startsWith(GUARD) ? guarded(text) : plainCell(text);
}

/** Undefined for a cell that is empty. */
export function textOfPlainCell(cell: string): string | undefined {
  if (cell.startsWith(GUARD) && isFormula(cell.slice(1))) return cell.slice(1);
  const text = QUOTED_AFTER_SPACE.exec(cell)?.[1] ?? cell.trim();
  return text === '' ? undefined : text;
}

export function textOfExactCell(cell: string): string | undefined {
  if (cell === '') return undefined;
  return cell.startsWith(GUARD) ? cell.slice(1) : cell;
}
