import type * as Ast from '../../syntax/ast.js';
import type { Report } from '../../syntax/report.js';
import { FormattedBody } from './formatted-body.js';
import { LinePrinter } from './line-printer.js';
import type { FormatContext } from '../context.js';
import { Layout } from '../layout.js';
import { endOfPlaceholder, joiningBlanksAfter } from '../placeholders.js';
import { takesSemicolon } from '../semicolons.js';
import { BlockPrinter } from './block-printer.js';
import { printHeader, printStatement } from './statements.js';

/** A graph or subgraph whose statements are being formatted. */
interface Level {
  block: BlockPrinter;
  write: (text: string) => void;
  /** Null for a graph, whose statements go straight to the output. */
  body: FormattedBody | null;
}

/** Formats each statement as soon as it is parsed, so that no syntax tree builds up. */
export class ReflowingFormatter extends Layout {
  private readonly file: BlockPrinter;
  private readonly levels: Level[] = [];
  /** The finished bodies that wait for the statement that they are part of. */
  private readonly bodies = new Map<Ast.AstBody, FormattedBody>();
  /** Whether an `agdot-ignore` comment stands before the current graph. */
  private isGraphIgnored = false;
  /** Where the latest placeholder ends. */
  private placeholderEnd = -1;

  constructor(
    report: Report,
    context: FormatContext,
    preamble: string,
    private readonly write: (text: string) => void,
  ) {
    super(report, context);
    write(preamble);
    this.file = new BlockPrinter(context, context.margin, 0, write, { isFile: true });
  }

  override openGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    super.openGraph(graph);
    this.isGraphIgnored = this.file.begin(graph.start);
    const placeholder = this.enterPlaceholder(graph.body);
    const header = new LinePrinter(this.context, this.context.margin, graph.start);
    printHeader(header, graph, placeholder);
    if (!this.isGraphIgnored) this.write(header.text);
    const isVerbatim = this.isGraphIgnored || placeholder !== null;
    this.open(graph.body, isVerbatim ? (): void => {} : this.write, null);
  }

  override closeGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    const { write } = this.close(graph.body);
    write('}');
    if (this.isGraphIgnored) this.file.copy(graph.start, graph.end);
    else this.file.finish(graph.end);
  }

  override openSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    super.openSubgraph(subgraph);
    const body = new FormattedBody(this.context, subgraph.body, this.enterPlaceholder(subgraph.body));
    this.open(subgraph.body, (text) => body.write(text), body);
  }

  override closeSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    const { block, body } = this.close(subgraph.body);
    // Only a graph's level has no body.
    const finished = body!;
    if (block.hasComments) finished.expand();
    this.bodies.set(subgraph.body, finished);
  }

  override statement(statement: Ast.AstStatement, parent: Ast.AstBody): void {
    if (this.report.failed) return;
    super.statement(statement, parent);
    const { context } = this;
    const { block, write, body } = this.levels.at(-1)!;
    const joiningBlanks = joiningBlanksAfter(context, statement);
    const isIgnored = block.begin(statement.start);
    if (isIgnored) {
      block.copy(statement.start, statement.end, joiningBlanks);
    } else {
      const hasSemicolon = joiningBlanks === null && takesSemicolon(context, statement, block.holdsNextItem(statement));
      const line = new LinePrinter(context, block.margin, statement.start);
      if (!hasSemicolon && context.semicolons !== 'always') line.reserved = 0;
      printStatement(line, statement, this.bodies);
      if (hasSemicolon) line.put('', ';');
      write(line.text);
      block.finish(statement.end, joiningBlanks);
      body?.add(statement, line.text, joiningBlanks);
      if (!hasSemicolon && joiningBlanks === null && takesSemicolon(context, statement, true)) body?.separateFromNext();
    }
    const isTopLevel = body === null;
    if (isTopLevel && this.bodies.size > 0) this.bodies.clear();
  }

  override finish(): void {
    const { file, ignoredTail, context } = this;
    if (ignoredTail) {
      file.begin(ignoredTail.start);
      file.copy(ignoredTail.start, ignoredTail.end);
    }
    file.close(ignoredTail?.end ?? context.source.length, context.margin);
  }

  /** The text of a body that is a placeholder, and not just part of one; else null. */
  private enterPlaceholder({ start }: Ast.AstBody): string | null {
    const end = start < this.placeholderEnd ? -1 : endOfPlaceholder(this.context.source, start);
    if (end < 0) return null;
    this.placeholderEnd = end;
    return this.context.source.slice(start, end);
  }

  private open({ start }: Ast.AstBody, write: Level['write'], body: FormattedBody | null): void {
    const block = new BlockPrinter(this.context, this.innermost.margin.deeper, start + 1, write);
    this.levels.push({ block, write, body });
  }

  private close({ end }: Ast.AstBody): Level {
    const level = this.levels.pop()!;
    level.block.close(end - 1, this.innermost.margin);
    return level;
  }

  private get innermost(): BlockPrinter {
    return this.levels.at(-1)?.block ?? this.file;
  }
}
