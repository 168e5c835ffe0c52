import {
  declareAttribute,
  type NamedValue,
  obtainAttribute,
  setDefault,
  setValue,
} from '../../graph/attributes/index.js';
import { createEdge, findEdge } from '../../graph/edges.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { type Agdesc, AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../graph/kinds.js';
import { describe } from '../../graph/liveness.js';
import { createNode, nodeNamed } from '../../graph/nodes.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { createRoot } from '../../graph/roots.js';
import { obtainSubgraph, subgraphNamed } from '../../graph/subgraphs.js';
import { cite } from '../../text/display.js';
import type { Value } from '../../text/value.js';
import type { Counts } from '../common/counts.js';
import type { Fail } from '../common/text-input.js';

interface Default {
  graph: Agraph;
  kind: ObjectKind;
  name: string;
  value: Value;
}

/**
 * Builds a graph from a file that gives each object all its values, and each node an ID. Nothing may be inherited, so
 * defaults and the values of graphs are set last. The graph has the default ID discipline, which refuses nothing.
 */
export class GraphBuilder {
  readonly graph: Agraph;
  /** The nodes whose ID is not their name, which few have. The graph's own table finds the others. */
  private readonly aliases = new Map<string, Agnode>();
  private readonly aliased = new Set<Agnode>();
  private readonly depths = new Map<Agraph, number>();
  private readonly defaults: Default[] = [];

  constructor(
    name: Value | null,
    desc: Agdesc,
    protected readonly counts: Counts,
    private readonly fail: Fail,
  ) {
    this.graph = createRoot(name, desc);
  }

  findNode(id: string): Agnode | null {
    const named = nodeNamed(this.graph, id);
    if (this.aliases.size === 0) return named;
    return this.aliases.get(id) ?? (named && !this.aliased.has(named) ? named : null);
  }

  node(id: string): Agnode {
    return this.findNode(id) ?? this.fail(`there is no node ${cite(id)}`, 'add it to the nodes, or correct it here');
  }

  addNode(id: string, name: Value | null): Agnode {
    const { graph } = this;
    if (name !== null && nodeNamed(graph, name)) return this.repeatedNode(id, name);
    if (this.aliases.size > 0 || name !== id) {
      if (this.findNode(id)) return this.repeatedNode(id, id);
    }
    const node = createNode(graph, graph.state.naming.reserve(AGNODE, name))!;
    if (name !== id) {
      this.aliases.set(id, node);
      this.aliased.add(node);
    }
    return node;
  }

  /** @param taken The ID, or the name, that another node has. */
  protected repeatedNode(_id: string, taken: Value): Agnode {
    return this.fail(`there are two nodes ${cite(String(taken))}`);
  }

  addEdge(tail: Agnode, head: Agnode, key: Value | null): Agedge {
    const { graph } = this;
    if (graph.desc.no_loop && tail === head)
      this.fail(`this is a loop at ${describe(tail)}, and the graph allows none`);
    const earlier = key !== null || graph.desc.strict ? findEdge(graph, tail, head, key) : null;
    if (earlier) {
      const reason = key === null ? 'the graph is strict' : 'both have the same key';
      this.fail(`this repeats ${describe(earlier)}, and ${reason}`);
    }
    return createEdge(graph, tail, head, graph.state.naming.reserve(AGEDGE, key))!;
  }

  /** DOT has one kind of edge in a graph, so in a digraph an undirected edge is one without arrowheads. */
  markUndirected(edge: Agedge): void {
    if (this.graph.desc.directed) this.set(edge, 'dir', 'none');
  }

  addSubgraph(parent: Agraph, name: Value | null): Agraph {
    const depth = (this.depths.get(parent) ?? 0) + 1;
    this.counts.checkNesting(depth);
    if (name !== null && subgraphNamed(parent, name)) {
      this.fail(`there are two subgraphs ${cite(String(name))} with one parent`);
    }
    const subgraph = obtainSubgraph(parent, name)!;
    this.depths.set(subgraph, depth);
    return subgraph;
  }

  set(object: Agobj, name: string, value: Value): void {
    if (object.kind === AGRAPH) this.setDefault(object, AGRAPH, name, value);
    else setValue(object, obtainAttribute(this.graph, object.kind, name), value);
  }

  setAll(object: Agobj, values: NamedValue[]): void {
    // Taking each pair apart with a pattern would cost an iterator.
    for (const pair of values) this.set(object, pair[0], pair[1]);
  }

  /** A default for the objects that are added after reading. */
  setDefault(graph: Agraph, kind: ObjectKind, name: string, value: Value): void {
    this.defaults.push({ graph, kind, name, value });
  }

  /** @param value A default that the file's own objects take too. */
  declare(kind: ObjectKind, name: string, value?: Value): void {
    if (!this.graph.state.tables[kind].byName.has(name)) declareAttribute(this.graph, kind, name, value);
  }

  finish(): Agraph {
    for (const { graph, kind, name, value } of this.defaults) {
      setDefault(graph, obtainAttribute(graph, kind, name), value, 'call');
    }
    return this.graph;
  }
}
