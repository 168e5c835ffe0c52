import { descendants } from '../graph/descendants.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { describe, isLive } from '../graph/liveness.js';
import { graphsHolding, isWithin, membersOf } from '../graph/membership.js';
import { nodeNamed } from '../graph/nodes.js';
import type { Agedge, Agnode } from '../graph/objects.js';
import { sameValue, type Value } from '../text/value.js';

/** An anonymous object gets a generated name such as `%7`, which Graphviz reads as anonymous again. */
export function nameInText(object: Agobj): Value {
  if (object.nameValue !== null) return object.nameValue;
  let name = `%${object.seq}`;
  while (nodeNamed(object.root, name)) name += '_';
  return name;
}

function isGenerated(name: Value | null): boolean {
  return typeof name === 'string' && name.startsWith('%');
}

/** Whether a subgraph has no name, or a generated one. */
export function isAnonymous({ nameValue }: Agraph): boolean {
  return nameValue === null || isGenerated(nameValue);
}

/** Pairs each object of the graph that the text reads as (written) with its counterpart in the program's (wanted). */
export class ObjectPairing {
  /** The subgraphs of either side that have no counterpart and need none, since they are only spelling. */
  readonly spelling = new Set<Agraph>();
  // By kind, and then by sequence number.
  private readonly wantedByWritten: (Agobj | undefined)[][];
  private readonly writtenByWanted: (Agobj | undefined)[][];
  private moved: Set<Agedge> | undefined;

  constructor(
    readonly writtenRoot: Agraph,
    readonly wantedRoot: Agraph,
  ) {
    this.wantedByWritten = tablesFor(writtenRoot);
    this.writtenByWanted = tablesFor(wantedRoot);
  }

  pair<Kind extends Agobj>(written: Kind, wanted: Kind): void {
    this.wantedByWritten[written.kind]![written.seq] = wanted;
    this.writtenByWanted[wanted.kind]![wanted.seq] = written;
  }

  unpair(written: Agobj): void {
    const wanted = this.wanted(written);
    if (wanted) this.writtenByWanted[wanted.kind]![wanted.seq] = undefined;
    this.wantedByWritten[written.kind]![written.seq] = undefined;
  }

  /** Undefined for an object that has been deleted. */
  wanted<Kind extends Agobj>(written: Kind): Kind | undefined {
    return this.wantedByWritten[written.kind]![written.seq] as Kind | undefined;
  }

  /** Undefined for an object that the text does not have yet. */
  written<Kind extends Agobj>(wanted: Kind): Kind | undefined {
    return this.writtenByWanted[wanted.kind]![wanted.seq] as Kind | undefined;
  }

  /** The wanted graph in which the statements of a written one end up: its own counterpart, or one further out. */
  wantedScope(written: Agraph): Agraph {
    let scope = written;
    while (!this.wanted(scope)) scope = scope.parent!;
    return this.wanted(scope)!;
  }

  /** The wanted edges that the text does not have yet. */
  newEdges(): Agedge[] {
    return this.wantedRoot.edgeList.toArray().filter((edge) => !this.written(edge));
  }

  /** The written edges that live on with other ends. Ask only once all are paired. */
  movedEdges(): ReadonlySet<Agedge> {
    this.moved ??= new Set(this.writtenRoot.edgeList.toArray().filter((edge) => this.isMoved(edge)));
    return this.moved;
  }

  /** Whether a written edge lives on with other ends. */
  isMoved(written: Agedge): boolean {
    const wanted = this.wanted(written);
    if (!wanted) return false;
    return this.wanted(written.tail) !== wanted.tail || this.wanted(written.head) !== wanted.head;
  }

  /** Whether a written node or edge may still be mentioned in a written graph. */
  belongsIn(member: Agnode | Agedge, written: Agraph): boolean {
    const wanted = this.wanted(member);
    return wanted !== undefined && holds(this.wantedScope(written), wanted);
  }

  /** The members of a written subgraph that have been deleted, or have left it. */
  formerMembersOf(written: Agraph): (Agnode | Agedge)[] {
    const wanted = this.wanted(written);
    const wantedMembers = wanted ? membersOf(wanted) : [];
    // Most members have the same index in both, which spares a search.
    const isInPlace = (member: Agnode | Agedge, i: number): boolean =>
      this.wanted(member) === (wantedMembers[i] ?? null);
    return membersOf(written).filter((member, i) => !isInPlace(member, i) && !this.belongsIn(member, written));
  }
}

