// How canonical DOT is written
//
// The text must read back as the same graph: the same members in each subgraph, the same values, and the same order of
// nodes, of edges and of sibling subgraphs, because Graphviz's layouts depend on order. A reader creates each object
// where it is first mentioned, and gives it the defaults in force there. So the writer cannot list the nodes, then the
// subgraphs, then the edges. It replays the graph's creation, by these rules:
//
// 1. Edges drive. They are written in order, each in its home, the deepest subgraph that holds it. A subgraph is
//    visited once for each unbroken run of its edges.
// 2. Nodes are created on the way, in order too: by an edge if they are next when it is written, else by a statement.
// 3. Sibling subgraphs first open in order. One whose edges come later is opened empty, to keep its place.
// 4. The last visit to a subgraph mentions the members that it has not gained by then.
// 5. DOT cannot unset an attribute. So a default waits for the last object that has it unset, and a graph attribute
//    waits for the end of its block if a subgraph has it unset.
// 6. An anonymous object that the text has to name gets a placeholder such as `%1`. The writer avoids that where it can.
//
// An example. The nodes are a to f in that order, and `s` holds a, c, d, f and the second and fourth edges.
//
//   input                              output
//   digraph {                        | digraph {
//     a -> b                         |   a -> b;              creates a and b (2)
//     subgraph s { c -> d }          |   subgraph s {         the home of the second edge (1)
//     label=G                        |     c -> d;
//     d -> e                         |   }                    the third edge is not in s (1)
//     node [shape=box]               |   d -> e;
//     subgraph s { d -> f; a }       |   node [shape=box];    e was the last node without a shape (5)
//   }                                |   subgraph s {
//                                    |     a;                 no edge of s brings it in (4)
//                                    |     d -> f;
//                                    |   }
//                                    |   label=G;             at the top, s would inherit it (5)
//                                    | }
//
// A block (block.ts) is the graph or one of its subgraphs. Nodes and edges are compared by `seq`, their number in the
// order of creation. This file has rules 1 to 4, for which block-plan.ts finds the homes. Rule 5 is written-defaults.ts
// and graph-attributes.ts, and rule 6 is placeholders.ts and edge-identities.ts. statement-text.ts spells the lines.
import type { NamedValue } from '../graph/attributes/index.js';
import type { Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, kindWords } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { spell } from '../syntax/quoting.js';
import type { Limits } from '../text/limits.js';
import type { TextSink } from '../text/text-sink.js';
import { BlockPlan } from './block-plan.js';
import { type Block, lastNonMemberBefore } from './block.js';
import { EdgeIdentities } from './edge-identities.js';
import { GraphAttributes, type Placement } from './graph-attributes.js';
import type { SequenceMap } from './sequence-map.js';
import { Placeholders } from './placeholders.js';
import { StatementText } from './statement-text.js';
import { WrittenDefaults } from './written-defaults.js';

/** Stands for the number of the next node or edge when all have been written. */
const NONE_LEFT = Number.MAX_SAFE_INTEGER;
const NO_NODES: readonly Agnode[] = [];

/** Writes one graph, once. */
export class Writer {
  private readonly plan: BlockPlan;
  private readonly placeholders: Placeholders;
  private readonly identities: EdgeIdentities;
  private readonly text: StatementText;
  private readonly nodeDefaults: WrittenDefaults;
  private readonly edgeDefaults: WrittenDefaults;
  private readonly graphAttributes: GraphAttributes;
  /** The subgraph in which the text created each node and edge. Those created in the root have no entry. */
  private readonly nodeCreatedIn: SequenceMap<Block>;
  private readonly edgeCreatedIn: SequenceMap<Block>;
  private nodesCreated = 0;
  private edgesCreated = 0;

  constructor(
    graph: Agraph,
    private readonly sink: TextSink,
    limits: Limits,
  ) {
    const plan = new BlockPlan(graph, limits);
    this.plan = plan;
    this.placeholders = new Placeholders(plan);
    this.identities = new EdgeIdentities(plan, this.placeholders);
    this.text = new StatementText(plan, this.placeholders);
    this.nodeDefaults = new WrittenDefaults(plan, AGNODE);
    this.edgeDefaults = new WrittenDefaults(plan, AGEDGE);
    this.graphAttributes = new GraphAttributes(plan);
    this.nodeCreatedIn = plan.newSubgraphByNode();
    this.edgeCreatedIn = plan.newSubgraphByEdge();
  }

