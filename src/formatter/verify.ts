import { Lowering } from '../reader/lowering.js';
import { firstDifference } from '../graph/compare.js';
import type { AstComment } from '../syntax/ast.js';
import type { ParseOptions } from '../syntax/report.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, reportFor } from '../syntax/source.js';
import { cite } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { markTouchesWord } from './mark.js';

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
  const source = decodeDot(before, options);
  const original = reportFor(source, options);
  const expected = new Content(original);
  runParser(original, expected);
  original.settle();

  const result = decodeDot(after, { maxInputBytes: Infinity });
  const rewritten = reportFor(result, options);
  const actual = new Content(rewritten);
  runParser(rewritten, actual);
  let difference = rewritten.failed ? 'it could not be read again' : differenceOf(expected, actual);
  // agdot reads such a file, so the comparison cannot tell.
  if (markTouchesWord(result) && !markTouchesWord(source)) {
    difference ??= 'the byte-order mark would touch the first word, which Graphviz refuses';
  }
  if (difference === null) return;
  const message = `rewriting would change this file, so it is left as it is: ${difference}`;
  throw refusal('unwritable', message, 'this is a fault in agdot; please report it with the file', options.file);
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
