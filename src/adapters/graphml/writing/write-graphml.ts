import type { NamedValue } from '../../../graph/attributes/index.js';
import type { Agraph } from '../../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, type ObjectKind } from '../../../graph/kinds.js';
import { membersOf } from '../../../graph/membership.js';
import type { Agedge, Agnode } from '../../../graph/objects.js';
import { collectText, TextSink } from '../../../text/text-sink.js';
import { textOf, type Value } from '../../../text/value.js';
import type { WriteOptions } from '../../../writer/write.js';
import { ClusterTree, type Step } from '../../common/cluster-tree.js';
import { linesIn } from '../../common/labels.js';
import { jsonName } from '../../json/to-json.js';
import { GraphView } from '../../stored/graph-view.js';
import { Ids } from '../../stored/ids.js';
import {
  AGDOT_NAMESPACE,
  element,
  exactText,
  fitsXml,
  GRAPHML_NAMESPACE,
  GRAPHML_VERSION,
  jsonAttribute,
  xmlAttribute,
  xmlText,
} from '../xml.js';
import { KeyList } from './key-list.js';
import { YED_KEYS, YED_NAMESPACE, YedGraphics } from './yed-graphics.js';

/** The key of the `data` that holds what GraphML has no element for. */
const STRUCTURE_KEY = 'agdot';
const CLUSTER_KEY = 'cluster';
const CLUSTER_LABEL_KEY = 'cluster_label';

/** Options of {@link writeGraphml}. With any of them, agdot reads the same graph back. */
export interface GraphmlOptions extends WriteOptions {
  /** Nests no graph, and gives each node its `cluster` and `cluster_label` instead: for igraph and NetworkX. */
  flat?: boolean;
  /** Adds yEd's graphics: labels, shapes, colours, arrows and positions. */
  yed?: boolean;
}

/**
 * Writes all of a graph, or of several, as GraphML. Clusters are nested graphs.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b }');
 * writeGraphml(graph).includes('<edge source="a" target="b"/>'); // true
 * ```
 */
export function writeGraphml(graphs: Agraph | Agraph[], options: GraphmlOptions = {}): string {
  return collectText((emit) => streamGraphml([graphs].flat(), emit, options));
}

export function streamGraphml(graphs: Agraph[], emit: (piece: string) => void, options: GraphmlOptions): void {
  const keys = new KeyList();
  const sink = new TextSink(emit);
  const writers = graphs.map((graph) => new GraphWriter(new GraphView(graph, options), keys, sink, options));
  const yed = options.yed ? ` xmlns:y="${YED_NAMESPACE}"` : '';
  sink.line('<?xml version="1.0" encoding="UTF-8"?>');
  sink.open(
    `<graphml xmlns="${GRAPHML_NAMESPACE}"${yed} xmlns:agdot="${AGDOT_NAMESPACE}" agdot:version="${GRAPHML_VERSION}">`,
  );
  for (const line of keys.elements()) sink.line(line);
  for (const writer of writers) writer.write();
  sink.close('</graphml>');
  sink.flush();
}

/** Declares a graph's keys when it is made, and writes the graph later. */
class GraphWriter {
  private readonly ids: Ids;
  private readonly tree: ClusterTree;
  /** Those that are written as nested graphs. */
  private readonly clusters: Set<Agraph>;
  private readonly steps: Step[];
  private readonly graphics: YedGraphics | undefined;
  /** The elements that go in the `data` of {@link STRUCTURE_KEY}. */
  private readonly structure: string[];
  /** The innermost subgraphs that hold each node or edge. */
  private readonly holders = new Map<Agnode | Agedge, Agraph[]>();

