import type { Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../graph/kinds.js';
import { assertLive, describe } from '../graph/liveness.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { valueNamed } from '../graph/values.js';
import { cite } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import type { Value } from '../text/value.js';
import { edgeMapping, type FormatWriteOptions, type Mapping, nodeMapping } from './options.js';

/** What a format has room for. */
export interface Capacity {
  name: string;
  properties: 'none' | 'numbers' | 'text';
  undirected: boolean;
}

/** The property of each node or of each edge; undefined where one has none. Null if there is no such column. */
export type Column = (Value | undefined)[] | null;

/** A graph as these formats see it: numbered nodes, a list of edges, and at most one property on each. */
export class FlatGraph {
  readonly nodes: Agnode[];
  readonly edges: Agedge[];
  readonly nodeColumn: Column;
  readonly edgeColumn: Column;
  /** Whether some node's name is not its number. */
  readonly hasOwnNames: boolean;
  private readonly indexes: Map<Agnode, number> | null;

  constructor(
    readonly graph: Agraph,
    readonly capacity: Capacity,
    readonly options: FormatWriteOptions,
  ) {
    const nodes = (this.nodes = assertLive(graph, AGRAPH).nodeList.toArray());
    this.edges = graph.edgeList.toArray();
    this.indexes = (nodes.at(-1)?.seq ?? 0) === nodes.length ? null : new Map(nodes.map((node, i) => [node, i]));
    this.hasOwnNames = nodes.some(({ name }, i) => name !== null && name !== String(i));
    const writesNames = this.hasOwnNames && capacity.properties === 'text';
    this.nodeColumn = this.column(AGNODE, nodes, nodeMapping(options), writesNames);
    this.edgeColumn = this.column(AGEDGE, this.edges, edgeMapping(options), false);
  }

  indexOf(node: Agnode): number {
    return this.indexes ? this.indexes.get(node)! : node.seq - 1;
  }

  /**
   * For each node, the places in `edges` of those that leave it, and for each edge the node that it goes to.
   * Parallel undirected edges all leave the same end, lest a reader take two for the two halves of one.
   */
  outLists(): { lists: number[][]; heads: number[] } {
    const lists = this.nodes.map((): number[] => []);
    const ways = this.graph.desc.directed ? null : new Set<string>();
    const heads = this.edges.map((edge, i) => {
      let tail = this.indexOf(edge.tail);
      let head = this.indexOf(edge.head);
      if (ways?.has(`${head} ${tail}`)) [tail, head] = [head, tail];
      ways?.add(`${tail} ${head}`);
      lists[tail]!.push(i);
      return head;
    });
    return { lists, heads };
  }

  /** Refuses a node or an edge that the format cannot encode. */
  refuse(object: Agnode | Agedge, reason: string): never {
    const message = `${describe(object)} cannot be written as ${this.capacity.name}: ${reason}`;
    throw refusal('unwritable', message, undefined, this.options.file);
  }

  /** Refuses the first property in which `forbidden` finds something. */
  refuseProperties(forbidden: RegExp, fault: string): void {
    const check = (objects: (Agnode | Agedge)[], column: Column): void =>
      column?.forEach((value = '', i) => {
        if (forbidden.test(String(value))) this.refuse(objects[i]!, `its property ${cite(String(value))} ${fault}`);
      });
    check(this.nodes, this.nodeColumn);
    check(this.edges, this.edgeColumn);
  }

  private column(
    kind: typeof AGNODE | typeof AGEDGE,
    objects: (Agnode | Agedge)[],
    mapping: Mapping,
    writesNames: boolean,
  ): Column {
    if (mapping.isWanted === false || this.capacity.properties === 'none') return null;
    const declaration = this.graph.state.tables[kind].byName.get(mapping.attribute);
    if (!declaration && !mapping.codec && !mapping.isWanted && !writesNames) return null;
    const column = objects.map((object) => propertyOf(object, mapping) ?? ((writesNames && object.name) || undefined));
    // An attribute that is declared and never given a value is what an empty column was read as.
    const isKept = mapping.isWanted ?? (declaration && !declaration.current);
    return isKept || column.some((value) => value !== undefined) ? column : null;
  }
}

export function propertyOf(object: Agnode | Agedge, { attribute, codec }: Mapping): Value | undefined {
  const record = codec && object.extras?.records?.find(codec.record);
  if (record) return codec.print(record.data);
  const value = valueNamed(object, attribute);
  return standsForName(object.kind, attribute, value) ? undefined : value;
}

/** This is how Graphviz writes that a node has no label but its name. */
export function standsForName(kind: ObjectKind, attribute: string, value: Value | undefined): boolean {
  return value === '\\N' && kind === AGNODE && attribute === 'label';
}
