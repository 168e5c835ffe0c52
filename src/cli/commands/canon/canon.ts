import type { Agraph } from '../../../graph/graph.js';
import { type Producer, replaceFile, type Write } from '../../../node/files/write-file.js';
import { refusal } from '../../../text/dot-error.js';
import type { Limits } from '../../../text/limits.js';
import { streamDotFile } from '../../../writer/write.js';
import { attempt } from '../../attempt.js';
import { readGraphs } from '../../input/graph-inputs.js';
import { nameOf, orStdin } from '../../input/inputs.js';
import { withWriteProgress } from '../../output/progress.js';
import { print, STDOUT_PATH } from '../../output/terminal.js';

export interface CanonFlags extends Limits {
  output?: string;
}

export async function canon(paths: string[], flags: CanonFlags): Promise<void> {
  const { output = STDOUT_PATH } = flags;
  if (output !== STDOUT_PATH) return saveAll(orStdin(paths), output, flags);
  for (const path of orStdin(paths)) await printFile(path, flags);
}

async function printFile(path: string, limits: Limits): Promise<void> {
  const graphs = await readDotFile(path, limits);
  attempt(nameOf(path), () => writeGraphs(graphs ?? [], print, limits));
}

/** The output may be one of the inputs, so it is replaced only when all of them have been read. */
async function saveAll(paths: string[], output: string, limits: Limits): Promise<void> {
  const graphsByFile: (Agraph[] | undefined)[] = [];
  for (const path of paths) graphsByFile.push(await readDotFile(path, limits));
  if (!graphsByFile.every((graphs) => graphs !== undefined)) return;
  const graphs = graphsByFile.flat();
  attempt(output, () => {
    if (graphs.length === 0) {
      throw refusal('invalid-format', 'there is no graph to write, so the file is left as it is');
    }
    const produce: Producer = (write) => writeGraphs(graphs, write, limits);
    replaceFile(output, withWriteProgress(produce, output));
  });
}

async function readDotFile(path: string, limits: Limits): Promise<Agraph[] | undefined> {
  return (await readGraphs(path, { ...limits, from: 'dot' }))?.graphs;
}

function writeGraphs(graphs: Agraph[], write: Write, limits: Limits): void {
  for (const graph of graphs) streamDotFile(graph, write, limits);
}
