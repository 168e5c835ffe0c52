import { namesInUse, valueNamed } from '../../graph/attributes/index.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGEDGE, AGNODE, AGRAPH } from '../../graph/kinds.js';
import { labelOf, labelContextOf } from '../../graph/labels.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { allSubgraphs, isTrue } from '../../graph/subgraphs.js';
import { unlocated } from '../../text/diagnostic.js';
import { counted, grouped } from '../../text/display.js';
import { append } from '../../text/grouping.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import { hasFields, linesWithEntities } from '../../vocabulary/labels/drawn-text.js';
import { words } from '../../vocabulary/words.js';
import { ClusterTree } from '../common/cluster-tree.js';
import { describeAttributes, reportAsLost, someOf } from '../common/losses.js';
import { type LossOptions, warn } from '../options.js';
import { attributeOf, Appearance } from './appearance.js';
import { quoted, yamlString } from './text.js';

// Mermaid's own limits, which a diagram cannot raise.
const MAX_EDGES = 500;
const LONGEST_TEXT = 50_000;

const SHARED = 'label style color fontcolor penwidth colorscheme';
/** By kind, the attributes that are written. `charset` only says how DOT is stored. */
const WRITTEN = [
  words(`${SHARED} fillcolor bgcolor pencolor rankdir compound cluster charset`),
  words(`${SHARED} fillcolor shape`),
  words(`${SHARED} dir arrowhead arrowtail lhead ltail`),
] as const;

/**
 * Writes a graph as a Mermaid flowchart, and warns of what that cannot hold.
 * @example
 * ```ts
 * const [graph] = readDot('digraph { node [shape=box]; a -> b }');
 * writeMermaid(graph); // 'flowchart TB\n  n1["a"]\n  n2["b"]\n  n1 --> n2\n'
 * ```
 */
export function writeMermaid(graph: Agraph, options: LossOptions = {}): string {
  return mermaidOfFirst([graph], options);
}

/** A file holds one diagram. */
export function mermaidOfFirst([graph, ...others]: Agraph[], options: LossOptions): string {
  const chart = new Flowchart(assertLive(graph!, AGRAPH));
  const text = collectText((emit) => chart.write(new TextSink(emit)));
  const lostGraphs = others.length > 0 ? [`the ${counted(others.length, 'graph')} after the first`] : [];
  reportAsLost('mermaid', [...lostGraphs, ...chart.losses()], options);
  if (graph!.edgeList.size > MAX_EDGES || text.length > LONGEST_TEXT) {
    const message = `by default, Mermaid draws at most ${MAX_EDGES} edges and ${grouped(LONGEST_TEXT)} characters`;
    warn(unlocated('unportable-output', 'warning', message, 'cut the graph down with agdot select'), options);
  }
  return text;
}

/** Writes one graph, once. No name becomes an ID, so none can be taken for a keyword. */
class Flowchart {
  private readonly tree: ClusterTree;
  private readonly appearance = new Appearance();
  private readonly ids = new Map<Agnode | Agraph, string>();
  private readonly clustersByName = new Map<string, Agraph>();
  /** For each list of CSS declarations, the IDs of the nodes, or the numbers of the links, that have it. */
  private readonly nodesByCss = new Map<string, string[]>();
  private readonly linksByCss = new Map<string, string[]>();
  private readonly lost = new Set<string>();

  constructor(private readonly graph: Agraph) {
    this.tree = new ClusterTree(graph);
    graph.nodeList.toArray().forEach((node, i) => this.ids.set(node, `n${i + 1}`));
    this.tree.clusters.forEach((cluster, i) => {
      this.ids.set(cluster, `c${i + 1}`);
      this.clustersByName.set(String(cluster.nameValue), cluster);
    });
  }

  write(sink: TextSink): void {
    const title = this.linesOf(this.graph).join(' ').trim();
    if (title !== '') sink.write(`---\ntitle: ${yamlString(title)}\n---\n`);
    sink.open(`flowchart ${this.direction}`);
    this.writeNodes(sink);
    this.graph.edgeList.toArray().forEach((edge, i) => sink.line(this.edgeStatement(edge, i)));
    this.writeStyles(sink);
    sink.flush();
  }

