import { Lowering } from '../reader/lowering.js';
import { firstDifference } from '../graph/compare.js';
import type { AstComment } from '../syntax/ast.js';
import type { ParseOptions, Report } from '../syntax/report.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import { cite } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { markTouchesWord } from './mark.js';

/** The graphs and the comments of a text. */
class Content extends Lowering {
  /** Without their indentation, which formatting may change. */
  readonly comments: string[] = [];

  override comment({ text }: AstComment): void {
    this.comments.push(text.replace(/\s+/g, ' ').trim());
  }
}

/** Throws unless `after` holds the same graphs and comments as `before`, which it is meant to replace. */
export function confirmSameContent(
  before: string | Uint8Array,
  after: string | Uint8Array,
  options: ParseOptions,
): void {
  const original = decodeDot(before, options);
  const expected = readContent(original, options);
  expected.report.settle();

  // Formatting may make a file longer than the limit that its input was held to.
  const rewritten = decodeDot(after, { maxInputBytes: Infinity });
  const actual = readContent(rewritten, options);
  let difference = actual.report.failed ? 'it could not be read again' : differenceOf(expected.content, actual.content);
  // agdot reads such a file, so the comparison cannot tell.
  if (markTouchesWord(rewritten) && !markTouchesWord(original)) {
    difference ??= 'the byte-order mark would touch the first word, which Graphviz refuses';
  }
  if (difference === null) return;
  const message = `rewriting would change this file, so it is left as it is: ${difference}`;
  throw refusal('unwritable', message, 'this is a fault in agdot; please report it with the file', options.file);
}

function readContent(source: DotSource, options: ParseOptions): { content: Content; report: Report } {
  const report = reportFor(source, options);
  const content = new Content(report);
  runParser(report, content);
  return { content, report };
}

function differenceOf(expected: Content, actual: Content): string | null {
  if (expected.graphs.length !== actual.graphs.length) return 'the number of graphs differs';
  const lost = expected.comments.find((comment, i) => comment !== actual.comments[i]);
  if (lost !== undefined) return `the comment ${cite(lost)} differs`;
  if (expected.comments.length !== actual.comments.length) return 'it would gain a comment';
  for (const [i, graph] of expected.graphs.entries()) {
    const difference = firstDifference(graph, actual.graphs[i]!);
    if (difference !== null) return difference;
  }
  return null;
}
