import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type * as Ast from '../../syntax/ast.js';
import type { Span } from '../../text/diagnostic.js';
import { countWhile } from '../../text/searching.js';

/** A statement without its syntax tree. Its span leaves out the semicolon. */
export interface Statement extends Span {
  /** `graph`, `node` and `edge` stand for the statements that start with these words. */
  type: Exclude<Ast.AstStatement['type'], 'DefaultsStatement'> | Ast.AstDefaultsStatement['target'];
  /** The block that it stands in. */
  block: Block;
  /** The subgraphs that are written in it, on their own or as the ends of edges. */
  blocks: readonly Block[];
  /** Where its part of `SourceIndex.connections` starts and ends. */
  connectionsStart: number;
  connectionsEnd: number;
}

/** One pair of braces. A named subgraph has a block for each time that it is opened. */
export interface Block {
  graph: Agraph;
  /** Its body holds no statements. */
  syntax: Ast.AstGraph | Ast.AstSubgraph;
  statements: Statement[];
  /** The statement that it is a part of. Null for the root's block. */
  owner: Statement | null;
}

const NONE = -1;

/** Leads from each object in a long list to all the places that it has there. */
class Occurrences {
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(objects: readonly (Agnode | Agedge | null)[], highestSeq: number) {
    this.first = new Int32Array(highestSeq + 1).fill(NONE);
    this.next = new Int32Array(objects.length);
    for (let at = objects.length - 1; at >= 0; at--) {
      const seq = objects[at]?.seq ?? 0;
      this.next[at] = this.first[seq]!;
      this.first[seq] = at;
    }
  }

  firstOf({ seq }: Agnode | Agedge): number {
    return this.first[seq]!;
  }

  allOf({ seq }: Agnode | Agedge): number[] {
    const places: number[] = [];
    for (let at = this.first[seq]!; at !== NONE; at = this.next[at]!) places.push(at);
    return places;
  }
}

/**
 * Where the statements of one graph stand, and which of them mention each object. Unlike `Mentions` it keeps no syntax
 * tree, so it adds little to the cost of reading a large file. The graph must stay as it was read.
 */
export class SourceIndex {
  /** The blocks of each graph, by its sequence number. */
  readonly blocks: Block[][] = [];
  /** The node and the offset of each node reference, in source order. */
  readonly mentionedNodes: Agnode[] = [];
  readonly mentionOffsets: number[] = [];
  /** The edge of each pair of nodes that a statement joins. Null where a strict graph dropped it. */
  readonly connections: (Agedge | null)[] = [];
  /** The edge statements, in the order in which they end. */
  readonly edgeStatements: Statement[] = [];
  private nodePlaces: Occurrences | undefined;
  private edgePlaces: Occurrences | undefined;

  constructor(readonly root: Agraph) {}

  get rootBlock(): Block {
    return this.blocksOf(this.root)[0]!;
  }

  /** In source order. There is at least one. */
  blocksOf(graph: Agraph): Block[] {
    return this.blocks[graph.seq]!;
  }

  /** The offset of each reference to the node, in source order. */
  mentionsOf(node: Agnode): number[] {
    const places = this.placesOfNodes().allOf(node);
    return places.map((at) => this.mentionOffsets[at]!);
  }

  /** The offset of the reference that makes the node. */
  creationOf(node: Agnode): number {
    return this.mentionOffsets[this.placesOfNodes().firstOf(node)]!;
  }

  /** Each statement that mentions a node or an edge, once. The first creates it. */
  statementsOf(member: Agnode | Agedge): Statement[] {
    if (member.kind === AGNODE) return [...new Set(this.mentionsOf(member).map((at) => this.statementAt(at)))];
    this.edgePlaces ??= new Occurrences(this.connections, this.root.state.edgeCount);
    const { edgeStatements } = this;
    const statementOf = (at: number): Statement =>
      edgeStatements[countWhile(edgeStatements, ({ connectionsEnd }) => connectionsEnd <= at)]!;
    return [...new Set(this.edgePlaces.allOf(member).map(statementOf))];
  }

  /** The innermost statement at an offset, which must lie in one. */
  statementAt(offset: number): Statement {
    let block = this.rootBlock;
    for (;;) {
      const statement = block.statements[statementsBefore(block, offset + 1) - 1]!;
      const inner = statement.blocks.find(({ syntax: { body } }) => body.start < offset && offset < body.end);
      if (!inner) return statement;
      block = inner;
    }
  }

  private placesOfNodes(): Occurrences {
    this.nodePlaces ??= new Occurrences(this.mentionedNodes, this.root.state.nodeCount);
    return this.nodePlaces;
  }
}

/** How many of the block's statements start before an offset. */
export function statementsBefore({ statements }: Block, offset: number): number {
  return countWhile(statements, ({ start }) => start < offset);
}

/** Whether the block is the end of an edge, so that each node in it has edges because of that. */
export function isEdgeEnd({ owner }: Block): boolean {
  return owner?.type === 'EdgeStatement';
}

/** The statement, and then each statement that it lies within. */
export function outwardsFrom(statement: Statement): Statement[] {
  const statements: Statement[] = [];
  for (let next: Statement | null = statement; next; next = next.block.owner) statements.push(next);
  return statements;
}
