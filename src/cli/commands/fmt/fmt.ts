import { formatSource } from '../../../formatter/format.js';
import type { FormatStyle } from '../../../formatter/options.js';
import type { LintOptions } from '../../../lint/rule.js';
import { decodeDot, type DotSource, encodeLike } from '../../../syntax/source.js';
import { counted, printable } from '../../../text/display.js';
import { attemptOnDot } from '../../attempt.js';
import { readInput, STDIN_PATH } from '../../input/inputs.js';
import { findSources, type SourceFile, type SourceFlags } from '../../input/sources.js';
import { print, printToStderr, show } from '../../output/terminal.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';

export interface FmtFlags extends SourceFlags {
  check?: boolean;
  diff?: boolean;
  write?: boolean;
}

/** @param style What the flags say, which goes over each file's own settings. */
export async function fmt(patterns: string[], flags: FmtFlags, style: FormatStyle): Promise<void> {
  const sources = await findSources(patterns, flags);
  const files = sources.map((file) => ({ ...file, format: { ...file.format, ...style } }));
  if (flags.write && files.some(({ path }) => path === STDIN_PATH)) {
    throw new UsageError('--write needs files or folders; standard input is formatted to standard output');
  }
  if (flags.write || flags.check || flags.diff) await handleChanges(files, flags);
  else await printFormatted(files);
}

async function printFormatted(files: SourceFile[]): Promise<void> {
  for (const file of files) {
    await attemptOnDot(lintOptionsOf(file), () => {
      if (!file.isIgnored) {
        const { source, formatted } = readAndFormat(file);
        print(encodeLike(source, formatted));
      } else if (files.length === 1) {
        // An editor or a shell puts the output in the file's place, so an ignored file goes through as it is.
        print(readInput(file.path, file.options));
      }
    });
  }
}

/** Names each file that is not formatted, or prints its patch. With --write, it also rewrites the file. */
async function handleChanges(files: SourceFile[], flags: FmtFlags): Promise<void> {
  // These are slow to load, and --check needs neither.
  const rewrite = flags.write ? (await import('../../output/rewrite.js')).rewrite : null;
  const patch = flags.diff ? (await import('../../output/patch.js')).patch : null;
  let changed = 0;
  for (const file of files) {
    if (file.isIgnored) continue;
    const name = file.options.file;
    await attemptOnDot(lintOptionsOf(file), () => {
      const { bytes, source, formatted } = readAndFormat(file);
      if (formatted === source.text) return;
      if (rewrite) rewrite(file, bytes, encodeLike(source, formatted));
      print(patch ? patch(name, source, formatted) : `${printable(name)}\n`);
      changed++;
    });
  }

  if (changed === 0) return;
  if (flags.write) {
    printToStderr(`${counted(changed, 'file')} formatted\n`);
  } else {
    printToStderr(`${counted(changed, 'file is', 'files are')} not formatted; agdot fmt --write formats in place\n`);
    raiseStatus(FAILED);
  }
}

function lintOptionsOf({ options, lint }: SourceFile): LintOptions & { file: string } {
  return { ...options, ...lint, lineDirectives: false };
}

function readAndFormat(file: SourceFile): { bytes: Uint8Array; source: DotSource; formatted: string } {
  const bytes = readInput(file.path, file.options);
  const source = decodeDot(bytes, file.options);
  const formatted = formatSource(source, { ...file.options, ...file.format, onWarning: show });
  return { bytes, source, formatted };
}
