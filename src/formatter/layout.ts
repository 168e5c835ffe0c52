import { SlipFinder } from '../source/slips/slip-finder.js';
import type { AstComment } from '../syntax/ast.js';
import type { Report } from '../syntax/report.js';
import type { FormatContext } from './context.js';

/**
 * Formats a text as it is parsed, up to the first error, and finds its slips in the same pass. The layouts have a printer
 * each, because that of `preserve` builds an object for each token and takes two to three times as long.
 */
export abstract class Layout extends SlipFinder {
  /** The text after the last graph that Graphviz never reads. It is copied as it is. */
  protected ignoredTail: AstComment | null = null;

  constructor(
    report: Report,
    protected readonly context: FormatContext,
  ) {
    super(report);
  }

  /** Whether any columns were aligned. */
  get hasColumns(): boolean {
    return false;
  }

  override comment(comment: AstComment): void {
    if (comment.kind === 'ignored') this.ignoredTail = comment;
  }

  /** Writes what follows the last graph. */
  abstract finish(): void;
}
