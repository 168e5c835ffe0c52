// What the writer must know in advance about each subgraph. Nodes and edges are named by their sequence numbers.
import { descendants } from '../graph/descendants.js';
import type { Agraph } from '../graph/graph.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import type { SortedList } from '../graph/collections/sorted-list.js';
import { type Limits, limitOf, limitRefusal } from '../text/limits.js';

/** A graph or subgraph, and the writer's progress through it. */
export class Block {
  readonly depth: number;
  readonly children: Block[] = [];
  /** The last edge and the last node that it holds, or 0. */
  readonly lastEdge: number;
  readonly lastNode: number;
  /** The last node before `lastNode` that it does not hold. The nodes after that one can be created in it. */
  gap = 0;
  /** The same for edges, in an anonymous subgraph. */
  edgeGap = 0;
  /** The last edge in an earlier sibling that has no name, and so must be finished before this one opens. */
  waitsFor = 0;
  /** How many children have been opened; they must first open in order. */
  opened = 0;
  isFinished = false;
  /** The name that an anonymous subgraph is given when it has to be reopened. */
  standIn: string | null = null;

  constructor(
    readonly graph: Agraph,
    readonly parent: Block | null,
    readonly position: number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.lastEdge = graph.edgeList.last()?.seq ?? 0;
    this.lastNode = graph.nodeList.last()?.seq ?? 0;
  }

  /** Graphviz forgets names that start with '%', so such a subgraph is reopened only as a last resort. */
  get isAnonymous(): boolean {
    const { name } = this.graph;
    return name === null || (typeof name === 'string' && name.startsWith('%'));
  }

  holds(descendant: Block | undefined): boolean {
    return descendant === this || this.childTowards(descendant) !== undefined;
  }

  /** The child that `descendant` is in, if it is under this block. */
  childTowards(descendant: Block | undefined): Block | undefined {
    let block = descendant;
    while (block && block.depth > this.depth + 1) block = block.parent!;
    return block?.parent === this ? block : undefined;
  }
}

/** Values by sequence number. Deletions leave gaps in the numbers, so this is dense only when they do. */
export class Slots<T> {
  private readonly dense: (T | undefined)[] | null;
  private readonly sparse = new Map<number, T>();

  constructor(count: number, highest: number) {
    this.dense = highest <= count * 4 ? new Array<T | undefined>(highest + 1).fill(undefined) : null;
  }

  get({ seq }: { seq: number }): T | undefined {
    return this.dense ? this.dense[seq] : this.sparse.get(seq);
  }

  set({ seq }: { seq: number }, value: T): void {
    if (this.dense) this.dense[seq] = value;
    else this.sparse.set(seq, value);
  }
}

/** The last of `all` before the member `last` that is no member. The search ends once it is before `first`. */
export function gapBefore<T extends Agnode | Agedge>(
  all: SortedList<T>,
  members: SortedList<T>,
  last: T | null,
  first = 0,
): number {
  let member = last;
  let item = last;
  while (item && item === member && item.seq >= first) {
    member = members.before(item);
    item = all.before(item);
  }
  return item?.seq ?? 0;
}

export class Outline {
  readonly root: Block;
  readonly blocks: Block[] = [];
  readonly nodes: Agnode[];
  readonly edges: Agedge[];
  /** The deepest subgraph in which a node can be created without disturbing the order of nodes. */
  readonly nodeHome: Slots<Block>;
  /** The deepest subgraph that holds an edge; the first, if there are several. */
  readonly edgeHome: Slots<Block>;
  /** Edges that are in two subgraphs of which neither holds the other. */
  readonly sharedEdges = new Set<Agedge>();
  /** Nodes that their first edge creates in the right order, without a statement. */
  readonly isImplied: Slots<true>;

  constructor(graph: Agraph, limits: Limits) {
    this.nodes = graph.nodeList.toArray();
    this.edges = graph.edgeList.toArray();
    this.root = new Block(graph, null, 0);
    const isFlat = graph.children.size === 0;
    this.nodeHome = this.nodeSlots(isFlat);
    this.edgeHome = this.edgeSlots(isFlat);
    this.isImplied = this.nodeSlots(false);
    this.addBlocks(limits);
    this.findImpliedNodes();
  }

  nodeSlots<T>(isUnused: boolean): Slots<T> {
    return new Slots(isUnused ? 0 : this.nodes.length, this.root.lastNode);
  }

  edgeSlots<T>(isUnused: boolean): Slots<T> {
    return new Slots(isUnused ? 0 : this.edges.length, this.root.lastEdge);
  }

  private addBlocks(limits: Limits): void {
    const maxNesting = limitOf(limits, 'maxNesting');
    const byGraph = new Map([[this.root.graph, this.root]]);
    this.blocks.push(this.root);
    for (const graph of descendants(this.root.graph).slice(1)) {
      const parent = byGraph.get(graph.parent!)!;
      const block = new Block(graph, parent, parent.children.length);
      if (block.depth > maxNesting) throw limitRefusal(limits, 'maxNesting');
      const elder = parent.children.at(-1);
      block.waitsFor = elder ? Math.max(elder.waitsFor, elder.isAnonymous ? elder.lastEdge : 0) : 0;
      block.gap = gapBefore(this.root.graph.nodeList, graph.nodeList, graph.nodeList.last());
      if (block.isAnonymous) block.edgeGap = gapBefore(this.root.graph.edgeList, graph.edgeList, graph.edgeList.last());
      parent.children.push(block);
      this.blocks.push(block);
      if (graph.children.size > 0) byGraph.set(graph, block);
      this.claimMembers(block);
    }
  }

  private claimMembers(block: Block): void {
    for (const node of block.graph.nodeList.toArray()) {
      if (node.seq > block.gap && (this.nodeHome.get(node) ?? this.root) === block.parent)
        this.nodeHome.set(node, block);
    }
    for (const edge of block.graph.edgeList.toArray()) {
      if ((this.edgeHome.get(edge) ?? this.root) === block.parent) this.edgeHome.set(edge, block);
      else this.sharedEdges.add(edge);
    }
  }

  private findImpliedNodes(): void {
    const all = this.root.graph.nodeList;
    let reached = 0;
    for (const { tail, head } of this.edges) {
      const later = head.seq > tail.seq ? head : tail;
      if (later.seq <= reached) continue;
      this.isImplied.set(later, true);
      if (later === head && tail.seq > reached && all.after(tail) === head) this.isImplied.set(tail, true);
      reached = later.seq;
    }
  }
}
