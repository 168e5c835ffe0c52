import { EffectiveValues, type NamedValue, ownDefaults } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { allSubgraphs } from '../../graph/subgraphs.js';
import { limitOf, limitRefusal } from '../../text/limits.js';
import { compareBytewise } from '../../text/value.js';
import { encodingOf, type WriteOptions } from '../../writer/write.js';

/** A graph as the lossless formats, JSON and GraphML, write it. A subgraph is treated as a graph of its own. */
export class GraphView {
  readonly nodes: Agnode[];
  readonly edges: Agedge[];
  /** At any depth, parents first. */
  readonly subgraphs: Agraph[];
  private readonly effective = new EffectiveValues();
  /** By kind, the attributes that `valuesOf` and `defaultsOf` have given. */
  private readonly mentioned = [new Set<string>(), new Set<string>(), new Set<string>()] as const;

  constructor(
    readonly graph: Agraph,
    options: WriteOptions,
  ) {
    this.nodes = assertLive(graph, AGRAPH).nodeList.toArray();
    this.edges = graph.edgeList.toArray();
    this.subgraphs = allSubgraphs(graph);
    this.checkNesting(options);
  }

  /** Whether the graph's text stands for the bytes of a charset that agdot cannot decode, and must go back as those. */
  get hasUndecodedCharset(): boolean {
    return encodingOf(this.graph) === 'windows-1252';
  }

  /** Every value that is set, the object's own or inherited. */
  valuesOf(object: Agobj): NamedValue[] {
    return this.mention(object.kind, this.effective.of(object).entries());
  }

  /** The node or edge defaults that the graph or one of its subgraphs sets. */
  defaultsOf(graph: Agraph, kind: ObjectKind): NamedValue[] {
    // A subgraph that is written on its own takes along the defaults of the graphs around it.
    if (graph === this.graph) return this.mention(kind, this.effective.defaultsIn(graph, kind).entries());
    const defaults = ownDefaults(graph, kind).sort(([a], [b]) => compareBytewise(a, b));
    return this.mention(kind, defaults);
  }

  /** The attributes that are declared and set nowhere. Ask after all values and defaults. */
  unusedAttributes(kind: ObjectKind): string[] {
    if (this.graph.parent) return [];
    const declared = [...this.graph.state.tables[kind].byName.keys()];
    return declared.filter((name) => !this.mentioned[kind].has(name)).sort(compareBytewise);
  }

  private mention(kind: ObjectKind, values: NamedValue[]): NamedValue[] {
    for (const [name] of values) this.mentioned[kind].add(name);
    return values;
  }

  private checkNesting(options: WriteOptions): void {
    const depths = new Map<Agraph | null, number>();
    for (const subgraph of this.subgraphs) {
      const depth = (depths.get(subgraph.parent) ?? 0) + 1;
      if (depth > limitOf(options, 'maxNesting')) throw limitRefusal(options, 'maxNesting');
      depths.set(subgraph, depth);
    }
  }
}
