import type { NamedValue } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { includeEdge, includeNode } from '../../graph/membership.js';
import { isClusterName } from '../../graph/subgraphs.js';
import { cite } from '../../text/display.js';
import type { Counts } from '../common/counts.js';
import { GraphBuilder } from '../stored/graph-builder.js';
import type { XmlDocument } from './elements.js';
import type { EdgeOutline, GraphOutline, Key, NodeOutline, Scope, SubgraphOutline } from './outline.js';

/** Makes the graph of an outline, once. */
export class OutlineBuilder {
  private readonly builder: GraphBuilder;
  private readonly subgraphs = new Map<string, Agraph>();

  constructor(
    private readonly outline: GraphOutline,
    private readonly document: XmlDocument,
    counts: Counts,
  ) {
    const directed = outline.isDirected || outline.edges.some((edge) => edge.isDirected);
    const desc = { directed, strict: outline.isStrict, no_loop: !outline.allowsLoops };
    this.builder = new GraphBuilder(outline.name, desc, counts, document.fail);
  }

  /** @param keysWithFallbacks The file's keys that have a `default`. */
  build(keysWithFallbacks: Key[]): Agraph {
    const { outline, builder } = this;
    if (outline.hasUndecodedCharset) builder.graph.state.sourceEncoding = 'windows-1252';
    for (const { kinds, name, fallback } of [...keysWithFallbacks, ...outline.declared]) {
      for (const kind of kinds) builder.declare(kind, name, fallback);
    }
    this.fill(builder.graph, outline);
    for (const subgraph of outline.subgraphs) this.addSubgraph(subgraph);
    const groups = outline.nodes.filter((node) => node.isGroup);
    for (const group of groups) this.addCluster(group);
    for (const node of this.nodesInOrder(groups.length > 0)) this.addNode(node);
    for (const edge of outline.edges) this.addEdge(edge);
    return builder.finish();
  }

  private fill(graph: Agraph, { values, defaults }: Scope): void {
    this.setAll(graph, values);
    for (const [{ kinds, name }, value] of defaults) {
      for (const kind of kinds) this.builder.setDefault(graph, kind, name, value);
    }
  }

  private setAll(object: Agobj, values: NamedValue[]): void {
    for (const [name, value] of values) this.builder.set(object, name, value);
  }

  private subgraph(id: string | undefined): Agraph {
    if (id === undefined) return this.builder.graph;
    return this.subgraphs.get(id) ?? this.document.fail(`no subgraph before this has the id ${cite(id)}`);
  }

  private holdersIn(list: string | undefined): Agraph[] {
    return list?.match(/\S+/g)?.map((id) => this.subgraph(id)) ?? [];
  }

  private addSubgraph(outline: SubgraphOutline): void {
    this.document.place = outline;
    if (this.subgraphs.has(outline.id)) this.document.fail(`two subgraphs have the id ${cite(outline.id)}`);
    const subgraph = this.builder.addSubgraph(this.subgraph(outline.parent), outline.name);
    this.subgraphs.set(outline.id, subgraph);
    this.fill(subgraph, outline);
  }

  /** In agdot's own files the cluster is among the subgraphs already. */
  private addCluster(group: NodeOutline): void {
    this.document.place = group;
    const name = isClusterName(group.id) ? group.id : `cluster_${group.id}`;
    const cluster = this.subgraphs.get(group.id) ?? this.builder.addSubgraph(this.subgraph(group.group?.id), name);
    this.subgraphs.set(group.id, cluster);
    this.setAll(cluster, group.values);
  }

  /** No edge can end at a cluster, so a group at which one does is a node as well. */
  private nodesInOrder(hasGroups: boolean): NodeOutline[] {
    const { nodes, edges } = this.outline;
    const ends = new Set(hasGroups ? edges.flatMap(({ source, target }) => [source, target]) : []);
    return nodes.filter((node) => !node.isGroup || ends.has(node.id)).sort((a, b) => a.order - b.order);
  }

  private addNode(outline: NodeOutline): void {
    this.document.place = outline;
    const node = this.builder.addNode(outline.id, outline.name);
    this.setAll(node, outline.values);
    includeNode(this.subgraph(outline.isGroup ? outline.id : outline.group?.id), node);
    for (const holder of this.holdersIn(outline.holders)) includeNode(holder, node);
  }

  private addEdge(outline: EdgeOutline): void {
    const { builder } = this;
    this.document.place = outline;
    const edge = builder.addEdge(builder.node(outline.source), builder.node(outline.target), outline.key);
    if (!outline.isDirected) builder.markUndirected(edge);
    this.setAll(edge, outline.values);
    for (const holder of this.holdersIn(outline.holders)) includeEdge(holder, edge);
  }
}