  constructor(
    private readonly view: GraphView,
    private readonly keys: KeyList,
    private readonly sink: TextSink,
    private readonly options: GraphmlOptions,
  ) {
    this.ids = new Ids(view.graph, (name) => name !== '' && fitsXml(name));
    this.tree = new ClusterTree(view.graph);
    this.clusters = new Set(options.flat ? [] : this.tree.clusters);
    this.steps = options.flat ? view.nodes.map((node) => ({ type: 'node', node })) : [...this.tree.steps()];
    this.graphics = options.yed ? new YedGraphics(this.steps) : undefined;
    this.declareKeys();
    this.structure = this.structureElements();
    if (this.structure.length > 0) {
      keys.addElement(`<key id="${STRUCTURE_KEY}" for="graph" attr.name="agdot" attr.type="string"/>`);
    }
    this.findHolders();
  }

  write(): void {
    const { view, sink } = this;
    sink.open(`<graph${this.graphAttributes()}>`);
    for (const line of this.valueElements('data', AGRAPH, view.valuesOf(view.graph))) sink.line(line);
    if (this.structure.length > 0) this.writeElement('data', ` key="${STRUCTURE_KEY}"`, this.structure);
    this.writeNodes();
    for (const edge of view.edges) this.writeEdge(edge);
    sink.close('</graph>');
  }

  private get edgeDefault(): string {
    return ` edgedefault="${this.view.graph.desc.directed ? 'directed' : 'undirected'}"`;
  }

  private declareKeys(): void {
    const { view, keys } = this;
    for (const object of [view.graph, ...view.nodes, ...view.edges]) {
      for (const [name, value] of view.valuesOf(object)) keys.addValue(object.kind, name, textOf(value));
    }
    // Other programs look for a cluster's label on the node that holds its graph.
    for (const cluster of this.clusters) {
      for (const [name, value] of view.valuesOf(cluster)) keys.addValue(AGNODE, name, textOf(value));
    }
    if (this.options.flat && this.tree.clusters.length > 0) {
      for (const id of [CLUSTER_KEY, CLUSTER_LABEL_KEY]) keys.addDerived(AGNODE, id, id);
    }
    if (this.graphics) for (const key of YED_KEYS) keys.addElement(key);
  }

  private structureElements(): string[] {
    const { view } = this;
    const used = [...this.defaultElements(view.graph), ...view.subgraphs.flatMap((s) => this.subgraphElement(s))];
    const unused = ([AGRAPH, AGNODE, AGEDGE] as const).flatMap((kind) =>
      view.unusedAttributes(kind).map((name) => `<agdot:declared key="${this.keys.idOf(kind, name)}"/>`),
    );
    return [...used, ...unused];
  }

  private subgraphElement(subgraph: Agraph): string[] {
    const id = this.ids.ofSubgraph(subgraph);
    const { parent } = subgraph;
    const parentId = parent && parent !== this.view.graph ? xmlAttribute('parent', this.ids.ofSubgraph(parent)) : '';
    const values = this.clusters.has(subgraph) ? [] : this.view.valuesOf(subgraph);
    const children = [...this.valueElements('agdot:value', AGRAPH, values), ...this.defaultElements(subgraph)];
    return element('agdot:subgraph', xmlAttribute('id', id) + exactName(subgraph.nameValue, id) + parentId, children);
  }

  private defaultElements(graph: Agraph): string[] {
    const kinds = [AGNODE, AGEDGE] as const;
    return kinds.flatMap((kind) => this.valueElements('agdot:default', kind, this.view.defaultsOf(graph, kind)));
  }

  private valueElements(tag: string, kind: ObjectKind, values: NamedValue[]): string[] {
    return values.map(([name, value]) => {
      const text = textOf(value);
      const marks = (typeof value === 'string' ? '' : ' agdot:html="true"') + exactText(text);
      return `<${tag} key="${this.keys.idOf(kind, name)}"${marks}>${xmlText(text)}</${tag}>`;
    });
  }

  private findHolders(): void {
    for (const subgraph of this.view.subgraphs) {
      for (const member of membersOf(subgraph)) {
        const holders = this.holders.get(member) ?? [];
        // Parents come first, so a parent is the last entry until one of its children takes its place.
        if (holders.at(-1) === subgraph.parent) holders.pop();
        holders.push(subgraph);
        this.holders.set(member, holders);
      }
    }
  }

