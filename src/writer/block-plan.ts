import type { Agraph } from '../graph/graph.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { allSubgraphs } from '../graph/subgraphs.js';
import { type Limits, limitOf, limitRefusal } from '../text/limits.js';
import { Block } from './block.js';
import { SequenceMap } from './sequence-map.js';

/** What the writer must know before it starts: the tree of blocks, and where each node and edge is best created. */
export class BlockPlan {
  readonly root: Block;
  /** Parents come before their children. */
  readonly blocks: Block[] = [];
  readonly nodes: Agnode[];
  readonly edges: Agedge[];
  /** The deepest subgraph in which a node can be created without disturbing the order of nodes. */
  readonly nodeHome: SequenceMap<Block>;
  /** The deepest subgraph that holds an edge; the first, if there are several. */
  readonly edgeHome: SequenceMap<Block>;
  /** Edges that are in two subgraphs of which neither holds the other. */
  readonly sharedEdges = new Set<Agedge>();
  /** Nodes that their first edge creates in the right order, so that they need no statement. */
  readonly isCreatedByEdge: SequenceMap<true>;

  constructor(graph: Agraph, limits: Limits) {
    this.nodes = graph.nodeList.toArray();
    this.edges = graph.edgeList.toArray();
    this.root = new Block(graph, null, graph);
    this.nodeHome = this.newSubgraphByNode();
    this.edgeHome = this.newSubgraphByEdge();
    this.isCreatedByEdge = this.newNodeMap();
    this.addBlocks(limits);
    this.findNodesCreatedByEdges();
  }

  newNodeMap<T>(): SequenceMap<T> {
    return new SequenceMap(this.nodes.length, this.root.lastNode);
  }

  /** An empty map from nodes to subgraphs. It takes no room in a graph without subgraphs. */
  newSubgraphByNode(): SequenceMap<Block> {
    return new SequenceMap(this.hasSubgraphs ? this.nodes.length : 0, this.root.lastNode);
  }

  /** The same for edges. */
  newSubgraphByEdge(): SequenceMap<Block> {
    return new SequenceMap(this.hasSubgraphs ? this.edges.length : 0, this.root.lastEdge);
  }

  private get hasSubgraphs(): boolean {
    return this.root.graph.children.size > 0;
  }

  private addBlocks(limits: Limits): void {
    const maxNesting = limitOf(limits, 'maxNesting');
    const top = this.root.graph;
    const parentBlocks = new Map<Agraph | null, Block>([[top, this.root]]);
    this.blocks.push(this.root);
    for (const graph of allSubgraphs(top)) {
      // Parents come first, so the parent has its block.
      const parent = parentBlocks.get(graph.parent)!;
      const block = new Block(graph, parent, top);
      if (block.depth > maxNesting) throw limitRefusal(limits, 'maxNesting');
      this.blocks.push(block);
      if (graph.children.size > 0) parentBlocks.set(graph, block);
      this.moveHomesInto(block);
    }
  }

  /** A home moves down one level at a time, so the first of several siblings keeps it. */
  private moveHomesInto(block: Block): void {
    for (const node of block.graph.nodeList.toArray()) {
      if (node.seq <= block.lastNonMemberNode) continue;
      const home = this.nodeHome.get(node) ?? this.root;
      if (home === block.parent) this.nodeHome.set(node, block);
    }
    for (const edge of block.graph.edgeList.toArray()) {
      const home = this.edgeHome.get(edge) ?? this.root;
      if (home === block.parent) this.edgeHome.set(edge, block);
      else this.sharedEdges.add(edge);
    }
  }

  private findNodesCreatedByEdges(): void {
    const { nodeList } = this.root.graph;
    let lastCreated = 0;
    for (const { tail, head } of this.edges) {
      const laterEnd = head.seq > tail.seq ? head : tail;
      if (laterEnd.seq <= lastCreated) continue;
      this.isCreatedByEdge.set(laterEnd, true);
      const createsBothEnds = tail.seq > lastCreated && nodeList.after(tail) === head;
      if (createsBothEnds) this.isCreatedByEdge.set(tail, true);
      lastCreated = laterEnd.seq;
    }
  }
}
