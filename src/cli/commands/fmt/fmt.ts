import { formatSource } from '../../../formatter/format.js';
import type { FormatStyle } from '../../../formatter/options.js';
import { decodeDot, encodeLike } from '../../../syntax/source.js';
import { counted, printable } from '../../../text/display.js';
import { attempt } from '../../attempt.js';
import { readInput, STDIN_PATH } from '../../input/inputs.js';
import { picked } from '../../options.js';
import { findSources, type SourceFlags } from '../../input/sources.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';
import { print, printToStderr, show } from '../../output/terminal.js';

export interface FmtFlags extends SourceFlags, FormatStyle {
  check?: boolean;
  diff?: boolean;
  write?: boolean;
}

export async function fmt(patterns: string[], flags: FmtFlags): Promise<void> {
  const files = await findSources(patterns, flags);
  if (flags.write && files.some(({ path }) => path === STDIN_PATH)) {
    throw new UsageError('--write needs files or folders; standard input is formatted to standard output');
  }
  const style = picked(flags, ['indent', 'tabs', 'width', 'lineEnds', 'quotes']);
  const rewrite = flags.write ? (await import('../../output/rewrite.js')).rewrite : null;
  const patch = flags.diff ? (await import('../../output/patch.js')).patch : null;
  const isPrinting = !flags.write && !flags.check && !flags.diff;
  let changed = 0;

  for (const file of files) {
    const { path, options } = file;
    attempt(options.file, () => {
      // An editor or a shell puts the output in the file's place, so an ignored file goes through as it is.
      if (file.isIgnored) return void (isPrinting && files.length === 1 && print(readInput(path, options)));
      const bytes = readInput(path, options);
      const source = decodeDot(bytes, options);
      const text = formatSource(source, { ...options, ...file.format, ...style, onWarning: show });
      if (isPrinting) return print(encodeLike(source, text));
      if (text === source.text) return;
      rewrite?.(file, bytes, encodeLike(source, text));
      print(patch?.(options.file, source, text) ?? `${printable(options.file)}\n`);
      changed++;
    });
  }
  if (changed === 0) return;
  if (flags.write) return printToStderr(`${counted(changed, 'file')} formatted\n`);
  printToStderr(`${counted(changed, 'file is', 'files are')} not formatted; agdot fmt --write formats in place\n`);
  raiseStatus(FAILED);
}
