// Adds the nodes, edges and subgraphs that the text lacks, and the members that its subgraphs lack.
import { EffectiveValues, type NamedValue } from '../../graph/attributes/index.js';
import { descendants } from '../../graph/descendants.js';
import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import { graphsHolding } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { isEdgeEnd } from '../../source/origins/index.js';
import { memoize } from '../memoize.js';
import { holds } from '../pairing.js';
import { type Pass, spellEdge, spellNode } from '../pass.js';
import { canBeMentionedAgain, nameSubgraph } from './joining-edges.js';
import { latest, Placement, type Position } from './placement.js';

export function addMissing(pass: Pass): void {
  if (!lacksAnything(pass)) return;
  // An anonymous subgraph that has to be opened twice needs a name. Each try may show more of them.
  const named = new Set<Agraph>();
  for (;;) {
    const adder = new Adder(pass, named);
    adder.run();
    const unnamed = [...adder.placement.unnamed];
    if (unnamed.length === 0) return;
    pass.draft.discard();
    const written = unnamed.flatMap((subgraph) => pass.pairing.written(subgraph) ?? []);
    for (const subgraph of written) nameSubgraph(pass, subgraph);
    if (written.length > 0) return;
    for (const subgraph of unnamed) named.add(subgraph);
  }
}

/** Earlier steps have removed all that the text should not have, so comparing counts is enough. */
function lacksAnything({ pairing }: Pass): boolean {
  return descendants(pairing.wantedRoot).some((wanted) => {
    const written = pairing.written(wanted);
    return !written || written.nodeList.size < wanted.nodeList.size || written.edgeList.size < wanted.edgeList.size;
  });
}

/** Adds the statements. All the objects that it handles are those of the wanted graph. */
class Adder {
  readonly placement: Placement;
  private readonly values = new EffectiveValues();
  /** The nodes that are still to be created, the next one last. */
  private readonly pendingNodes: Agnode[];
  private readonly positions = new Map<Agnode | Agedge, Position>();
  /** What the new statements put in each subgraph. */
  private readonly addedTo = memoize<Agraph, Set<Agnode | Agedge>>(() => new Set());
  private lastNode: Position;
  private lastEdge: Position;

  constructor(
    private readonly pass: Pass,
    named: Set<Agraph>,
  ) {
    const { wantedRoot } = pass.pairing;
    const { nodeList, edgeList } = pass.sourceIndex.root;
    this.placement = new Placement(pass, named, (subgraph) => this.earliestFor(subgraph));
    this.pendingNodes = wantedRoot.nodeList.toArray().slice(nodeList.size).reverse();
    this.lastNode = this.positionInText(nodeList.last());
    this.lastEdge = this.positionInText(edgeList.last());
  }

  run(): void {
    const { wantedRoot, writtenRoot } = this.pass.pairing;
    for (const edge of wantedRoot.edgeList.toArray().slice(writtenRoot.edgeList.size)) this.createEdge(edge);
    while (this.pendingNodes.length > 0) this.createNextNode();
    const subgraphs = descendants(wantedRoot).slice(1);
    for (const subgraph of subgraphs) this.placement.create(subgraph);
    // A member of an inner subgraph is in the outer ones too, so those come last.
    const innerFirst = subgraphs.reverse();
    for (const subgraph of innerFirst) this.addEdgesOf(subgraph);
    for (const subgraph of innerFirst) this.addNodesOf(subgraph);
  }

  private createNextNode(): void {
    const node = this.pendingNodes.pop()!;
    const line = spellNode(this.pass, node) + this.pass.draft.habits.list(this.ownValuesOf(node));
    const target = creationScopeOf(node);
    this.lastNode = this.placement.add(target, 'NodeStatement', this.lastNode, line);
    this.positions.set(node, this.lastNode);
    this.noteAdded(target, node);
  }

  private createEdge(edge: Agedge): void {
    const target = deepestHolder(edge);
    const ends = [...new Set([edge.tail, edge.head])];
    const uncreated = (): Agnode[] => ends.filter((node) => !this.positionOf(node));
    // The edge creates its ends if they are next, and have no values of their own.
    const isCreatedByEdge = (node: Agnode, i: number): boolean =>
      node === this.pendingNodes.at(-1 - i) && node.values === null && creationScopeOf(node) === target;
    while (!uncreated().every(isCreatedByEdge)) this.createNextNode();

    const created = uncreated();
    const after = latest(this.lastEdge, ...ends.map((node) => this.positionOf(node) ?? this.lastNode));
    this.lastEdge = this.addEdge(target, edge, after, this.ownValuesOf(edge));
    this.positions.set(edge, this.lastEdge);
    for (const node of created) {
      this.pendingNodes.pop();
      this.lastNode = this.lastEdge;
      this.positions.set(node, this.lastEdge);
    }
  }

