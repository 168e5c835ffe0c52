import { streamDotFile } from '../../../writer/write.js';
import type { Agraph } from '../../../graph/graph.js';
import { type Producer, replaceFile } from '../../../node/files/write-file.js';
import { refusal } from '../../../text/dot-error.js';
import type { Limits } from '../../../text/limits.js';
import { attempt } from '../../attempt.js';
import { readGraphs } from '../../input/graph-inputs.js';
import { nameOf, orStdin, STDIN_PATH } from '../../input/inputs.js';
import { print } from '../../output/terminal.js';

export interface CanonFlags extends Limits {
  output?: string;
}

export function canon(paths: string[], flags: CanonFlags): void {
  const { output = STDIN_PATH } = flags;
  const read = (path: string): Agraph[] | undefined => readGraphs(path, { ...flags, from: 'dot' })?.graphs;
  const canonical =
    (graphs: Agraph[]): Producer =>
    (write) => {
      for (const graph of graphs) streamDotFile(graph, write, flags);
    };
  if (output === STDIN_PATH) {
    for (const path of orStdin(paths)) attempt(nameOf(path), () => canonical(read(path) ?? [])(print));
    return;
  }
  // The output may be one of the inputs, so it is replaced only when all of them have been read.
  const inputs = orStdin(paths).map(read);
  if (!inputs.every((graphs) => graphs !== undefined)) return;
  attempt(output, () => {
    if (inputs.flat().length === 0)
      throw refusal('invalid-format', 'there is no graph to write, so the file is left as it is');
    replaceFile(output, canonical(inputs.flat()));
  });
}
