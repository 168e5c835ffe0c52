import type { Agraph } from '../../../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../../../graph/kinds.js';
import { describe } from '../../../../graph/liveness.js';
import type { Agedge, Agnode } from '../../../../graph/objects.js';
import type { Origins } from '../../../../source/origins/index.js';
import { groupBy } from '../../../../text/grouping.js';
import { isRecordShape } from '../../../../vocabulary/shapes.js';
import type { Rule } from '../../../rule.js';
import { textOn } from '../../../values.js';
import { mayBeDot } from '../engine.js';
import { ranksOf } from '../ranks.js';
import { andElsewhere } from '../../../recurring.js';
import { settingsOf } from '../settings.js';

/** The kinds of splines that dot draws without the routine that loses edges. */
const OTHER_ROUTES = /^(?:ortho|curved|none)$/i;

/** The ranks that several sets can share. */
const OUTER_RANKS: Record<string, string> = { min: 'top', source: 'top', max: 'bottom', sink: 'bottom' };

export const lostRecordEdge: Rule = {
  code: 'lost-record-edge',
  level: 'warning',
  summary: 'An edge within one rank that dot drops, because an end is a record',
  reason:
    'dot cannot draw an edge between neighbours on one rank if either is a record: it reports a lost edge and ' +
    'leaves it out. An HTML table with `shape=plain` looks the same and has no such limit. Which nodes become ' +
    'neighbours is up to the layout, so each rank gets one finding.',
  example: {
    wrong: 'digraph { node [shape=record]; { rank=same; a -> b } }',
    right: 'digraph { node [shape=box]; { rank=same; a -> b } }',
    isDrawn: true,
  },
  listen: (context) => ({
    graph(origins, syntax) {
      const { root } = origins;
      if (!mayBeDot(root, context.options) || OTHER_ROUTES.test(textOn(root, 'splines'))) return;
      if (!settingsOf(origins, AGNODE, 'shape').some(({ text }) => isRecordShape(text))) return;
      for (const edges of flatRecordEdges(origins)) {
        const edge = edges[0]!;
        const { statement, start, end } = context.indexed().indexAt(syntax.start).mentionsOfEdge(edge)[0]!;
        context.report({
          message: `${describe(edge)} joins a record within one rank, so dot drops it if its ends are neighbours${andElsewhere(edges)}`,
          help: 'use shape=box, or shape=plain with an HTML table for fields; or put the ends on different ranks',
          start: start ?? statement.start,
          end: end ?? statement.end,
        });
      }
    },
  }),
};

/** The edges that have a record at an end and are bound to lie within a rank, with a list for each rank. */
function flatRecordEdges(origins: Origins): Agedge[][] {
  const ranks = sharedRanks(origins);
  if (ranks.isEmpty) return [];
  const isFlat = ({ tail, head }: Agedge): boolean =>
    tail !== head && ranks.representativeOf(tail) === ranks.representativeOf(head);
  const flatEdges = origins.root.edgeList.toArray().filter(isFlat);
  const neighbours = plainNeighbours(flatEdges);
  const mayBeNeighbours = ({ tail, head }: Agedge): boolean => (neighbours.get(tail) ?? 0) <= head.seq;
  const lost = flatEdges.filter(joinsRecord).filter(mayBeNeighbours);
  return [...groupBy(lost, ({ tail }) => ranks.representativeOf(tail)).values()];
}

/** Of a node's heads on its rank, dot sets the newest beside it. This has its `seq`, among edges without a record. */
function plainNeighbours(flatEdges: Agedge[]): Map<Agnode, number> {
  const neighbours = new Map<Agnode, number>();
  for (const { tail, head } of flatEdges.filter((edge) => constrains(edge) && !joinsRecord(edge))) {
    neighbours.set(tail, Math.max(head.seq, neighbours.get(tail) ?? 0));
  }
  return neighbours;
}

function joinsRecord({ tail, head }: Agedge): boolean {
  return [tail, head].some((node) => isRecordShape(textOn(node, 'shape')));
}

function sharedRanks(origins: Origins): SharedRanks {
  const ranks = new SharedRanks();
  const outerNodes = new Map<string, Agnode>();
  for (const { graph, setting, home } of ranksOf(origins).sets) {
    const nodes = graph.nodeList.toArray();
    const [first] = nodes;
    if (!first) continue;
    for (const node of nodes) ranks.join(node, first);
    const side = OUTER_RANKS[setting.text];
    if (!side) continue;
    const place = `${side} of ${home.seq}`;
    ranks.join(outerNodes.get(place) ?? first, first);
    outerNodes.set(place, first);
  }
  const hasLooseEdges = ['minlen', 'constraint'].some((name) => settingsOf(origins, AGEDGE, name).length > 0);
  if (hasLooseEdges) joinAlongLooseEdges(origins.root, ranks);
  return ranks;
}

/** An edge that asks for no step down lies within a rank, if nothing else places its ends. */
function joinAlongLooseEdges(root: Agraph, ranks: SharedRanks): void {
  const edges = root.edgeList.toArray();
  const constraints = new Map<Agnode, number>();
  const countAt = (node: Agnode): number => constraints.get(ranks.representativeOf(node)) ?? 0;
  for (const { tail, head } of edges.filter(constrains)) {
    for (const end of [tail, head]) constraints.set(ranks.representativeOf(end), countAt(end) + 1);
  }
  const isFlat = (edge: Agedge): boolean => {
    const counts = [countAt(edge.tail), countAt(edge.head)];
    if (!constrains(edge)) return counts.every((count) => count === 0);
    return textOn(edge, 'minlen') === '0' && counts.includes(1);
  };
  for (const { tail, head } of edges.filter(isFlat)) ranks.join(tail, head);
}

function constrains(edge: Agedge): boolean {
  return !/^(?:false|no|0)$/i.test(textOn(edge, 'constraint'));
}

/** Disjoint sets of nodes, each known by one of its members. */
class SharedRanks {
  private readonly parents = new Map<Agnode, Agnode>();

  get isEmpty(): boolean {
    return this.parents.size === 0;
  }

  join(a: Agnode, b: Agnode): void {
    const [ofA, ofB] = [this.representativeOf(a), this.representativeOf(b)];
    if (ofA !== ofB) this.parents.set(ofA, ofB);
  }

  representativeOf(node: Agnode): Agnode {
    let current = node;
    for (let parent = this.parents.get(current); parent; parent = this.parents.get(current)) {
      // Skipping to the grandparent keeps later searches short.
      const next = this.parents.get(parent) ?? parent;
      this.parents.set(current, next);
      current = next;
    }
    return current;
  }
}
