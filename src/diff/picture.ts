// Both graphs in one, with the changes coloured.
import { obtainAttribute, setValue } from '../graph/attributes/index.js';
import { obtainEdge } from '../graph/edges.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGEDGE, AGRAPH } from '../graph/kinds.js';
import { includeNode } from '../graph/membership.js';
import { obtainNode } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import { createRoot } from '../graph/roots.js';
import { isCluster, obtainSubgraph } from '../graph/subgraphs.js';
import type { Value } from '../text/value.js';
import type { Change } from './changes.js';
import type { Comparison } from './diff.js';
import { describeChange, signOf } from './describe-change.js';

type Values = Map<string, Value>;

// The three differ in their lines too, for those who cannot tell the colours apart.
const LOOKS = {
  '+': { color: '#1a7f37', fillcolor: '#dafbe1', penwidth: '3', style: 'solid' },
  '-': { color: '#cf222e', fillcolor: '#ffebe9', penwidth: '2', style: 'dashed' },
  '~': { color: '#bc6c00', fillcolor: '#fff1cc', penwidth: '2', style: 'solid' },
  '=': { color: '#8c959f', fillcolor: '#ffffff', penwidth: '1', style: 'solid' },
};
/** The picture is laid out afresh, is UTF-8, and has colours of its own. */
const DROPPED = /^(?:pos|bb|(?:head_|tail_|x)?lp|rects|_\w*draw_|charset|bgcolor|pencolor|labelfontcolor|layers?)$/;

export function pictureOf({ matching, changes, subjects }: Comparison): Agraph {
  const { after, nodes, edges, subgraphs } = matching;
  const changesOf = new Map<Agobj, Change[]>();
  for (const [i, subject] of subjects.entries()) {
    if (!changesOf.has(subject)) changesOf.set(subject, []);
    changesOf.get(subject)!.push(changes[i]!);
  }
  const valuesOf = (object: Agobj): Values => new Map(matching.values.of(object).entries());
  const paint = <T extends Agobj>(copy: T, original: Agobj): T => {
    assign(copy, painted(original, valuesOf(original), changesOf.get(original) ?? []));
    return copy;
  };

  // Not strict, so that a removed edge can lie beside an added one.
  const root = createRoot(after.name, { directed: after.desc.directed });
  const nodeCopies = new Map<Agnode, Agnode>();
  for (const node of [...nodes.after, ...nodes.removed()])
    nodeCopies.set(node, paint(obtainNode(root, node.name)!, node));
  const copyOf = (node: Agnode): Agnode => nodeCopies.get(nodes.successor(node) ?? node)!;
  for (const edge of [...edges.after, ...edges.removed()]) {
    paint(obtainEdge(root, copyOf(edge.tail), copyOf(edge.head), null)!, edge);
  }

  const graphCopies = new Map([[after, root]]);
  const graphCopyOf = (graph: Agraph): Agraph => graphCopies.get(subgraphs.successor(graph) ?? graph)!;
  for (const graph of [...subgraphs.after, ...subgraphs.removed()]) {
    graphCopies.set(graph, paint(obtainSubgraph(graphCopyOf(matching.parentOf(graph)!), graph.name)!, graph));
  }
  for (const graph of subgraphs.after) for (const node of graph.nodes()) includeNode(graphCopyOf(graph), copyOf(node));
  // A removed cluster is drawn around those of its nodes that no other cluster has taken.
  const clustered = new Set(subgraphs.after.filter(isCluster).flatMap((graph) => graph.nodeList.toArray()));
  for (const graph of subgraphs.before) {
    const isOutlined = isCluster(graph) && !subgraphs.successor(graph);
    for (const node of graph.nodes()) {
      const successor = nodes.successor(node);
      if (!successor || (isOutlined && !clustered.has(successor))) includeNode(graphCopyOf(graph), copyOf(node));
    }
  }

  // Graphs and most subgraphs have no outline to colour, so a caption tells of them.
  const caption = changes.filter((_, i) => subjects[i]!.kind === AGRAPH).map((change) => `${escaped(change)}\\l`);
  const values = valuesOf(after);
  assign(root, caption.length > 0 ? values.set('label', caption.join('')).set('labeljust', 'l') : values);
  return root;
}

function painted(original: Agobj, values: Values, changes: Change[]): Values {
  const presence = changes.find((change) => signOf(change) !== '~');
  const { color, fillcolor, penwidth, style } = LOOKS[presence ? signOf(presence) : changes.length > 0 ? '~' : '='];
  values.set('color', color).set('fontcolor', color).set('penwidth', penwidth);
  if (original.kind === AGEDGE) values.set('style', style).delete('fillcolor');
  else values.set('style', `${style},filled`).set('fillcolor', original.kind === AGRAPH ? 'transparent' : fillcolor);
  return changes.length > 0 ? values.set('tooltip', changes.map(escaped).join('\\n')) : values;
}

/** In a label or a tooltip, Graphviz would expand `\N` and `&amp;` in users' text. */
function escaped(change: Change): string {
  return describeChange(change).replaceAll('\\', '\\\\').replaceAll('&', '&amp;');
}

function assign(object: Agobj, values: Values): void {
  const { root, kind } = object;
  for (const [name, value] of values) {
    if (DROPPED.test(name)) continue;
    setValue(object, obtainAttribute(root, kind, name), value);
  }
}
