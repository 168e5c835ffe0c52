import { type Block, type Statement, statementsBefore } from '../origins/index.js';
import type { Span, TextEdit } from '../../text/diagnostic.js';
import { directivesOf, isDirective } from '../directives.js';
import type { Habits } from '../habits.js';
import { afterBlanks, commentText, endWithSeparator, lineEndAfter, ownLinesOf } from '../lines.js';
import type { IndexedSource } from '../origins/indexed-source.js';
import { EditList } from './edit-list.js';
import { insertion, type Line, type MovedStatement } from './insertion.js';

/** The place before a block's statement of that index, or after its last. */
export interface Gap {
  block: Block;
  index: number;
}

export function gapBefore({ block, start }: Statement): Gap {
  return { block, index: statementsBefore(block, start) };
}

export function gapAfter({ block, end }: Statement): Gap {
  return { block, index: statementsBefore(block, end) };
}

export function offsetOf({ block, index }: Gap): number {
  return block.statements[index - 1]?.end ?? block.syntax.body.start + 1;
}

export interface CutOptions {
  /** Also takes the comments right above it, unless they may be the heading of the statements below it too. */
  takesCommentsAbove?: boolean;
}

/** The edits of one pass over a graph's text, which may also add and move statements. */
export class Draft extends EditList {
  private readonly insertions = new Map<Block, Map<number, Line[]>>();
  private readonly cutStatements = new Set<Statement | undefined>();

  constructor(
    override readonly source: IndexedSource,
    readonly habits: Habits,
  ) {
    super(source);
  }

  /** Removes a statement, and returns it with its directives and its trailing comment, to be added elsewhere. */
  cut(statement: Statement, { takesCommentsAbove = false }: CutOptions = {}): MovedStatement {
    const { source } = this;
    const end = endWithSeparator(source, statement);
    const ownsRestOfLine = ownLinesOf(source, { start: statement.start, end }) !== null && !this.endsInDirective(end);
    const trailing = ownsRestOfLine ? source.slice({ start: end, end: lineEndAfter(source, end)! }).trimEnd() : '';
    const comments = takesCommentsAbove && ownsRestOfLine ? this.commentsAboutOnly(statement) : [];
    for (const comment of comments) this.overwrite(ownLinesOf(source, comment)!, '');
    this.cutStatements.add(statement);
    this.remove(statement, { keepsTrailingComments: !ownsRestOfLine });
    const above = [...comments, ...directivesOf(source, statement)].sort((a, b) => a.start - b.start);
    return {
      above: above.map((comment) => commentText(source, comment)),
      statement: this.commentsIn({ start: statement.end, end }) + source.slice(statement),
      trailing,
    };
  }

  /** The new statements of a gap, which the caller may add to. */
  linesAt({ block, index }: Gap): Line[] {
    const gaps = this.insertions.get(block) ?? new Map<number, Line[]>();
    const lines = gaps.get(index) ?? [];
    gaps.set(index, lines);
    this.insertions.set(block, gaps);
    return lines;
  }

  discard(): void {
    this.edits.length = 0;
    this.insertions.clear();
  }

  override finish(): TextEdit[] {
    for (const [block, gaps] of this.insertions) {
      for (const [index, lines] of this.beforeCuts(block, gaps)) {
        if (lines.length > 0) this.edits.push(insertion(this.source, this.habits, block, index, lines));
      }
    }
    return super.finish();
  }

  /** Lines cannot follow a statement that has been cut, so they go before it. */
  private beforeCuts({ statements }: Block, gaps: Map<number, Line[]>): Map<number, Line[]> {
    if (this.cutStatements.size === 0) return gaps;
    const merged = new Map<number, Line[]>();
    for (const [given, lines] of [...gaps].sort(([a], [b]) => a - b)) {
      let index = given;
      while (this.cutStatements.has(statements[index - 1])) index--;
      merged.set(index, [...(merged.get(index) ?? []), ...lines]);
    }
    return merged;
  }

  private commentsAboutOnly(statement: Statement): Span[] {
    const { source } = this;
    const lines = ownLinesOf(source, { start: statement.start, end: endWithSeparator(source, statement) })!;
    const isFollowed =
      statement.block.statements[gapAfter(statement).index]?.start === afterBlanks(source.text, lines.end);
    if (isFollowed) return [];
    const comments: Span[] = [];
    let top = lines.start;
    for (const comment of source.commentsBefore(statement.start).reverse()) {
      const commentLines = ownLinesOf(source, comment);
      if (commentLines?.end !== top || source.commentsIn(commentLines).length > 1) break;
      if (!isDirective(source.slice(comment))) comments.unshift(comment);
      top = commentLines.start;
    }
    return comments;
  }
}
