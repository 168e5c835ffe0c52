import type * as Ast from '../ast.js';
import type { ParseListener } from './listener.js';

/** Tells a listener of a finished graph as the parser would have, without the statements that had errors. */
export function replay(graph: Ast.AstGraph, listener: ParseListener): void {
  listener.openGraph(graph);
  replayBody(graph.body, listener);
  listener.closeGraph(graph);
}

function replayBody(body: Ast.AstBody, listener: ParseListener): void {
  for (const statement of body.statements) {
    if (statement.type === 'EdgeStatement') {
      for (const end of statement.ends) replayOperand(end, listener);
    } else if (statement.type === 'NodeStatement') {
      replayOperand(statement, listener);
    } else if (statement.type === 'SubgraphStatement') {
      replayOperand(statement.subgraph, listener);
    }
    listener.statement(statement, body);
  }
}

function replayOperand(operand: Ast.AstEdgeEnd | Ast.AstNodeStatement, listener: ParseListener): void {
  if (operand.type === 'Subgraph') {
    listener.openSubgraph(operand);
    replayBody(operand.body, listener);
    listener.closeSubgraph(operand);
  } else {
    for (const node of operand.nodes) listener.node(node);
  }
}
