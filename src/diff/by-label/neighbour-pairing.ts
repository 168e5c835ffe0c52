// Pairs the vertices of two graphs that have equal keys by their neighbours.
//
// This is colour refinement on both graphs at once: vertices stay in one cell while they have equally many links to
// each other cell. As in Hopcroft's method, the largest part of a split cell is not looked at again, which bounds the
// time by O(links × log vertices). The graphs may differ, so only a part that has vertices of both is split off: a change
// leaves its vertices where they were, and does not spread. What stays ambiguous is paired one guess at a time.
import { connectedComponents, sizesOf } from '../../algorithms/network/connectivity.js';
import { type AdjacencyLists, type Network, NONE } from '../../algorithms/network/network.js';
import { groupBy } from '../../text/grouping.js';
import { hashOf } from '../../text/hash.js';
import { type Cell, Cells, isAmbiguous } from './cells.js';

/** What else may tell vertices apart. All is asked for only where keys are ambiguous. */
export interface Evidence {
  network(): Network;
  vertexValues(vertex: number): string;
  linkValues(link: number): string;
  /** The vertex of the new graph with the same name, or `NONE`. */
  namesake(vertex: number): number;
}

/** A neighbour with more links says little about which is which, and would take quadratic time. */
const MOST_LINKS_OF_VOTER = 100;
/** Two 32-bit sums make one key of 53 bits, which is all that a number holds. */
const LOW_BITS = 21;

export class NeighbourPairing {
  readonly cells: Cells;
  private refiner: Refiner | undefined;

  constructor(
    size: number,
    firstNew: number,
    private readonly evidence: Evidence,
  ) {
    this.cells = new Cells(size, firstNew);
  }

  /** Whether the keys alone left a choice. */
  get metEqualKeys(): boolean {
    return this.refiner !== undefined;
  }

  /** Pairs what has no partner yet, as far as the keys are equal. Each call may have looser keys. */
  pairBy(keyOf: (vertex: number) => string): void {
    const { cells } = this;
    const single = [...cells.partners.keys()].filter((vertex) => cells.partners[vertex] === NONE);
    const added = [...groupBy(single, keyOf).values()].map((vertices) => cells.add(vertices));
    for (const cell of added) cells.settle(cell);
    if (!added.some(isAmbiguous)) return;
    this.refiner ??= new Refiner(cells, this.evidence);
    this.refiner.resolve(single);
  }
}

class Refiner {
  private readonly network: Network;
  private readonly links: AdjacencyLists;
  /** For each vertex, two sums of the hashes of its links to the cells of the current round. */
  private readonly sums: Int32Array;
  private readonly isTouched: Uint8Array;
  private pending: Cell[] = [];
  private seesValues = false;
  /** For each cell that a guess was made in, its vertices of the new graph, last first. */
  private readonly spares = new Map<Cell, number[]>();

  constructor(
    private readonly cells: Cells,
    private readonly evidence: Evidence,
  ) {
    this.network = evidence.network();
    this.links = this.network.links('either');
    this.sums = new Int32Array(this.network.size * 2);
    this.isTouched = new Uint8Array(this.network.size);
  }

  /** Leaves no cell of these vertices ambiguous. The strongest evidence is used first. */
  resolve(vertices: number[]): void {
    const open = (): number[] => vertices.filter((vertex) => this.isOpen(vertex));
    this.seesValues = false;
    this.pending = this.cells.all();
    this.refine();
    if (open().length === 0) return;

    this.seesValues = true;
    this.splitBy(open(), (vertex) => this.evidence.vertexValues(vertex));
    this.pending = this.cells.all();
    this.refine();

    // The surest guesses come first, so that a removed vertex does not take another's partner.
    const old = open().filter((vertex) => this.cells.isOld(vertex));
    const voted = old.map((vertex) => ({ vertex, votes: this.bestByVotes(vertex).votes }));
    const surest = voted.filter(({ votes }) => votes > 0).sort((a, b) => b.votes - a.votes);
    for (const { vertex } of surest) this.guess(vertex);
    if (open().length === 0) return;

    // Refinement cannot tell a ring of six from two rings of three.
    const components = connectedComponents(this.network);
    const sizes = sizesOf(components);
    this.splitBy(open(), (vertex) => sizes[components.componentOf[vertex]!]!);
    this.refine();
    for (const vertex of old) this.guess(vertex);
  }

  private isOpen(vertex: number): boolean {
    return this.cells.partners[vertex] === NONE && isAmbiguous(this.cells.of(vertex));
  }

