import type { Agraph } from '../../graph/graph.js';
import { buildForeignGraph } from '../foreign/build.js';
import type { Reading } from '../foreign/tolerant-builder.js';
import type { ForeignOptions } from '../options.js';
import { type Fields, firstOf, isFields, type JsonCursor } from './cursor.js';
import { adjacency } from './dialects/adjacency.js';
import { cytoscape, isElement } from './dialects/cytoscape.js';
import { type Dialect, leaveOutOthers } from './dialects/dialect.js';
import { graphlib } from './dialects/graphlib.js';
import { graphviz } from './dialects/graphviz.js';
import { jsonGraph } from './dialects/json-graph.js';
import { endsOf, findLinks } from './dialects/link-ends.js';
import { nodeLink } from './dialects/node-link.js';
import { vis } from './dialects/vis.js';
import { isOwnNodeLink, serializedOfNodeLink } from './own-node-link.js';
import { isSerialized, SerializedReader } from './serialized.js';

/** Those that a graph is tried for before it is for graphology's layout, and then for node-link data. */
const DISTINCT_DIALECTS = [graphviz, cytoscape, graphlib, adjacency, jsonGraph, vis];
const LAYOUTS =
  'agdot reads its own JSON, and that of graphology, NetworkX, d3, Cytoscape, JSON Graph Format, graphlib, vis.js and Graphviz';
/** How deep a graph is looked for. Neo4j's answers have theirs at `results[0].data[0].graph`. */
const DEEPEST = 5;

/** Finds the graphs in parsed JSON, tells the dialect of each, and builds them. */
export class JsonImporter {
  private readonly graphs: Agraph[] = [];

  constructor(
    private readonly cursor: JsonCursor,
    private readonly reading: Reading,
    private readonly options: ForeignOptions,
  ) {}

  graphsOf(data: unknown): Agraph[] {
    if (Array.isArray(data)) this.readList(data);
    else this.readObject(data);
    return this.graphs;
  }

  /** A list of graphs, of Cytoscape's elements, or of links. */
  private readList(list: unknown[]): void {
    const first = firstOf(list);
    const isListOfGraphs = layoutOf(first) !== null;
    if (!isListOfGraphs && isElement(first)) this.build(cytoscape, this.cursor.wrap('elements', list));
    else if (!isListOfGraphs && endsOf(first)) this.build(nodeLink, this.cursor.wrap('links', list));
    else this.cursor.eachOf(list, (item) => this.readObject(item));
  }

  private readObject(data: unknown): void {
    if (!isFields(data)) return this.cursor.expected('an object that holds a graph', data);
    const isFound = this.search(data, undefined, 0);
    if (!isFound) this.cursor.fail('this is no graph: it has no "nodes"', LAYOUTS);
  }

  /**
   * Reads the graph that `value` is, or those that it wraps, and returns whether there is one.
   * @param key The nearest one that it stands under.
   */
  private search(value: unknown, key: string | undefined, depth: number): boolean {
    if (depth > DEEPEST) return false;
    if (Array.isArray(value)) return this.searchList(value, key, depth);
    if (!isFields(value)) return false;
    const layout = layoutOf(value, key);
    // Many objects have `nodes` of some other kind, so one that is wrapped needs more to show.
    if (layout === null || (depth > 0 && !isPlainlyGraph(value, layout, key))) return this.searchObject(value, depth);
    if (layout === 'serialized')
      this.graphs.push(new SerializedReader(this.cursor, this.reading, this.options).read(this.serialized(value)));
    else this.build(layout, value);
    return true;
  }

  private serialized(data: Fields): Fields {
    return isOwnNodeLink(data) ? serializedOfNodeLink(data, this.cursor) : data;
  }

  private searchList(list: unknown[], key: string | undefined, depth: number): boolean {
    const before = this.graphs.length;
    this.cursor.eachOf(list, (item) => void this.search(item, key, depth + 1));
    return this.graphs.length > before;
  }

  private searchObject(wrapper: Fields, depth: number): boolean {
    const holders: string[] = [];
    for (const key of Object.keys(wrapper)) {
      const isFound = this.cursor.within(key, () => this.search(wrapper[key], key, depth + 1));
      if (isFound) holders.push(key);
    }
    if (holders.length > 0) leaveOutOthers(wrapper, holders, this.reading.notices);
    return holders.length > 0;
  }

  private build(dialect: Dialect, data: Fields): void {
    const foreign = dialect.read(data, this.cursor, this.reading.notices);
    this.graphs.push(buildForeignGraph({ ...foreign, size: sizeOf(data) }, this.reading, this.options));
  }
}

/** How many items its lists have. Cytoscape's may lie one level down. */
function sizeOf(data: Fields): number {
  const parts = Object.values(isFields(data.elements) ? data.elements : data);
  return parts.reduce<number>((sum, part) => sum + (Array.isArray(part) ? part.length : 0), 0);
}

type Layout = Dialect | 'serialized';

function layoutOf(data: Fields, key?: string): Layout | null {
  if (data.agdotFormat !== undefined || isOwnNodeLink(data)) return 'serialized';
  const dialect = DISTINCT_DIALECTS.find((candidate) => candidate.matches(data, key));
  if (dialect) return dialect;
  if (isSerialized(data)) return 'serialized';
  return nodeLink.matches(data) ? nodeLink : null;
}

function isPlainlyGraph(data: Fields, layout: Layout, key?: string): boolean {
  if (key === 'graph' || key === 'graphs') return true;
  if (layout !== nodeLink && layout !== jsonGraph && layout !== 'serialized') return true;
  return findLinks(data) !== null;
}
