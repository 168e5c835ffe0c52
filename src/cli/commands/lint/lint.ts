import { fixDocument, lintDocument } from '../../../embedded/lint-blocks.js';
import { applyAllFixes, applySafeFixes } from '../../../lint/fixes.js';
import { lintSource } from '../../../lint/lint.js';
import type { LintOptions } from '../../../lint/rule.js';
import { readablyStored, unreadableEncoding } from '../../../lint/rules/spelling/unreadable-encoding.js';
import { decodeDot, type DotSource, encodeLike } from '../../../syntax/source.js';
import { type Diagnostic, isError } from '../../../text/diagnostic.js';
import { counted } from '../../../text/display.js';
import { DotError } from '../../../text/dot-error.js';
import { TextSink } from '../../../text/text-sink.js';
import type { Engine } from '../../../vocabulary/engines.js';
import { reportFailure } from '../../attempt.js';
import { type DocumentFile, openDocument } from '../../input/documents.js';
import { readInput, STDIN_PATH } from '../../input/inputs.js';
import { type ReportFormat, REPORTERS } from '../../output/reporters.js';
import { findSources, type SourceFile, type SourceFlags } from '../../input/sources.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';
import { print, printToStderr } from '../../output/terminal.js';

export interface LintFlags extends SourceFlags {
  diff?: boolean;
  engine?: Engine;
  explain?: string;
  fix?: boolean;
  format: ReportFormat;
  maxWarnings?: number;
  roundTrip?: boolean;
  unsafeFixes?: boolean;
}

/** A file before and after its fixes. */
interface Change {
  file: SourceFile;
  source: DotSource;
  bytes: Uint8Array;
  fixedText: string;
  fixedBytes: Uint8Array;
  /** If the file is a document. */
  opened?: DocumentFile;
}

type ChangeHandler = (change: Change) => void;

interface Outcome {
  diagnostics: Diagnostic[];
  /** The text that the diagnostics point into. */
  text: string | undefined;
  wasFixed?: boolean;
}

interface Tally {
  errors: number;
  warnings: number;
  fixable: number;
  guessable: number;
  fixedFiles: number;
}

const ROUND_TRIP_RULES = { 'round-trip': 'error', unformatted: 'error' } as const;

export async function lint(patterns: string[], flags: LintFlags): Promise<void> {
  const sources = await findSources(patterns, flags);
  const files = sources.filter((file) => !file.isIgnored);
  const writes = flags.fix && !flags.diff;
  if (writes && files.some(({ path }) => path === STDIN_PATH)) throw new UsageError('--fix needs files or folders');
  if (flags.unsafeFixes && !flags.fix && !flags.diff) throw new UsageError('--unsafe-fixes needs --fix or --diff');

  const save = await changeHandlerFor(flags);
  const sink = new TextSink(print);
  const reporter = REPORTERS[flags.format]((text) => sink.write(text));
  const tally: Tally = { errors: 0, warnings: 0, fixable: 0, guessable: 0, fixedFiles: 0 };
  for (const file of files) {
    const outcome = await lintFile(file, flags, save).catch((error) => reportFailure(file.options.file, error));
    if (!outcome) continue;
    addToTally(outcome, tally);
    // The output of --diff is a patch and nothing else.
    if (flags.diff) continue;
    for (const diagnostic of outcome.diagnostics) reporter.add(diagnostic, outcome.text);
    sink.flush();
  }
  reporter.end?.();
  sink.flush();
  conclude(tally, flags);
}

/** Each is slow to load, and plain linting needs none. */
async function changeHandlerFor({ diff, fix, unsafeFixes }: LintFlags): Promise<ChangeHandler | null> {
  if (diff) {
    const { patch } = await import('../../output/patch.js');
    return ({ file, source, fixedText }) => {
      if (fixedText !== source.text) print(patch(file.options.file, source, fixedText));
    };
  }
  if (!fix) return null;
  const { overwrite, rewrite, rewriteDocument } = await import('../../output/rewrite.js');
  return ({ file, bytes, fixedText, fixedBytes, opened }) => {
    if (opened) rewriteDocument(file, opened, fixedText, unsafeFixes ? 'guessed' : 'as-read');
    else if (unsafeFixes) overwrite(file, fixedBytes);
    else rewrite(file, bytes, fixedBytes, 'as-read');
  };
}

