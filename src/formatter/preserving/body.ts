import type { AstBody, AstStatement } from '../../syntax/ast.js';
import { graphemeWidth } from '../columns.js';
import type { FormatContext, Margin } from '../context.js';
import { hasDirective, IGNORE, SUPPRESSION } from '../../source/directives.js';
import { joiningBlanksAfter } from '../placeholders.js';
import { hasWrittenSemicolon, isBareNodes, takesSemicolon } from '../semicolons.js';
import { spelling } from '../spelling.js';
import { wordsTouch } from './attributes.js';
import { type PrintBody, printStatement } from './statements.js';
import { gapAt, type PieceWriter } from './piece-writer.js';

/** A statement, and how it stands to the one before. */
interface Item {
  statement: AstStatement;
  isIgnored: boolean;
  hasComments: boolean;
  /** The blanks between the two, if they are one word or one statement to their author: `2nd`, `a {{attributes}}`. */
  joiningBlanks: string | null;
  /** Whether the two must share a line: blanks join them, or one suppression covers both. */
  mustShareLine: boolean;
}

interface BodyKind {
  isSubgraph?: boolean;
  /** Whether it is written on one line and stays there, whatever its width. */
  isFlat?: boolean;
  /** Whether it is a set of nodes at the end of an edge, which needs no `;`. */
  isSet?: boolean;
}

/** Prints the statements between two braces, a row at a time. A row is what the author put on one line. */
export class BodyPrinter {
  private readonly context: FormatContext;
  private readonly outer: Margin;
  private readonly margin: Margin;
  /** The statements that wait for the end of their row. */
  private row: Item[] = [];
  /** Where the latest statement ends, or else the opening brace. */
  private end: number;
  private isSuppressed = false;
  /** Whether the first statement follows the opening brace on its line; null before there is one. */
  private hugsBrace: boolean | null = null;
  private isFirstRow = true;
  /** Whether a subgraph's closing brace follows the row, if that stays on one line. */
  private isRowClosed = false;

  /** `writer` has just written the opening brace. */
  constructor(
    private readonly writer: PieceWriter,
    private readonly kind: BodyKind = {},
  ) {
    this.context = writer.context;
    this.outer = writer.lineMargin;
    this.margin = this.outer.deeper;
    this.end = writer.offset;
  }

  add(statement: AstStatement): void {
    const { source } = this.context;
    const sharesLine = !source.slice(this.end, statement.start).includes('\n');
    if (!sharesLine) this.finishRow(false);
    this.hugsBrace ??= sharesLine;
    const previous = this.row.at(-1)?.statement;
    const joiningBlanks = previous ? this.joiningBlanksBetween(previous, statement) : null;
    const staysSuppressed = this.isSuppressed && sharesLine;
    const gap = gapAt(source, this.end);
    this.isSuppressed = staysSuppressed || hasDirective(gap, SUPPRESSION);
    const mustShareLine = staysSuppressed || joiningBlanks !== null;
    this.row.push({
      statement,
      isIgnored: hasDirective(gap, IGNORE),
      hasComments: gap.comments.length > 0,
      joiningBlanks,
      mustShareLine,
    });
    this.end = statement.end;
  }

  /** Prints what is left, and the brace that ends the body. */
  close({ end }: AstBody): void {
    this.finishRow(!this.context.source.slice(this.end, end).includes('\n'));
    const isEmpty = this.hugsBrace === null;
    this.writer.close(isEmpty ? '' : ' ', '}', this.outer, this.hugsBrace === false);
  }

  private joiningBlanksBetween(previous: AstStatement, next: AstStatement): string | null {
    return wordsTouch(this.context.source, previous.end, next.start) ? '' : joiningBlanksAfter(this.context, previous);
  }

  private finishRow(endsInBrace: boolean): void {
    const { row } = this;
    if (row.length === 0) return;
    const followsBrace = this.isFirstRow && this.hugsBrace === true;
    this.isRowClosed = endsInBrace && this.hugsBrace === true && this.kind.isSubgraph === true;
    // A lone statement has nothing to be separated from, and a subgraph sees to its own width.
    const isAlone = row.length === 1 && !followsBrace;
    const isOneLine = this.kind.isFlat === true || (!isAlone && this.fits(followsBrace && endsInBrace));
    const leavesBrace = followsBrace && !isOneLine;
    if (leavesBrace) this.hugsBrace = false;
    this.printRow(this.writer, isOneLine, leavesBrace);
    this.row = [];
    this.isFirstRow = false;
  }

