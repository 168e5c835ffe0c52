import type { SortedList } from '../graph/collections/sorted-list.js';
import type { Agraph } from '../graph/graph.js';
import type { Agedge, Agnode } from '../graph/objects.js';

/**
 * A graph or subgraph, and the writer's progress through it.
 * Nodes and edges are given by their sequence numbers, and 0 means that there is none.
 */
export class Block {
  readonly depth: number;
  /** Its index among the children of its parent. */
  readonly position: number;
  readonly children: Block[] = [];
  readonly lastNode: number;
  readonly lastEdge: number;
  /** The last node before `lastNode` that it does not hold. The nodes after that one can be created in it. */
  readonly lastNonMemberNode: number = 0;
  /** The same for edges. Only an anonymous subgraph has it worked out. */
  readonly lastNonMemberEdge: number = 0;
  /** The last edge of the anonymous siblings before it, which should be finished before this block opens. */
  readonly lastEdgeOfAnonymousSiblings: number = 0;

  /** Children must first open in order, so this is also the index of the next one to open. */
  childrenOpened = 0;
  isFinished = false;
  /** The name that an anonymous subgraph is given when it has to be reopened. */
  placeholderName: string | null = null;

  /** Makes the block the last child of `parent`. `top` is the graph that is being written. */
  constructor(
    readonly graph: Agraph,
    readonly parent: Block | null,
    top: Agraph,
  ) {
    const { nodeList, edgeList } = graph;
    this.depth = parent ? parent.depth + 1 : 0;
    this.position = parent ? parent.children.length : 0;
    this.lastNode = nodeList.last()?.seq ?? 0;
    this.lastEdge = edgeList.last()?.seq ?? 0;
    if (!parent) return;

    this.lastNonMemberNode = lastNonMemberBefore(nodeList.last(), nodeList, top.nodeList);
    if (this.isAnonymous) this.lastNonMemberEdge = lastNonMemberBefore(edgeList.last(), edgeList, top.edgeList);
    const previous = parent.children.at(-1);
    if (previous) {
      const ofPrevious = previous.isAnonymous ? previous.lastEdge : 0;
      this.lastEdgeOfAnonymousSiblings = Math.max(previous.lastEdgeOfAnonymousSiblings, ofPrevious);
    }
    parent.children.push(this);
  }

  /** Graphviz forgets names that start with '%', so such a subgraph counts as anonymous too. */
  get isAnonymous(): boolean {
    const { nameValue: name } = this.graph;
    return name === null || (typeof name === 'string' && name.startsWith('%'));
  }

  /** Whether `other` is this block or lies under it. */
  contains(other: Block | undefined): boolean {
    return other === this || this.childContaining(other) !== undefined;
  }

  /** The child that is `other` or has it somewhere under it. */
  childContaining(other: Block | undefined): Block | undefined {
    if (this.children.length === 0) return undefined;
    let block = other;
    while (block?.parent && block.depth > this.depth + 1) block = block.parent;
    return block?.parent === this ? block : undefined;
  }
}

/**
 * Walks back through `all` from the member `start`, and returns the number of the first object that is not one of the
 * `members`, or 0. The walk also ends at the first number below `floor`.
 */
export function lastNonMemberBefore<T extends Agnode | Agedge>(
  start: T | null,
  members: SortedList<T>,
  all: SortedList<T>,
  floor = 0,
): number {
  let member = start;
  let object = start;
  while (object && object === member && object.seq >= floor) {
    member = members.before(object);
    object = all.before(object);
  }
  return object?.seq ?? 0;
}
