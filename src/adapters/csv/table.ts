import type { Span } from '../../text/diagnostic.js';
import { counted } from '../../text/display.js';
import { Progress } from '../common/progress.js';
import { type Fail, failingAt, textOfInput, withoutMark } from '../common/text-input.js';
import { Notices } from '../foreign/notices.js';
import type { CsvReadOptions } from '../options.js';
import { checkVersion } from '../stored/version.js';
import { CSV_VERSION, textOfExactCell, textOfPlainCell, versionIn } from './cells.js';
import { findHead, type Head, type HeaderTest, isComment } from './head.js';
import { isFilled, type Row, rowsOf } from './rows.js';

/** One file of rows, and the place in it that an error points at. */
export class Table {
  readonly text: string;
  readonly fail: Fail;
  readonly notices: Notices;
  readonly head: Head;
  /** Whether agdot has marked it to be read to the letter. */
  readonly isExact: boolean;
  place: Span;
  /** Whether the first row names the columns. */
  hasHeader = true;

  constructor(
    input: string | Uint8Array,
    readonly options: CsvReadOptions,
    isHeader?: HeaderTest,
  ) {
    this.text = withoutMark(textOfInput(input, options));
    this.fail = failingAt(this.text, () => this.place, options.file);
    this.notices = new Notices(options, { text: this.text, place: () => this.place });
    this.head = findHead(this.text, options.separator, isHeader);
    this.place = this.head.rows[0] ?? { start: 0, end: 0 };
    const version = versionIn(this.firstCells);
    this.isExact = version !== undefined;
    if (this.isExact) checkVersion('CSV', version, CSV_VERSION, this.fail);
  }

  get separator(): string {
    return this.head.separator;
  }

  get firstCells(): string[] {
    return this.head.rows[0]?.cells ?? [];
  }

  /** Undefined for a cell that is empty, or that the row is too short to have. */
  textOf(cell: string | undefined): string | undefined {
    if (cell === undefined) return undefined;
    return this.isExact ? textOfExactCell(cell) : textOfPlainCell(cell);
  }

  /** The filled cells of a column. */
  *textsIn(column: number): Generator<string> {
    for (const { cells } of this.uncheckedRows()) {
      const text = this.textOf(cells[column]);
      if (text !== undefined) yield text;
    }
  }

  /** The cells of each row under the header. `place` follows them. */
  *body(width: number): Generator<string[]> {
    const progress = new Progress(this.options);
    this.checkTitles();
    for (const row of this.uncheckedRows()) {
      this.place = row;
      if (this.repeatsHeader(row)) continue;
      this.checkQuotes(row);
      this.checkWidth(row, width);
      progress.step({ done: row.end, total: this.text.length });
      yield row.cells;
    }
  }

  private uncheckedRows(): Iterable<Row> {
    const [first] = this.head.rows;
    if (!first) return [];
    if (this.hasHeader) this.checkQuotes(first);
    return rowsOf(this.text, this.separator, this.hasHeader ? first.end : first.start);
  }

  /** A title is skipped in silence, but not what could be a row of the table. */
  private checkTitles(): void {
    const width = this.hasHeader ? this.firstCells.filter(isFilled).length : 1;
    const likeData = this.head.titles.find((row) => !isComment(row) && row.cells.filter(isFilled).length >= width);
    if (likeData) this.notices.leaveOutElements('what stands above the table', likeData);
  }

  /** As it does where several files have been joined. */
  private repeatsHeader({ cells }: Row): boolean {
    const header = this.firstCells;
    const repeats = this.hasHeader && !this.isExact && header.every((name, i) => name === cells[i]);
    if (repeats) this.notices.leaveOut('the rows that repeat the header', this.place);
    return repeats;
  }

  private checkQuotes({ fault }: Row): void {
    if (fault === 'unclosed quote') this.fail('a quote in this row is never closed', 'close it, or remove it');
    // Many programs that separate with tabs quote nothing, so there a quote is text.
    if (fault && this.separator !== '\t') {
      this.fail(
        'a quoted cell in this row goes on after its quote',
        'quote the whole cell, and double each quote in it',
      );
    }
  }

  private checkWidth({ cells }: Row, width: number): void {
    if (cells.length <= width || !cells.slice(width).some(isFilled)) return;
    const message = `this row has ${counted(cells.length, 'cell')}, and the table has ${counted(width, 'column')}`;
    this.fail(message, 'put a cell that holds the separator in double quotes');
  }
}
