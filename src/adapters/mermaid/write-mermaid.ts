import { valueNamed } from '../../graph/attributes/index.js';
import { textOn } from '../../graph/drawn/values.js';
import type { Agobj, Agraph } from '../../graph/graph.js';
import { AGRAPH } from '../../graph/kinds.js';
import { assertLive } from '../../graph/liveness.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { isTrue } from '../../graph/subgraphs.js';
import { unlocated } from '../../text/diagnostic.js';
import { grouped } from '../../text/display.js';
import { append } from '../../text/grouping.js';
import { collectText, TextSink } from '../../text/text-sink.js';
import { linesWithEntities } from '../../vocabulary/labels/drawn-text.js';
import { ClusterTree } from '../common/cluster-tree.js';
import { linesIn } from '../common/labels.js';
import { lostGraphs, reportAsLost, someOf } from '../common/losses.js';
import { isInvisible } from '../common/paint.js';
import { type LossOptions, warn } from '../options.js';
import { Appearance, INVISIBLE_LINK } from './appearance.js';
import { visibleLosses } from './losses.js';
import { cssOfBox, cssOfEdge } from './styles.js';
import { quoted, yamlString } from './text.js';

// Mermaid's own limits, which a diagram cannot raise.
const MAX_EDGES = 500;
const LONGEST_TEXT = 50_000;

/** In the order in which they stand along an edge. */
const EDGE_LABELS = ['taillabel', 'label', 'xlabel', 'headlabel'];

/**
 * Writes a graph as a Mermaid flowchart, and warns of each loss that shows.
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
  reportAsLost('mermaid', [...lostGraphs(others), ...chart.losses()], options);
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
  private hasMergedLoops = false;

  constructor(private readonly graph: Agraph) {
    this.tree = new ClusterTree(graph);
    graph.nodeList.toArray().forEach((node, i) => this.ids.set(node, `n${i + 1}`));
    this.tree.clusters.forEach((cluster, i) => {
      this.ids.set(cluster, `c${i + 1}`);
      this.clustersByName.set(String(cluster.nameValue), cluster);
    });
  }

  write(sink: TextSink): void {
    const title = linesOf(this.graph).join(' ').trim();
    if (title !== '') sink.write(`---\ntitle: ${yamlString(title)}\n---\n`);
    sink.open(`flowchart ${this.direction}`);
    this.writeNodes(sink);
    this.links().forEach((edges, i) => sink.line(this.linkStatement(edges, i)));
    this.writeStyles(sink);
    sink.flush();
  }

  /** Call it after `write`, which finds some of them. */
  *losses(): Generator<string> {
    const { graph, tree, appearance } = this;
    yield* visibleLosses(graph, tree);
    if (this.hasMergedLoops) yield "a node's several loops (one is drawn, with all their labels)";
    if (appearance.approximations.size > 0)
      yield `the ${someOf([...appearance.approximations])} (the nearest is written)`;
  }

  private get direction(): string {
    const direction = textOn(this.graph, 'rankdir');
    return ['LR', 'RL', 'BT'].includes(direction) ? direction : 'TB';
  }

  private writeNodes(sink: TextSink): void {
    for (const step of this.tree.steps()) {
      if (step.type === 'node') {
        sink.line(this.nodeStatement(step.node));
      } else if (step.type === 'open') {
        sink.open(`subgraph ${this.ids.get(step.cluster)!}[${quoted(linesOf(step.cluster))}]`);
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
    const label = textOn(node, 'shape') === 'point' ? [] : linesOf(node);
    const beside = linesOf(node, 'xlabel');
    const css = cssOfBox(node, this.tree);
    if (css !== '') append(this.nodesByCss, css, id);
    return id + open + quoted([...(isBlank(label) && beside.length > 0 ? [] : label), ...beside]) + close;
  }

  /** The edges that each link stands for. Mermaid draws only the last of a node's loops, so they share one. */
  private links(): Agedge[][] {
    const links: Agedge[][] = [];
    const loops = new Map<Agnode, Agedge[]>();
    for (const edge of this.graph.edgeList.toArray()) {
      const isLoop = edge.tail === edge.head;
      if (isLoop && isInvisible(edge)) continue;
      const earlier = isLoop ? loops.get(edge.tail) : undefined;
      if (earlier) {
        earlier.push(edge);
        this.hasMergedLoops = true;
        continue;
      }
      const link = [edge];
      links.push(link);
      if (isLoop) loops.set(edge.tail, link);
    }
    return links;
  }

  private linkStatement(edges: Agedge[], index: number): string {
    const edge = edges[0]!;
    const { arrow, isReversed } = this.appearance.link(edge);
    const ends = [this.endOf(edge, edge.tail, 'ltail'), this.endOf(edge, edge.head, 'lhead')];
    if (isReversed) ends.reverse();
    const attributes = isReversed ? EDGE_LABELS.toReversed() : EDGE_LABELS;
    const labels = edges.flatMap((each) => attributes.map((attribute) => linesOf(each, attribute)));
    const lines = arrow === INVISIBLE_LINK ? [] : labels.filter((label) => !isBlank(label)).flat();
    const css = cssOfEdge(edge);
    if (css !== '') append(this.linksByCss, css, String(index));
    return ends.join(` ${arrow}${lines.length === 0 ? '' : `|${quoted(lines)}|`} `);
  }

  /** As in Graphviz, an edge stops at the cluster that it names only if that holds this end and not the other. */
  private endOf(edge: Agedge, node: Agnode, attribute: string): string {
    const cluster = this.clustersByName.get(textOn(edge, attribute));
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
      sink.line(`style ${this.ids.get(cluster)!} ${cssOfBox(cluster, this.tree)}`);
    }
    for (const [css, numbers] of this.linksByCss) sink.line(`linkStyle ${numbers.join(',')} ${css}`);
  }
}

function linesOf(object: Agobj, attribute = 'label'): string[] {
  return linesIn(object, attribute, (label, context) => linesWithEntities(label, context, ' | '));
}

function isBlank(lines: string[]): boolean {
  return lines.join('').trim() === '';
}
