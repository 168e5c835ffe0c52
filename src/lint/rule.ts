import type { FormatStyle } from '../formatter/options.js';
import type { TraceListener } from '../reader/origins/index.js';
import type { ParseOptions } from '../syntax/report.js';
import type { DotSource } from '../syntax/source.js';
import type { RuleCode } from '../text/codes.js';
import type { Problem, Severity } from '../text/diagnostic.js';

/** A rule's severity, or `off`. */
export type RuleLevel = Severity | 'off';

/** Options of {@link lint}. Diagnostics carry the lines of the text itself unless `lineDirectives` is true. */
export interface LintOptions extends ParseOptions {
  /** Changes the level of some rules. */
  rules?: Partial<Record<RuleCode, RuleLevel>>;
  /** Attributes of your own, which `unknown-attribute` accepts. A `*` stands for any text. */
  allowAttributes?: readonly string[];
  /** The style that `unformatted` expects. */
  format?: FormatStyle;
}

export type Finding = Omit<Problem, 'code'>;

export interface RuleContext {
  readonly source: string;
  /** The same text, with how it was stored. */
  readonly decoded: DotSource;
  readonly options: LintOptions;
  readonly report: (finding: Finding) => void;
}

/** What a rule hears as a file is read. */
export interface RuleListener extends TraceListener {
  /** The whole file has been read without an error. It gets the reader's warnings. */
  file?: (warnings: readonly Problem[]) => void;
}

export interface Rule {
  readonly code: RuleCode;
  readonly level: RuleLevel;
  readonly summary: string;
  /** Called once for each file. */
  listen(context: RuleContext): RuleListener;
}
