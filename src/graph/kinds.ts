/** The kind of graphs and subgraphs. */
export const AGRAPH = 0;
/** The kind of nodes. */
export const AGNODE = 1;
/** The kind of edges. */
export const AGEDGE = 2;
/** The same as `AGEDGE`. */
export const AGOUTEDGE = 2;
/** Accepted wherever `AGEDGE` is. An edge is one object, so `AGTYPE` never returns it. */
export const AGINEDGE = 3;

/** What `AGTYPE` returns. */
export type ObjectKind = typeof AGRAPH | typeof AGNODE | typeof AGEDGE;

export const KIND_NAMES = ['graph', 'node', 'edge'] as const;

/** `true` and `false`, or C's 1 and 0. */
export type Flag = boolean | number;

/** The kind of a graph. */
export interface Agdesc {
  readonly directed: Flag;
  /** At most one edge from one node to another. */
  readonly strict?: Flag;
  /** No edge from a node to itself. DOT has no way to say this. */
  readonly no_loop?: Flag;
}

/** The words that start such a graph in DOT. */
export function kindWords({ directed, strict }: Agdesc): string {
  return `${strict ? 'strict ' : ''}${directed ? 'digraph' : 'graph'}`;
}
