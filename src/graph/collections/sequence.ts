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
