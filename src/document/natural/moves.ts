import type { Agraph } from '../../graph/graph.js';
import { isWithin } from '../../graph/membership.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type { Line } from '../../source/editing/insertion.js';
import { isEdgeEnd, type Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { holds } from '../pairing.js';
import type { Pass } from '../pass.js';

/** Finds the statements that wanted nodes and edges can take along into the subgraphs that they have joined. */
export class Moves {
  private readonly moved = new Set<Statement>();

  constructor(private readonly pass: Pass) {}

  /** The node's own statement in a subgraph that it has left. */
  statementOfNode(node: Agnode): Statement | undefined {
    const { source, sourceIndex, pairing } = this.pass;
    const written = pairing.written(node);
    if (!written) return undefined;
    const isLeftBehind = (statement: Statement): boolean =>
      statement.type === 'NodeStatement' &&
      this.isMovable(statement) &&
      !pairing.belongsIn(written, statement.block.graph) &&
      source.syntaxOf<Ast.AstNodeStatement>(statement).nodes.length === 1;
    return sourceIndex.statementsOf(written).find(isLeftBehind);
  }

  /** The edge's only statement, if it makes no other edge and the move takes it out of no subgraph that keeps it. */
  statementOfEdge(edge: Agedge, target: Agraph): Statement | undefined {
    const { sourceIndex, pairing } = this.pass;
    const written = pairing.written(edge);
    const [statement, another] = written ? sourceIndex.statementsOf(written) : [];
    if (!statement || another || !this.isMovable(statement)) return undefined;
    const isAlone = statement.connectionsEnd === statement.connectionsStart + 1 && statement.blocks.length === 0;
    const from = pairing.wantedScope(statement.block.graph);
    return isAlone && (isWithin(target, from) || !holds(from, edge)) ? statement : undefined;
  }

  cut(statement: Statement): Line {
    this.moved.add(statement);
    return this.pass.draft.cut(statement, { takesCommentsAbove: true });
  }

  private isMovable(statement: Statement): boolean {
    return !this.moved.has(statement) && !isEdgeEnd(statement.block);
  }
}
