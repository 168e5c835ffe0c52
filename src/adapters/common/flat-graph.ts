import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { assertLive, describe } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { valueNamed } from '../../graph/attributes/index.js';
import { cite } from '../../text/display.js';
import { refusal } from '../../text/dot-error.js';
import type { Value } from '../../text/value.js';
import { edgeMapping, type FormatWriteOptions, type Mapping, nodeMapping } from '../options.js';

/** What a format has room for. */
export interface Capacity {
  name: string;
  properties: 'none' | 'numbers' | 'text';
  undirected: boolean;
  /** Whether some readers need a label on every node, so that `missingProperty` makes that column. */
  needsNodeLabels?: boolean;
  /** What fills the gaps of a column when `missingProperty` is not given. Empty leaves them. */
  defaultFiller?: (column: NonNullable<Column>, codec: Mapping['codec']) => string;
}

/** The places in one column that had no property, and were filled. */
export interface Gaps {
  kind: typeof AGNODE | typeof AGEDGE;
  attribute: string;
  count: number;
  filler: string;
}

/** The property of each node or of each edge; undefined where one has none. Null if there is no such column. */
export type Column = (Value | undefined)[] | null;

/** A graph as these formats see it: numbered nodes, a list of edges, and at most one property on each. */
export class FlatGraph {
  readonly nodes: Agnode[];
  readonly edges: Agedge[];
  readonly nodeColumn: Column;
  readonly edgeColumn: Column;
  readonly gaps: Gaps[] = [];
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
    this.nodeColumn = this.filledColumn(AGNODE, nodes, nodeMapping(options));
    this.edgeColumn = this.filledColumn(AGEDGE, this.edges, edgeMapping(options));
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

  private filledColumn(kind: Gaps['kind'], objects: (Agnode | Agedge)[], mapping: Mapping): Column {
    const { capacity } = this;
    const given = this.options.missingProperty?.toString();
    const isNeeded = capacity.properties === 'numbers' || (kind === AGNODE && capacity.needsNodeLabels);
    const fillsAll = Boolean(given) && isNeeded && mapping.isWanted !== false;
    const writesNames = kind === AGNODE && this.hasOwnNames && capacity.properties === 'text' && !fillsAll;
    const column = this.column(kind, objects, fillsAll ? { ...mapping, isWanted: true } : mapping, writesNames);
    const count = column?.filter(isGap).length ?? 0;
    if (!column || count === 0) return column;
    const filler = given ?? capacity.defaultFiller?.(column, mapping.codec);
    if (!filler) return column;
    this.gaps.push({ kind, attribute: mapping.attribute, count, filler });
    return column.map((value) => (isGap(value) ? filler : value));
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

function isGap(value: Value | undefined): boolean {
  return String(value ?? '') === '';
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
