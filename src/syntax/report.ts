import type { Diagnostic, Problem, Severity, Span } from '../text/diagnostic.js';
import { DotError } from '../text/dot-error.js';
import { type LimitName, limitOf, limitProblem, type Limits } from '../text/limits.js';
import { LineIndex } from '../text/line-index.js';
import { countWhile } from '../text/searching.js';

/** Options of everything that parses DOT. */
export interface ParseOptions extends Limits {
  /** The file name that diagnostics carry. */
  file?: string;
  /** Whether `# 12 "file"` lines set the line and file of diagnostics, as they do in Graphviz. Default: true. */
  lineDirectives?: boolean;
  /** @internal Receives how many characters have been read, every few thousand. */
  onProgress?: (done: number, total: number) => void;
}

/** Where a text starts within a longer input, such as a channel that holds several graphs. */
export interface Origin {
  line: number;
  file: string | undefined;
  /** Whether a graph has come before. */
  followsGraph?: boolean;
}

interface LineDirective extends Origin {
  /** Where the directive ends. */
  offset: number;
}

/** Unwinds the parser once a limit is passed. */
export class StopParsing extends Error {}

/** `# 12`, `#line 12` or `# 12 "file"`, the last perhaps with a C preprocessor's flags. */
const DIRECTIVE = /^#[ \t]*(?:line[ \t]+)?(\d{1,9})(?:[ \t]+"([^"]*)"[ \t\d]*|[ \t]*)$/;

const FILE_NAME = /^[^\n{}]{1,1000}\.(?:gv|dot)\r?\n?$/i;
const NOT_A_TEXT = {
  code: 'unexpected-token',
  message: "this is a file's name, not DOT",
  help: 'give the text or the bytes of that file',
} as const;

/** Collects the errors and warnings of one parse. */
export class Report {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  private readonly directives: LineDirective[] = [];
  readonly lines: LineIndex;

  constructor(
    readonly text: string,
    readonly options: ParseOptions,
    readonly origin: Origin = { line: 1, file: options.file },
  ) {
    this.lines = new LineIndex(text);
  }

  get failed(): boolean {
    return this.errors.length > 0;
  }

  /** `_noticedAt` is where reading could not go on, which may be well after the text that is to blame. */
  error(problem: Problem, _noticedAt = problem.start): void {
    const last = this.errors.at(-1);
    // The parser may stumble again over the very text that was just reported.
    if (last && problem.start >= last.start && problem.start < Math.max(last.end, last.start + 1)) return;
    if (this.errors.length >= limitOf(this.options, 'maxErrors')) this.exceed('maxErrors', problem);
    this.errors.push(problem);
  }

  warn(problem: Problem): void {
    this.warnings.push(problem);
  }

  /** Makes an error of the first warning with this code, if nothing else has failed. */
  promote(code: Problem['code']): void {
    const warning = this.warnings.find((each) => each.code === code);
    if (warning && !this.failed) this.errors.push(warning);
  }

  exceed(limit: LimitName, span: Span): never {
    this.errors.push(limitProblem(this.options, limit, span));
    throw new StopParsing();
  }

  /** Takes note of a `#` comment in column 1 if it is a line directive. */
  directive(comment: string, offset: number): void {
    // A text that follows a graph starts after its closing brace, not in column 1.
    if (this.origin.followsGraph && offset === comment.length) return;
    const match = this.options.lineDirectives === false ? null : DIRECTIVE.exec(comment);
    if (!match) return;
    const [, line, namedFile] = match;
    const current = this.directives.at(-1) ?? this.origin;
    this.directives.push({ offset, line: Number(line), file: namedFile ?? current.file });
  }

  /** A report of other problems in the same text. */
  withProblems(errors: readonly Problem[], warnings: readonly Problem[]): Report {
    const other = new Report(this.text, this.options, this.origin);
    return Object.assign(other, { errors, warnings, directives: this.directives });
  }

  /** The line and file that the text after this one would start with. */
  originAfter(): Origin {
    const end = this.text.length;
    const origin = this.originAt(end, this.lines.position(end).line);
    return { ...origin, followsGraph: true };
  }

  /** In the order of the text. A warning about text that also has an error is left out. */
  diagnostics(): Diagnostic[] {
    const overlapsError = (warning: Problem): boolean =>
      this.errors.some((error) => warning.start < error.end && error.start < warning.end);
    const warnings = this.warnings.filter((warning) => !overlapsError(warning));
    return [
      ...this.errors.map((error) => this.locate(error, 'error')),
      ...warnings.map((warning) => this.locate(warning, 'warning')),
    ].sort((a, b) => a.start - b.start);
  }

  locate(problem: Problem, severity: Severity): Diagnostic {
    const diagnostic = this.lines.locate(problem, severity);
    const { line, file } = this.originAt(diagnostic.start, diagnostic.line);
    diagnostic.endLine += line - diagnostic.line;
    diagnostic.line = line;
    if (file !== undefined) diagnostic.file = file;
    return diagnostic;
  }

  /** Throws the errors or, if there are none, hands on the warnings. */
  settle(onWarning?: (warning: Diagnostic, source: string) => void): void {
    if (this.failed && FILE_NAME.test(this.text)) {
      throw new DotError(
        [this.locate({ ...NOT_A_TEXT, start: 0, end: this.text.trimEnd().length }, 'error')],
        this.text,
      );
    }
    if (this.failed) throw new DotError(this.diagnostics(), this.text);
    if (!onWarning) return;
    for (const warning of this.diagnostics()) onWarning(warning, this.text);
  }

  /** The line and file to report for `offset`, which is on `physicalLine` of this text. */
  private originAt(offset: number, physicalLine: number): Origin {
    const directivesBefore = countWhile(this.directives, (directive) => directive.offset < offset);
    const directive = this.directives[directivesBefore - 1];
    if (!directive) return { line: this.origin.line + physicalLine - 1, file: this.origin.file };
    const linesSince = physicalLine - this.lines.position(directive.offset).line - 1;
    return { line: Math.max(1, directive.line + linesSince), file: directive.file };
  }
}
