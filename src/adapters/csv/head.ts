// Finds a table's separator, and the row at which it starts.
import { cite } from '../../text/display.js';
import { versionIn } from './cells.js';
import { isFilled, type Row, rowsOf } from './rows.js';

export type HeaderTest = (cells: string[]) => boolean;

export interface Head {
  separator: string;
  /** The titles and comments above the table. */
  titles: Row[];
  /** Its first rows, from the header on if it has one. */
  rows: Row[];
}

/** Where several fit, the first is taken: it is the least likely to be a part of the text. */
const SEPARATORS = ['\t', ';', '|', ','];
/** Excel's way to name the separator. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t]*(?=[\r\n])/i;
const ROWS_SAMPLED = 200;
/** How far down a header is looked for. */
const MOST_TITLES = 30;
const COMMENT_SIGN = /^(?:[#%]+|\/\/)\s*/;

/** @param isHeader Knows a header by its names. Without it, the table may have only one column. */
export function findHead(text: string, given: string | undefined, isHeader?: HeaderTest): Head {
  const line = SEPARATOR_LINE.exec(text);
  const known = checkedSeparator(given) ?? line?.[1];
  const sample = (separator: string): Head => sampleOf(text, separator, line?.[0].length ?? 0);
  const samples = known === undefined ? SEPARATORS.map(sample) : [sample(known)];
  const test: HeaderTest = (cells) => versionIn(cells) !== undefined || (isHeader?.(cells) ?? false);
  const [headed] = samples.flatMap((head) => fromHeader(text, head, test) ?? []).sort(byStart);
  if (headed) return headed;

  // Any title has spaces, so they come last, and a header counts only if it is about as wide as the rows.
  const mayHaveSpaces = known === undefined && isHeader && samples.every((head) => evenness(head) < 0.5);
  if (mayHaveSpaces) samples.push(sample(' '));
  const best = samples.reduce((a, b) => (evenness(b) > evenness(a) ? b : a));
  const width = best.rows.at(-1)?.cells.length ?? 0;
  return (
    fromHeader(text, best, (cells) => [width, width - 1].includes(cells.length) && test(cells)) ??
    fromFirstWideRow(best)
  );
}

function checkedSeparator(given: string | undefined): string | undefined {
  if (given === undefined || /^[^"\r\n\ufeff]$/.test(given)) return given;
  throw new RangeError(`separator must be one character, and no quote or line end, not ${cite(String(given))}`);
}

function sampleOf(text: string, separator: string, from: number): Head {
  const rows: Row[] = [];
  for (const row of rowsOf(text, separator, from)) {
    rows.push(row);
    if (rows.length === ROWS_SAMPLED || row.fault === 'unclosed quote') break;
  }
  return { separator, titles: [], rows };
}

function byStart(a: Head, b: Head): number {
  return a.rows[0]!.start - b.rows[0]!.start;
}

/** A name may start with the sign too, as `#tag` does, but then a second cell follows and no space. */
export function isComment({ cells }: Row): boolean {
  const [first = ''] = cells;
  if (!COMMENT_SIGN.test(first)) return false;
  return /^[#%/]+(?:\s|$)/.test(first) || cells.filter(isFilled).length === 1;
}

function fromHeader(text: string, { separator, rows }: Head, isHeader: HeaderTest): Head | undefined {
  for (const [i, row] of rows.slice(0, MOST_TITLES).entries()) {
    const cells = [uncommented(row.cells, separator), row.cells].find(isHeader);
    if (!cells) continue;
    const body = rows.slice(i + 1);
    const header = { ...row, cells: hasRowNumbers(text, body, cells.length) ? ['', ...cells] : cells };
    return { separator, titles: rows.slice(0, i), rows: [header, ...body] };
  }
  return undefined;
}

/** R's `write.table` numbers the rows in a column that the header does not have. */
function hasRowNumbers(text: string, body: Row[], width: number): boolean {
  const isNumbered = ({ start, cells }: Row): boolean => text[start] === '"' && /^\d+$/.test(cells[0]!);
  return body.length > 0 && body.every((row) => row.cells.length === width + 1 && isNumbered(row));
}

/** SNAP and NumPy write the header as a comment. */
function uncommented([first = '', ...others]: string[], separator: string): string[] {
  const name = first.replace(COMMENT_SIGN, '');
  if (name !== '') return [name, ...others];
  return separator === ' ' ? others : [first, ...others];
}

function fromFirstWideRow({ separator, rows }: Head): Head {
  const wide = rows.findIndex((row) => !row.fault && !isComment(row) && row.cells.filter(isFilled).length > 1);
  const start = Math.max(wide, 0);
  // A row with a fault is no title: its error must be seen.
  const faulty = rows.findIndex((row) => row.fault && !isComment(row));
  const first = faulty < 0 ? start : Math.min(faulty, start);
  return { separator, titles: rows.slice(0, first), rows: rows.slice(first) };
}

/** The share of the rows that the separator splits into the commonest number of cells. */
function evenness({ rows }: Head): number {
  const data = rows.filter((row) => !isComment(row));
  const counts = new Map<number, number>();
  for (const { cells, fault } of data) {
    if (cells.length > 1 && !fault) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values()) / Math.max(1, data.length);
}