  write(): void {
    const { root, edges } = this.plan;
    const { desc, nameValue: name } = root.graph;
    const kind = kindWords(desc);
    this.sink.open(name === null ? `${kind} {` : `${kind} ${spell(name)} {`);
    this.writeAssignments(root, 'top');
    this.writeDueDefaults(root);
    this.writeRun(root, edges.length);
    this.finish(root);
    this.sink.close('}');
  }

  private get nextNode(): Agnode | undefined {
    return this.plan.nodes[this.nodesCreated];
  }

  private get nextNodeSeq(): number {
    return this.nextNode?.seq ?? NONE_LEFT;
  }

  private get nextEdgeSeq(): number {
    return this.plan.edges[this.edgesCreated]?.seq ?? NONE_LEFT;
  }

  // Edges, and the subgraphs that they lead into. A run is the edges from the next one up to the index `runEnd`.

  /** Writes a run of edges, all of which `block` holds. */
  private writeRun(block: Block, runEnd: number): void {
    const { edges, edgeHome } = this.plan;
    this.writeReadyNodes(block);
    while (this.edgesCreated < runEnd) {
      const edge = edges[this.edgesCreated]!;
      const child = block.children.length > 0 ? block.childContaining(edgeHome.get(edge)) : undefined;
      if (child && this.shouldCreateIn(child, edge)) {
        this.openEarlierChildren(block, child);
        this.visit(block, child, this.endOfRunIn(child));
      } else {
        this.createEdge(block, edge);
      }
      this.writeReadyNodes(block);
    }
  }

  /** An edge that can be mentioned again is created outside, rather than make an anonymous subgraph open twice. */
  private shouldCreateIn(child: Block, edge: Agedge): boolean {
    if (!this.identities.canBeCreatedAnywhere(edge)) return true;
    if (child.lastEdgeOfAnonymousSiblings >= edge.seq) return false;
    if (this.identities.wouldShutOutLaterEdge(edge, child)) return false;
    return !child.isAnonymous || child.lastNonMemberEdge < edge.seq;
  }

  /** The index of the first edge still to be written that `block` does not hold. */
  private endOfRunIn(block: Block): number {
    const { edges } = this.plan;
    let index = this.edgesCreated;
    let member = edges[index] ?? null;
    while (member && member === edges[index]) {
      member = block.graph.edgeList.after(member);
      index++;
    }
    return index;
  }

  /** Opens the unopened siblings before `child`: whole if all their edges exist, and else empty. */
  private openEarlierChildren(parent: Block, child: Block): void {
    while (parent.childrenOpened < child.position) {
      const sibling = parent.children[parent.childrenOpened]!;
      if (sibling.lastEdge < this.nextEdgeSeq) {
        this.visitWithoutEdges(parent, sibling);
      } else {
        this.openSubgraph(parent, sibling, { willReopen: true });
        this.sink.close('}');
      }
    }
  }

  /** Writes one pair of braces for `block`, with a run of edges inside. */
  private visit(parent: Block, block: Block, runEnd: number): void {
    const edgeAfterRun = this.plan.edges[runEnd];
    const isLastVisit = !edgeAfterRun || block.lastEdge < edgeAfterRun.seq;
    // Nodes that the block does not hold cannot be created inside it, so those that it will need come first.
    const mayNeedAnyNode = isLastVisit || block.children.length > 0;
    this.createNodesThrough(
      parent,
      mayNeedAnyNode ? block.lastNonMemberNode : this.lastNonMemberNodeOfRun(block, runEnd),
    );

    this.openSubgraph(parent, block, { willReopen: !isLastVisit });
    if (isLastVisit) this.mentionMissingNodes(block);
    this.writeRun(block, runEnd);
    if (isLastVisit) this.finish(block);
    this.sink.close('}');
  }

