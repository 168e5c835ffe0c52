// What `dot -Tjson`, `-Tjson0`, `-Tdot_json` and `-Txdot_json` write. `objects` has the subgraphs and then the nodes,
// and everything is referred to by its `_gvid`.
import type { NamedValue } from '../../../graph/attributes/index.js';
import { HtmlString } from '../../../text/value.js';
import { isRecordShape } from '../../../vocabulary/shapes.js';
import type { ForeignEdge, ForeignNode, ForeignSubgraph } from '../../foreign/foreign-graph.js';
import type { Notices } from '../../foreign/notices.js';
import { type Fields, firstOf, type JsonCursor } from '../cursor.js';
import { type Dialect, valuesOf } from './dialect.js';

const GRAPH_KEYS = ['name', 'directed', 'strict', '_subgraph_cnt', 'objects', 'edges'];
const SUBGRAPH_KEYS = ['name', '_gvid', 'subgraphs', 'nodes', 'edges'];
const DRAWING_OPERATIONS = /^_[a-z]*draw_$/;
const ANONYMOUS = /^%\d+$/;
/** The JSON does not say that a label is HTML, so one is taken for that if it has such an element. */
const HTML_ELEMENT = /<\/(?:table|font|b|i|u|o|s|sub|sup)>|<(?:br|img)\b[^<>]*\/>/i;
/** In a record, `<b>` may be a port. */
const TABLE = /^\s*<table\b/i;

export const graphviz: Dialect = {
  matches: (data) => data._subgraph_cnt !== undefined || firstOf(data.objects)._gvid !== undefined,
  read(data, cursor, notices) {
    const reader = new ObjectReader(data, cursor, notices);
    return {
      name: nameOf(data, cursor),
      isDirected: cursor.flag(data, 'directed') ?? true,
      isStrict: cursor.flag(data, 'strict') ?? false,
      values: reader.valuesOf(data, GRAPH_KEYS),
      nodes: reader.nodes(),
      edges: reader.edges(),
      subgraphs: reader.subgraphs(),
      conventions: null,
    };
  },
};

function nameOf(graph: Fields, cursor: JsonCursor): string | null {
  const name = cursor.optionalId(graph, 'name');
  return name === undefined || ANONYMOUS.test(name) ? null : name;
}

class ObjectReader {
  private readonly subgraphCount: number;
  // Each by its `_gvid`.
  private readonly nodeNames = new Map<unknown, string>();
  private readonly edgeIndexes = new Map<unknown, number>();

  constructor(
    private readonly data: Fields,
    private readonly cursor: JsonCursor,
    private readonly notices: Notices,
  ) {
    const count = data._subgraph_cnt ?? 0;
    this.subgraphCount = typeof count === 'number' ? count : cursor.expected('a number', count, '_subgraph_cnt');
  }

  *nodes(): Generator<ForeignNode> {
    for (const [node, index] of this.objects()) {
      if (index < this.subgraphCount) continue;
      const id = this.cursor.id(node, 'name');
      this.nodeNames.set(node._gvid ?? index, id);
      yield { id, values: this.valuesOf(node, ['name', '_gvid']) };
    }
  }

  edges(): Iterable<ForeignEdge> {
    const { cursor } = this;
    const endOf = (edge: Fields, key: string): string =>
      this.nodeNames.get(edge[key]) ?? cursor.expected("a node's _gvid", edge[key], key);
    return cursor.objects(this.data, 'edges', (edge, index) => {
      this.edgeIndexes.set(edge._gvid ?? index, index);
      const values = this.valuesOf(edge, ['_gvid', 'tail', 'head']);
      return { source: endOf(edge, 'tail'), target: endOf(edge, 'head'), values };
    });
  }

  *subgraphs(): Generator<ForeignSubgraph> {
    const { cursor } = this;
    const parents = new Map<unknown, number>();
    for (const [subgraph, index] of this.objects()) {
      if (index >= this.subgraphCount) continue;
      const members = <T>(key: string, known: Map<unknown, T>): T[] => [
        ...cursor.items(subgraph, key, (id) => known.get(id) ?? cursor.expected(`the _gvid of one of the ${key}`, id)),
      ];
      yield {
        name: nameOf(subgraph, cursor),
        parent: parents.get(subgraph._gvid ?? index),
        values: this.valuesOf(subgraph, SUBGRAPH_KEYS),
        nodes: members('nodes', this.nodeNames),
        edges: members('edges', this.edgeIndexes),
      };
      cursor.each(subgraph, 'subgraphs', (child) => void parents.set(child, index));
    }
  }

  valuesOf(object: Fields, skipped: string[]): NamedValue[] {
    const operations = Object.keys(object).filter((key) => DRAWING_OPERATIONS.test(key));
    if (operations.length > 0) this.notices.leaveOut('the drawing operations, which Graphviz works out again');
    const isRecord = typeof object.shape === 'string' && isRecordShape(object.shape);
    return valuesOf(object, [...skipped, ...operations], this.cursor).map(([name, value]) => {
      const isHtml = name.endsWith('label') && (isRecord ? TABLE : HTML_ELEMENT).test(String(value));
      return [name, isHtml ? new HtmlString(String(value)) : value];
    });
  }

  private objects(): Iterable<[Fields, number]> {
    return this.cursor.objects(this.data, 'objects', (object, index) => [object, index]);
  }
}
