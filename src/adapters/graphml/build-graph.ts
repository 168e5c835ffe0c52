import type { Agraph } from '../../graph/graph.js';
import { includeEdge, includeNode } from '../../graph/membership.js';
import { cite } from '../../text/display.js';
import { clusterNameOf, type Group } from '../foreign/groups.js';
import { type Reading, TolerantBuilder } from '../foreign/tolerant-builder.js';
import { translate } from '../foreign/translation/translate.js';
import type { ForeignOptions } from '../options.js';
import { GraphBuilder } from '../stored/graph-builder.js';
import type { XmlDocument } from './elements.js';
import type { EdgeOutline, GraphOutline, Key, NodeOutline, Scope, SubgraphOutline } from './outline.js';
import { applyGraphics } from './yed/apply.js';

/** Makes the graph of an outline, once. */
export class OutlineBuilder {
  private readonly builder: GraphBuilder;
  private readonly subgraphs = new Map<string, Agraph>();

  constructor(
    private readonly outline: GraphOutline,
    private readonly document: XmlDocument,
    private readonly reading: Reading,
    private readonly options: ForeignOptions,
  ) {
    const directed = outline.isDirected || outline.edges.some((edge) => edge.isDirected);
    const desc = { directed, strict: outline.isStrict, no_loop: !outline.allowsLoops };
    this.builder = outline.isOwn
      ? new GraphBuilder(outline.name, desc, reading.counts, reading.fail)
      : new TolerantBuilder(outline.name, desc, reading, { keepsKeyAttribute: !options.translate });
  }

  /** @param keysWithFallbacks The file's keys that have a `default`. */
  build(keysWithFallbacks: Key[]): Agraph {
    const { outline, builder } = this;
    const { notices } = this.reading;
    const isTranslated = Boolean(this.options.translate) && !outline.isOwn;
    if (outline.hasUndecodedCharset) builder.graph.state.sourceEncoding = 'windows-1252';
    for (const { kinds, name, fallback } of [...keysWithFallbacks, ...outline.declared]) {
      for (const kind of kinds) builder.declare(kind, name, fallback);
    }
    if (!outline.isOwn) applyGraphics(outline, builder, isTranslated, notices);
    this.fill(builder.graph, outline);
    for (const subgraph of outline.subgraphs) this.addSubgraph(subgraph);
    const groups = outline.nodes.filter((node) => node.isGroup);
    for (const group of groups) this.addCluster(group);
    for (const node of this.nodesInOrder(groups.length > 0)) this.addNode(node);
    for (const edge of outline.edges) this.addEdge(edge);
    const graph = builder.finish();
    if (!isTranslated) return graph;
    const clusters = groups.map(({ id }): Group => ({ id, cluster: this.subgraph(id), node: builder.findNode(id) }));
    const hasGeometry = outline.nodes.some(({ graphics }) => graphics?.geometry);
    notices.translated(translate(graph, hasGeometry ? { unit: 'inches' } : {}, clusters));
    return graph;
  }

  private fill(graph: Agraph, { values, defaults }: Scope): void {
    this.builder.setAll(graph, values);
    for (const [{ kinds, name }, value] of defaults) {
      for (const kind of kinds) this.builder.setDefault(graph, kind, name, value);
    }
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
    const name = clusterNameOf(group.id);
    const cluster = this.subgraphs.get(group.id) ?? this.builder.addSubgraph(this.subgraph(group.group?.id), name);
    this.subgraphs.set(group.id, cluster);
    this.builder.setAll(cluster, group.values);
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
    this.builder.setAll(node, outline.values);
    includeNode(this.subgraph(outline.isGroup ? outline.id : outline.group?.id), node);
    for (const holder of this.holdersIn(outline.holders)) includeNode(holder, node);
  }

  private addEdge(outline: EdgeOutline): void {
    const { builder } = this;
    this.document.place = outline;
    const edge = builder.addEdge(builder.node(outline.source), builder.node(outline.target), outline.key);
    if (!outline.isDirected) builder.markUndirected(edge);
    this.builder.setAll(edge, outline.values);
    for (const holder of this.holdersIn(outline.holders)) includeEdge(holder, edge);
  }
}
