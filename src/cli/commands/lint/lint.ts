import { applySafeFixes } from '../../../lint/fixes.js';
import { lintSource } from '../../../lint/lint.js';
import type { LintOptions } from '../../../lint/rule.js';
import { decodeDot, encodeLike } from '../../../syntax/source.js';
import { type Diagnostic, isError } from '../../../text/diagnostic.js';
import { counted } from '../../../text/display.js';
import { DotError } from '../../../text/dot-error.js';
import { TextSink } from '../../../text/text-sink.js';
import { attempt } from '../../attempt.js';
import { readInput, STDIN_PATH } from '../../input/inputs.js';
import { type ReportFormat, REPORTERS } from '../../output/reporters.js';
import { rewrite } from '../../output/rewrite.js';
import { findSources, type SourceFile, type SourceFlags } from '../../input/sources.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';
import { print, printToStderr } from '../../output/terminal.js';

export interface LintFlags extends SourceFlags {
  fix?: boolean;
  format: ReportFormat;
  maxWarnings?: number;
  roundTrip?: boolean;
}

interface Outcome {
  diagnostics: Diagnostic[];
  text?: string | undefined;
  wasFixed?: boolean;
}

export async function lint(patterns: string[], flags: LintFlags): Promise<void> {
  const files = (await findSources(patterns, flags)).filter((file) => !file.isIgnored);
  if (flags.fix && files.some(({ path }) => path === STDIN_PATH)) throw new UsageError('--fix needs files or folders');
  const sink = new TextSink(print);
  const reporter = REPORTERS[flags.format]((text) => sink.write(text));
  const tally = { errors: 0, warnings: 0, fixable: 0, fixedFiles: 0 };
  for (const file of files) {
    const outcome = attempt(file.options.file, () => examine(file, flags));
    if (outcome?.wasFixed) tally.fixedFiles++;
    for (const diagnostic of outcome?.diagnostics ?? []) {
      reporter.add(diagnostic, outcome!.text);
      tally[isError(diagnostic) ? 'errors' : 'warnings']++;
      if (diagnostic.fix?.safe) tally.fixable++;
    }
    sink.flush();
  }
  reporter.end?.();
  sink.flush();

  const { errors, warnings, fixable, fixedFiles } = tally;
  const hasTooMany = warnings > (flags.maxWarnings ?? Infinity);
  if (errors > 0 || hasTooMany) raiseStatus(FAILED);
  const remarks = [
    fixedFiles > 0 && `${counted(fixedFiles, 'file')} fixed`,
    errors + warnings > 0 && `${counted(errors, 'error')} and ${counted(warnings, 'warning')}`,
    fixable > 0 && `--fix can fix ${fixable}`,
    hasTooMany && `--max-warnings allows ${flags.maxWarnings}`,
  ].filter(Boolean);
  if (remarks.length > 0 && (flags.format === 'pretty' || hasTooMany)) printToStderr(`${remarks.join('; ')}\n`);
}

function examine(file: SourceFile, flags: LintFlags): Outcome {
  const everything = flags.roundTrip && ({ 'round-trip': 'error', unformatted: 'error' } as const);
  const rules = { ...file.lint.rules, ...everything };
  const options: LintOptions = { ...file.options, ...file.lint, format: file.format, rules };
  try {
    const bytes = readInput(file.path, file.options);
    let source = decodeDot(bytes, options);
    const text = flags.fix ? applySafeFixes(source, options) : source.text;
    const wasFixed = text !== source.text;
    if (wasFixed) {
      const fixed = encodeLike(source, text);
      rewrite(file, bytes, fixed);
      source = decodeDot(fixed, options);
    }
    return { diagnostics: lintSource(source, options), text, wasFixed };
  } catch (error) {
    if (error instanceof DotError) return { diagnostics: error.diagnostics, text: error.source };
    throw error;
  }
}
