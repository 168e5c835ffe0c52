import type { NamedValue } from '../graph/attributes/index.js';
import type { Agraph } from '../graph/graph.js';
import { AGEDGE, AGNODE, kindWords } from '../graph/kinds.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { spell } from '../syntax/quoting.js';
import type { Limits } from '../text/limits.js';
import type { TextSink } from '../text/text-sink.js';
import { GraphAttributes, type Placement } from './graph-attributes.js';
import { type Block, gapBefore, Outline, type Slots } from './block-plan.js';
import { EdgeIdentities, StandIns } from './stand-ins.js';
import { Statements } from './statement-text.js';
import { WrittenDefaults } from './written-defaults.js';

/**
 * Writes the statements that rebuild a graph in its own order.
 *
 * The edges drive it. They are written in order, each in its subgraph, so a subgraph is visited once for each run of
 * its edges. Nodes are created on the way, always in order: by an edge if that is where they are due, else by a
 * statement. A subgraph's last visit names the members that it has not yet gained.
 */
export class Writer {
  private readonly outline: Outline;
  private readonly standIns: StandIns;
  private readonly identities: EdgeIdentities;
  private readonly statements: Statements;
  private readonly nodeDefaults: WrittenDefaults;
  private readonly edgeDefaults: WrittenDefaults;
  private readonly graphAttributes: GraphAttributes;
  private readonly nodeCreatedIn: Slots<Block>;
  private readonly edgeCreatedIn: Slots<Block>;
  private nodesWritten = 0;
  private edgesWritten = 0;
  private indent = '';

  constructor(
    graph: Agraph,
    private readonly sink: TextSink,
    limits: Limits,
  ) {
    const outline = (this.outline = new Outline(graph, limits));
    this.standIns = new StandIns(outline);
    this.identities = new EdgeIdentities(outline, this.standIns);
    this.statements = new Statements(outline, this.standIns);
    this.nodeDefaults = new WrittenDefaults(outline, AGNODE);
    this.edgeDefaults = new WrittenDefaults(outline, AGEDGE);
    this.graphAttributes = new GraphAttributes(outline);
    this.nodeCreatedIn = outline.nodeSlots(graph.children.size === 0);
    this.edgeCreatedIn = outline.edgeSlots(graph.children.size === 0);
  }

  write(): void {
    const { root, edges } = this.outline;
    const { desc, name } = root.graph;
    const kind = kindWords(desc);
    this.open(name === null ? `${kind} {` : `${kind} ${spell(name)} {`, root, true);
    this.writeUpTo(root, edges.length);
    this.finish(root);
    this.close();
  }

  /** The sequence number of the next node to create. */
  private get nextNode(): number {
    return this.outline.nodes[this.nodesWritten]?.seq ?? Number.MAX_SAFE_INTEGER;
  }

  private get nextEdge(): number {
    return this.outline.edges[this.edgesWritten]?.seq ?? Number.MAX_SAFE_INTEGER;
  }

  /** Writes the edges before index `end`, all of which `block` holds. */
  private writeUpTo(block: Block, end: number): void {
    this.writeReadyNodes(block);
    while (this.edgesWritten < end) {
      const edge = this.outline.edges[this.edgesWritten]!;
      const child = block.children.length > 0 ? block.childTowards(this.outline.edgeHome.get(edge)) : undefined;
      if (child && this.shouldEnter(child, edge)) this.enter(child);
      else this.writeEdge(block, edge);
      this.writeReadyNodes(block);
    }
  }

  /** An edge that can be named again need not force an anonymous subgraph to open twice. */
  private shouldEnter(child: Block, edge: Agedge): boolean {
    if (!this.identities.isMovable(edge)) return true;
    if (child.waitsFor >= edge.seq || this.identities.wouldBlock(edge, child)) return false;
    return !child.isAnonymous || child.edgeGap < edge.seq;
  }

