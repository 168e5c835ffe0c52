// The parts of an edge statement, and what may happen to each of its edges.
import type { Agraph } from '../../graph/graph.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import { nodeNamed } from '../../graph/nodes.js';
import type { ValueChanges } from '../../source/editing/attribute-lists.js';
import { type Block, outwardsFrom, type Statement } from '../../source/origins/index.js';
import type * as Ast from '../../syntax/ast.js';
import { valueOfId } from '../../syntax/quoting.js';
import { countWhile } from '../../text/searching.js';
import type { Pass } from '../pass.js';

/** A written node on one side of an operator. A subgraph's nodes have no references. */
export interface End {
  node: Agnode;
  ref: Ast.AstNodeRef | null;
}

/** What stands between operators: a list of nodes, or a subgraph with its block. */
export interface Operand {
  syntax: Ast.AstEdgeEnd;
  block: Block | null;
  ends: End[];
}

/** One pair of nodes that an operator joins. */
export interface Link {
  tail: End;
  head: End;
  /** Null where a strict graph dropped it. */
  edge: Agedge | null;
}

export interface Anatomy {
  statement: Statement;
  syntax: Ast.AstEdgeStatement;
  operands: Operand[];
  /** The links of each operator, tail by tail. */
  links: Link[][];
}

/** How one mention of an edge is to differ. With nothing in it, the edge only gets a statement of its own. */
export interface EdgeChange {
  /** Its ports and its key are among them. */
  values: ValueChanges;
  /** The wanted nodes, where the edge has been moved. */
  ends?: { tail: Agnode; head: Agnode };
  /** The wanted subgraphs to put around the statement, from the outside in. */
  within?: Agraph[];
}

export type Fate = 'kept' | 'dropped' | EdgeChange;

export function anatomyOf(pass: Pass, statement: Statement): Anatomy {
  const syntax = pass.reading.syntaxOf<Ast.AstEdgeStatement>(statement);
  const operands = syntax.ends.map((end) => operandOf(pass, statement, end));
  const edges = pass.sourceIndex.connections.slice(statement.connectionsStart, statement.connectionsEnd).reverse();
  const links = operands.slice(1).map((heads, i) => {
    const tails = operands[i]!;
    return tails.ends.flatMap((tail) => heads.ends.map((head) => ({ tail, head, edge: edges.pop() ?? null })));
  });
  return { statement, syntax, operands, links };
}

export function nodeOf({ sourceIndex }: Pass, ref: Ast.AstNodeRef): Agnode {
  return nodeNamed(sourceIndex.root, valueOfId(ref.id))!;
}

export function makesEdges({ type, blocks }: Statement): boolean {
  return type === 'EdgeStatement' || blocks.some(({ statements }) => statements.some(makesEdges));
}

/** Whether an end is still in its operand, once what has been deleted or has left is taken out. */
export function stays({ pairing }: Pass, statement: Statement, { block }: Operand, { node }: End): boolean {
  return pairing.belongsIn(node, (block ?? statement.block).graph);
}

function operandOf(pass: Pass, statement: Statement, syntax: Ast.AstEdgeEnd): Operand {
  if (syntax.type === 'NodeList') {
    return { syntax, block: null, ends: syntax.nodes.map((ref) => ({ node: nodeOf(pass, ref), ref })) };
  }
  const { sourceIndex } = pass;
  const block = statement.blocks[countWhile(statement.blocks, (each) => each.syntax.start < syntax.start)]!;
  let nodes = block.graph.nodeList.toArray();

  // A subgraph that is opened again may gain nodes after this statement.
  const isInSubgraph = (offset: number): boolean =>
    outwardsFrom(sourceIndex.statementAt(offset)).some((each) => each.block.graph === block.graph);
  const hasJoined = (node: Agnode): boolean =>
    sourceIndex.mentionsOf(node).some((offset) => offset < statement.end && isInSubgraph(offset));
  if (sourceIndex.blocksOf(block.graph).length > 1) nodes = nodes.filter(hasJoined);
  return { syntax, block, ends: nodes.map((node) => ({ node, ref: null })) };
}
