import { type TraceListener, Tracer } from '../source/origins/index.js';
import type { AstComment } from '../syntax/ast.js';
import type { Report } from '../syntax/report.js';
import type { Suppressions } from './suppressions.js';

/** Reads a file for the rules, and shows the suppressions its comments and where its items end. */
export class Linting extends Tracer {
  constructor(
    report: Report,
    rules: readonly TraceListener[],
    private readonly suppressions: Suppressions,
  ) {
    const itemEnds: TraceListener = {
      statement: (statement) => suppressions.complete(statement),
      graph: (_origins, graph) => suppressions.complete(graph),
    };
    super(report, [itemEnds, ...rules]);
  }

  override comment(comment: AstComment): void {
    this.suppressions.comment(comment);
  }
}
