import type { Agraph } from '../../graph/graph.js';
import type * as Ast from '../../syntax/ast.js';
import { parse } from '../../syntax/parse.js';
import { visit } from '../../syntax/visit.js';
import type { Span } from '../../text/diagnostic.js';
import { countWhile } from '../../text/searching.js';

/** Where a statement stands. Its span leaves out the semicolon. */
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
  /** Null until `syntaxOf` is asked for it. */
  syntax: Ast.AstStatement | null;
}

/** One pair of braces. A named subgraph has a block for each time that it is opened. */
export interface Block {
  graph: Agraph;
  /** Its body may hold no statements: ask `syntaxOf` for those. */
  syntax: Ast.AstGraph | Ast.AstSubgraph;
  statements: Statement[];
  /** The statement that it is a part of. Null for the root's block. */
  owner: Statement | null;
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

/** Parses statements as the body of a graph. Offsets count as if they started at `start`. */
export function parseStatements(text: string, isDirected: boolean, start = 0): Ast.AstStatement[] {
  const opening = isDirected ? 'digraph{' : 'graph{';
  const { ast } = parse(`${opening}${text}\n}`, { maxInputBytes: Infinity, maxNesting: Infinity });
  const { body } = ast.graphs[0]!;
  visit(body, (node) => {
    node.start += start - opening.length;
    node.end += start - opening.length;
  });
  return body.statements;
}

/** A statement of `text` gets its syntax tree by being parsed again, the first time that it is needed. */
export function syntaxOf(text: string, statement: Statement): Ast.AstStatement {
  const { start, end, block } = statement;
  statement.syntax ??= parseStatements(text.slice(start, end), Boolean(block.graph.desc.directed), start)[0]!;
  return statement.syntax;
}
