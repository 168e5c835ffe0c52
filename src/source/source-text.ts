import type { AstComment } from '../syntax/ast.js';
import { ParseListener } from '../syntax/parser/listener.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { Report } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import { countWhile } from '../text/searching.js';

/** A DOT text, and where its comments are. */
export class SourceText {
  /** @param knownComments In order. Without them, the text is parsed for its comments when one is first asked for. */
  constructor(
    readonly text: string,
    private knownComments?: readonly Span[],
  ) {}

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  commentsIn({ start, end }: Span): Span[] {
    return this.comments.slice(this.countBefore(start), this.countBefore(end));
  }

  /** The comments between the token at an offset and the token before it, apart from a separator. */
  commentsBefore(offset: number): Span[] {
    const found: Span[] = [];
    for (let index = this.countBefore(offset) - 1; index >= 0; index--) {
      const comment = this.comments[index]!;
      const between = this.text.slice(comment.end, found.at(-1)?.start ?? offset);
      if (/[^ \t\r\n;,]/.test(between)) break;
      found.push(comment);
    }
    return found.reverse();
  }

  private get comments(): readonly Span[] {
    this.knownComments ??= findComments(this.text);
    return this.knownComments;
  }

  private countBefore(offset: number): number {
    return countWhile(this.comments, ({ start }) => start < offset);
  }
}

class CommentFinder extends ParseListener {
  readonly comments: Span[] = [];

  override comment({ start, end }: AstComment): void {
    this.comments.push({ start, end });
  }
}

function findComments(text: string): Span[] {
  const finder = new CommentFinder();
  runParser(new Report(text, { maxInputBytes: Infinity, maxNesting: Infinity }), finder);
  return finder.comments;
}
