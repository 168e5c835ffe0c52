// graphology's serialized graph, with further keys for what DOT has besides. graph.schema.json describes the same.

export const JSON_VERSION = 1;

/** A name that a string alone does not give: an HTML string, or null for an anonymous node. */
export type JsonName = string | { html: string } | null;

/** The values of one object. Those that it has from defaults are among them, and unset ones are not. */
export interface JsonValues {
  attributes?: Record<string, string>;
  /** The attributes whose value is an HTML string. */
  html?: string[];
}

/** A node in {@link JsonGraph}. */
export interface JsonNode extends JsonValues {
  /** What edges and subgraphs call it. It is the node's name, unless there is a `name`. */
  key: string;
  name?: JsonName;
}

/** An edge in {@link JsonGraph}. */
export interface JsonEdge extends JsonValues {
  source: string;
  target: string;
  /** Its key in DOT, which unlike graphology's `key` need not be unique in the graph. */
  name?: JsonName;
}

/** The defaults that a graph or a subgraph sets for new nodes and edges. */
export interface JsonDefaults {
  node?: JsonValues;
  edge?: JsonValues;
}

/** A subgraph in {@link JsonGraph}. Its members include those of the subgraphs under it. */
export interface JsonSubgraph extends JsonValues {
  name?: JsonName;
  /** The index of an earlier subgraph. Without it, the parent is the graph itself. */
  parent?: number;
  defaults?: JsonDefaults;
  /** The keys of its nodes. */
  nodes?: string[];
  /** The indexes of its edges. */
  edges?: number[];
}

/** A graph as a plain object, which graphology's `Graph.from` takes as it is. */
export interface JsonGraph extends JsonValues {
  /** The version of this layout. */
  agdotFormat: number;
  name?: JsonName;
  strict?: boolean;
  options: { type: 'directed' | 'undirected'; multi: boolean; allowSelfLoops: boolean };
  attributes: Record<string, string>;
  defaults?: JsonDefaults;
  nodes: JsonNode[];
  edges: JsonEdge[];
  /** At any depth, parents first. */
  subgraphs?: JsonSubgraph[];
  /** The attributes that are declared and set nowhere. */
  declared?: { graph?: string[]; node?: string[]; edge?: string[] };
  /** Says that the text stands for the bytes of a `charset` that agdot cannot decode. */
  dotEncoding?: 'windows-1252';
}
