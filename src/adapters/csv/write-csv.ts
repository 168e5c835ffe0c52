import type { Agraph } from '../../graph/graph.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import { lostGraphs, reportAsLost } from '../common/losses.js';
import type { CsvWriteOptions } from '../options.js';
import { EXACT_MARK, exactCell, guarded, plainCell } from './cells.js';
import { needsExactMark } from './exactness.js';
import { papaparse } from '../common/packages.js';
import { type Sheet, Sheets } from './sheets.js';

/** Spreadsheets split at any of these, whichever the file uses. */
const ANY_SEPARATOR = /[,;\t|]/;
const ROWS_PER_PIECE = 1000;

/**
 * Writes a graph's edges as CSV or TSV, and warns of what that cannot hold. No cell runs as a formula.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b [weight=2] }');
 * writeCsv(graph); // 'source,target,weight\na,b,2\n'
 * ```
 */
export function writeCsv(graph: Agraph, options: CsvWriteOptions = {}): string {
  return collectText((emit) => streamCsv([graph], emit, options));
}

/**
 * The same, with a table of the nodes and their attributes.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b; c [color=red] }');
 * writeCsvTables(graph).nodes; // 'id,color\na,\nb,\nc,red\n'
 * ```
 */
export function writeCsvTables(graph: Agraph, options: CsvWriteOptions = {}): { edges: string; nodes: string } {
  let nodes = '';
  const onNodeTable = (text: string): void => {
    nodes = text;
  };
  const edges = writeCsv(graph, { ...options, onNodeTable });
  return { edges, nodes };
}

/** A file holds one graph. */
export function streamCsv([graph, ...others]: Agraph[], emit: (piece: string) => void, options: CsvWriteOptions): void {
  const { separator = ',', onNodeTable } = options;
  if (![',', ';', '\t'].includes(separator)) throw new RangeError('separator must be a comma, a semicolon or a tab');
  const sheets = new Sheets(graph!, options);
  const edges = sheets.ofEdges();
  const nodes = onNodeTable && sheets.ofNodes();
  const losses = [...lostGraphs(others), ...sheets.losses(nodes !== undefined)];
  reportAsLost(separator === '\t' ? 'tsv' : 'csv', losses, options);
  writeSheet(edges, separator, emit);
  if (nodes) onNodeTable(collectText((emitNodes) => writeSheet(nodes, separator, emitNodes)));
}

function writeSheet(sheet: Sheet, separator: string, emit: (piece: string) => void): void {
  const sink = new TextSink(emit);
  const isExact = needsExactMark(sheet);
  const spell = isExact ? exactCell : plainCell;
  const config = { delimiter: separator, newline: '\n', quotes: (cell: string) => ANY_SEPARATOR.test(cell) };
  const write = (rows: string[][]): void => sink.write(`${papaparse().unparse(rows, config)}\n`);

  const names = sheet.attributes.map((name) => (isExact && isReserved(name) ? guarded(name) : spell(name)));
  let rows = [[...sheet.ownColumns, ...names, ...(isExact ? [EXACT_MARK] : [])]];
  for (const texts of sheet.rows()) {
    if (rows.length === ROWS_PER_PIECE) {
      write(rows);
      rows = [];
    }
    const cells = texts.map((text) => (text === undefined ? '' : spell(text)));
    rows.push(isExact ? [...cells, ''] : cells);
  }
  write(rows);
  sink.flush();
}

/** Whether a column of that name could be taken for one of the table's own. */
function isReserved(name: string): boolean {
  return /^\s*(?:source|target|type|key|id)\s*$|^agdot:/i.test(name);
}