function addToTally({ diagnostics, wasFixed }: Outcome, tally: Tally): void {
  if (wasFixed) tally.fixedFiles++;
  for (const diagnostic of diagnostics) {
    if (isError(diagnostic)) tally.errors++;
    else tally.warnings++;
    if (diagnostic.fix?.safe) tally.fixable++;
    else if (diagnostic.fix) tally.guessable++;
  }
}

/** Sets the exit status, and prints the line that sums up. */
function conclude({ errors, warnings, fixable, guessable, fixedFiles }: Tally, flags: LintFlags): void {
  const hasTooManyWarnings = warnings > (flags.maxWarnings ?? Infinity);
  const wouldChange = flags.diff && fixedFiles > 0;
  if (errors > 0 || hasTooManyWarnings || wouldChange) raiseStatus(FAILED);

  const remarks: string[] = [];
  if (fixedFiles > 0) remarks.push(`${counted(fixedFiles, 'file')} ${flags.diff ? 'would be fixed' : 'fixed'}`);
  if (errors + warnings > 0) remarks.push(`${counted(errors, 'error')} and ${counted(warnings, 'warning')}`);
  if (fixable > 0) remarks.push(`--fix can fix ${fixable}`);
  const fixesSafely = (flags.fix || flags.diff) && !flags.unsafeFixes;
  if (fixesSafely && guessable > 0) remarks.push(`--unsafe-fixes can fix ${guessable}`);
  if (hasTooManyWarnings) remarks.push(`--max-warnings allows ${flags.maxWarnings}`);
  // The other formats are for programs, but nothing in them explains a failure that warnings alone cause.
  const isWanted = flags.format === 'pretty' || hasTooManyWarnings;
  if (isWanted && remarks.length > 0) printToStderr(`${remarks.join('; ')}\n`);
}

/** @param save Takes the fixed file. Without it, nothing is fixed. */
async function lintFile(file: SourceFile, flags: LintFlags, save: ChangeHandler | null): Promise<Outcome> {
  const rules = flags.roundTrip ? { ...file.lint.rules, ...ROUND_TRIP_RULES } : { ...file.lint.rules };
  // An object that starts with a spread and then grows gets a shape of its own in V8, which slows each use of it.
  const options: LintOptions = { format: file.format, ...file.options, ...file.lint, rules };
  if (flags.engine) options.engine = flags.engine;
  try {
    const bytes = readInput(file.path, file.options);
    const opened = file.host && (await openDocument(file, file.host, bytes));
    if (opened) return lintBlocks({ file, bytes, opened }, options, flags, save);
    const source = decodeDot(bytes, options);
    const diagnostics = lintSource(source, options);
    if (!save) return { diagnostics, text: source.text };

    const isUnreadable = diagnostics.some(({ code }) => code === unreadableEncoding.code);
    const stored = isUnreadable ? readablyStored(source) : source;
    const applyFixes = flags.unsafeFixes ? applyAllFixes : applySafeFixes;
    const text = applyFixes(stored, options, diagnostics);
    if (text === source.text && !isUnreadable) return { diagnostics, text };
    const fixedBytes = encodeLike(stored, text);
    save({ file, source, bytes, fixedText: text, fixedBytes });
    const fixed = decodeDot(fixedBytes, options);
    return { diagnostics: lintSource(fixed, options), text: fixed.text, wasFixed: true };
  } catch (error) {
    if (error instanceof DotError) return { diagnostics: error.diagnostics, text: error.source };
    throw error;
  }
}

function lintBlocks(
  input: Required<Pick<Change, 'file' | 'bytes' | 'opened'>>,
  options: LintOptions,
  flags: LintFlags,
  save: ChangeHandler | null,
): Outcome {
  const { source, document, onlyWarns } = input.opened;
  const text = save ? fixDocument(document, options, flags.unsafeFixes ? 'all' : 'safe') : document.text;
  const wasFixed = text !== document.text;
  if (wasFixed) save?.({ ...input, source, fixedText: text, fixedBytes: encodeLike(source, text) });
  const result = wasFixed ? document.withText(text) : document;
  const found = lintDocument(result, options);
  const diagnostics = onlyWarns ? found.map((finding): Diagnostic => ({ ...finding, severity: 'warning' })) : found;
  return { diagnostics, text: result.shownText, wasFixed };
}
