import { Lowering } from '../reader/lowering.js';
import { firstDifference } from '../graph/compare.js';
import { ownEngineOf, whyUnread } from '../graph/drawn/unread.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { isDirective } from '../source/directives.js';
import type { AstAttribute, AstComment, AstStatement } from '../syntax/ast.js';
import type { ParseOptions, Report } from '../syntax/report.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import { cite } from '../text/display.js';
import { refusal } from '../text/dot-error.js';
import { readingOf } from '../vocabulary/values/readings.js';
import { isMultilineLabel, parsedForm } from './labels/parts.js';
import { markTouchesWord } from './byte-order-mark.js';
import type { FormatStyle } from './options.js';
import { attributesOf } from '../syntax/attributes.js';

export type CheckOptions = ParseOptions & Pick<FormatStyle, 'htmlLabels'>;

/** How values are compared. Formatting must keep them as written; a lint fix need only keep what Graphviz reads. */
export type ValueComparison = 'as-written' | 'as-read';

/** The graphs and the comments of a text. */
class Content extends Lowering {
  /** Without their indentation, which formatting may change. */
  readonly comments: string[] = [];

  constructor(
    report: Report,
    private readonly values: ValueComparison,
    private readonly parsesLabels: boolean,
  ) {
    super(report);
  }

  override comment({ text }: AstComment): void {
    // A fix takes the directives of what it removes.
    if (this.values === 'as-read' && isDirective(text)) return;
    this.comments.push(text.replace(/\s+/g, ' ').trim());
  }

  override statement(statement: AstStatement): void {
    if (this.parsesLabels || this.values === 'as-read') {
      const attributes = attributesOf(statement);
      for (const attribute of attributes)
        attribute.value = { ...attribute.value, value: this.comparableValue(attribute) };
    }
    super.statement(statement);
  }

  private comparableValue(attribute: AstAttribute): string {
    const { name, value } = attribute;
    if (this.parsesLabels && isMultilineLabel(attribute)) return parsedForm(value.value);
    // To Graphviz, `fontsize="12pt"` equals `fontsize=12`.
    return this.values === 'as-read' ? readingOf(name.value, value.value) : value.value;
  }
}

/** The graphs of a text, as {@link confirmSameContent} compares them. */
export function comparableGraphs(text: string, options: CheckOptions): Agraph[] {
  return readContent(decodeDot(text, options), options, 'as-written').content.graphs;
}

/** Throws unless `after` holds the same graphs and comments as `before`, which it is meant to replace. */
export function confirmSameContent(
  before: string | Uint8Array,
  after: string | Uint8Array,
  options: CheckOptions,
  values: ValueComparison = 'as-written',
): void {
  const original = decodeDot(before, options);
  const expected = readContent(original, options, values);
  expected.report.settle();

  // Formatting may make a file longer than the limit that its input was held to.
  const rewritten = decodeDot(after, { maxInputBytes: Infinity });
  const actual = readContent(rewritten, options, values);
  let difference = actual.report.failed
    ? 'it could not be read again'
    : differenceOf(expected.content, actual.content, values);
  // agdot reads such a file, so the comparison cannot tell.
  if (markTouchesWord(rewritten) && !markTouchesWord(original)) {
    difference ??= 'the byte-order mark would touch the first word, which Graphviz refuses';
  }
  if (difference === null) return;
  const message = `rewriting would change this file, so it is left as it is: ${difference}`;
  throw refusal('unwritable', message, 'this is a fault in agdot; please report it with the file', options.file);
}

function readContent(
  source: DotSource,
  options: CheckOptions,
  values: ValueComparison,
): { content: Content; report: Report } {
  const report = reportFor(source, options);
  const content = new Content(report, values, options.htmlLabels === 'indent');
  runParser(report, content);
  return { content, report };
}

function differenceOf(expected: Content, actual: Content, values: ValueComparison): string | null {
  if (expected.graphs.length !== actual.graphs.length) return 'the number of graphs differs';
  const lost = expected.comments.find((comment, i) => comment !== actual.comments[i]);
  if (lost !== undefined) return `the comment ${cite(lost)} differs`;
  if (expected.comments.length !== actual.comments.length) return 'it would gain a comment';
  for (const [i, graph] of expected.graphs.entries()) {
    const difference = firstDifference(graph, actual.graphs[i]!, values === 'as-read' ? isUnread : undefined);
    if (difference !== null) return difference;
  }
  return null;
}

/** A fix may remove a leftover. */
function isUnread(object: Agobj, name: string): boolean {
  return whyUnread(object, name, ownEngineOf(object.root)) !== null;
}