  private enter(child: Block): void {
    const parent = child.parent!;
    while (parent.opened < child.position) {
      const elder = parent.children[parent.opened]!;
      if (elder.lastEdge < this.nextEdge) {
        this.visit(elder, this.edgesWritten);
      } else {
        this.openSubgraph(elder, false);
        this.close();
      }
    }
    const { edges } = this.outline;
    let end = this.edgesWritten;
    for (let member: Agedge | null = edges[end]!; member && member === edges[end]; end++) {
      member = child.graph.edgeList.after(member);
    }
    this.visit(child, end);
  }

  private visit(block: Block, end: number): void {
    const isLast = block.lastEdge < (this.outline.edges[end]?.seq ?? Infinity);
    const gap = isLast || block.children.length > 0 ? block.gap : this.gapInRun(block, end);
    this.createNodesThrough(block.parent!, gap);
    this.openSubgraph(block, isLast);
    if (isLast) this.mentionNodes(block);
    this.writeUpTo(block, end);
    if (isLast) this.finish(block);
    this.close();
  }

  /** The last node that must exist before the edges up to `end` can be written in `block`. */
  private gapInRun(block: Block, end: number): number {
    let last: Agnode | null = null;
    for (const { tail, head } of this.outline.edges.slice(this.edgesWritten, end)) {
      for (const node of [tail, head]) if (!last || node.seq > last.seq) last = node;
    }
    return gapBefore(this.outline.root.graph.nodeList, block.graph.nodeList, last, this.nextNode);
  }

  private finish(block: Block): void {
    this.createNodesThrough(block, block.lastNode);
    for (const child of block.children) if (!child.isFinished) this.visit(child, this.edgesWritten);
    if (block.parent) this.mentionEdges(block);
    this.writeDefaults('node', this.nodeDefaults.remaining(block));
    this.writeDefaults('edge', this.edgeDefaults.remaining(block));
    this.writeAssignments(block, 'late');
    block.isFinished = true;
  }

  /** Writes the next nodes for as long as they need a statement anyway, so that they come before the edges. */
  private writeReadyNodes(block: Block): void {
    const { nodes, nodeHome, isImplied } = this.outline;
    for (let node; (node = nodes[this.nodesWritten]);) {
      if (block.parent && !block.graph.nodeList.has(node)) return;
      if (block.children.length > 0 && block.childTowards(nodeHome.get(node))) {
        if (this.visitReadyChild(block, node)) continue;
        return;
      }
      this.writeDueDefaults(block);
      const entries = this.nodeDefaults.overrides(node, block);
      if (entries.length === 0 && isImplied.get(node)) return;
      this.writeNode(block, node, entries);
    }
  }

  private createNodesThrough(block: Block, last: number): void {
    while (this.nextNode <= last) {
      const node = this.outline.nodes[this.nodesWritten]!;
      if (this.visitReadyChild(block, node)) continue;
      this.writeDueDefaults(block);
      this.writeNode(block, node, this.nodeDefaults.overrides(node, block));
    }
  }

  /** Moves towards creating `node` in its subgraph, if the next unopened child can be written whole right now. */
  private visitReadyChild(block: Block, node: Agnode): boolean {
    const child = block.children[block.opened];
    if (!child || child.lastEdge >= this.nextEdge || child.gap >= node.seq) return false;
    const home = block.childTowards(this.outline.nodeHome.get(node));
    if (!home || home.position < child.position) return false;
    this.visit(child, this.edgesWritten);
    return true;
  }

  private writeNode(block: Block, node: Agnode, entries: NamedValue[]): void {
    this.created(block, node, entries);
    this.line(this.statements.node(node, entries));
  }

  private created(block: Block, node: Agnode, entries: NamedValue[]): void {
    this.nodesWritten++;
    this.nodeDefaults.markDeclared(entries);
    if (block.parent) this.nodeCreatedIn.set(node, block);
  }

