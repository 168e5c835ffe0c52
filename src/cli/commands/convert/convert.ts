// Works out which file is converted to which.
import { statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { type FormatName, formatOfPath, isBinary, withExtensionOf } from '../../../adapters/names.js';
import { counted, grouped } from '../../../text/display.js';
import { expand, type FoundFile } from '../../input/expand.js';
import { GRAPH_FILES } from '../../input/graph-inputs.js';
import { orStdin, STDIN_PATH } from '../../input/inputs.js';
import { withProgress } from '../../output/progress.js';
import { goesToTerminal, printToStderr, STDOUT_PATH } from '../../output/terminal.js';
import { UsageError } from '../../status.js';
import { isPictureFormat, type PictureFormat, pictureFormatOfPath } from '../draw/picture-formats.js';
import { type Conversion, convertFile, type ConvertFlags } from './convert-file.js';

export async function convert(patterns: string[], flags: ConvertFlags): Promise<void> {
  if (flags.outDir === undefined) await convertFile(planConversion(patterns, flags), flags);
  else await convertMany(patterns, flags.outDir, flags);
}

export function planConversion(paths: string[], flags: ConvertFlags): Conversion {
  if (paths.length > 1) throw new UsageError('name the output with -o, or convert several inputs with --out-dir');
  const { output = STDOUT_PATH } = flags;
  const isPrinted = output === STDOUT_PATH;
  const target = flags.to ?? (isPrinted ? 'dot' : (pictureFormatOfPath(output) ?? formatOfPath(output)));
  if (target === null) throw new UsageError(`the extension of ${output} names no format; say which with --to`);
  if (isPrinted && target !== 'binary' && !isPictureFormat(target) && isBinary(target) && goesToTerminal('stdout')) {
    throw new UsageError(`${target} is not for a terminal; name a file with -o`);
  }
  if (flags.writeNodeTable !== undefined && target !== 'csv' && target !== 'tsv') {
    throw new UsageError('--write-node-table goes with csv or tsv; say which with --to, or with the extension of -o');
  }
  const [input] = orStdin(paths);
  return { input: input!, output, target };
}

async function convertMany(patterns: string[], outDir: string, flags: ConvertFlags): Promise<void> {
  if (patterns.length === 0 || patterns.includes(STDIN_PATH)) throw new UsageError('--out-dir needs files or folders');
  const existing = statSync(outDir, { throwIfNoEntry: false });
  if (existing && !existing.isDirectory()) throw new UsageError(`${outDir} is not a folder`);

  const inputs = await expand(patterns, { ...GRAPH_FILES, honoursGitignore: false });
  const conversions = planConversions(inputs, outDir, flags.to ?? 'dot');
  let converted = 0;
  await withProgress(conversions, async (conversion) => {
    const isWritten = await convertFile(conversion, flags);
    if (isWritten) converted++;
  });
  const total = counted(conversions.length, 'file');
  const share = converted < conversions.length ? `${grouped(converted)} of ${total}` : total;
  printToStderr(`${share} converted\n`);
}

/** Two inputs with one output are refused before anything is written. */
function planConversions(inputs: FoundFile[], outDir: string, target: FormatName | PictureFormat): Conversion[] {
  const byOutput = new Map<string, Conversion>();
  for (const found of inputs) {
    const output = join(outDir, outputName(found, target));
    const earlier = byOutput.get(resolve(output));
    if (earlier) {
      const clash = `${earlier.input} and ${found.path} would both be written to ${output}`;
      throw new UsageError(`${clash}; under a folder that you name, subfolders are kept`);
    }
    byOutput.set(resolve(output), { input: found.path, output, target });
  }
  return [...byOutput.values()];
}

function outputName({ path, folder }: FoundFile, format: FormatName | PictureFormat): string {
  const name = folder === undefined ? basename(path) : relative(folder, path);
  return isPictureFormat(format) ? withExtensionOf('dot', name).replace(/\w+$/, format) : withExtensionOf(format, name);
}
