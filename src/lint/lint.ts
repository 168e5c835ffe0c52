import { type TraceListener, Tracer } from '../source/origins/index.js';
import { type IndexedSource, indexText } from '../source/origins/indexed-source.js';
import { SourceText } from '../source/source-text.js';
import { runParser } from '../syntax/parser/run-parser.js';
import { type Report, StopParsing } from '../syntax/report.js';
import { decodeDot, type DotSource, reportFor } from '../syntax/source.js';
import type { Diagnostic, Problem, Severity } from '../text/diagnostic.js';
import { cite, listed } from '../text/display.js';
import { DotError } from '../text/dot-error.js';
import { ENGINES } from '../vocabulary/engines.js';
import { AllowedAttributes } from './allowed-attributes.js';
import { outside, withoutConsequences } from './causes.js';
import { onePerCause } from './recurring.js';
import { explainFailure } from './repairs/repairs.js';
import type { Finding, LintOptions, RuleListener } from './rule.js';
import { RULE_LEVELS, RULES } from './rules/index.js';
import { Suppressions } from './suppressions.js';

export { explainErrors } from './repairs/repairs.js';

/**
 * Finds what Graphviz would refuse, ignore or misread, in source order. An input with syntax errors gives those
 * alone, with a fix where one lets the rest parse. Bad input gives diagnostics, never an exception.
 * @example
 * const [finding] = lint('digraph { a [colour=red] }');
 * console.log(finding.message); // Graphviz has no attribute 'colour'
 * console.log(finding.help); // write 'color'
 */
export function lint(input: string | Uint8Array, options: LintOptions = {}): Diagnostic[] {
  try {
    return lintSource(decodeDot(input, options), options);
  } catch (error) {
    if (error instanceof DotError) return error.diagnostics;
    throw error;
  }
}

type Found = Problem & Finding & { severity: Severity };

export function lintSource(source: DotSource, options: LintOptions): Diagnostic[] {
  checkOptions(options);
  const { report, findings } = runRules(source, options);
  if (!findings) return explainFailure(source, report, options.rules?.template !== 'off');
  const findingsIn = (text: string): Found[] | null => runRules({ ...source, text }, options).findings;
  return onePerCause(withoutConsequences(source.text, findings, findingsIn)).map((found) =>
    report.locate(found, found.severity),
  );
}

/** The findings that no comment turns off, in source order. They are null if the text has syntax errors. */
function runRules(source: DotSource, options: LintOptions): { report: Report; findings: Found[] | null } {
  const report = reportFor(source, { lineDirectives: false, ...options });
  const suppressions = new Suppressions(source.text);
  const sourceText = new SourceText(source.text);
  const allowed = new AllowedAttributes(options.allowAttributes);
  const findings: Found[] = [];
  const secondReport = reportFor(source, report.options);
  const indexed = indexedOnDemand(secondReport);
  const listeners: RuleListener[] = [];
  for (const rule of RULES) {
    const level = options.rules?.[rule.code] ?? rule.level;
    if (level === 'off') continue;
    const addFinding = ({ isTolerated, ...finding }: Finding): void => {
      if (finding.relatedRule && options.rules?.[finding.relatedRule] === 'off') return;
      findings.push({ ...finding, code: rule.code, severity: isTolerated ? 'warning' : level });
    };
    listeners.push(
      rule.listen({
        source: source.text,
        sourceText,
        decoded: source,
        options,
        indexed,
        report: addFinding,
        isAllowed: allowed.has,
      }),
    );
  }
  const forSuppressions: TraceListener = {
    comment: (comment) => suppressions.comment(comment),
    setting: (setting) => allowed.note(setting),
    statement: (statement) => suppressions.complete(statement),
    graph: (_origins, graph) => suppressions.complete(graph),
  };
  runParser(report, new Tracer(report, [forSuppressions, ...listeners]));
  if (secondReport.failed) return { report: secondReport, findings: null };
  report.promote('merge-conflict');
  if (report.failed) return { report, findings: null };
  for (const listener of listeners) listener.file?.(report.warnings);

  // The reader's warnings go through as they are, unless a rule is in charge of them.
  for (const warning of report.warnings) {
    if (!isRule(warning.code)) findings.push({ ...warning, severity: 'warning' });
  }
  findings.sort((a, b) => a.start - b.start);
  return { report, findings: suppressions.filter(allowed.filter(withoutFalseLeftovers(findings))) };
}

/** What another rule takes for a mistake is not to be removed, even where a comment turns that rule off. */
function withoutFalseLeftovers(findings: Found[]): Found[] {
  const leftovers = findings.filter(({ code }) => code === 'leftover');
  if (leftovers.length === 0) return findings;
  const mistakes = findings.filter(({ code }) => code !== 'leftover' && code !== 'unformatted');
  const kept = outside(
    mistakes.flatMap((mistake) => [mistake, ...(mistake.alsoExplains ?? [])]),
    leftovers,
  );
  return findings.filter((finding) => finding.code !== 'leftover' || kept.has(finding));
}

/** Reads the text at the first call. An error further on in it stops the rules, whose findings would be void. */
function indexedOnDemand(report: Report): () => IndexedSource {
  let indexed: IndexedSource | undefined;
  return () => {
    indexed ??= indexText(report);
    if (report.failed) throw new StopParsing();
    return indexed;
  };
}

function isRule(code: string): boolean {
  return RULES.some((rule) => rule.code === code);
}

function checkOptions({ engine, rules = {} }: LintOptions): void {
  if (engine !== undefined && !ENGINES.includes(engine))
    throw new RangeError(`engine must be ${listed([...ENGINES], 'or')}`);
  for (const [code, level] of Object.entries(rules)) {
    if (!isRule(code)) throw new RangeError(`there is no rule ${cite(code)}`);
    if (level !== undefined && !RULE_LEVELS.includes(level)) {
      throw new RangeError(`${code} must be off, warning or error`);
    }
  }
}
