import type { Span } from '../text/diagnostic.js';
import { countWhile } from '../text/searching.js';

/** A valid text, and where its comments are. */
export class SourceText {
  /** @param comments In order. */
  constructor(
    readonly text: string,
    private readonly comments: readonly Span[],
  ) {}

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  commentsIn({ start, end }: Span): Span[] {
    return this.comments.slice(this.commentsBefore(start), this.commentsBefore(end));
  }

  /** The comment that starts at an offset. */
  commentAt(offset: number): Span | undefined {
    const comment = this.comments[this.commentsBefore(offset)];
    return comment?.start === offset ? comment : undefined;
  }

  private commentsBefore(offset: number): number {
    return countWhile(this.comments, ({ start }) => start < offset);
  }
}
