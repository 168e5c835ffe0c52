// `layout: "preserve"`. Statements become pieces of text, with the author's line breaks. The pieces are gathered into
// paragraphs of lines, the columns that the author aligned are found in those, and then they are written.
import type * as Ast from '../../syntax/ast.js';
import type { Report } from '../../syntax/report.js';
import type { Span } from '../../text/diagnostic.js';
import type { FormatContext } from '../context.js';
import { hasDirective, IGNORE, SUPPRESSION } from '../../source/directives.js';
import { Layout } from '../layout.js';
import { BodyPrinter } from './body.js';
import { LineWriter } from './line-writer.js';
import { printGraphHeader } from './statements.js';
import { PieceWriter } from './piece-writer.js';

/** Formats each statement of a graph once it is parsed, and keeps the syntax of subgraphs only until then. */
export class PreservingFormatter extends Layout {
  private readonly writer: PieceWriter;
  private readonly lines: LineWriter;
  /** Null in a graph whose body stays as it is. */
  private printer: BodyPrinter | null = null;
  private isGraphIgnored = false;
  private isGraphSuppressed = false;

  constructor(report: Report, context: FormatContext, preamble: string, write: (text: string) => void) {
    super(report, context);
    this.writer = new PieceWriter(context);
    this.lines = new LineWriter(context, preamble, write, this);
  }

  override get hasColumns(): boolean {
    return this.lines.hasColumns;
  }

  override openGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    const { writer, context } = this;
    const gap = writer.nextGap();
    const staysSuppressed = this.isGraphSuppressed && !context.source.slice(writer.offset, graph.start).includes('\n');
    this.isGraphSuppressed = staysSuppressed || hasDirective(gap, SUPPRESSION);
    this.isGraphIgnored = hasDirective(gap, IGNORE);
    writer.open('other', ' ', context.margin, this.graphBody !== null && !staysSuppressed);
    super.openGraph(graph);
    const isOpen = !this.isGraphIgnored && printGraphHeader(writer, graph);
    this.printer = isOpen ? new BodyPrinter(writer) : null;
  }

  override statement(statement: Ast.AstStatement, body: Ast.AstBody): void {
    if (this.report.failed) return;
    super.statement(statement, body);
    if (!this.printer) return;
    if (body === this.graphBody) {
      this.printer.add(statement);
      this.lines.add(this.writer.take());
    } else {
      body.statements.push(statement);
    }
  }

  override closeGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    if (this.isGraphIgnored) this.copy(graph);
    this.printer?.close(graph.body);
    this.lines.add(this.writer.take());
  }

  override finish(): void {
    const { writer, ignoredTail, context } = this;
    if (ignoredTail) {
      writer.limit = ignoredTail.start;
      writer.open('other', ' ', context.margin, true);
      this.copy(ignoredTail);
    } else {
      writer.finish();
    }
    this.lines.add(writer.take());
    this.lines.finish();
  }

  private copy({ start, end }: Span): void {
    this.writer.token('', this.context.source.slice(start, end), this.context.margin);
  }
}