  private fits(withBrace: boolean): boolean {
    const { row, context } = this;
    if (row.some(({ statement }) => spansLines(context.source, statement))) return false;
    // Each statement takes a column or more.
    if (row.length > context.width) return false;
    const trial = this.writer.fork();
    this.printRow(trial, true, false);
    if (withBrace) trial.close(' ', '}', this.outer);
    return trial.column <= context.width;
  }

  private printRow(writer: PieceWriter, isOneLine: boolean, leavesBrace: boolean): void {
    const { row, margin, context } = this;
    const printBody = isOneLine ? printFlatBody : printAnyBody;
    let startsLine = leavesBrace;
    for (const [i, item] of row.entries()) {
      const { statement, joiningBlanks } = item;
      writer.open(joiningBlanks === null ? 'statement' : 'other', joiningBlanks ?? ' ', margin, startsLine);
      if (item.isIgnored) writer.token('', context.source.slice(statement.start, statement.end), margin);
      else printStatement(writer, statement, margin, printBody);
      const next = row[i + 1];
      startsLine = next !== undefined && !isOneLine && !next.mustShareLine && !this.fillsLine(writer, statement, next);
      const isJoined = next !== undefined && next.joiningBlanks !== null;
      const isFollowed = next !== undefined && !startsLine;
      const isInsideLine = isFollowed || (isOneLine && this.isRowClosed);
      if (!isJoined && this.takesSemicolon(item, isFollowed, isInsideLine)) writer.separator(';');
    }
  }

  /** In a row that is too long, plain names fill their lines, and any other statement gets one to itself. */
  private fillsLine(writer: PieceWriter, statement: AstStatement, next: Item): boolean {
    const name = this.plainName(next.statement);
    if (name === null || next.hasComments || this.plainName(statement) === null) return false;
    return writer.column + graphemeWidth(`; ${name};`) <= this.context.width;
  }

  private plainName(statement: AstStatement): string | null {
    if (statement.type !== 'NodeStatement' || spansLines(this.context.source, statement)) return null;
    const { id } = statement.nodes[0]!;
    return id.end === statement.end && !id.parts ? spelling(this.context, id) : null;
  }

  private takesSemicolon({ statement, isIgnored }: Item, isFollowed: boolean, isInsideLine: boolean): boolean {
    const { context, kind } = this;
    if (isIgnored) return hasWrittenSemicolon(context.source, statement);
    // To its author, `{ rank=same; a b c }` is one phrase, and a set at the end of an edge is one name.
    const gainsNone = isInsideLine || kind.isSet;
    if (gainsNone && !hasWrittenSemicolon(context.source, statement)) return false;
    return takesSemicolon(context, statement, isFollowed && !kind.isSet);
  }
}

/** A subgraph at the end of an edge is part of that statement, which stays on one line if it is written so. */
const printAnyBody: PrintBody = (writer, body, isEdgeEnd) =>
  printBody(writer, body, isEdgeEnd, isEdgeEnd && !spansLines(writer.context.source, body));

const printFlatBody: PrintBody = (writer, body, isEdgeEnd) => printBody(writer, body, isEdgeEnd, true);

function printBody(writer: PieceWriter, body: AstBody, isEdgeEnd: boolean, isFlat: boolean): void {
  const firstIndex = writer.pieces.length;
  const isSet = isEdgeEnd && body.statements.every(isBareNodes);
  const printer = new BodyPrinter(writer, { isSubgraph: true, isFlat, isSet });
  for (const statement of body.statements) printer.add(statement);
  printer.close(body);
  if (!isEdgeEnd || !isFlat) return;
  // To the columns of its line, such an end is like one name.
  for (const piece of writer.pieces.slice(firstIndex)) {
    if (piece.role !== 'comment') piece.role = 'other';
  }
}

function spansLines(source: string, { start, end }: AstStatement | AstBody): boolean {
  return source.slice(start, end).includes('\n');
}
