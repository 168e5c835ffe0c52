// Both graphs in one, with the changes coloured.
import { withoutExpansions } from '../algorithms/names.js';
import { obtainAttribute, setValue } from '../graph/attributes/index.js';
import { obtainEdge } from '../graph/edges.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGRAPH } from '../graph/kinds.js';
import { includeNode } from '../graph/membership.js';
import { nodeNamed, obtainNode } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import { createRoot } from '../graph/roots.js';
import { isCluster, obtainSubgraph } from '../graph/subgraphs.js';
import { append } from '../text/grouping.js';
import type { Value } from '../text/value.js';
import { shownLabel } from './by-label/label-keys.js';
import type { Change } from './changes.js';
import type { Comparison } from './diff.js';
import { describeChange, signOf } from './describe-change.js';
import type { Matching } from './matching.js';

type Values = Map<string, Value>;

// By the sign of the change; '=' is for none. The lines differ too, for those who cannot tell the colours apart.
const STYLES = {
  '+': { color: '#1a7f37', fillcolor: '#dafbe1', penwidth: '3', style: 'solid' },
  '-': { color: '#cf222e', fillcolor: '#ffebe9', penwidth: '2', style: 'dashed' },
  '~': { color: '#bc6c00', fillcolor: '#fff1cc', penwidth: '2', style: 'solid' },
  '=': { color: '#8c959f', fillcolor: '#ffffff', penwidth: '1', style: 'solid' },
};
/** The attributes that are not copied. The picture is laid out afresh, is UTF-8, and has colours of its own. */
const DROPPED = /^(?:pos|bb|(?:head_|tail_|x)?lp|rects|_\w*draw_|charset|bgcolor|pencolor|labelfontcolor|layers?)$/;

/** The new graph with all that was removed from the old one. Each object's changes are its tooltip. */
export function pictureOf(comparison: Comparison): Agraph {
  return new Picture(comparison).root;
}

/** The root has the default ID discipline, which refuses nothing, so the `obtain` functions never give null here. */
class Picture {
  readonly root: Agraph;
  private readonly matching: Matching;
  private readonly changesOf = new Map<Agobj, Change[]>();
  /** By the object of the new graph, or of the old one for what was removed. */
  private readonly nodeCopies = new Map<Agnode, Agnode>();
  private readonly graphCopies = new Map<Agraph, Agraph>();

  constructor({ matching, changes, subjects }: Comparison) {
    this.matching = matching;
    const changesOfGraphs: Change[] = [];
    for (const [i, subject] of subjects.entries()) {
      const change = changes[i]!;
      append(this.changesOf, subject, change);
      if (subject.kind === AGRAPH) changesOfGraphs.push(change);
    }

    // Not strict, so that a removed edge can lie beside an added one.
    this.root = createRoot(matching.after.nameValue, { directed: matching.after.desc.directed });
    this.graphCopies.set(matching.after, this.root);
    this.copyNodesAndEdges();
    this.copySubgraphs();
    for (const graph of matching.subgraphs.after) {
      for (const node of graph.nodes()) includeNode(this.copyOfGraph(graph), this.copyOfNode(node));
    }
    this.fillOldSubgraphs();
    this.setRootAttributes(changesOfGraphs);
  }

  private copyNodesAndEdges(): void {
    const { nodes, edges } = this.matching;
    for (const node of [...nodes.after, ...nodes.removed()]) {
      const name = freeName(node.nameValue, (wanted) => nodeNamed(this.root, wanted) !== null);
      const copy = obtainNode(this.root, name)!;
      this.nodeCopies.set(node, copy);
      this.paint(copy, node);
      if (name !== node.nameValue) copy.set('label', shownLabel(node));
    }
    for (const edge of [...edges.after, ...edges.removed()]) {
      const copy = obtainEdge(this.root, this.copyOfNode(edge.tail), this.copyOfNode(edge.head), null)!;
      this.paint(copy, edge);
    }
  }