export function holds(graph: Agraph, member: Agnode | Agedge): boolean {
  if (!graph.parent) return true;
  return 'tail' in member ? graph.edgeList.has(member) : graph.nodeList.has(member);
}

/** Whether an edge is in just those graphs that a statement in `scope` would put it in. */
export function isMadeOnlyIn(scope: Agraph, edge: Agedge): boolean {
  return holds(scope, edge) && graphsHolding(edge.root, edge).every((holder) => isWithin(scope, holder));
}

function tablesFor({ state }: Agraph): Agobj[][] {
  return [state.graphCount, state.nodeCount, state.edgeCount].map((count) => new Array<Agobj>(count + 1));
}

/** The graph, its subgraphs, its nodes and its edges, in an order that two readings of one text agree on. */
export function allObjectsOf(root: Agraph): Agobj[] {
  return (descendants(root) as Agobj[]).concat(root.nodeList.toArray(), root.edgeList.toArray());
}

/**
 * For the source as it was read. It goes by identity, since a program can change both names and sequence numbers.
 * @param wantedAsRead What `allObjectsOf` gave for the wanted graph before the program changed it.
 */
export function pairWithSource(written: Agraph, wantedAsRead: Agobj[]): ObjectPairing {
  const pairing = new ObjectPairing(written, wantedAsRead[0]!.root);
  allObjectsOf(written).forEach((object, i) => {
    if (isLive(wantedAsRead[i]!)) pairing.pair(object, wantedAsRead[i]!);
  });
  return pairing;
}

/** Thrown for something in the text that no step can put right. The block around it is then written anew. */
export class Obstacle extends Error {
  constructor(
    readonly written: Agobj,
    reason: string,
  ) {
    super(reason);
  }
}

/**
 * For a text that has nothing left to delete or rename. Nodes are paired by name and subgraphs by their order.
 * Some may still be missing. The edges are left to `pairEdges`.
 */
export function pairByPlace(writtenRoot: Agraph, wantedRoot: Agraph): ObjectPairing {
  const pairing = pairNodes(writtenRoot, wantedRoot);
  pairGraphs(pairing);
  return pairing;
}

/** Pairs the roots, and the nodes by name. */
export function pairNodes(writtenRoot: Agraph, wantedRoot: Agraph): ObjectPairing {
  const pairing = new ObjectPairing(writtenRoot, wantedRoot);
  pairing.pair(writtenRoot, wantedRoot);
  const writtenNodes = writtenRoot.nodeList.toArray();
  wantedRoot.nodeList.toArray().forEach((wanted, i) => {
    const name = nameInText(wanted);
    const written = writtenNodes[i]?.nameValue === name ? writtenNodes[i] : nodeNamed(writtenRoot, name);
    if (written) pairing.pair(written, wanted);
  });
  const extra = writtenNodes.find((node) => !pairing.wanted(node));
  if (extra) throw leftOver(extra);
  return pairing;
}

/** Pairs edges by their order. That of `a -> { b c }` follows the order of the nodes, which must be right first. */
export function pairEdges({ pairing }: { pairing: ObjectPairing }): void {
  const wantedEdges = pairing.wantedRoot.edgeList.toArray();
  for (const written of pairing.writtenRoot.edgeList.toArray()) {
    const wanted = wantedEdges[written.seq - 1];
    const hasSameEnds = pairing.wanted(written.tail) === wanted?.tail && pairing.wanted(written.head) === wanted?.head;
    if (!wanted || !hasSameEnds || !hasSameName(written, wanted)) throw outOfOrder(written);
    pairing.pair(written, wanted);
  }
}

function pairGraphs(pairing: ObjectPairing): void {
  for (const parent of descendants(pairing.writtenRoot)) {
    const wantedChildren = pairing.wanted(parent)!.children.toArray();
    for (const [i, written] of parent.children.toArray().entries()) {
      const wanted = wantedChildren[i];
      if (!wanted || !hasSameName(written, wanted)) throw outOfOrder(written);
      pairing.pair(written, wanted);
    }
  }
}

export function hasSameName({ nameValue: written }: Agobj, { nameValue: wanted }: Agobj): boolean {
  return sameValue(written, wanted) || (wanted === null && isGenerated(written));
}

export function leftOver(written: Agobj): Obstacle {
  return new Obstacle(written, `${describe(written)} cannot be taken out`);
}

function outOfOrder(written: Agobj): Obstacle {
  return new Obstacle(written, `${describe(written)} cannot keep its place in the order`);
}
