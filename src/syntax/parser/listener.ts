import type { AstBody, AstComment, AstGraph, AstNodeRef, AstStatement, AstSubgraph } from '../ast.js';

/**
 * Receives the syntax tree piece by piece, as it is parsed. The parser keeps no statement itself, so a listener that
 * keeps none either reads a file of any size in little memory.
 */
export class ParseListener {
  /** Called a little ahead of the parser: every comment arrives before the token that follows it. */
  comment(_comment: AstComment): void {}
  /** The header is known; the body is still empty. */
  openGraph(_graph: AstGraph): void {}
  closeGraph(_graph: AstGraph): void {}
  openSubgraph(_subgraph: AstSubgraph): void {}
  closeSubgraph(_subgraph: AstSubgraph): void {}
  /** Called before the statement ends, because in `a -> { b }` the node `a` is created first. */
  node(_node: AstNodeRef): void {}
  statement(_statement: AstStatement, _body: AstBody): void {}
}
