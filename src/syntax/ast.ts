import type { Span } from '../text/diagnostic.js';

/** A whole DOT file. */
export interface AstFile extends Span {
  type: 'File';
  graphs: AstGraph[];
  /** Every comment, in source order. */
  comments: AstComment[];
}

/**
 * A comment. A `hash` comment starts with `#`; in column 1 it may be a line directive. `ignored` is text after the
 * last graph that Graphviz never reads: from an `@`, or from a string or comment that is not closed.
 */
export interface AstComment extends Span {
  type: 'Comment';
  kind: 'block' | 'line' | 'hash' | 'ignored';
  /** With its delimiters. */
  text: string;
}

/** `strict digraph name { ... }` */
export interface AstGraph extends Span {
  type: 'Graph';
  strict: boolean;
  directed: boolean;
  id: AstId | null;
  body: AstBody;
}

/** The braces of a graph or subgraph and the statements between them. */
export interface AstBody extends Span {
  type: 'Body';
  statements: AstStatement[];
}

/** A name, numeral, quoted string, HTML string, or strings joined with `+`. */
export interface AstId extends Span {
  type: 'Id';
  kind: 'name' | 'numeral' | 'quoted' | 'html' | 'concatenation';
  /** The text that it stands for: no delimiters, with `\"` and line continuations resolved. */
  value: string;
  /** The strings of a concatenation. */
  parts: AstId[] | null;
}

/** `name=value`, in a list or as a statement that sets a graph attribute. */
export interface AstAttribute extends Span {
  type: 'Attribute';
  name: AstId;
  value: AstId;
}

/** `[name=value, ...]` */
export interface AstAttributeList extends Span {
  type: 'AttributeList';
  attributes: AstAttribute[];
}

/** `node`, `node:port` or `node:port:compass`. A compass point on its own is in `port`. */
export interface AstNodeRef extends Span {
  type: 'NodeRef';
  id: AstId;
  port: AstId | null;
  compass: AstId | null;
}

/** One node, or several with commas between them. */
export interface AstNodeList extends Span {
  type: 'NodeList';
  nodes: AstNodeRef[];
}

/** `subgraph name { ... }`, `subgraph { ... }` or `{ ... }` */
export interface AstSubgraph extends Span {
  type: 'Subgraph';
  /** Whether the word `subgraph` is written. */
  keyword: boolean;
  id: AstId | null;
  body: AstBody;
}

/** What stands on one side of an edge operator. */
export type AstEdgeEnd = AstNodeList | AstSubgraph;

/** `a, b [color=red]` */
export interface AstNodeStatement extends Span {
  type: 'NodeStatement';
  nodes: AstNodeRef[];
  attributeLists: AstAttributeList[];
}

/** `a -> b -> { c d } [color=red]` */
export interface AstEdgeStatement extends Span {
  type: 'EdgeStatement';
  ends: AstEdgeEnd[];
  attributeLists: AstAttributeList[];
}

/** A subgraph on its own. Graphviz accepts attribute lists after it and applies them to nothing. */
export interface AstSubgraphStatement extends Span {
  type: 'SubgraphStatement';
  subgraph: AstSubgraph;
  attributeLists: AstAttributeList[];
}

/** `graph [...]`, `node [...]` or `edge [...]` */
export interface AstDefaultsStatement extends Span {
  type: 'DefaultsStatement';
  target: 'graph' | 'node' | 'edge';
  /** The name in `node name = [...]`, which Graphviz accepts and ignores. */
  macro: AstId | null;
  attributeLists: AstAttributeList[];
}

/** A statement's span leaves out the semicolon after it. */
export type AstStatement =
  AstNodeStatement | AstEdgeStatement | AstSubgraphStatement | AstDefaultsStatement | AstAttribute;

/** Any node of the syntax tree. */
export type AstNode =
  AstFile | AstComment | AstGraph | AstBody | AstStatement | AstAttributeList | AstEdgeEnd | AstNodeRef | AstId;
