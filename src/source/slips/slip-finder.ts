import type * as Ast from '../../syntax/ast.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { isBare } from '../../syntax/quoting.js';
import type { Report } from '../../syntax/report.js';
import type { Problem, Span } from '../../text/diagnostic.js';
import { readGap } from '../gap.js';
import { arrowIn, FOREIGN_ARROW, foreignArrowProblem } from './arrows.js';
import { curlyStringAt, isCurlyQuote } from './curly-quotes.js';
import { checkIds } from './ids.js';
import { splitNameAt } from './split-names.js';
import { bareMarkupAt, takesProse, unquotedValueIn } from './unquoted-values.js';

/** Finds the slips that parse, with the checks of the lint rules, but without building a graph. */
export class SlipFinder extends ParseListener {
  /** Whether a name would be a slip with other spacing or without its quotes, as `"→"` would. */
  hasSuspectName = false;
  /** Whether a value would take in the next words without its `;`, as in `label=Site; map`. */
  hasSuspectValue = false;
  /** The body of the latest graph. */
  protected graphBody: Ast.AstBody | null = null;
  private readonly found: Span[] = [];
  private readonly source: string;
  private readonly checkId: (id: Ast.AstId | null) => void;

  constructor(protected readonly report: Report) {
    super();
    this.source = report.text;
    this.checkId = checkIds(
      this.source,
      (_source, id) => this.slipAt(id),
      (slip) => this.add(slip),
    );
  }

  /** In no order, and some may overlap. */
  get slips(): Span[] {
    return [...this.found, ...this.report.warnings.filter(({ code }) => code === 'ambiguous-number')];
  }

  override openGraph({ id, body }: Ast.AstGraph): void {
    this.graphBody = body;
    this.checkId(id);
  }

  override openSubgraph({ id }: Ast.AstSubgraph): void {
    this.checkId(id);
  }

  override node({ id, port }: Ast.AstNodeRef): void {
    this.checkId(id);
    this.checkId(port);
  }

  override statement(statement: Ast.AstStatement, body: Ast.AstBody): void {
    if (statement.type === 'Attribute') {
      const { name, value } = statement;
      this.checkAttribute(statement);
      this.add(unquotedValueIn(this.source, statement, body !== this.graphBody));
      this.hasSuspectValue ||= isBare(value.value) && (takesProse(name.value) || /^[\d.]/.test(value.value));
      return;
    }
    // An arrow that is the end of an edge is meant as a name.
    if (statement.type === 'NodeStatement') statement.nodes.forEach(({ id }) => this.checkLoneNode(id));
    for (const { attributes } of statement.attributeLists) {
      for (const attribute of attributes) this.checkAttribute(attribute);
    }
  }

  private checkAttribute({ name, value }: Ast.AstAttribute): void {
    this.checkId(name);
    this.checkId(value);
  }

  private checkLoneNode(id: Ast.AstId): void {
    const isSuspect = id.kind === 'html' || (FOREIGN_ARROW.test(` ${id.value} `) && isBare(id.value));
    if (!isSuspect) return;
    this.hasSuspectName = true;
    const offset = arrowIn(this.source, id);
    const slip = offset === null ? null : foreignArrowProblem(this.source, offset, true);
    if (!slip) return;
    // The HTML string in `a <- b; c -> d` ends with the later arrow, which must stay with its head.
    const end = id.end > slip.end ? readGap(this.source, id.end, this.source.length, true).end + 1 : slip.end;
    this.add({ start: slip.start, end });
  }

  private slipAt(id: Ast.AstId): Problem | null {
    const { source } = this;
    this.hasSuspectName ||= isCurlyQuote(id.value.charCodeAt(0)) && isBare(id.value);
    return curlyStringAt(source, id) ?? bareMarkupAt(source, id) ?? splitNameAt(source, id);
  }

  private add(slip: Span | null): void {
    if (slip) this.found.push({ start: slip.start, end: slip.end });
  }
}