  private copySubgraphs(): void {
    const { subgraphs } = this.matching;
    const newNames = new Set(subgraphs.after.map(({ name }) => name));
    const removed = new Set(subgraphs.removed());
    for (const graph of [...subgraphs.after, ...removed]) {
      const parent = this.copyOfGraph(this.matching.parentOf(graph));
      const mayClash = this.matching.isByLabel && removed.has(graph);
      const name = freeName(graph.nameValue, (wanted) => mayClash && newNames.has(String(wanted)));
      const copy = obtainSubgraph(parent, name)!;
      this.graphCopies.set(graph, copy);
      this.paint(copy, graph);
    }
  }

  /** A removed node stays where it was. A removed cluster is drawn around its nodes that no other cluster has taken. */
  private fillOldSubgraphs(): void {
    const { nodes, subgraphs } = this.matching;
    const clustered = new Set(subgraphs.after.filter(isCluster).flatMap((graph) => graph.nodeList.toArray()));
    for (const graph of subgraphs.before) {
      const isRemovedCluster = isCluster(graph) && !subgraphs.successor(graph);
      for (const node of graph.nodes()) {
        const successor = nodes.successor(node);
        if (!successor || (isRemovedCluster && !clustered.has(successor)))
          includeNode(this.copyOfGraph(graph), this.copyOfNode(node));
      }
    }
  }

  /** Graphs and most subgraphs have no outline to colour, so a caption tells of their changes. */
  private setRootAttributes(changesOfGraphs: Change[]): void {
    const values = this.valuesOf(this.matching.after);
    if (changesOfGraphs.length > 0) {
      values.set('label', changesOfGraphs.map((change) => `${escaped(change)}\\l`).join(''));
      values.set('labeljust', 'l');
    }
    assign(this.root, values);
  }

  /** Gives the copy the original's attributes, with the look of its changes on top. */
  private paint(copy: Agobj, original: Agobj): void {
    const changes = this.changesOf.get(original) ?? [];
    const { color, fillcolor, penwidth, style } = STYLES[overallSign(changes)];
    const values = this.valuesOf(original);
    values.set('color', color);
    values.set('fontcolor', color);
    values.set('penwidth', penwidth);
    if (original.kind === AGEDGE) {
      values.set('style', style);
      values.delete('fillcolor');
    } else {
      values.set('style', `${style},filled`);
      values.set('fillcolor', original.kind === AGRAPH ? 'transparent' : fillcolor);
    }
    if (changes.length > 0) values.set('tooltip', changes.map(escaped).join('\\n'));
    assign(copy, values);
  }

  private valuesOf(object: Agobj): Values {
    return new Map(this.matching.values.of(object).entries());
  }

  /** For a node of either graph. All are copied before this is asked. */
  private copyOfNode(node: Agnode): Agnode {
    return this.nodeCopies.get(this.matching.nodes.successor(node) ?? node)!;
  }

  /** For a subgraph of either graph. Parents are copied before their children. */
  private copyOfGraph(graph: Agraph): Agraph {
    return this.graphCopies.get(this.matching.subgraphs.successor(graph) ?? graph)!;
  }
}

/** Being added or removed outweighs any other change. */
function overallSign(changes: Change[]): keyof typeof STYLES {
  if (changes.length === 0) return '=';
  return changes.map(signOf).find((sign) => sign !== '~') ?? '~';
}

/** By label, the name of something that was removed may have gone to something else. */
function freeName(name: Value | null, isTaken: (name: Value) => boolean): Value | null {
  let free = name;
  while (free !== null && isTaken(free)) free = `${String(free)}_removed`;
  return free;
}

function escaped(change: Change): string {
  return withoutExpansions(describeChange(change));
}

function assign(object: Agobj, values: Values): void {
  const { root, kind } = object;
  for (const [name, value] of values) {
    if (DROPPED.test(name)) continue;
    setValue(object, obtainAttribute(root, kind, name), value);
  }
}
