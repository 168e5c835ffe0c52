import type { Agedge, Agnode } from '../../graph/objects.js';
import type * as Ast from '../../syntax/ast.js';
import type { Span } from '../../text/diagnostic.js';
import { Lowering } from '../../reader/lowering.js';
import { replay } from '../../syntax/parser/replay.js';
import { type Report, StopParsing } from '../../syntax/report.js';
import { SourceIndex } from './source-index.js';
import type { Block, Statement } from './statements.js';

const NO_BLOCKS: readonly Block[] = [];

interface OpenBlock {
  block: Block;
  /** The subgraphs of the statement that is being read in it. */
  inner: Block[];
}

/** Builds the same graphs as plain reading, and a {@link SourceIndex} of each. */
export class Indexer extends Lowering {
  readonly indexes: SourceIndex[] = [];
  /** Of the whole text, in order. */
  readonly comments: Span[] = [];
  /** For a syntax tree that is in memory anyway. */
  keepsSyntax = false;
  private sourceIndex!: SourceIndex;
  private open!: OpenBlock;
  private readonly outer: OpenBlock[] = [];

  override comment({ start, end }: Ast.AstComment): void {
    this.comments.push({ start, end });
  }

  override openGraph(header: Ast.AstGraph): void {
    if (this.report.failed) return;
    super.openGraph(header);
    this.sourceIndex = new SourceIndex(this.scope, this.report);
    this.indexes.push(this.sourceIndex);
    this.openBlock(header);
  }

  override openSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    super.openSubgraph(subgraph);
    this.outer.push(this.open);
    this.openBlock(subgraph);
  }

  override closeSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    super.closeSubgraph(subgraph);
    const { block } = this.open;
    this.open = this.outer.pop()!;
    this.open.inner.push(block);
  }

  override statement(syntax: Ast.AstStatement): void {
    if (this.report.failed) return;
    const { connections, edgeStatements } = this.sourceIndex;
    const { block, inner } = this.open;
    const connectionsStart = connections.length;
    super.statement(syntax);
    const statement: Statement = {
      type: syntax.type === 'DefaultsStatement' ? syntax.target : syntax.type,
      start: syntax.start,
      end: syntax.end,
      block,
      blocks: inner.length > 0 ? inner.splice(0) : NO_BLOCKS,
      connectionsStart,
      connectionsEnd: connections.length,
      syntax: this.keepsSyntax ? syntax : null,
    };
    for (const owned of statement.blocks) owned.owner = statement;
    block.statements.push(statement);
    if (syntax.type === 'EdgeStatement') edgeStatements.push(statement);
  }

  protected override onNode(node: Agnode, ref: Ast.AstNodeRef): void {
    this.sourceIndex.mentionedNodes.push(node);
    this.sourceIndex.mentionOffsets.push(ref.start);
  }

  protected override onEdge(edge: Agedge | null, _statement: Ast.AstEdgeStatement, tail?: Span, head?: Span): void {
    this.sourceIndex.connections.push(edge);
    this.sourceIndex.connectionStarts.push(tail?.start ?? null);
    this.sourceIndex.connectionEnds.push(head?.end ?? null);
  }

  private openBlock(syntax: Ast.AstGraph | Ast.AstSubgraph): void {
    const block: Block = { graph: this.scope, syntax, statements: [], owner: null };
    const { blocks } = this.sourceIndex;
    blocks[this.scope.seq] ??= [];
    blocks[this.scope.seq]!.push(block);
    this.open = { block, inner: [] };
  }
}

/** Indexes a syntax tree, which may have had errors. Null if the graph is over a limit: the report says which. */
export function indexTree(graph: Ast.AstGraph, report: Report): SourceIndex | null {
  const indexer = new Indexer(report);
  indexer.keepsSyntax = true;
  try {
    replay(graph, indexer);
  } catch (error) {
    if (error instanceof StopParsing) return null;
    throw error;
  }
  return indexer.indexes[0]!;
}