  private refine(): void {
    const { sums, isTouched } = this;
    while (this.pending.length > 0) {
      const round = this.pending.filter(({ oldCount, newCount }) => oldCount > 0 && newCount > 0);
      this.pending = [];
      const touched: number[] = [];
      for (const cell of round) {
        for (const vertex of this.cells.verticesOf(cell)) this.touchNeighbours(vertex, cell, touched);
      }
      this.splitBy(
        touched,
        (vertex) => sums[vertex * 2]! * 2 ** LOW_BITS + (sums[vertex * 2 + 1]! >>> (32 - LOW_BITS)),
      );
      for (const vertex of touched) {
        isTouched[vertex] = 0;
        sums.fill(0, vertex * 2, vertex * 2 + 2);
      }
    }
  }

  private touchNeighbours(vertex: number, { id }: Cell, touched: number[]): void {
    const { starts, edges, targets } = this.links;
    for (let index = starts[vertex]!; index < starts[vertex + 1]!; index++) {
      const neighbour = targets[index]!;
      if (!this.isOpen(neighbour)) continue;
      if (!this.isTouched[neighbour]) touched.push(neighbour);
      this.isTouched[neighbour] = 1;
      const link = edges[index]!;
      const description = this.directionOf(link, vertex) + (this.seesValues ? this.evidence.linkValues(link) : '');
      this.sums[neighbour * 2]! += hashOf(description, id);
      this.sums[neighbour * 2 + 1]! += hashOf(description, -id);
    }
  }

  private directionOf(link: number, vertex: number): string {
    const { tails, heads, isDirected } = this.network;
    if (tails[link] === heads[link]) return 'loop';
    return isDirected && heads[link] === vertex ? 'incoming' : 'outgoing';
  }

  private splitBy(vertices: number[], keyOf: (vertex: number) => string | number): void {
    for (const [cell, members] of groupBy(vertices, (vertex) => this.cells.of(vertex))) {
      const groups = [...groupBy(members, keyOf).values()];
      this.split(
        cell,
        groups.filter((group) => this.cells.hasBothSides(group)),
      );
    }
  }

  private split(cell: Cell, groups: number[][]): void {
    const sizeOf = ({ oldCount, newCount }: Cell): number => oldCount + newCount;
    if (groups.length === 0 || groups[0]!.length === sizeOf(cell)) return;
    const parts = [...groups.map((group) => this.cells.add(group)), cell];
    const largest = parts.reduce((a, b) => (sizeOf(b) >= sizeOf(a) ? b : a));
    for (const part of parts) {
      this.cells.settle(part);
      if (part !== largest) this.pending.push(part);
    }
  }

  private guess(vertex: number): void {
    if (!this.isOpen(vertex)) return;
    const cell = this.cells.of(vertex);
    const { candidate } = this.bestByVotes(vertex);
    this.split(cell, [[vertex, candidate === NONE ? this.firstSpare(cell) : candidate]]);
    this.refine();
  }

  /** Each paired neighbour votes for those of the cell that its partner is linked to. A tie goes to the namesake. */
  private bestByVotes(vertex: number): { candidate: number; votes: number } {
    const { starts, edges, targets } = this.links;
    const cell = this.cells.of(vertex);
    const namesake = this.evidence.namesake(vertex);
    const tally = new Map<number, number>();
    if (namesake !== NONE && this.cells.of(namesake) === cell) tally.set(namesake, 0);
    for (let index = starts[vertex]!; index < starts[vertex + 1]!; index++) {
      const neighbour = targets[index]!;
      const voter = this.cells.partners[neighbour]!;
      if (voter === NONE || starts[voter + 1]! - starts[voter]! > MOST_LINKS_OF_VOTER) continue;
      const direction = this.directionOf(edges[index]!, neighbour);
      for (let other = starts[voter]!; other < starts[voter + 1]!; other++) {
        const candidate = targets[other]!;
        const fits = this.cells.of(candidate) === cell && this.directionOf(edges[other]!, voter) === direction;
        if (fits) tally.set(candidate, (tally.get(candidate) ?? 0) + 1);
      }
    }
    let best = { candidate: NONE, votes: -1 };
    for (const [candidate, votes] of tally) {
      if (votes > best.votes) best = { candidate, votes };
    }
    return best;
  }

  private firstSpare(cell: Cell): number {
    const { cells } = this;
    const spares =
      this.spares.get(cell) ??
      cells
        .verticesOf(cell)
        .filter((vertex) => !cells.isOld(vertex))
        .sort((a, b) => b - a);
    this.spares.set(cell, spares);
    while (cells.of(spares.at(-1)!) !== cell) spares.pop();
    return spares.at(-1)!;
  }
}
