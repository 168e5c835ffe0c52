import type { FormatStyle } from '../formatter/options.js';
import type { Setting, TraceListener } from '../source/origins/index.js';
import type { IndexedSource } from '../source/origins/indexed-source.js';
import type { SourceText } from '../source/source-text.js';
import type { ParseOptions } from '../syntax/report.js';
import type { DotSource } from '../syntax/source.js';
import type { RuleCode } from '../text/codes.js';
import type { Problem, Severity, Span } from '../text/diagnostic.js';
import type { Engine } from '../vocabulary/engines.js';

/** A rule's severity, or `off`. */
export type RuleLevel = Severity | 'off';

/** Options of {@link lint}. Diagnostics carry the lines of the text itself unless `lineDirectives` is true. */
export interface LintOptions extends ParseOptions {
  /** Changes the level of some rules. */
  rules?: Partial<Record<RuleCode, RuleLevel>>;
  /** Attributes of your own, of which no rule speaks. A `*` stands for any text. */
  allowAttributes?: readonly string[];
  /** The layout engine, for a graph that names none with `layout`. It lets lint say what that engine ignores. */
  engine?: Engine;
  /** The style that `unformatted` expects. */
  format?: FormatStyle;
}

export interface Finding extends Omit<Problem, 'code'> {
  /** Graphviz draws the graph all the same, so it is a warning even where the level of the rule is `error`. */
  isTolerated?: boolean;
  /** It is a slip that makes Graphviz misread its span, so other findings there are left out. */
  isCause?: boolean;
  /** Further spans that it accounts for. They hold no leftover, and if it is such a slip, no other finding. */
  alsoExplains?: readonly Span[];
  /** Of a rule's findings with one topic that no comment turns off, the first in the file stands for all. */
  topic?: string;
  /** Whatever turns this rule off turns the finding off too. */
  relatedRule?: RuleCode;
}

export interface RuleContext {
  readonly source: string;
  /** The same text, which can tell where its comments are. */
  readonly sourceText: SourceText;
  /** The same text, with how it was stored. */
  readonly decoded: DotSource;
  readonly options: LintOptions;
  readonly report: (finding: Finding) => void;
  /** Whether `allowAttributes` covers it. A finding that starts in such a setting is left out in any case. */
  readonly isAllowed: (setting: Setting) => boolean;
  /**
   * The whole text with its comments and the index of each graph. The first call reads the file again, so it is for a
   * rule that has a suspect already. Its objects are copies, with the `seq` of those that the rule knows.
   */
  readonly indexed: () => IndexedSource;
}

/** What a rule hears as a file is read. */
export interface RuleListener extends TraceListener {
  /** The whole file has been read without an error. It gets the reader's warnings. */
  file?: (warnings: readonly Problem[]) => void;
}

export interface RuleExample {
  /** A whole graph on which this rule fires, and no other. */
  wrong: string;
  /** The same graph, mended so that no rule fires. */
  right: string;
  /** Whether the mistake shows in the drawing. Then the docs have both pictures. */
  isDrawn?: boolean;
}

export interface Rule {
  readonly code: RuleCode;
  readonly level: RuleLevel;
  readonly summary: string;
  /** Why it matters and what to do, in Markdown. `lint --explain`, SARIF and docs/rules.md all show it. */
  readonly reason: string;
  readonly example?: RuleExample;
  /** Called once for each file. */
  listen(context: RuleContext): RuleListener;
}
