import type { Lowering } from '../../reader/lowering.js';
import type * as Ast from '../../syntax/ast.js';
import { runParser } from '../../syntax/parser/run-parser.js';
import { type ParseOptions, Report } from '../../syntax/report.js';
import type { Span } from '../../text/diagnostic.js';
import { refusal } from '../../text/dot-error.js';
import { countWhile } from '../../text/searching.js';
import { SourceText } from '../source-text.js';
import { Indexer } from './indexer.js';
import type { SourceIndex } from './source-index.js';
import { type Statement, syntaxOf } from './statements.js';

/** The statement types that have attribute lists. */
export type ListedStatement = Exclude<Ast.AstStatement, Ast.AstAttribute>;

/** One version of the text, with the graphs that it reads as. Nothing changes these graphs. */
export class IndexedSource extends SourceText {
  constructor(
    text: string,
    readonly indexes: SourceIndex[],
    comments: Span[],
  ) {
    super(text, comments);
  }

  /** The index of the graph that an offset lies in. */
  indexAt(offset: number): SourceIndex {
    const count = countWhile(this.indexes, ({ rootBlock }) => rootBlock.syntax.start <= offset);
    return this.indexes[count - 1]!;
  }

  /** Only the few statements that are edited get a syntax tree, by being parsed again. */
  syntaxOf<Syntax extends Ast.AstStatement = Ast.AstStatement>(statement: Statement): Syntax {
    return syntaxOf(this.text, statement) as Syntax;
  }
}

/** Builds each graph a second time from the same parse. */
class TwinIndexer extends Indexer {
  constructor(
    report: Report,
    private readonly twin: Lowering,
  ) {
    super(report);
  }

  override openGraph(header: Ast.AstGraph): void {
    super.openGraph(header);
    if (!this.report.failed) this.twin.openGraph(header);
  }

  override closeGraph(graph: Ast.AstGraph): void {
    if (!this.report.failed) this.twin.closeGraph(graph);
  }

  override openSubgraph(subgraph: Ast.AstSubgraph): void {
    super.openSubgraph(subgraph);
    if (!this.report.failed) this.twin.openSubgraph(subgraph);
  }

  override closeSubgraph(subgraph: Ast.AstSubgraph): void {
    super.closeSubgraph(subgraph);
    if (!this.report.failed) this.twin.closeSubgraph(subgraph);
  }

  override node(ref: Ast.AstNodeRef): void {
    super.node(ref);
    if (!this.report.failed) this.twin.node(ref);
  }

  override statement(statement: Ast.AstStatement): void {
    super.statement(statement);
    if (!this.report.failed) this.twin.statement(statement);
  }
}

/** Reads the source. `twin` builds graphs for the program to change, whose objects have the numbers of those here. */
export function readOriginal(report: Report, twin: Lowering): IndexedSource {
  const indexer = new TwinIndexer(report, twin);
  runParser(report, indexer);
  return new IndexedSource(report.text, indexer.indexes, indexer.comments);
}

/** Reads a text. If it has errors they go to the report, and the result stops short of the first. */
export function indexText(report: Report): IndexedSource {
  const indexer = new Indexer(report);
  runParser(report, indexer);
  return new IndexedSource(report.text, indexer.indexes, indexer.comments);
}

/** Reads an edited text. It throws if that has outgrown a limit. */
export function readEdited(text: string, options: ParseOptions): IndexedSource {
  const report = new Report(text, options);
  const source = indexText(report);
  const [error] = report.errors;
  if (error && error.code !== 'limit-exceeded') {
    const message = `the edited text could not be read again: ${error.message}`;
    throw refusal('unwritable', message, 'this is a fault in agdot; please report it with the file', options.file);
  }
  report.settle();
  return source;
}
