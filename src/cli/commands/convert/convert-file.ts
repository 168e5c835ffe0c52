import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type FormatName, isBinary, isEdgeList } from '../../../adapters/names.js';
import type { FormatWriteOptions } from '../../../adapters/options.js';
import { FORMATS, writeAs } from '../../../adapters/table.js';
import { binaryFormatFor } from '../../../adapters/vf/vf-binary.js';
import type { Agraph } from '../../../graph/graph.js';
import { createFile, type Producer, replaceFile } from '../../../node/files/write-file.js';
import { formatInPlaceOfEdgeList, nodeTableSaver } from '../../../node/save.js';
import { refusal } from '../../../text/dot-error.js';
import { attempt, workingOn } from '../../attempt.js';
import { type GraphFile, type InputFlags, readGraphs } from '../../input/graph-inputs.js';
import { nameOf, STDIN_PATH } from '../../input/inputs.js';
import { withWriteProgress } from '../../output/progress.js';
import { print, say, show, STDOUT_PATH } from '../../output/terminal.js';
import { BROKEN, raiseStatus } from '../../status.js';
import type { LayoutFlags } from '../draw/definition.js';
import { isPictureFormat, type PictureFormat } from '../draw/picture-formats.js';

export interface ConvertFlags extends InputFlags, FormatWriteOptions, LayoutFlags {
  to?: FormatName | PictureFormat;
  output?: string;
  outDir?: string;
  writeNodeTable?: string;
  force?: boolean;
}

/** `binary` is whichever of vf-binary and vf-labelled suits the input. */
type Target = FormatName | 'binary';

export interface Conversion {
  input: string;
  output: string;
  target: Target | PictureFormat;
}

const PROPERTY_FLAGS = ['nodeAttribute', 'edgeAttribute', 'nodeProperties', 'edgeProperties'];
const EDGE_LIST_FLAGS = ['sourceColumn', 'targetColumn', 'idColumn', 'separator', 'header', 'decimal'];
const ALL_LABEL_BITS = 16;

/**
 * Returns whether the output was written.
 * @param read Gives the graphs to write, or undefined once it has reported an error.
 */
export async function convertFile(
  { input, output, target }: Conversion,
  flags: ConvertFlags,
  read = readGraphs,
): Promise<boolean> {
  const outputs = [output, flags.writeNodeTable].flatMap((path) => (path === undefined ? [] : resolve(path)));
  const replaced = [input, flags.nodeTable].find(
    (path) => path && path !== STDIN_PATH && outputs.includes(resolve(path)),
  );
  if (replaced !== undefined) {
    say('error', `${replaced}: the output would replace the input; name another`);
    raiseStatus(BROKEN);
    return false;
  }
  if (isPictureFormat(target)) {
    const { drawFile } = await import('../draw/draw-file.js');
    return drawFile({ input, output, format: target }, flags, read === readGraphs ? undefined : read);
  }
  const content = await read(input, flags);
  if (!content) return false;
  const file = nameOf(input);
  const isWritten = attempt(output === STDOUT_PATH ? file : output, () => {
    const produce = producerOf(content, target, output, { ...flags, file, onWarning: show });
    const replacesFile = flags.force && output !== STDOUT_PATH;
    const held = replacesFile && isEdgeList(target) ? formatInPlaceOfEdgeList(output) : null;
    if (flags.outDir !== undefined) mkdirSync(dirname(output), { recursive: true });
    if (output === STDOUT_PATH) produce(print);
    else if (flags.force) replaceFile(output, withWriteProgress(produce, output));
    else createFile(output, withWriteProgress(produce, output));
    if (held) say('warning', `${output}: the file held a graph in ${held}, which the edge list has replaced`);
    return true;
  });
  return isWritten ?? false;
}

function producerOf(
  { graphs, format: from }: GraphFile,
  target: Target,
  output: string,
  flags: ConvertFlags,
): Producer {
  const [first] = graphs;
  if (!first) throw refusal('invalid-format', 'there is no graph to convert', undefined, flags.file);
  const to = formatFor(target, from, first, flags);
  for (const flag of uselessFlags(from, to, flags)) {
    say('warning', `${flags.file}: from ${from} to ${to}, nothing comes of ${flag}`);
  }
  // Labels are shortened once: on reading if the input has them, and else on writing.
  const options = from === 'vf-labelled' ? { ...flags, labelBits: ALL_LABEL_BITS } : flags;
  const mode = flags.force ? 'overwrite' : 'write';
  const saveNodes = nodeTableSaver(to, output, { nodeTable: flags.writeNodeTable, mode, file: flags.file });
  const onNodeTable = saveNodes && ((text: string) => workingOn(flags.writeNodeTable, () => saveNodes(text)));
  return (write) => writeAs(to, graphs, write, { ...options, onNodeTable });
}

function formatFor(target: Target, from: FormatName, graph: Agraph, flags: ConvertFlags): FormatName {
  if (target !== 'binary') return target;
  return isBinary(from) ? from : binaryFormatFor(graph, flags);
}

/** Describes each given flag that has no effect between these two formats. */
function uselessFlags(from: FormatName, to: FormatName, flags: ConvertFlags): string[] {
  const useless: string[] = [];
  if (flags.undirected && !from.startsWith('vf-') && !isEdgeList(from)) {
    useless.push('--undirected, which is for reading the VF formats and edge lists');
  }
  if (!isEdgeList(from) && EDGE_LIST_FLAGS.some((name) => name in flags)) {
    useless.push('the flags for reading CSV and TSV');
  }
  if (flags.labelBits !== undefined && from !== 'vf-labelled' && to !== 'vf-labelled') {
    useless.push('--label-bits, which is for vf-labelled');
  }
  if (flags.missingProperty !== undefined && (!FORMATS[to].hasProperties || to === 'vf-binary')) {
    useless.push('--missing-property, which is for writing properties');
  }
  const hasProperties = FORMATS[from].hasProperties || FORMATS[to].hasProperties;
  if (!hasProperties && PROPERTY_FLAGS.some((name) => name in flags)) {
    useless.push('the flags for properties');
  }
  return useless;
}
