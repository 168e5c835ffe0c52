import type { Agraph } from '../../graph/graph.js';
import { cite } from '../../text/display.js';
import { Counts } from '../common/counts.js';
import type { Fail } from '../common/text-input.js';
import { buildForeignGraph } from '../foreign/build.js';
import type { ForeignEdge, ForeignGraph, ForeignNode } from '../foreign/foreign-graph.js';
import { Notices } from '../foreign/notices.js';
import type { CsvReadOptions } from '../options.js';
import { Columns } from './columns.js';
import { columnOf, findEnds, headerTestOf } from './ends.js';
import { isComment } from './head.js';
import { type Ends, isDirection, namedId } from './names.js';
import { Table } from './table.js';

/** How SNAP and KONECT say it, in a comment above the edges. */
const UNDIRECTED_COMMENT = /^(?:# *undirected graph|% *sym)\b/i;

/**
 * Reads an edge list in CSV or TSV, as spreadsheets and other programs save it, with a table of nodes if there is one.
 * The list has one graph, or none for an empty file.
 * @throws {@link DotError} with the line of a row that is faulty or ambiguous.
 * @example
 * ```ts
 * const [graph] = readCsv('From;To;Weight\na;b;0,5\n');
 * writeDot(graph); // 'digraph {\n  a -> b [weight=0.5];\n}\n'
 * ```
 */
export function readCsv(input: string | Uint8Array, options: CsvReadOptions = {}): Agraph[] {
  if (![undefined, ',', '.'].includes(options.decimal)) throw new RangeError("decimal must be ',' or '.'");
  const edges = new Table(input, options, headerTestOf(options));
  const nodes =
    options.nodes === undefined ? undefined : new Table(options.nodes, { ...options, file: options.nodesFile });
  const hasOnlyComments = edges.head.rows.every(isComment);
  const isEmpty = hasOnlyComments || !/[^\s,;]/.test(edges.text);
  if (isEmpty && !nodes) return [];
  return [new EdgeListReader(edges, nodes, options).read(isEmpty)];
}

class EdgeListReader {
  /** The table that an error is about. */
  private current: Table;

  constructor(
    private readonly edges: Table,
    private readonly nodes: Table | undefined,
    private readonly options: CsvReadOptions,
  ) {
    this.current = edges;
  }

  read(isEmpty: boolean): Agraph {
    const { edges, nodes, options } = this;
    const ends = isEmpty ? undefined : findEnds(edges);
    const type = directionColumnOf(edges, ends ?? []);
    const isNeo4j = edges.firstCells.includes(':TYPE');
    const foreign: ForeignGraph = {
      isDirected: !options.undirected && isDirected(edges, type),
      nodes: nodes && this.nodesOf(nodes),
      edges: ends ? this.edgesOf(ends, type) : [],
      conventions: edges.isExact || nodes?.isExact ? null : { ...(isNeo4j && { edgeLabel: 'type' }) },
    };
    const fail: Fail = (...problem) => this.current.fail(...problem);
    const notices = noticesAbout(() => this.current, options);
    const graph = buildForeignGraph(foreign, { counts: new Counts(options, fail), fail, notices }, options);
    nodes?.notices.finish();
    edges.notices.finish();
    notices.finish();
    return graph;
  }

  private *nodesOf(table: Table): Generator<ForeignNode> {
    this.current = table;
    const { idColumn } = this.options;
    const column = idColumn === undefined ? namedId(table.firstCells) : columnOf(table, idColumn);
    const columns = new Columns(table, [column]);
    for (const cells of table.body(columns.width)) {
      const id = table.textOf(cells[column]);
      if (id === undefined) table.notices.leaveOutElements('the rows without an ID', table.place);
      else yield { id, values: columns.valuesIn(cells) };
    }
    this.current = this.edges;
  }

  private *edgesOf(ends: Ends, type: number | undefined): Generator<ForeignEdge | ForeignNode> {
    const table = this.edges;
    const key = table.isExact ? table.firstCells.indexOf('key') : -1;
    const columns = new Columns(table, [...ends, type, key]);
    for (const cells of table.body(columns.width)) {
      const source = table.textOf(cells[ends[0]]);
      const target = table.textOf(cells[ends[1]]);
      if (source === undefined || target === undefined) {
        yield* this.loneNode(source ?? target, cells, columns);
        continue;
      }
      const isUndirected = type !== undefined && /^\s*un/i.test(cells[type] ?? '');
      yield { source, target, key: table.textOf(cells[key]), values: columns.valuesIn(cells), isUndirected };
    }
  }

  /** A row with one end, such as that of the person who reports to nobody, gives a node. */
  private *loneNode(id: string | undefined, cells: string[], columns: Columns): Generator<ForeignNode> {
    const { notices, place } = this.edges;
    if (isComment({ ...place, cells })) return;
    if (id === undefined) return notices.leaveOutElements('the rows without ends', place);
    notices.warnOnce('one end', `this row has one end, so ${cite(id)} and others like it are nodes without that edge`);
    if (columns.valuesIn(cells).length > 0) notices.leaveOutElements('the values in rows with one end', place);
    yield { id, values: [] };
  }
}

/** Gephi's column `Type`, if that is what it is. */
function directionColumnOf(table: Table, ends: number[]): number | undefined {
  if (!table.hasHeader) return undefined;
  const column = table.firstCells.findIndex((name, i) => /^\s*type\s*$/i.test(name) && !ends.includes(i));
  if (column < 0) return undefined;
  for (const text of table.textsIn(column)) {
    if (!isDirection(text)) return undefined;
  }
  return column;
}

function isDirected(table: Table, type: number | undefined): boolean {
  if (type === undefined) return !table.head.titles.some(({ cells }) => UNDIRECTED_COMMENT.test(cells.join(' ')));
  // Without any edge, the column itself says so.
  let hasUndirected = table.head.rows.length === 1;
  for (const text of table.textsIn(type)) {
    if (/^directed/i.test(text)) return true;
    hasUndirected = true;
  }
  return !hasUndirected;
}

/** For the builder, which goes through both tables. */
function noticesAbout(current: () => Table, options: CsvReadOptions): Notices {
  const about = {
    ...options,
    get file() {
      return current().options.file;
    },
    get text() {
      return current().text;
    },
    place: () => current().place,
  };
  return new Notices(about, about);
}
