import { detectFormat } from '../formats/detect.js';
import type { ReadableFormat } from '../formats/names.js';
import type { FormatReadOptions } from '../formats/options.js';
import { readAs } from '../formats/table.js';
import type { Agraph } from '../graph/graph.js';
import { attempt } from './attempt.js';
import { nameOf, readInput } from './inputs.js';
import { say, show } from './terminal.js';

export interface InputFlags extends FormatReadOptions {
  from?: ReadableFormat;
}

export interface GraphFile {
  graphs: Agraph[];
  format: ReadableFormat;
}

/** Reads a file's graphs and reports what is wrong with it. Undefined after an error. */
export function readGraphs(path: string, flags: InputFlags): GraphFile | undefined {
  const file = nameOf(path);
  return attempt(file, () => {
    const bytes = readInput(path, flags);
    const format = flags.from ?? detectFormat(bytes, file);
    const graphs = readAs(format, bytes, { ...flags, file, onWarning: show });
    if (graphs.length === 0) say('warning', `${file}: ${bytes.length === 0 ? 'is empty, so it ' : ''}holds no graph`);
    return { graphs, format };
  });
}
