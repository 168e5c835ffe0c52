// What the collections need to know about graphs, nodes and edges.

export interface Sequenced {
  /** The object's place in the creation order of its kind. */
  readonly seq: number;
}

export interface SequencedEdge extends Sequenced {
  readonly tail: Sequenced;
  readonly head: Sequenced;
}

export function bySequence(a: Sequenced, b: Sequenced): number {
  return a.seq - b.seq;
}

/** Returns `indexOf` for a list in creation order. It takes O(1), and needs no map unless some numbers are missing. */
export function indexerOf<Item extends Sequenced>(items: readonly Item[]): (item: Item) => number {
  const hasNoGaps = items.at(-1)?.seq === items.length;
  if (hasNoGaps) return ({ seq }) => (seq <= items.length ? seq - 1 : -1);
  const indexes = new Map(items.map((item, index) => [item, index]));
  return (item) => indexes.get(item) ?? -1;
}