  private graphAttributes(): string {
    const { nameValue: name, desc } = this.view.graph;
    const id = typeof name === 'string' && name !== '' && fitsXml(name) ? name : null;
    return [
      id === null ? '' : xmlAttribute('id', id),
      this.edgeDefault,
      exactName(name, id),
      desc.strict ? ' agdot:strict="true"' : '',
      desc.no_loop ? ' agdot:loops="false"' : '',
      this.view.hasUndecodedCharset ? ' agdot:encoding="windows-1252"' : '',
    ].join('');
  }

  private writeNodes(): void {
    const { steps } = this;
    const { nodes } = this.view;
    const isReordered = steps.filter((step) => step.type === 'node').some(({ node }, i) => node !== nodes[i]);
    const order = new Map(isReordered ? nodes.map((node, i) => [node, i]) : []);
    for (const step of steps) {
      if (step.type === 'node') this.writeNode(step.node, order.get(step.node));
      else if (step.type === 'open') this.openCluster(step.cluster);
      else this.closeCluster();
    }
  }

  private openCluster(cluster: Agraph): void {
    const id = this.ids.ofSubgraph(cluster);
    // Without this yEd attribute, NetworkX leaves out the nodes inside.
    this.sink.open(`<node id="${id}" yfiles.foldertype="group">`);
    for (const line of this.valueElements('data', AGNODE, this.view.valuesOf(cluster))) this.sink.line(line);
    for (const line of this.graphics?.ofCluster(cluster) ?? []) this.sink.line(line);
    this.sink.open(`<graph id="${id}:"${this.edgeDefault}>`);
  }

  private closeCluster(): void {
    this.sink.close('</graph>');
    this.sink.close('</node>');
  }

  private writeNode(node: Agnode, order: number | undefined): void {
    const id = this.ids.ofNode(node);
    const cluster = this.tree.clusterAround(node);
    const attributes = [
      xmlAttribute('id', id),
      exactName(node.nameValue, id),
      order === undefined ? '' : ` agdot:order="${order}"`,
      this.membership(node, this.options.flat ? undefined : cluster),
    ];
    const children = this.valueElements('data', AGNODE, this.view.valuesOf(node));
    if (cluster && this.options.flat) children.push(...this.clusterElements(cluster));
    if (this.graphics) children.push(...this.graphics.ofNode(node));
    this.writeElement('node', attributes.join(''), children);
  }

  private clusterElements(cluster: Agraph): string[] {
    const name = `<data key="${CLUSTER_KEY}">${xmlText(String(cluster.nameValue ?? this.ids.ofSubgraph(cluster)))}</data>`;
    const label = linesIn(cluster, 'label').join('\n');
    return label === '' ? [name] : [name, `<data key="${CLUSTER_LABEL_KEY}">${xmlText(label)}</data>`];
  }

  private writeEdge(edge: Agedge): void {
    const attributes = [
      xmlAttribute('source', this.ids.ofNode(edge.tail)),
      xmlAttribute('target', this.ids.ofNode(edge.head)),
      exactName(edge.nameValue, null),
      this.membership(edge, undefined),
    ];
    const children = this.valueElements('data', AGEDGE, this.view.valuesOf(edge));
    if (this.graphics) children.push(...this.graphics.ofEdge(edge));
    this.writeElement('edge', attributes.join(''), children);
  }

  /** @param box The cluster that the member is written in, which need not be listed. */
  private membership(member: Agnode | Agedge, box: Agraph | undefined): string {
    const holders = this.holders.get(member)?.filter((holder) => holder !== box) ?? [];
    if (holders.length === 0) return '';
    return xmlAttribute('agdot:in', holders.map((holder) => this.ids.ofSubgraph(holder)).join(' '));
  }

  private writeElement(tag: string, attributes: string, children: string[]): void {
    for (const line of element(tag, attributes, children)) this.sink.line(line);
  }
}

/** The attribute that gives a name, where the ID does not. */
function exactName(name: Value | null, id: string | null): string {
  return name === id ? '' : jsonAttribute('agdot:name', jsonName(name));
}
