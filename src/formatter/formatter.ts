import type * as Ast from '../syntax/ast.js';
import type { Report } from '../syntax/report.js';
import { Body } from './printing/body.js';
import { Line } from './printing/line.js';
import type { FormatContext } from './context.js';
import { Layout } from './layout.js';
import { endOfPlaceholder, jointAfter } from './placeholders.js';
import { takesSemicolon } from './semicolons.js';
import { Sequence } from './printing/sequence.js';
import { printHeader, printStatement } from './printing/statements.js';

/** A graph or subgraph whose statements are being formatted. */
interface Level {
  sequence: Sequence;
  write: (text: string) => void;
  /** Null for a graph, whose statements go straight to the output. */
  body: Body | null;
}

/** Formats each statement as soon as it is parsed, so that no syntax tree builds up. */
export class Formatter extends Layout {
  private readonly file: Sequence;
  private readonly levels: Level[] = [];
  /** The finished bodies that wait for the statement that they are part of. */
  private readonly bodies = new Map<Ast.AstBody, Body>();
  /** Whether an `agdot-ignore` comment stands before the current graph. */
  private isGraphIgnored = false;
  /** Where the latest placeholder ends. */
  private placeholderEnd = -1;

  constructor(
    report: Report,
    context: FormatContext,
    opening: string,
    private readonly write: (text: string) => void,
  ) {
    super(report, context);
    write(opening);
    this.file = new Sequence(context, context.margin, 0, write, { isFile: true });
  }

  override openGraph(graph: Ast.AstGraph): void {
    if (this.report.failed) return;
    super.openGraph(graph);
    this.isGraphIgnored = this.file.begin(graph.start);
    const placeholder = this.enterPlaceholder(graph.body);
    const header = new Line(this.context, this.context.margin, graph.start);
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
    const body = new Body(this.context, subgraph.body, this.enterPlaceholder(subgraph.body));
    this.open(subgraph.body, (text) => body.write(text), body);
  }

  override closeSubgraph(subgraph: Ast.AstSubgraph): void {
    if (this.report.failed) return;
    const { sequence, body } = this.close(subgraph.body);
    // Only a graph's level has no body.
    const finished = body!;
    if (sequence.hasComments) finished.expand();
    this.bodies.set(subgraph.body, finished);
  }

  override statement(statement: Ast.AstStatement, parent: Ast.AstBody): void {
    if (this.report.failed) return;
    super.statement(statement, parent);
    const { context } = this;
    const { sequence, write, body } = this.levels.at(-1)!;
    const joint = jointAfter(context, statement);
    const isIgnored = sequence.begin(statement.start);
    if (isIgnored) {
      sequence.copy(statement.start, statement.end, joint);
    } else {
      const hasSemicolon = joint === null && takesSemicolon(context, statement, sequence.holdsNextItem(statement.end));
      const line = new Line(context, sequence.margin, statement.start);
      if (!hasSemicolon && context.semicolons !== 'always') line.reserved = 0;
      printStatement(line, statement, this.bodies);
      if (hasSemicolon) line.put('', ';');
      write(line.text);
      sequence.finish(statement.end, joint);
      body?.add(statement, line.text, joint);
      if (!hasSemicolon && joint === null && takesSemicolon(context, statement, true)) body?.partFromNext();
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

  private open({ start }: Ast.AstBody, write: Level['write'], body: Body | null): void {
    const sequence = new Sequence(this.context, this.innermost.margin.deeper, start + 1, write);
    this.levels.push({ sequence, write, body });
  }

  private close({ end }: Ast.AstBody): Level {
    const level = this.levels.pop()!;
    level.sequence.close(end - 1, this.innermost.margin);
    return level;
  }

  private get innermost(): Sequence {
    return this.levels.at(-1)?.sequence ?? this.file;
  }
}
