import type * as Ast from '../ast.js';
import type { ParseListener } from './listener.js';

/** Tells a listener of a finished graph as the parser would have, without the statements that had errors. */
export function replay(graph: Ast.AstGraph, listener: ParseListener): void {
  const operand = (end: Ast.AstEdgeEnd | Ast.AstNodeStatement): void => {
    if (end.type !== 'Subgraph') return end.nodes.forEach((node) => listener.node(node));
    listener.openSubgraph(end);
    body(end.body);
    listener.closeSubgraph(end);
  };
  const body = (block: Ast.AstBody): void => {
    for (const statement of block.statements) {
      if (statement.type === 'EdgeStatement') statement.ends.forEach(operand);
      else if (statement.type === 'NodeStatement') operand(statement);
      else if (statement.type === 'SubgraphStatement') operand(statement.subgraph);
      listener.statement(statement, block);
    }
  };
  listener.openGraph(graph);
  body(graph.body);
  listener.closeGraph(graph);
}
