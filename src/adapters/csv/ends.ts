// Settles which columns of an edge list are the ends, and whether its first row is a header.
import { cite } from '../../text/display.js';
import { words } from '../../vocabulary/words.js';
import { someOf } from '../common/losses.js';
import type { CsvReadOptions } from '../options.js';
import type { HeaderTest } from './head.js';
import { columnCalled, type Ends, isColumnNumber, namedEnds, wordOf } from './names.js';
import { isFilled } from './rows.js';
import type { Table } from './table.js';
import { isNumberInAnyNotation } from './weights.js';

const NAME_THE_ENDS =
  'name the ends with --source-column and --target-column (the options sourceColumn and targetColumn)';
const SAY_WHICH = 'say which with --header or --no-header (the option header)';
/** Words that are likelier to name a column than a node. */
const HEADER_WORDS = new Set(
  words(
    'source target from to src dst id name node label type weight value parent child sender receiver caller callee',
  ),
);
const HEADER_ENDING = /[_ ](?:id|ID|Id|name|Name)$|[a-z](?:Id|ID|Name)$/;
/** Such as `node_1` and `node_2`, or `GeneA` and `GeneB`, joined by a space. */
const NUMBERED_PAIR = /^(\S*)(?:1 \1[2]|a \1b)$/;
/** A narrower square of numbers may well be a list of weighted edges. */
const SMALLEST_MATRIX = 5;

export function headerTestOf({ sourceColumn, targetColumn, header }: CsvReadOptions): HeaderTest {
  if (header === false) return () => false;
  const names = [sourceColumn, targetColumn].filter((name) => name !== undefined && !isColumnNumber(name));
  if (names.length === 0) return (cells) => namedEnds(cells).length > 0;
  return (cells) => cells.length > 1 && names.every((name) => columnCalled(cells, name!) >= 0);
}

/** It also sets `table.hasHeader`. */
export function findEnds(table: Table): Ends {
  const { options, firstCells } = table;
  const { sourceColumn, targetColumn } = options;
  if (table.isExact) return [columnOf(table, sourceColumn ?? 'source'), columnOf(table, targetColumn ?? 'target')];
  if (firstCells.length < 2) {
    table.fail('this is no edge list: it has one column', 'name its separator with --separator (the option separator)');
  }
  const isNamed = headerTestOf(options)(firstCells);
  const given = givenEnds(table);
  table.hasHeader = options.header ?? (isNamed || guessHeader(table, given));
  if (given) return given;
  if (!table.hasHeader) return checkedFirstColumns(table);

  const [ends, rival] = namedEnds(firstCells);
  const cited = (pair: Ends): string =>
    pair.map((i) => `${cite(firstCells[i]!.trim())} (column ${i + 1})`).join(' and ');
  if (ends && rival) table.fail(`the ends are ambiguous: ${cited(ends)}, or ${cited(rival)}`, NAME_THE_ENDS);
  if (ends) return ends;
  if (options.header || countsColumns(firstCells) || NUMBERED_PAIR.test(firstCells.slice(0, 2).map(wordOf).join(' ')))
    return [0, 1];
  const message = `the ends are ambiguous: no columns are called source and target, or from and to`;
  return table.fail(
    `${message}; there are ${namesIn(table)}`,
    `${NAME_THE_ENDS}; if this row is an edge, use --no-header`,
  );
}

export function columnOf(table: Table, wanted: string | number): number {
  const column = columnCalled(table.firstCells, wanted);
  if (column >= 0) return column;
  return table.fail(`there is no column ${cite(String(wanted))}; there are ${namesIn(table)}`);
}

function namesIn({ firstCells }: Table): string {
  return someOf(firstCells.filter(isFilled).map((name) => cite(name.trim())));
}

function givenEnds(table: Table): Ends | undefined {
  const { sourceColumn, targetColumn } = table.options;
  if (sourceColumn === undefined && targetColumn === undefined) return undefined;
  const [source, target] = [sourceColumn, targetColumn].map((name) =>
    name === undefined ? name : columnOf(table, name),
  );
  const ends: Ends = [
    source ?? otherEnd(table, target!, 'source|from'),
    target ?? otherEnd(table, source!, 'target|to'),
  ];
  if (ends[0] === ends[1]) table.fail('the source and the target are the same column', NAME_THE_ENDS);
  return ends;
}

/** The end that the user has not named. */
function otherEnd(table: Table, named: number, usualNames: string): number {
  const { firstCells } = table;
  if (firstCells.length === 2) return 1 - named;
  const column = firstCells.findIndex((name) => usualNames.split('|').includes(wordOf(name)));
  return column >= 0 ? column : table.fail(`the other end is ambiguous: there are ${namesIn(table)}`, NAME_THE_ENDS);
}

/** For a first row whose names do not tell. */
function guessHeader(table: Table, given: Ends | undefined): boolean {
  const [first = [], ...others] = table.head.rows.map(({ cells }) => cells.map((cell) => cell.trim()));
  const ends = given ?? [0, 1];
  const names = ends.map((column) => first[column]!);
  if (names.includes('')) return true;
  if (others.some((cells) => ends.some((column) => names.includes(cells[column] ?? '')))) return false;
  const isOverNumbers = (name: string, column: number): boolean =>
    name !== '' && !isNumberInAnyNotation(name) && others.length > 0 && holdsNumbers(others, column);
  if (first.some(isOverNumbers)) return true;
  if (countsColumns(first) && others.length > 0 && !holdsNumbers(others, 0)) return true;
  if (first.some(isNumberInAnyNotation)) return false;
  if (first.some((name) => HEADER_WORDS.has(wordOf(name)) || HEADER_ENDING.test(name))) return true;
  if (others.length === 0) return false;
  if (!given && first.filter(isFilled).length > 2) {
    table.fail('this row is ambiguous: it may be a header or an edge', `${SAY_WHICH}, or ${NAME_THE_ENDS}`);
  }
  table.notices.warnOnce('no header', 'this row may be a header, and is read as an edge', SAY_WHICH);
  return false;
}

/** pandas calls columns that have no names 0, 1 and so on. */
function countsColumns(cells: string[]): boolean {
  return cells.every((cell, i) => cell === String(i));
}

/** Whether most of its cells do. The others may be `n/a` or the like. */
export function holdsNumbers(rows: string[][], column: number): boolean {
  const cells = rows.map((cells) => cells[column]?.trim() ?? '').filter(isFilled);
  return 2 * cells.filter(isNumberInAnyNotation).length > cells.length;
}

/** Without a header the ends come first, unless the rows look like something else. */
function checkedFirstColumns(table: Table): Ends {
  const rows = table.head.rows.map(({ cells }) => cells);
  const isSquare = rows.length >= SMALLEST_MATRIX && rows.every((cells) => cells.length === rows.length);
  if (isSquare && rows.every((_, column) => holdsNumbers(rows, column))) {
    table.fail('this looks like a matrix, and agdot reads lists of edges', `if it is such a list, ${NAME_THE_ENDS}`);
  }
  const sources = new Set(rows.map(([source]) => source));
  const meetsSources = (column: number): boolean => rows.some((cells) => sources.has(cells[column]));
  if (!meetsSources(1) && meetsSources(2) && !holdsNumbers(rows, 2)) {
    table.fail('the ends are ambiguous: the names of column 1 come again in column 3, and not in 2', NAME_THE_ENDS);
  }
  return [0, 1];
}
