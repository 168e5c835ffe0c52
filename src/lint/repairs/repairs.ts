// Explains a text with syntax errors by mending it. Each repair is one finding, whatever it did to the text after it.
import { tokenize } from '../../syntax/lexer/tokens.js';
import { ParseListener } from '../../syntax/parser/listener.js';
import { runParser } from '../../syntax/parser/run-parser.js';
import { Report } from '../../syntax/report.js';
import { type DotSource, reportFor } from '../../syntax/source.js';
import { type Diagnostic, isError, type Problem, type TextEdit } from '../../text/diagnostic.js';
import { limitOf, limitProblem, type Limits } from '../../text/limits.js';
import { lineEnd } from '../../text/line-index.js';
import { ATTRIBUTES } from '../../vocabulary/attributes.js';
import { movedProblem, OffsetMap } from '../../source/offset-map.js';
import { applyEdits } from '../../source/text-edits.js';
import { isInvalidValue } from '../../source/slips/attribute-types.js';
import type { Slip } from '../../source/slips/problems.js';
import { onePerCause } from '../recurring.js';
import type { LintOptions } from '../rule.js';
import { firstPlaceholder, templateProblem } from '../../source/slips/templates.js';
import { missingClosingBrace } from './braces.js';
import { withoutProgramSyntax } from './candidates/attributes.js';
import { escapedGraph } from './escaped-graph.js';
import { missingInlineOpener } from './inline-blocks.js';
import { type OutsideText, outsideTextAt, outsideTextProblem } from './outside-text.js';
import { CheckpointFinder, type Failure, probe } from './probe.js';
import { recurrencesOf, signatureOf } from './recurrences.js';
import { bestRepair, type Budget } from './search.js';

/** How many characters the trials for one file may parse, and again the passes that look for its next error. */
const BUDGET = 5_000_000;
/** How many characters are searched for a placeholder. */
const TEMPLATE_REACH = 50_000;
const STRING_SLIPS: ReadonlySet<string> = new Set(['unclosed-string', 'unclosed-html', 'single-quotes']);

/** What `lint` says of a text for which the reader or the formatter gave `diagnostics`. */
export function explainErrors(text: string, diagnostics: Diagnostic[], options: LintOptions): Diagnostic[] {
  const errors = diagnostics.filter(isError);
  if (isBeyondRepair(errors, options)) return diagnostics;
  const warnings = diagnostics.filter(({ code }) => code === 'invalid-encoding');
  const source: DotSource = { text, warnings, encoding: 'utf-8', hasMark: false };
  const report = reportFor(source, options);
  runParser(report, new ParseListener());
  const isSyntaxError = report.errors.some(({ message }) => message === errors[0]?.message);
  return isSyntaxError ? explainFailure(source, report, options.rules?.template !== 'off') : diagnostics;
}

/** The diagnostics of a parse that has failed, with a fix for each slip that the search can explain. */
export function explainFailure(source: DotSource, report: Report, mayBeTemplate: boolean): Diagnostic[] {
  if (isBeyondRepair(report.errors, report.options)) return report.diagnostics();
  const escaped = escapedGraph(source.text);
  if (escaped) return [report.locate(escaped, 'error')];
  const repairer = new Repairer(report, mayBeTemplate);
  repairer.run();
  if (repairer.template) return [report.locate(repairer.template, 'error')];
  const diagnostics = repairer.hasRepairs ? repairer.result(source).diagnostics() : report.diagnostics();
  return onePerCause(diagnostics.filter((diagnostic) => !isPieceOfName(source.text, diagnostic)));
}

/** Quotes around a piece of a UUID mend nothing. Once the text parses, `split-name` reports the whole. */
function isPieceOfName(text: string, { code, start, end }: Diagnostic): boolean {
  if (code !== 'ambiguous-number') return false;
  return /^-[\d.]/.test(text.slice(end, end + 2)) || /^\w-/.test(text.slice(start - 1, start + 1));
}

/** Passing `maxErrors` is not, since one slip can cause any number of errors. */
function isBeyondRepair(errors: Problem[], options: Limits): boolean {
  const hasTooManyErrors = errors.length > limitOf(options, 'maxErrors');
  return errors.some(({ code }) => code === 'merge-conflict' || (code === 'limit-exceeded' && !hasTooManyErrors));
}

/** The parser suggests `name=true` for a name without a value, which only suits some attributes. */
function withoutUnfitValue(problem: Problem): Problem {
  const { code, message, start, end, fix } = problem;
  const name = code === 'missing-value' ? /^(\w+)=true$/.exec(fix?.edits[0]?.text ?? '')?.[1] : undefined;
  const known = ATTRIBUTES.get(name ?? '');
  if (name === undefined || !known || !isInvalidValue(name, 'true')) return problem;
  return { code, message, help: `write '=' after it, and ${known.type.description}`, start, end };
}

class Repairer {
  /** With the offsets of the original text. */
  private readonly slips: Problem[] = [];
  private readonly outsideTexts: OutsideText[] = [];
  template: Problem | null = null;
  private readonly signatures = new Set<string>();
  /** The text with the repairs so far, and the edits of each. */
  private text: string;
  private readonly history: OffsetMap[] = [];
  private readonly budget: Budget = { characters: BUDGET };

  constructor(
    private readonly report: Report,
    private readonly mayBeTemplate: boolean,
  ) {
    this.text = report.text;
  }

  get hasRepairs(): boolean {
    return this.history.length > 0;
  }