  /** Call it after `write`, which finds some of them. */
  *losses(): Generator<string> {
    const { graph, tree, appearance } = this;
    if (graph.desc.strict) yield 'that the graph is strict';
    if (graph.nameValue !== null) yield "the graph's name";
    const plainSubgraphs = allSubgraphs(graph).length - tree.clusters.length;
    if (plainSubgraphs > 0) yield `${counted(plainSubgraphs, 'subgraph')} without a box`;
    if (tree.hasOverlaps) yield 'that a node is in two clusters';
    yield* this.lost;
    for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
      const names = namesInUse(graph, kind, () => false).filter((name) => !WRITTEN[kind].includes(name));
      if (names.length > 0) yield describeAttributes(kind, names.sort());
    }
    if (attributeOf(graph, 'bgcolor') !== '') yield 'the colour of the background';
    if (appearance.approximations.size > 0)
      yield `the ${someOf([...appearance.approximations])} (the nearest is written)`;
  }

  private get direction(): string {
    const direction = attributeOf(this.graph, 'rankdir');
    return ['LR', 'RL', 'BT'].includes(direction) ? direction : 'TB';
  }

  private writeNodes(sink: TextSink): void {
    for (const step of this.tree.steps()) {
      if (step.type === 'node') {
        sink.line(this.nodeStatement(step.node));
      } else if (step.type === 'open') {
        sink.open(`subgraph ${this.ids.get(step.cluster)!}[${quoted(this.linesOf(step.cluster))}]`);
        // Without this, Mermaid lays out a subgraph that has no outside link at right angles to the chart.
        sink.line(`direction ${this.direction}`);
      } else {
        sink.close('end');
      }
    }
  }

  private nodeStatement(node: Agnode): string {
    const id = this.ids.get(node)!;
    const [open, close] = this.appearance.brackets(node);
    const label = attributeOf(node, 'shape') === 'point' ? [] : this.linesOf(node);
    const showsName = node.nameValue === null || label.join('\n') === String(node.nameValue);
    if (!showsName) this.lost.add('the names of nodes with labels');
    const css = this.appearance.ofBox(node).join(',');
    if (css !== '') append(this.nodesByCss, css, id);
    return id + open + quoted(label) + close;
  }

  private edgeStatement(edge: Agedge, index: number): string {
    const { arrow, isReversed } = this.appearance.link(edge);
    const ends = [this.endOf(edge, edge.tail, 'ltail'), this.endOf(edge, edge.head, 'lhead')];
    if (isReversed) ends.reverse();
    const lines = arrow === '~~~' ? [] : this.linesOf(edge);
    const label = lines.join('').trim() === '' ? '' : `|${quoted(lines)}|`;
    if (edge.nameValue !== null) this.lost.add('the keys of edges');
    const css = this.appearance.ofEdge(edge).join(',');
    if (css !== '') append(this.linksByCss, css, String(index));
    return ends.join(` ${arrow}${label} `);
  }

  /** As in Graphviz, an edge stops at the cluster that it names only if that holds this end and not the other. */
  private endOf(edge: Agedge, node: Agnode, attribute: string): string {
    const cluster = this.clustersByName.get(attributeOf(edge, attribute));
    const other = node === edge.tail ? edge.head : edge.tail;
    const isCompound = cluster !== undefined && isTrue(valueNamed(this.graph, 'compound'));
    const stopsThere = isCompound && cluster.nodeList.has(node) && !cluster.nodeList.has(other);
    return this.ids.get(stopsThere ? cluster : node)!;
  }

  private writeStyles(sink: TextSink): void {
    for (const [i, [css, ids]] of [...this.nodesByCss].entries()) {
      sink.line(`classDef s${i + 1} ${css}`);
      sink.line(`class ${ids.join(',')} s${i + 1}`);
    }
    for (const cluster of this.tree.clusters) {
      sink.line(`style ${this.ids.get(cluster)!} ${this.appearance.ofBox(cluster).join(',')}`);
    }
    for (const [css, numbers] of this.linksByCss) sink.line(`linkStyle ${numbers.join(',')} ${css}`);
  }

  private linesOf(object: Agobj): string[] {
    const label = labelOf(object);
    const context = labelContextOf(object);
    if (typeof label !== 'string') this.lost.add('the markup of HTML labels');
    else if (hasFields(label, context)) this.lost.add('the layout of records');
    return linesWithEntities(label, context, ' | ');
  }
}