  private writeEdge(block: Block, edge: Agedge): void {
    const { tail, head } = edge;
    const isCreating = tail.seq >= this.nextNode || head.seq >= this.nextNode;
    const newNodes = isCreating ? this.prepareEnds(block, edge) : undefined;
    this.writeDueDefaults(block);
    const entries = this.edgeDefaults.overrides(edge, block);
    this.edgeDefaults.markDeclared(entries);
    this.identities.place(edge, block);
    this.line(this.statements.edge(edge, this.identities.keyOf(edge), entries));
    this.edgesWritten++;
    if (block.parent) this.edgeCreatedIn.set(edge, block);
    for (const node of newNodes ?? []) {
      const own = this.nodeDefaults.overrides(node, block);
      if (own.length > 0) this.writeNode(block, node, own);
      else this.created(block, node, own);
    }
  }

  /** Creates the nodes that must come before the edge, and returns those that the edge itself will create. */
  private prepareEnds(block: Block, { tail, head }: Agedge): Agnode[] {
    const later = head.seq > tail.seq ? head : tail;
    const isPair = later !== tail && this.outline.root.graph.nodeList.after(tail) === head;
    const ends = isPair ? [tail, head] : [later];
    this.createNodesThrough(block, ends[0]!.seq - 1);
    return ends.filter((node) => node.seq >= this.nextNode);
  }

  /** Names the existing nodes that no edge or child brings into the subgraph. */
  private mentionNodes(block: Block): void {
    const { graph, children } = block;
    const next = this.nextNode;
    const candidates = graph.nodeList.toArray().filter((n) => n.seq < next && this.nodeCreatedIn.get(n) !== block);
    if (candidates.length === 0) return;
    const covered = new Set(children.flatMap((child) => child.graph.nodeList.toArray()));
    for (const { tail, head } of graph.edgeList.toArray()) covered.add(tail).add(head);
    for (const node of candidates) if (!covered.has(node)) this.line(this.statements.node(node, []));
  }

  private mentionEdges(block: Block): void {
    const isOutside = (edge: Agedge): boolean => !block.holds(this.edgeCreatedIn.get(edge));
    const candidates = block.graph.edgeList.toArray().filter(isOutside);
    if (candidates.length === 0) return;
    const covered = new Set(block.children.flatMap((child) => child.graph.edgeList.toArray()));
    for (const edge of candidates.filter((candidate) => !covered.has(candidate))) {
      this.identities.place(edge, block);
      this.line(this.statements.edge(edge, this.identities.keyOf(edge), []));
    }
  }

  private openSubgraph(block: Block, isLast: boolean): void {
    const parent = block.parent!;
    const isFirst = parent.opened === block.position;
    if (isFirst) parent.opened++;
    if (block.graph.name === null && !isLast) block.standIn ??= this.standIns.next();
    const name = block.graph.name ?? block.standIn;
    this.writeDueDefaults(parent);
    this.open(name === null ? '{' : `subgraph ${spell(name)} {`, block, isFirst);
  }

  private open(header: string, block: Block, isFirst: boolean): void {
    this.line(header);
    this.indent += '  ';
    if (isFirst) this.writeAssignments(block, 'early');
    this.writeDueDefaults(block);
  }

  private close(): void {
    this.indent = this.indent.slice(2);
    this.line('}');
  }

  private writeDueDefaults(block: Block): void {
    this.writeDefaults('node', this.nodeDefaults.due(block, this.nextNode));
    this.writeDefaults('edge', this.edgeDefaults.due(block, this.nextEdge));
  }

  private writeDefaults(keyword: 'node' | 'edge', entries: NamedValue[]): void {
    if (entries.length > 0) this.line(this.statements.defaults(keyword, entries));
  }

  private writeAssignments(block: Block, when: Placement): void {
    for (const [name, value] of this.graphAttributes.at(block, when)) this.line(`${spell(name)}=${spell(value)};`);
  }

  private line(text: string): void {
    this.sink.write(`${this.indent}${text}\n`);
  }
}