  run(): void {
    const { options } = this.report;
    let after = -1;
    let passed = 0;
    for (let round = 0; round < limitOf(options, 'maxErrors'); round++) {
      if (passed > BUDGET || this.budget.characters <= 0) return;
      const finder = new CheckpointFinder(this.text);
      const failure = probe(this.text, options, finder, after);
      if (!failure) return;
      passed += failure.offset;
      // After an error that has no repair, the graph may only seem to have ended.
      const outside = after < 0 && finder.outsideStart !== null && outsideTextAt(this.text, finder.outsideStart);
      if (outside) {
        this.remove(outside);
        continue;
      }
      const slip = this.repairOf(failure, finder);
      this.template = this.mayBeTemplate ? this.templateAt(failure, finder, slip) : null;
      if (this.template) return;
      if (slip && this.isApart(slip)) {
        this.apply([slip, ...this.recurrencesOf(slip)]);
        after = this.history.at(-1)!.after(after);
      } else {
        after = failure.offset;
      }
    }
  }

  /** The repairs, and what is still wrong with the mended text. */
  result(source: DotSource): Report {
    const { options } = this.report;
    const rest = new Report(this.text, options);
    runParser(rest, new ParseListener());
    const found = [...this.slips, ...rest.errors.map((error) => this.inOriginal(error))].map(withoutUnfitValue);
    if (this.outsideTexts.length > 0) found.push(outsideTextProblem(this.outsideTexts, this.report));
    const errors = onePerCause(found.sort((a, b) => a.start - b.start));
    const excess = errors[limitOf(options, 'maxErrors')];
    if (excess) errors.splice(limitOf(options, 'maxErrors'), Infinity, limitProblem(options, 'maxErrors', excess));
    const warnings = [...source.warnings, ...rest.warnings.map((warning) => this.inOriginal(warning))];
    return this.report.withProblems(errors, warnings);
  }

  private repairOf(failure: Failure, finder: CheckpointFinder): Slip | null {
    const { options } = this.report;
    const { code, start } = failure.problem;
    if (code === 'unclosed-brace') return missingClosingBrace(this.text, options, start);
    const slip = this.openerFor(failure) ?? bestRepair(this.text, failure, finder, options, this.budget);
    return slip && withoutProgramSyntax(this.text, slip);
  }

  /** The later places of a slip, once the search has found it twice. */
  private recurrencesOf(slip: Slip): Slip[] {
    const signature = signatureOf(this.text, slip);
    if (signature === null) return [];
    const isKnown = this.signatures.has(signature);
    this.signatures.add(signature);
    if (!isKnown) return [];
    this.budget.characters -= this.text.length;
    return recurrencesOf(this.text, slip, this.report.options);
  }

  /** A lost '{', if the error follows a '}' and the text has a '}' to spare. */
  private openerFor({ offset }: Failure): Slip | null {
    const slip = missingInlineOpener(this.text, offset);
    if (!slip) return null;
    const images = tokenize(this.text).map(({ image }) => image);
    this.budget.characters -= this.text.length;
    const countOf = (brace: string): number => images.filter((image) => image === brace).length;
    return countOf('}') > countOf('{') ? slip : null;
  }

  /** A placeholder on the line of the error, or in the statements before it. */
  private templateAt(
    { problem, offset }: Failure,
    { checkpoint }: CheckpointFinder,
    slip: Slip | null,
  ): Problem | null {
    // What looks like a placeholder is then in a string.
    if (slip && STRING_SLIPS.has(slip.code)) return null;
    const { text } = this;
    // The '#' of Jinja's `{# #}` hides a brace, which is missed only at the end.
    const start = problem.code === 'unclosed-brace' ? 0 : checkpoint.offset;
    const end = Math.min(lineEnd(text, offset), start + TEMPLATE_REACH);
    const placeholder = firstPlaceholder(text, { start, end });
    return placeholder && this.inOriginal(templateProblem(text, placeholder));
  }

  /** Whether the edits touch no text that an earlier repair wrote, so that each fix can be applied alone. */
  private isApart(slip: Slip): boolean {
    if (slip.code === 'unclosed-brace') return true;
    const earlier = this.slips.flatMap(({ fix }) => fix?.edits ?? []);
    const edits = this.inOriginal(slip).fix.edits;
    return edits.every((edit) => earlier.every(({ start, end }) => edit.start >= end || edit.end < start));
  }

  private apply(slips: Slip[]): void {
    for (const slip of slips) this.slips.push(this.inOriginal(slip));
    this.edit(slips.flatMap(({ fix }) => fix.edits));
  }

  private remove({ pieces, side, bound }: OutsideText): void {
    const original = pieces.map(({ start, end }) => ({
      start: this.originalOffset(start),
      end: this.originalOffset(end),
    }));
    this.outsideTexts.push({ pieces: original, side, bound: this.originalOffset(bound) });
    // With nothing in its place, what starts right after it would be traced back to its start.
    this.edit(pieces.map((piece) => ({ ...piece, text: '\n' })));
  }

  private edit(edits: TextEdit[]): void {
    this.history.push(new OffsetMap(edits));
    this.text = applyEdits(this.text, edits);
  }

  private inOriginal<Moved extends Problem>(problem: Moved): Moved {
    return movedProblem(problem, (offset) => this.originalOffset(offset));
  }

  private originalOffset(offset: number): number {
    return this.history.reduceRight((at, offsets) => offsets.before(at), offset);
  }
}
