import { detectFormat } from '../../adapters/detect.js';
import { isGraphPath, type ReadableFormat } from '../../adapters/names.js';
import type { FormatReadOptions } from '../../adapters/options.js';
import { readerOf } from '../../adapters/table.js';
import type { Agraph } from '../../graph/graph.js';
import { nodeTableOf } from '../../node/load.js';
import { printable } from '../../text/display.js';
import { noteGrowth } from '../../text/growth.js';
import { attempt, attemptOnDot, workingOn } from '../attempt.js';
import { progressOf } from '../output/progress.js';
import { printToStderr, say, show } from '../output/terminal.js';
import type { FileKind } from './expand.js';
import { nameOf, readInput } from './inputs.js';

export interface InputFlags extends FormatReadOptions {
  from?: ReadableFormat;
  nodeTable?: string;
}

export interface GraphFile {
  graphs: Agraph[];
  format: ReadableFormat;
}

export const GRAPH_FILES: FileKind = {
  description: 'file with the extension of a graph format',
  accepts: isGraphPath,
  honoursGitignore: true,
};

/**
 * Reads a file's graphs and reports what is wrong with it. Undefined after an error.
 * @param content The file's bytes, if they have been read already.
 */
export async function readGraphs(
  path: string,
  flags: InputFlags,
  content?: Uint8Array,
): Promise<GraphFile | undefined> {
  const file = nameOf(path);
  const input = attempt(file, () => open(path, flags, content));
  if (!input) return undefined;
  const { format, read, isEmpty } = input;
  const graphs = format === 'dot' ? await attemptOnDot({ ...flags, file }, read) : attempt(file, read);
  if (graphs?.length === 0) {
    say('warning', isEmpty ? `${file}: is empty, so it holds no graph` : `${file}: holds no graph`);
  }
  return graphs && { graphs, format };
}

/** Apart from its caller, so that a DOT file's bytes can be freed while its graphs are built. */
function open(
  path: string,
  flags: InputFlags,
  content?: Uint8Array,
): { format: ReadableFormat; read: () => Agraph[]; isEmpty: boolean } {
  const file = nameOf(path);
  const bytes = content ?? readInput(path, flags);
  const format = flags.from ?? detectFormat(bytes, { file, onWarning: show });
  const options: FormatReadOptions = {
    ...flags,
    file,
    translate: flags.translate ?? true,
    onTranslate: (changes) => noteTranslation(file, changes),
    onWarning: show,
    onProgress: progressOf('reading', file),
  };
  const nodeTable = workingOn(flags.nodeTable, () => nodeTableOf(format, options));
  noteGrowth(nodeTable.nodes?.length ?? 0);
  return { format, read: readerOf(format, bytes, { ...options, ...nodeTable }), isEmpty: bytes.length === 0 };
}

function noteTranslation(file: string, changes: string[]): void {
  const message = `${file}: translated for Graphviz: ${changes.join('; ')} (--no-translate leaves values as they are)`;
  printToStderr(`note: ${printable(message)}\n`);
}
