import { mkdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { type FormatName, formatOfPath, isBinary } from '../../../adapters/names.js';
import type { FormatWriteOptions } from '../../../adapters/options.js';
import { writeAs } from '../../../adapters/table.js';
import { binaryFormatFor } from '../../../adapters/vf/vf-binary.js';
import { isTerminal, STDOUT } from '../../../node/files/descriptors.js';
import { createFile, type Producer, replaceFile } from '../../../node/files/write-file.js';
import { counted, grouped } from '../../../text/display.js';
import { refusal } from '../../../text/dot-error.js';
import { attempt } from '../../attempt.js';
import { expand, type Found } from '../../input/expand.js';
import { type GraphFile, type InputFlags, readGraphs } from '../../input/graph-inputs.js';
import { nameOf, orStdin, STDIN_PATH } from '../../input/inputs.js';
import { withProgress } from '../../output/progress.js';
import { BROKEN, raiseStatus, UsageError } from '../../status.js';
import { print, printToStderr, say, show } from '../../output/terminal.js';

export interface ConvertFlags extends InputFlags, FormatWriteOptions {
  to?: FormatName;
  output?: string;
  outDir?: string;
  force?: boolean;
}

/** `binary` is whichever of the two suits the input. */
type Target = FormatName | 'binary';

const EXTENSIONS: Record<FormatName, string> = {
  dot: '.gv',
  gsf: '.gsf',
  'gl-concise': '.txt',
  'gl-verbose': '.txt',
  'vf-binary': '.bin',
  'vf-labelled': '.bin',
  'vf-text': '.grf',
};

const PROPERTY_FLAGS = ['nodeAttribute', 'edgeAttribute', 'nodeProperties', 'edgeProperties'];

export async function convert(patterns: string[], given: ConvertFlags): Promise<void> {
  // Commander makes true of a --no- flag that is absent, but here true would force a column.
  const { nodeProperties, edgeProperties, ...rest } = given;
  const flags = { ...rest, ...(!nodeProperties && { nodeProperties }), ...(!edgeProperties && { edgeProperties }) };
  if (flags.outDir !== undefined) return convertMany(patterns, flags.outDir, flags);
  if (patterns.length > 1) throw new UsageError('name the output with -o, or convert several inputs with --out-dir');
  const { output = STDIN_PATH } = flags;
  const target = flags.to ?? (output === STDIN_PATH ? 'dot' : formatOfPath(output));
  if (target === null) throw new UsageError(`the extension of ${output} names no format; say which with --to`);
  if (output === STDIN_PATH && target !== 'binary' && isBinary(target) && isTerminal(STDOUT)) {
    throw new UsageError(`${target} is not for a terminal; name a file with -o`);
  }
  convertOne(orStdin(patterns)[0]!, output, target, flags);
}

async function convertMany(patterns: string[], outDir: string, flags: ConvertFlags): Promise<void> {
  if (patterns.length === 0 || patterns.includes(STDIN_PATH)) throw new UsageError('--out-dir needs files or folders');
  if (statSync(outDir, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new UsageError(`${outDir} is not a folder`);
  const { to = 'dot' } = flags;
  const search = { accepts: (name: string) => formatOfPath(name) !== null, honoursGitignore: false };
  const jobs = new Map<string, { input: string; output: string }>();
  for (const found of await expand(patterns, search, 'file with the extension of a graph format')) {
    const output = join(outDir, outputName(found, to));
    const rival = jobs.get(resolve(output));
    if (rival)
      throw new UsageError(
        `${rival.input} and ${found.path} would both be written to ${output}; under a folder that you name, subfolders are kept`,
      );
    jobs.set(resolve(output), { input: found.path, output });
  }
  let done = 0;
  withProgress([...jobs.values()], ({ input, output }) => void (convertOne(input, output, to, flags) && done++));
  printToStderr(`${done < jobs.size ? `${grouped(done)} of ` : ''}${counted(jobs.size, 'file')} converted\n`);
}

/** In the MIVIA databases `.A00` is all that tells one graph from the next, so it stays in the name. */
function outputName({ path, folder }: Found, format: FormatName): string {
  const name = folder === undefined ? basename(path) : relative(folder, path);
  const stem = name.replace(/\.(?:dot|gv|gsf|grf|bin)$/i, '');
  return isBinary(format) && formatOfPath(stem) === 'binary' ? stem : stem + EXTENSIONS[format];
}

/** Returns whether the output was written. */
function convertOne(input: string, output: string, target: Target, flags: ConvertFlags): boolean {
  if (input !== STDIN_PATH && resolve(input) === resolve(output)) {
    say('error', `${input}: the output would replace the input; name another`);
    raiseStatus(BROKEN);
    return false;
  }
  const read = readGraphs(input, flags);
  const file = nameOf(input);
  const written =
    read &&
    attempt(output === STDIN_PATH ? file : output, () => {
      const produce = producerOf(read, target, { ...flags, file, onWarning: show });
      if (flags.outDir !== undefined) mkdirSync(dirname(output), { recursive: true });
      if (output === STDIN_PATH) produce(print);
      else (flags.force ? replaceFile : createFile)(output, produce);
      return true;
    });
  return written ?? false;
}

function producerOf({ graphs, format: source }: GraphFile, target: Target, flags: ConvertFlags): Producer {
  if (graphs.length === 0) throw refusal('invalid-format', 'there is no graph to convert', undefined, flags.file);
  const format = target !== 'binary' ? target : isBinary(source) ? source : binaryFormatFor(graphs[0]!, flags);
  const idle = [
    flags.undirected && !source.startsWith('vf-') && '--undirected, which is for reading the VF formats',
    flags.labelBits !== undefined &&
      ![source, format].includes('vf-labelled') &&
      '--label-bits, which is for vf-labelled',
    flags.missingProperty !== undefined &&
      ['dot', 'vf-binary'].includes(format) &&
      '--missing-property, which is for writing properties',
    source === 'dot' && format === 'dot' && PROPERTY_FLAGS.some((name) => name in flags) && 'the flags for properties',
  ];
  for (const flag of idle)
    if (flag) say('warning', `${flags.file}: from ${source} to ${format}, nothing comes of ${flag}`);
  // Labels are shortened once: on reading if the input has them, and else on writing.
  const options = source === 'vf-labelled' ? { ...flags, labelBits: 16 } : flags;
  return (write) => graphs.forEach((graph, i) => writeAs(format, graph, write, options, i > 0));
}
