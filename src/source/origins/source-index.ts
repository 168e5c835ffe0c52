import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agedge, Agnode } from '../../graph/objects.js';
import type * as Ast from '../../syntax/ast.js';
import { replay } from '../../syntax/parser/replay.js';
import { Report } from '../../syntax/report.js';
import type { Span } from '../../text/diagnostic.js';
import { countWhile } from '../../text/searching.js';
import type { Origins } from './origins.js';
import { type Block, type Statement, statementsBefore, syntaxOf } from './statements.js';
import { Tracer } from './tracer.js';

/** A place that names a node. */
export interface NodeMention {
  syntax: Ast.AstNodeRef;
  statement: Ast.AstStatement;
  /** The graph or subgraph whose body the statement stands in. */
  scope: Agraph;
}

/** A statement that makes an edge or names it again. */
export interface EdgeMention {
  statement: Statement;
  /** Where the edge's first node starts and its second ends. Null for a node that a subgraph stands for. */
  start: number | null;
  end: number | null;
}

const NONE = -1;

/** Leads from each object in a long list to its positions there. */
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
    const positions: number[] = [];
    for (let at = this.first[seq]!; at !== NONE; at = this.next[at]!) positions.push(at);
    return positions;
  }
}

/**
 * Where the statements, mentions and settings of one graph are written. It starts with offsets alone, so it adds little
 * to the cost of reading a large file, and works out the rest on demand. No object may be added to the graph or removed.
 * Objects are looked up by their `seq`, so those of another reading of the same text serve as well.
 */
export class SourceIndex {
  /** The blocks of each graph, by its sequence number. */
  readonly blocks: Block[][] = [];
  /** The node and the offset of each node reference, in source order. */
  readonly mentionedNodes: Agnode[] = [];
  readonly mentionOffsets: number[] = [];
  /** The edge of each pair of nodes that a statement joins. Null where a strict graph dropped it. */
  readonly connections: (Agedge | null)[] = [];
  /** The `start` and the `end` of each connection's mention. */
  readonly connectionStarts: (number | null)[] = [];
  readonly connectionEnds: (number | null)[] = [];
  /** The edge statements, in the order in which they end. */
  readonly edgeStatements: Statement[] = [];
  private nodeOccurrences: Occurrences | undefined;
  private edgeOccurrences: Occurrences | undefined;
  private tracedOrigins: Origins | undefined;

  constructor(
    readonly root: Agraph,
    private readonly source: Pick<Report, 'text' | 'options'>,
  ) {}

  /** Which setting gives each object its value. The graph is built again for it, so the scopes there are copies. */
  get origins(): Origins {
    if (!this.tracedOrigins) {
      const { text, options } = this.source;
      const header = this.rootBlock.syntax as Ast.AstGraph;
      const statements = this.rootBlock.statements.map((statement) => syntaxOf(text, statement));
      const tracer = new Tracer(new Report(text, options), []);
      replay({ ...header, body: { ...header.body, statements } }, tracer);
      this.tracedOrigins = tracer.origins;
    }
    return this.tracedOrigins;
  }

  get rootBlock(): Block {
    return this.blocksOf(this.root)[0]!;
  }

  /** In source order. There is at least one. */
  blocksOf(graph: Agraph): Block[] {
    return this.blocks[graph.seq]!;
  }

  /** The offset of each reference to the node, in source order. */
  mentionsOf(node: Agnode): number[] {
    const positions = this.occurrencesOfNodes().allOf(node);
    return positions.map((at) => this.mentionOffsets[at]!);
  }

  /** The offset of the reference that makes the node. */
  creationOf(node: Agnode): number {
    return this.mentionOffsets[this.occurrencesOfNodes().firstOf(node)]!;
  }

  /** Each statement that mentions a node or an edge, once. The first creates it. */
  statementsOf(member: Agnode | Agedge): Statement[] {
    if (member.kind === AGNODE) return [...new Set(this.mentionsOf(member).map((at) => this.statementAt(at)))];
    return [...new Set(this.mentionsOfEdge(member).map(({ statement }) => statement))];
  }

  /** In source order. Unlike `mentionsOf`, it needs the syntax tree of each statement. */
  mentionsOfNode(node: Agnode): NodeMention[] {
    return this.mentionsOf(node).map((offset) => {
      const statement = this.statementAt(offset);
      const syntax = syntaxOf(this.source.text, statement);
      return { syntax: referenceAt(syntax, offset), statement: syntax, scope: statement.block.graph };
    });
  }

  /** The first makes the edge. Only an edge with a key, or in a strict graph, can have more. */
  mentionsOfEdge(edge: Agedge): EdgeMention[] {
    const { edgeStatements } = this;
    this.edgeOccurrences ??= new Occurrences(this.connections, this.root.state.edgeCount);
    return this.edgeOccurrences.allOf(edge).map((at) => ({
      statement: edgeStatements[countWhile(edgeStatements, ({ connectionsEnd }) => connectionsEnd <= at)]!,
      start: this.connectionStarts[at] ?? null,
      end: this.connectionEnds[at] ?? null,
    }));
  }

  /** The innermost statement at an offset, which must lie in one. */
  statementAt(offset: number): Statement {
    let block = this.rootBlock;
    for (;;) {
      const statement = block.statements[statementsBefore(block, offset + 1) - 1]!;
      const inner = statement.blocks[countWhile(statement.blocks, ({ syntax }) => syntax.end <= offset)];
      if (!inner || offset <= inner.syntax.body.start) return statement;
      block = inner;
    }
  }

  private occurrencesOfNodes(): Occurrences {
    this.nodeOccurrences ??= new Occurrences(this.mentionedNodes, this.root.state.nodeCount);
    return this.nodeOccurrences;
  }
}

/** The reference that starts at an offset, among the statement's own nodes. */
function referenceAt(statement: Ast.AstStatement, offset: number): Ast.AstNodeRef {
  const itemAt = <Item extends Span>(items: Item[]): Item => items[countWhile(items, ({ end }) => end <= offset)]!;
  const list = statement.type === 'EdgeStatement' ? itemAt(statement.ends) : statement;
  return itemAt((list as Ast.AstNodeList | Ast.AstNodeStatement).nodes);
}
