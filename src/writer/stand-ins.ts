// Names for anonymous objects that the text must mention twice. Graphviz treats a name that starts with '%' as
// local to the file, so it reads such an object as anonymous again.
import { describe } from '../graph/liveness.js';
import { isWithin } from '../graph/membership.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { refusal } from '../text/dot-error.js';
import type { Value } from '../text/value.js';
import type { Block, Outline } from './block-plan.js';

export class StandIns {
  private taken: Set<Value | null> | undefined;
  private count = 0;
  private readonly given = new Map<Agnode | Agedge, string>();

  constructor(private readonly outline: Outline) {}

  next(): string {
    const { nodes, edges, blocks } = this.outline;
    this.taken ??= new Set([...nodes, ...edges, ...blocks.map((block) => block.graph)].map(({ name }) => name));
    do this.count++;
    while (this.taken.has(`%${this.count}`));
    return `%${this.count}`;
  }

  of(object: Agnode | Agedge): string {
    const name = this.given.get(object) ?? this.next();
    this.given.set(object, name);
    return name;
  }
}

/**
 * Decides which edges can be mentioned again, and with what key.
 *
 * A strict graph can have parallel edges, because libcgraph looks for a duplicate of an edge with a new key only in
 * the subgraph where it is written. To get them back, each is created in a subgraph that has no earlier one yet.
 */
export class EdgeIdentities {
  private readonly parallels = new Map<Agedge, Agedge[]>();
  private readonly placements = new Map<Agedge, Block[]>();

  constructor(
    private readonly outline: Outline,
    private readonly standIns: StandIns,
  ) {
    if (outline.root.graph.desc.strict) this.findParallels();
  }

  keyOf(edge: Agedge): Value | null {
    if (edge.name !== null) return edge.name;
    const { root, sharedEdges, edgeHome } = this.outline;
    const needsKey = root.graph.desc.strict
      ? this.parallels.has(edge) && (edgeHome.get(edge) !== undefined || this.parallels.get(edge)![0] !== edge)
      : sharedEdges.size > 0 && sharedEdges.has(edge);
    return needsKey ? this.standIns.of(edge) : null;
  }

  /** Whether the edge may be created anywhere and named again in its subgraphs. */
  isMovable(edge: Agedge): boolean {
    if (this.parallels.has(edge)) return !this.elders(edge).length;
    return this.outline.root.graph.desc.strict === true || this.keyOf(edge) !== null;
  }

  /** Whether creating the edge in `block` would keep a later parallel edge out. */
  wouldBlock(edge: Agedge, block: Block): boolean {
    const group = this.parallels.get(edge);
    if (!group || !this.isMovable(edge)) return false;
    return group.some((other) => this.elders(other).includes(edge) && block.graph.edgeList.has(other));
  }

  /** Notes that the text puts `edge` in `block`, and refuses if a strict graph would not take it there. */
  place(edge: Agedge, block: Block): void {
    if (!this.parallels.has(edge)) return;
    const placed = this.placements.get(edge);
    const isThere = (elder: Agedge): boolean =>
      this.placements.get(elder)!.some((at) => isWithin(at.graph, block.graph));
    if (!placed && this.elders(edge).some(isThere)) {
      const message = `the strict graph has a second ${describe(edge)}, which DOT cannot express here`;
      throw refusal('unwritable', message, 'delete one of the two edges');
    }
    this.placements.set(edge, [...(placed ?? []), block]);
  }

  private elders(edge: Agedge): Agedge[] {
    return this.parallels.get(edge)!.filter((other) => other.seq < edge.seq && other.tail === edge.tail);
  }

  private findParallels(): void {
    const { desc, state } = this.outline.root.graph;
    const { edgeIndex } = state;
    const isReversed = ({ tail, head }: Agedge): boolean => tail !== head && edgeIndex.between(head, tail) !== null;
    if (!edgeIndex.hasParallels && (desc.directed || !this.outline.edges.some(isReversed))) return;
    const groups = new Map<string, Agedge[]>();
    for (const edge of this.outline.edges) {
      const ends = [edge.tail.seq, edge.head.seq];
      const pair = String(desc.directed ? ends : ends.sort((a, b) => a - b));
      const group = groups.get(pair) ?? [];
      groups.set(pair, group);
      if (group.push(edge) === 2) this.parallels.set(group[0]!, group);
      if (group.length > 1) this.parallels.set(edge, group);
    }
  }
}
