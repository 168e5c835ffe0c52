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
  /** False if the node has been deleted, or has left the subgraph that it is mentioned in. */
  stays: boolean;
}

/** What stands between operators: a list of nodes, or a subgraph with its block. */
export interface Operand {
  syntax: Ast.AstEdgeEnd;
  block: Block | null;
  /** The block of a `{ b c }` that is only spelling. Its ends are those of a list. */
  set?: Block;
  ends: End[];
}

/** One pair of nodes that an operator joins. */
export interface Link {
  tail: End;
  head: End;
  /** Null where a strict graph dropped it. */
  edge: Agedge | null;
  action: 'kept' | 'dropped' | EdgeChange;
}

export interface StatementParts {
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

type ActionFor = (link: Omit<Link, 'action'>) => Link['action'];

export function partsOf(pass: Pass, statement: Statement, actionFor: ActionFor = () => 'kept'): StatementParts {
  const syntax = pass.source.syntaxOf<Ast.AstEdgeStatement>(statement);
  const operands = syntax.ends.map((end) => operandOf(pass, statement, end));
  const edges = pass.sourceIndex.connections.slice(statement.connectionsStart, statement.connectionsEnd).reverse();
  const linkOf = (tail: End, head: End): Link => {
    const edge = edges.pop() ?? null;
    return { tail, head, edge, action: actionFor({ tail, head, edge }) };
  };
  const links = operands
    .slice(1)
    .map((heads, i) => operands[i]!.ends.flatMap((tail) => heads.ends.map((head) => linkOf(tail, head))));
  return { statement, syntax, operands, links };
}

export function nodeOf({ sourceIndex }: Pass, ref: Ast.AstNodeRef): Agnode {
  return nodeNamed(sourceIndex.root, valueOfId(ref.id))!;
}

/** A name in a set that is only spelling is a part of the edge statement around it. */
export function outsideSet({ pairing }: Pass, statement: Statement): Statement {
  return pairing.spelling.has(statement.block.graph) ? statement.block.owner! : statement;
}

export function makesEdges({ type, blocks }: Statement): boolean {
  return type === 'EdgeStatement' || blocks.some(({ statements }) => statements.some(makesEdges));
}

function operandOf(pass: Pass, statement: Statement, syntax: Ast.AstEdgeEnd): Operand {
  const { sourceIndex, pairing } = pass;
  const endOf = (node: Agnode, ref: End['ref'], { graph }: Block): End => ({
    node,
    ref,
    stays: pairing.belongsIn(node, graph),
  });
  if (syntax.type === 'NodeList') {
    return { syntax, block: null, ends: syntax.nodes.map((ref) => endOf(nodeOf(pass, ref), ref, statement.block)) };
  }
  const block = statement.blocks[countWhile(statement.blocks, (each) => each.syntax.start < syntax.start)]!;
  if (pairing.spelling.has(block.graph)) {
    const refs = block.statements.flatMap((each) => pass.source.syntaxOf<Ast.AstNodeStatement>(each).nodes);
    // A port has no effect there.
    const withoutPort = (ref: Ast.AstNodeRef): Ast.AstNodeRef => ({
      ...ref,
      end: ref.id.end,
      port: null,
      compass: null,
    });
    const firstRefs = new Map(refs.reverse().map((ref) => [nodeOf(pass, ref), withoutPort(ref)]));
    const ends = block.graph.nodeList.toArray().map((node) => endOf(node, firstRefs.get(node)!, block));
    return { syntax, block: null, set: block, ends };
  }
  let nodes = block.graph.nodeList.toArray();

  // A subgraph that is opened again may gain nodes after this statement.
  const isInSubgraph = (offset: number): boolean =>
    outwardsFrom(sourceIndex.statementAt(offset)).some((each) => each.block.graph === block.graph);
  const hasJoined = (node: Agnode): boolean =>
    sourceIndex.mentionsOf(node).some((offset) => offset < statement.end && isInSubgraph(offset));
  if (sourceIndex.blocksOf(block.graph).length > 1) nodes = nodes.filter(hasJoined);
  return { syntax, block, ends: nodes.map((node) => endOf(node, null, block)) };
}