  private visitWithoutEdges(parent: Block, block: Block): void {
    this.visit(parent, block, this.edgesCreated);
  }

  /** The last node that must exist before the run can be written in `block`. */
  private lastNonMemberNodeOfRun(block: Block, runEnd: number): number {
    let lastEnd: Agnode | null = null;
    for (const { tail, head } of this.plan.edges.slice(this.edgesCreated, runEnd)) {
      const laterEnd = head.seq > tail.seq ? head : tail;
      if (!lastEnd || laterEnd.seq > lastEnd.seq) lastEnd = laterEnd;
    }
    return lastNonMemberBefore(lastEnd, block.graph.nodeList, this.plan.root.graph.nodeList, this.nextNodeSeq);
  }

  /** Writes all that `block` still lacks after its last edge. */
  private finish(block: Block): void {
    this.createNodesThrough(block, block.lastNode);
    for (const child of block.children) {
      if (!child.isFinished) this.visitWithoutEdges(block, child);
    }
    if (block.parent) this.mentionMissingEdges(block);
    this.writeDefaults('node', this.nodeDefaults.takeRemaining(block));
    this.writeDefaults('edge', this.edgeDefaults.takeRemaining(block));
    this.writeAssignments(block, 'end');
    block.isFinished = true;
  }

  private createEdge(block: Block, edge: Agedge): void {
    const hasNewEnd = Math.max(edge.tail.seq, edge.head.seq) >= this.nextNodeSeq;
    const newEnds = hasNewEnd ? this.createNodesBefore(block, edge) : NO_NODES;
    this.writeDueDefaults(block);
    const overrides = this.edgeDefaults.overrides(edge, block);
    this.edgeDefaults.markDeclared(overrides);
    this.writeEdge(block, edge, overrides);
    this.edgesCreated++;
    if (block.parent) this.edgeCreatedIn.set(edge, block);
    for (const node of newEnds) {
      const nodeOverrides = this.nodeDefaults.overrides(node, block);
      if (nodeOverrides.length > 0) this.writeNode(block, node, nodeOverrides);
      else this.noteCreated(block, node);
    }
  }

  // Nodes.

  /** Creates the nodes that must come before the edge, and returns those that the edge itself will create. */
  private createNodesBefore(block: Block, { tail, head }: Agedge): Agnode[] {
    const laterEnd = head.seq > tail.seq ? head : tail;
    const areConsecutive = laterEnd === head && this.plan.root.graph.nodeList.after(tail) === head;
    const firstByEdge = areConsecutive ? tail : laterEnd;
    this.createNodesThrough(block, firstByEdge.seq - 1);
    const ends = areConsecutive ? [tail, head] : [laterEnd];
    return ends.filter((node) => node.seq >= this.nextNodeSeq);
  }

  /** Writes the next nodes for as long as they need a statement anyway, so that they come before the edges. */
  private writeReadyNodes(block: Block): void {
    const { nodeHome, isCreatedByEdge } = this.plan;
    for (let node = this.nextNode; node; node = this.nextNode) {
      if (block.parent && !block.graph.nodeList.has(node)) return;
      const belongsInChild = block.children.length > 0 && block.childContaining(nodeHome.get(node)) !== undefined;
      if (belongsInChild) {
        const child = this.readyChildFor(block, node);
        if (!child) return;
        this.visitWithoutEdges(block, child);
        continue;
      }
      this.writeDueDefaults(block);
      const overrides = this.nodeDefaults.overrides(node, block);
      if (overrides.length === 0 && isCreatedByEdge.get(node)) return;
      this.writeNode(block, node, overrides);
    }
  }

  /** Creates every node up to the number `lastSeq`: in its home if that can be written whole, and else in `block`. */
  private createNodesThrough(block: Block, lastSeq: number): void {
    for (let node = this.nextNode; node && node.seq <= lastSeq; node = this.nextNode) {
      const child = this.readyChildFor(block, node);
      if (child) {
        this.visitWithoutEdges(block, child);
      } else {
        this.writeDueDefaults(block);
        this.writeNode(block, node, this.nodeDefaults.overrides(node, block));
      }
    }
  }

