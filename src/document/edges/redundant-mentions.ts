import { EffectiveValues } from '../../graph/attributes/index.js';
import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import { graphsHolding, isWithin } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { append } from '../../text/grouping.js';
import { countWhile } from '../../text/searching.js';
import { memoize } from '../memoize.js';
import { keepsLook, WrittenDefaults } from '../natural/written-defaults.js';
import type { Pass } from '../pass.js';
import { attributeStatementsIn } from '../attribute-statements.js';

/**
 * Decides which mentions of nodes may go when the reason for them has gone, as with the ends of a deleted edge. A
 * mention stays if the node would otherwise vanish, leave a subgraph, or be created with other defaults.
 * It also stays if the node would be created later than the next, unless the order is the natural one.
 */
export class RedundantMentions {
  /** The offsets of the references that nothing needs. */
  private readonly redundant = new Set<number>();
  private readonly affected = new Set<Agnode>();
  private readonly postponed = new Map<Agnode, number>();
  private readonly nodeDefaultsIn = memoize((scope: Agraph) => attributeStatementsIn(this.pass, scope, AGNODE));
  private readonly values = new EffectiveValues();
  private readonly defaults: WrittenDefaults;
  private newEdges: Map<Agnode, Agedge[]> | undefined;

  constructor(private readonly pass: Pass) {
    this.defaults = new WrittenDefaults(pass);
  }

  /** Notes a reference that has lost its purpose. */
  add(written: Agnode, offset: number): void {
    this.redundant.add(offset);
    this.affected.add(written);
  }

  /** Takes back those that are needed. Later nodes come first, since each sets the bound for the one before it. */
  keepNeeded(): void {
    if (this.affected.size === 0) return;
    const { sourceIndex, pairing } = this.pass;
    if (this.pass.natural) {
      for (const node of this.affected) this.keepNeededOf(node, Infinity);
      return;
    }
    let nextCreation = Infinity;
    for (const node of sourceIndex.root.nodeList.toArray().reverse()) {
      if (!pairing.wanted(node)) continue;
      if (this.affected.has(node)) this.keepNeededOf(node, nextCreation);
      nextCreation = this.creationOf(node);
    }
  }

  has(offset: number): boolean {
    return this.redundant.has(offset);
  }

  /** Where a written node is created once the redundant mentions have gone. */
  creationOf(written: Agnode): number {
    return this.postponed.get(written) ?? this.pass.sourceIndex.creationOf(written);
  }

  private keepNeededOf(node: Agnode, nextCreation: number): void {
    const { sourceIndex, pairing } = this.pass;
    const scopeAt = (offset: number): Agraph => sourceIndex.statementAt(offset).block.graph;
    const offsets = sourceIndex.mentionsOf(node).filter((offset) => pairing.belongsIn(node, scopeAt(offset)));
    const [first] = offsets;
    if (first === undefined) return;

    const staying = offsets.filter((offset) => !this.redundant.has(offset));
    const canWait = (offset: number): boolean => {
      if (this.pass.natural) return keepsLook(this.values, node, this.defaults.at(scopeAt(offset), offset, AGNODE));
      return offset < nextCreation && this.defaultsAt(offset) === this.defaultsAt(first);
    };
    const newHolders = staying[0] === first ? [] : this.holdersOfNewEdgesAt(pairing.wanted(node)!);
    const isCreatedLater = staying[0] === undefined ? newHolders.length > 0 : canWait(staying[0]);
    if (staying[0] !== first && !isCreatedLater) {
      this.redundant.delete(first);
      staying.unshift(first);
    }
    const holders = new Set([...newHolders, ...staying.map((offset) => pairing.wantedScope(scopeAt(offset)))]);
    for (const offset of offsets) {
      const scope = pairing.wantedScope(scopeAt(offset));
      if (!this.redundant.has(offset) || [...holders].some((holder) => isWithin(holder, scope))) continue;
      this.redundant.delete(offset);
      holders.add(scope);
    }
    const creation = offsets.find((offset) => !this.redundant.has(offset));
    this.postponed.set(node, creation ?? Infinity);
  }

  /** Where the order is free, an edge that is new at a node can take the place of its other mentions. */
  private holdersOfNewEdgesAt(wanted: Agnode): Agraph[] {
    const { pairing, natural } = this.pass;
    if (!natural) return [];
    if (!this.newEdges) {
      this.newEdges = new Map();
      const moved = [...pairing.movedEdges()].map((edge) => pairing.wanted(edge)!);
      for (const edge of [...moved, ...pairing.newEdges()]) {
        const written = pairing.written(edge);
        if (!written || pairing.wanted(written.tail) !== edge.tail) append(this.newEdges, edge.tail, edge);
        if (!written || pairing.wanted(written.head) !== edge.head) append(this.newEdges, edge.head, edge);
      }
    }
    return (this.newEdges.get(wanted) ?? []).flatMap((edge) => graphsHolding(edge.root, edge));
  }

  /** Names the `node [...]` statements that are in force at an offset. */
  private defaultsAt(offset: number): string {
    const inForce: number[] = [];
    let scope: Agraph | null = this.pass.sourceIndex.statementAt(offset).block.graph;
    for (; scope; scope = scope.parent) {
      const defaults = this.nodeDefaultsIn(scope);
      const latest = defaults[countWhile(defaults, ({ start }) => start < offset) - 1];
      if (latest) inForce.push(latest.start);
    }
    return inForce.join();
  }
}
