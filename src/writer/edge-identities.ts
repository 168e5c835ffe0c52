import { endsKey } from '../graph/edges.js';
import { describe } from '../graph/liveness.js';
import { isWithin } from '../graph/membership.js';
import type { Agedge } from '../graph/objects.js';
import { refusal } from '../text/dot-error.js';
import { append, groupBy } from '../text/grouping.js';
import type { Value } from '../text/value.js';
import type { BlockPlan } from './block-plan.js';
import type { Block } from './block.js';
import type { Placeholders } from './placeholders.js';

/**
 * Decides which edges can be mentioned again, and with what key. A second `a -> b` means the first edge only in a
 * strict graph, or if both have the same key.
 *
 * A strict graph can have parallel edges, because libcgraph looks for a duplicate of an edge with a new key only in
 * the subgraph where it is written. To get them back, each is created in a subgraph that has no earlier one yet.
 */
export class EdgeIdentities {
  private readonly isStrict: boolean;
  /** For each edge of a strict graph that has parallel ones: all the edges between its ends, in order. */
  private readonly parallelGroups: Map<Agedge, Agedge[]>;
  /** For each of those edges, the blocks in which the text has had it so far. */
  private readonly writtenIn = new Map<Agedge, Block[]>();

  constructor(
    private readonly plan: BlockPlan,
    private readonly placeholders: Placeholders,
  ) {
    this.isStrict = Boolean(plan.root.graph.desc.strict);
    this.parallelGroups = this.isStrict ? findParallelGroups(plan) : new Map<Agedge, Agedge[]>();
  }

  /** The key to write: the edge's own, a placeholder, or none. */
  keyOf(edge: Agedge): Value | null {
    if (edge.nameValue !== null) return edge.nameValue;
    return this.needsPlaceholder(edge) ? this.placeholders.nameOf(edge) : null;
  }

  /** Whether the edge may be created anywhere and mentioned again in its subgraphs. */
  canBeCreatedAnywhere(edge: Agedge): boolean {
    if (this.parallelGroups.has(edge)) return this.earlierParallelEdges(edge).length === 0;
    return this.isStrict || this.keyOf(edge) !== null;
  }

  /** Whether creating the edge in `block` would keep a later parallel edge out of it. */
  wouldShutOutLaterEdge(edge: Agedge, block: Block): boolean {
    const group = this.parallelGroups.get(edge);
    if (!group) return false;
    return group.some((other) => this.earlierParallelEdges(other).includes(edge) && block.graph.edgeList.has(other));
  }

  /** Notes that the text has `edge` in `block`, and refuses if a strict graph would not create it there. */
  noteWritten(edge: Agedge, block: Block): void {
    if (!this.parallelGroups.has(edge)) return;
    const isNew = !this.writtenIn.has(edge);
    if (isNew && this.earlierParallelEdges(edge).some((earlier) => this.isWrittenWithin(earlier, block))) {
      const message = `the strict graph has a second ${describe(edge)}, which DOT cannot express here`;
      throw refusal('unwritable', message, 'delete one of the two edges');
    }
    append(this.writtenIn, edge, block);
  }

  private needsPlaceholder(edge: Agedge): boolean {
    const { sharedEdges, edgeHome } = this.plan;
    if (!this.isStrict) return sharedEdges.size > 0 && sharedEdges.has(edge);
    const group = this.parallelGroups.get(edge);
    if (!group) return false;
    const isInSubgraph = edgeHome.get(edge) !== undefined;
    return isInSubgraph || edge !== group[0];
  }

  private isWrittenWithin(edge: Agedge, block: Block): boolean {
    const blocks = this.writtenIn.get(edge) ?? [];
    return blocks.some(({ graph }) => isWithin(graph, block.graph));
  }

  /** Only those that run the same way, since libcgraph's search for a duplicate misses the others. */
  private earlierParallelEdges(edge: Agedge): Agedge[] {
    const group = this.parallelGroups.get(edge) ?? [];
    return group.filter((other) => other.seq < edge.seq && other.tail === edge.tail);
  }
}

function findParallelGroups(plan: BlockPlan): Map<Agedge, Agedge[]> {
  const groupOfEdge = new Map<Agedge, Agedge[]>();
  if (!mayHaveParallelEdges(plan)) return groupOfEdge;

  const groupsByEnds = groupBy(plan.edges, ({ tail, head }) => endsKey(tail, head));
  for (const group of groupsByEnds.values()) {
    if (group.length === 1) continue;
    for (const edge of group) groupOfEdge.set(edge, group);
  }
  return groupOfEdge;
}

/** A quick test that spares most strict graphs the grouping. */
function mayHaveParallelEdges({ root, edges }: BlockPlan): boolean {
  const { edgeIndex } = root.graph.state;
  if (edgeIndex.hasParallels) return true;
  if (root.graph.desc.directed) return false;
  return edges.some(({ tail, head }) => tail !== head && edgeIndex.between(head, tail) !== null);
}