  private addEdge(scope: Agraph, edge: Agedge, after: Position, values: NamedValue[]): Position {
    const line = spellEdge(this.pass, edge, values);
    for (const member of [edge, edge.tail, edge.head]) this.noteAdded(scope, member);
    return this.placement.add(scope, 'EdgeStatement', after, line);
  }

  private addEdgesOf(subgraph: Agraph): void {
    for (const edge of subgraph.edgeList.toArray()) {
      // One that cannot be mentioned again gets a key in a later pass.
      const isMissing = this.lacks(subgraph, edge) && canBeMentionedAgain(this.pass.pairing.written(edge) ?? edge);
      if (isMissing) this.addEdge(subgraph, edge, this.positionOf(edge)!, []);
    }
  }

  private addNodesOf(subgraph: Agraph): void {
    const joined = new Map<Agnode, Position>();
    for (const node of subgraph.nodeList.toArray()) {
      if (!this.lacks(subgraph, node)) continue;
      const after = this.earlierPosition(subgraph, node, joined) ?? this.positionOf(node)!;
      joined.set(node, this.placement.add(subgraph, 'NodeStatement', after, spellNode(this.pass, node)));
      this.noteAdded(subgraph, node);
    }
  }

  /**
   * The node that is created next after a subgraph's block can be created in it, if that gives it the same defaults.
   * This spares opening the subgraph again.
   * @param joined Where other nodes have just been named in the subgraph.
   */
  private earlierPosition(subgraph: Agraph, node: Agnode, joined: Map<Agnode, Position>): Position | undefined {
    const { sourceIndex, pairing } = this.pass;
    const written = pairing.written(subgraph);
    const [block, reopened] = written ? sourceIndex.blocksOf(written) : [];
    const previous = node.root.nodeList.before(node);
    if (!block || reopened || isEdgeEnd(block) || !previous) return undefined;

    const position = joined.get(previous) ?? this.positionOf(previous)!;
    const isNext = position[0]! < block.syntax.end && block.syntax.end <= this.positionOf(node)![0]!;
    const defaults = this.values.inheritedBy(node);
    const others = [this.values.inheritedBy(previous), this.values.defaultsIn(subgraph, AGNODE)];
    return isNext && others.every((other) => other.differences(defaults).isEmpty) ? position : undefined;
  }

  private lacks(subgraph: Agraph, member: Agnode | Agedge): boolean {
    const writtenSubgraph = this.pass.pairing.written(subgraph);
    const writtenMember = this.pass.pairing.written(member);
    if (writtenSubgraph && writtenMember && holds(writtenSubgraph, writtenMember)) return false;
    return !this.addedTo(subgraph).has(member);
  }

  private noteAdded(scope: Agraph, member: Agnode | Agedge): void {
    for (let graph = scope; graph.parent; graph = graph.parent) this.addedTo(graph).add(member);
  }

  private ownValuesOf(object: Agnode | Agedge): NamedValue[] {
    return this.values.ownUnmatched(object, this.values.inheritedBy(object));
  }

  /** Where a node or an edge is created. Undefined while it is pending. */
  private positionOf(member: Agnode | Agedge): Position | undefined {
    const written = this.pass.pairing.written(member);
    return written ? this.positionInText(written) : this.positions.get(member);
  }

  private positionInText(written: Agnode | Agedge | null): Position {
    const { sourceIndex } = this.pass;
    if (!written) return [0];
    return ['tail' in written ? sourceIndex.statementsOf(written)[0]!.end : sourceIndex.creationOf(written) + 1];
  }

  private earliestFor({ nodeList, edgeList }: Agraph): Position {
    const node = nodeList.last();
    const edge = edgeList.last();
    const afterNodes = node ? (this.positionOf(node) ?? this.lastNode) : [0];
    const afterEdges = edge ? (this.positionOf(edge) ?? this.lastEdge) : [0];
    return latest(afterNodes, afterEdges);
  }
}

/** The subgraph that an object goes deepest into, by way of the first at each level. */
function deepestHolder(member: Agnode | Agedge, mayEnter: (subgraph: Agraph) => boolean = () => true): Agraph {
  const holders = graphsHolding(member.root, member).sort((a, b) => a.seq - b.seq);
  const { scope } = member.defaults;
  let target = holders.includes(scope) ? scope : member.root;
  for (const holder of holders) {
    if (holder.parent === target && mayEnter(holder)) target = holder;
  }
  return target;
}

/** Where a node is created: where the program did, or further in as long as that gives it no other defaults. */
function creationScopeOf(node: Agnode): Agraph {
  return deepestHolder(node, (subgraph) => !subgraph.localDefaults[AGNODE]);
}
