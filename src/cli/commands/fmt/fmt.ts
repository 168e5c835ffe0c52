import { formatDocument } from '../../../embedded/format-blocks.js';
import { formatSource } from '../../../formatter/format.js';
import type { FormatStyle } from '../../../formatter/options.js';
import type { LintOptions } from '../../../lint/rule.js';
import { decodeDot, type DotSource, encodeLike } from '../../../syntax/source.js';
import { counted, printable } from '../../../text/display.js';
import { LineIndex } from '../../../text/line-index.js';
import { attemptOnDot } from '../../attempt.js';
import { type DocumentFile, openDocument } from '../../input/documents.js';
import { readInput, STDIN_PATH } from '../../input/inputs.js';
import { findSources, type SourceFile, type SourceFlags } from '../../input/sources.js';
import { print, printToStderr, say, show } from '../../output/terminal.js';
import { FAILED, raiseStatus, UsageError } from '../../status.js';

export interface FmtFlags extends SourceFlags {
  check?: boolean;
  diff?: boolean;
  write?: boolean;
}

interface Formatted {
  bytes: Uint8Array;
  source: DotSource;
  formatted: string;
  /** If the file is a document. */
  opened?: DocumentFile;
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
    await attemptOnDot(lintOptionsOf(file), async () => {
      if (!file.isIgnored) {
        const { source, formatted, opened } = await readAndFormat(file);
        const isOfInterest = file.isNamed || opened?.document.blocks.length !== 0;
        if (isOfInterest) print(encodeLike(source, formatted));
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
  const writer = flags.write ? await import('../../output/rewrite.js') : null;
  const patch = flags.diff ? (await import('../../output/patch.js')).patch : null;
  let changed = 0;
  for (const file of files) {
    if (file.isIgnored) continue;
    const name = file.options.file;
    await attemptOnDot(lintOptionsOf(file), async () => {
      const { bytes, source, formatted, opened } = await readAndFormat(file);
      if (formatted === source.text) return;
      if (opened?.onlyWarns && !flags.write && !flags.diff) {
        say('warning', `${name}: a block is not formatted; with --documents, that fails the check`);
        return;
      }
      if (opened) writer?.rewriteDocument(file, opened, formatted);
      else writer?.rewrite(file, bytes, encodeLike(source, formatted));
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

async function readAndFormat(file: SourceFile): Promise<Formatted> {
  const bytes = readInput(file.path, file.options);
  const opened = file.host && (await openDocument(file, file.host, bytes));
  if (opened) return { bytes, source: opened.source, formatted: formatBlocks(file, opened), opened };
  const source = decodeDot(bytes, file.options);
  const formatted = formatSource(source, { ...file.options, ...file.format, onWarning: show });
  return { bytes, source, formatted };
}

/** A block with an error does not keep the others from being formatted, and it is for lint to fail on it. */
function formatBlocks({ options, format }: SourceFile, { document }: DocumentFile): string {
  const lines = new LineIndex(document.shownText);
  return formatDocument(document, { ...options, ...format, onProgress: undefined }, (block) => {
    const { line } = lines.position(block.start);
    say('warning', `${options.file}:${line}: this block has an error, so it is left as it is; see agdot lint`);
  });
}
