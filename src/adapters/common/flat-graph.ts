import { indexerOf } from '../../graph/collections/sequence.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { assertLive, describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { valueNamed } from '../../graph/attributes/index.js';
import { cite } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import type { Value } from '../../text/value.js';
import { edgeMapping, type FormatWriteOptions, type PropertyMapping, nodeMapping } from '../options.js';

export type NodeOrEdgeKind = typeof AGNODE | typeof AGEDGE;

/** What a format can represent. */
export interface FormatTraits {
  name: string;
  properties: 'none' | 'numbers' | 'text';
  undirected: boolean;
  /** Whether some readers need a label on every node, so that `missingProperty` makes that column. */
  needsNodeLabels?: boolean;
  /** What fills the gaps of a column when `missingProperty` is not given. Empty leaves them. */
  defaultFiller?: (column: NonNullable<Column>, codec: PropertyMapping['codec']) => string;
}

/** The entries of one column that had no property, and were filled in. */
export interface Gaps {
  kind: NodeOrEdgeKind;
  attribute: string;
  count: number;
  filler: string;
}

/** The property of each node or of each edge; undefined where one has none. Null if there is no such column. */
export type Column = (Value | undefined)[] | null;

/** The edges as the VF formats list them. An edge is given by its index in {@link FlatGraph.edges}. */
export interface Adjacency {
  /** For each node, the edges that leave it. */
  outEdges: number[][];
  /** For each edge, the number of the node that it goes to. */
  heads: number[];
}

/** A graph as these formats see it: numbered nodes, a list of edges, and at most one property on each. */
export class FlatGraph {
  readonly nodes: Agnode[];
  readonly edges: Agedge[];
  readonly nodeColumn: Column;
  readonly edgeColumn: Column;
  readonly gaps: Gaps[] = [];
  /** Whether some node's name is not its number. */
  readonly hasOwnNames: boolean;
  /** The number of one of `nodes`. */
  readonly indexOf: (node: Agnode) => number;

  constructor(
    readonly graph: Agraph,
    readonly format: FormatTraits,
    readonly options: FormatWriteOptions,
  ) {
    const nodes = assertLive(graph, AGRAPH).nodeList.toArray();
    this.nodes = nodes;
    this.edges = graph.edgeList.toArray();
    this.indexOf = indexerOf(nodes);
    this.hasOwnNames = nodes.some(({ nameValue: name }, i) => name !== null && name !== String(i));
    this.nodeColumn = this.filledColumn(AGNODE, nodes, nodeMapping(options));
    this.edgeColumn = this.filledColumn(AGEDGE, this.edges, edgeMapping(options));
  }

  /** Parallel undirected edges all leave the same end, so that no reader takes two for the two halves of one. */
  adjacency(): Adjacency {
    const outEdges = this.nodes.map((): number[] => []);
    const heads: number[] = [];
    const directionsUsed = this.graph.desc.directed ? null : new Set<string>();
    this.edges.forEach((edge, i) => {
      let tail = this.indexOf(edge.tail);
      let head = this.indexOf(edge.head);
      if (directionsUsed?.has(`${head} ${tail}`)) [tail, head] = [head, tail];
      directionsUsed?.add(`${tail} ${head}`);
      outEdges[tail]!.push(i);
      heads.push(head);
    });
    return { outEdges, heads };
  }

  /** Refuses a node or an edge that the format cannot encode. */
  refuse(object: Agnode | Agedge, reason: string): never {
    const message = `${describe(object)} cannot be written as ${this.format.name}: ${reason}`;
    throw refusal('unwritable', message, undefined, this.options.file);
  }

  /** Refuses the first property in which `forbidden` finds something. */
  refuseProperties(forbidden: RegExp, fault: string): void {
    const check = (objects: (Agnode | Agedge)[], column: Column): void => {
      if (!column) return;
      objects.forEach((object, i) => {
        const text = String(column[i] ?? '');
        if (forbidden.test(text)) this.refuse(object, `its property ${cite(text)} ${fault}`);
      });
    };
    check(this.nodes, this.nodeColumn);
    check(this.edges, this.edgeColumn);
  }

  /** The column as it is to be written. The gaps that it fills are noted in `gaps`. */
  private filledColumn(kind: NodeOrEdgeKind, objects: (Agnode | Agedge)[], mapping: PropertyMapping): Column {
    const { format } = this;
    if (mapping.isWanted === false || format.properties === 'none') return null;

    const givenFiller = this.options.missingProperty?.toString();
    const needsColumn = format.properties === 'numbers' || (kind === AGNODE && format.needsNodeLabels === true);
    const fillsEveryGap = needsColumn && Boolean(givenFiller);
    const fallsBackOnNames = kind === AGNODE && this.hasOwnNames && format.properties === 'text' && !fillsEveryGap;
    const isForced = fillsEveryGap || mapping.isWanted === true;
    const declaration = this.graph.state.tables[kind].byName.get(mapping.attribute);
    if (!declaration && !mapping.codec && !isForced && !fallsBackOnNames) return null;

    const column = objects.map((object) => {
      const property = propertyOf(object, mapping);
      if (property !== undefined || !fallsBackOnNames) return property;
      return object.nameValue || undefined;
    });
    // An attribute that is declared and never given a value is what an empty column was read as.
    const wasEmptyColumn = declaration !== undefined && !declaration.current;
    if (!isForced && !wasEmptyColumn && column.every((value) => value === undefined)) return null;

    const count = column.filter(isGap).length;
    if (count === 0) return column;
    const filler = givenFiller ?? format.defaultFiller?.(column, mapping.codec);
    if (!filler) return column;
    this.gaps.push({ kind, attribute: mapping.attribute, count, filler });
    return column.map((value) => (isGap(value) ? filler : value));
  }
}

function isGap(value: Value | undefined): boolean {
  return String(value ?? '') === '';
}

/** The codec's record if the object has one, and else its attribute. */
export function propertyOf(object: Agnode | Agedge, { attribute, codec }: PropertyMapping): Value | undefined {
  const record = codec && object.extras?.records?.find(codec.record);
  if (record) return codec.print(record.data);
  const value = valueNamed(object, attribute);
  return standsForName(object.kind, attribute, value) ? undefined : value;
}

/** This is how Graphviz writes that a node has no label but its name. */
export function standsForName(kind: ObjectKind, attribute: string, value: Value | undefined): boolean {
  return value === '\\N' && kind === AGNODE && attribute === 'label';
}