  /** The next unopened child, if it can be written whole at this point, and that creates `node` or brings it nearer. */
  private readyChildFor(block: Block, node: Agnode): Block | null {
    const child = block.children[block.childrenOpened];
    if (!child) return null;
    const canBeWrittenWhole = child.lastEdge < this.nextEdgeSeq && child.lastNonMemberNode < node.seq;
    if (!canBeWrittenWhole) return null;
    const home = block.childContaining(this.plan.nodeHome.get(node));
    return home && home.position >= child.position ? child : null;
  }

  private writeNode(block: Block, node: Agnode, overrides: NamedValue[]): void {
    this.noteCreated(block, node);
    this.nodeDefaults.markDeclared(overrides);
    this.sink.line(this.text.node(node, overrides));
  }

  private noteCreated(block: Block, node: Agnode): void {
    this.nodesCreated++;
    if (block.parent) this.nodeCreatedIn.set(node, block);
  }

  // Members that were created elsewhere.

  /** Mentions the existing nodes that no edge or child brings into the subgraph. */
  private mentionMissingNodes(block: Block): void {
    const { graph, children } = block;
    const { nextNodeSeq } = this;
    const wasCreatedElsewhere = (node: Agnode): boolean =>
      node.seq < nextNodeSeq && this.nodeCreatedIn.get(node) !== block;
    const candidates = graph.nodeList.toArray().filter(wasCreatedElsewhere);
    if (candidates.length === 0) return;

    const broughtIn = new Set(children.flatMap((child) => child.graph.nodeList.toArray()));
    for (const { tail, head } of graph.edgeList.toArray()) {
      broughtIn.add(tail);
      broughtIn.add(head);
    }
    for (const node of candidates) {
      if (!broughtIn.has(node)) this.sink.line(this.text.node(node, []));
    }
  }

  /** Mentions the edges that were created outside the subgraph, and that no child brings into it. */
  private mentionMissingEdges(block: Block): void {
    const wasCreatedOutside = (edge: Agedge): boolean => !block.contains(this.edgeCreatedIn.get(edge));
    const candidates = block.graph.edgeList.toArray().filter(wasCreatedOutside);
    if (candidates.length === 0) return;

    const broughtIn = new Set(block.children.flatMap((child) => child.graph.edgeList.toArray()));
    for (const edge of candidates) {
      if (!broughtIn.has(edge)) this.writeEdge(block, edge, []);
    }
  }

  // Lines.

  private openSubgraph(parent: Block, block: Block, { willReopen }: { willReopen: boolean }): void {
    const isFirstVisit = parent.childrenOpened === block.position;
    if (isFirstVisit) parent.childrenOpened++;
    if (block.graph.nameValue === null && willReopen) block.placeholderName ??= this.placeholders.newName();
    const name = block.graph.nameValue ?? block.placeholderName;
    this.writeDueDefaults(parent);
    this.sink.open(name === null ? '{' : `subgraph ${spell(name)} {`);
    if (isFirstVisit) this.writeAssignments(block, 'top');
    this.writeDueDefaults(block);
  }

  private writeEdge(block: Block, edge: Agedge, overrides: NamedValue[]): void {
    this.identities.noteWritten(edge, block);
    this.sink.line(this.text.edge(edge, this.identities.keyOf(edge), overrides));
  }

  private writeDueDefaults(block: Block): void {
    this.writeDefaults('node', this.nodeDefaults.takeDue(block, this.nextNodeSeq));
    this.writeDefaults('edge', this.edgeDefaults.takeDue(block, this.nextEdgeSeq));
  }

  private writeDefaults(keyword: 'node' | 'edge', entries: NamedValue[]): void {
    if (entries.length > 0) this.sink.line(this.text.defaults(keyword, entries));
  }

  private writeAssignments(block: Block, placement: Placement): void {
    for (const [name, value] of this.graphAttributes.at(block, placement)) {
      this.sink.line(`${spell(name)}=${spell(value)};`);
    }
  }
}
