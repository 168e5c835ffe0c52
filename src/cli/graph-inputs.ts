import { readDot } from '../dot/read.js';
import type { Agraph } from '../graph/graph.js';
import type { Limits } from '../text/limits.js';
import { attempt } from './attempt.js';
import { nameOf, readInput } from './inputs.js';
import { say, show } from './terminal.js';

/** Reads a file's graphs and reports what is wrong with it. Undefined after an error. */
export function readGraphs(path: string, limits: Limits): Agraph[] | undefined {
  const file = nameOf(path);
  return attempt(file, () => {
    const bytes = readInput(path, limits);
    const graphs = readDot(bytes, { ...limits, file, onWarning: show });
    if (graphs.length === 0) say('warning', `${file}: ${bytes.length === 0 ? 'is empty, so it ' : ''}holds no graph`);
    return graphs;
  });
}
