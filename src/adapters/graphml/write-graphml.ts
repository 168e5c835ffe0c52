import type { NamedValue } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH, KIND_NAMES, type ObjectKind } from '../../graph/kinds.js';
import { membersOf } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { collectText, INDENT, TextSink } from '../../text/text-sink.js';
import { textOf, type Value } from '../../text/value.js';
import type { WriteOptions } from '../../writer/write.js';
import { ClusterTree } from '../common/cluster-tree.js';
import { jsonName } from '../json/to-json.js';
import { GraphView } from '../stored/graph-view.js';
import { Ids } from '../stored/ids.js';
import {
  AGDOT_NAMESPACE,
  fitsXml,
  GRAPHML_NAMESPACE,
  GRAPHML_VERSION,
  jsonAttribute,
  xmlAttribute,
  xmlText,
} from './xml.js';

/** The key of the `data` that holds what GraphML has no element for. */
const STRUCTURE_KEY = 'agdot';

/**
 * Writes all of a graph, or of several, as GraphML. Clusters are nested graphs.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { a -> b }');
 * writeGraphml(graph).includes('<edge source="a" target="b"/>'); // true
 * ```
 */
export function writeGraphml(graphs: Agraph | Agraph[], options: WriteOptions = {}): string {
  return collectText((emit) => streamGraphml([graphs].flat(), emit, options));
}

export function streamGraphml(graphs: Agraph[], emit: (piece: string) => void, options: WriteOptions): void {
  const keys = new Keys();
  const sink = new TextSink(emit);
  const writers = graphs.map((graph) => new GraphWriter(new GraphView(graph, options), keys, sink));
  sink.line('<?xml version="1.0" encoding="UTF-8"?>');
  sink.open(
    `<graphml xmlns="${GRAPHML_NAMESPACE}" xmlns:agdot="${AGDOT_NAMESPACE}" agdot:version="${GRAPHML_VERSION}">`,
  );
  for (const line of keys.elements) sink.line(line);
  for (const writer of writers) writer.write();
  sink.close('</graphml>');
  sink.flush();
}

/** The `key` elements, which stand before all graphs. */
class Keys {
  readonly elements: string[] = [];
  private readonly ids = [new Map<string, string>(), new Map<string, string>(), new Map<string, string>()] as const;
  private hasStructureKey = false;

  idOf(kind: ObjectKind, name: string): string {
    const known = this.ids[kind].get(name);
    if (known !== undefined) return known;
    const id = `d${this.elements.length}`;
    this.ids[kind].set(name, id);
    const names = xmlAttribute('attr.name', name) + exactText(name);
    this.elements.push(`<key id="${id}" for="${KIND_NAMES[kind]}"${names} attr.type="string"/>`);
    return id;
  }

  addStructureKey(): void {
    if (this.hasStructureKey) return;
    this.hasStructureKey = true;
    this.elements.push(`<key id="${STRUCTURE_KEY}" for="graph" attr.name="agdot" attr.type="string"/>`);
  }
}

/** Declares a graph's keys when it is made, and writes the graph later. */
class GraphWriter {
  private readonly ids: Ids;
  private readonly tree: ClusterTree;
  private readonly clusters: Set<Agraph>;
  /** The elements that go in the `data` of {@link STRUCTURE_KEY}. */
  private readonly structure: string[];
  /** The innermost subgraphs that hold each node or edge. */
  private readonly holders = new Map<Agnode | Agedge, Agraph[]>();

  constructor(
    private readonly view: GraphView,
    private readonly keys: Keys,
    private readonly sink: TextSink,
  ) {
    this.ids = new Ids(view.graph, (name) => name !== '' && fitsXml(name));
    this.tree = new ClusterTree(view.graph);
    this.clusters = new Set(this.tree.clusters);
    this.declareKeys();
    this.structure = this.structureElements();
    if (this.structure.length > 0) keys.addStructureKey();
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
      for (const [name] of view.valuesOf(object)) keys.idOf(object.kind, name);
    }
    // Other programs look for a cluster's label on the node that holds its graph.
    for (const cluster of this.clusters) {
      for (const [name] of view.valuesOf(cluster)) keys.idOf(AGNODE, name);
    }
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
    const steps = [...this.tree.steps()];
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
    this.sink.open(`<graph id="${id}:"${this.edgeDefault}>`);
  }

  private closeCluster(): void {
    this.sink.close('</graph>');
    this.sink.close('</node>');
  }

  private writeNode(node: Agnode, order: number | undefined): void {
    const id = this.ids.ofNode(node);
    const attributes = [
      xmlAttribute('id', id),
      exactName(node.nameValue, id),
      order === undefined ? '' : ` agdot:order="${order}"`,
      this.membership(node, this.tree.clusterAround(node)),
    ];
    this.writeElement('node', attributes.join(''), this.valueElements('data', AGNODE, this.view.valuesOf(node)));
  }

  private writeEdge(edge: Agedge): void {
    const attributes = [
      xmlAttribute('source', this.ids.ofNode(edge.tail)),
      xmlAttribute('target', this.ids.ofNode(edge.head)),
      exactName(edge.nameValue, null),
      this.membership(edge, undefined),
    ];
    this.writeElement('edge', attributes.join(''), this.valueElements('data', AGEDGE, this.view.valuesOf(edge)));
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

function element(tag: string, attributes: string, children: string[]): string[] {
  if (children.length === 0) return [`<${tag}${attributes}/>`];
  return [`<${tag}${attributes}>`, ...children.map((child) => INDENT + child), `</${tag}>`];
}

/** The attribute that gives a name, where the ID does not. */
function exactName(name: Value | null, id: string | null): string {
  return name === id ? '' : jsonAttribute('agdot:name', jsonName(name));
}

/** The attribute that gives a text, where XML cannot. */
function exactText(text: string): string {
  return fitsXml(text) ? '' : jsonAttribute('agdot:text', text);
}
