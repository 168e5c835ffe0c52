// Reads the same graph as DOT, JSON and GraphML.
import { join } from 'node:path';
import { agdot, DATA, ratio, runOnce, shown, sideBySide, table } from './measure.mjs';
import { WORKLOADS } from './workloads.mjs';

/** @param input Gives the path of a workload's DOT file. */
export function readingFormats(input, runs) {
  const headings = ['workload', 'DOT', 'JSON', 'GraphML', 'JSON / DOT', 'GraphML / DOT'];
  const row = table('agdot stat on one graph in three formats', headings);
  for (const kind of Object.keys(WORKLOADS)) {
    const source = input(kind, 1);
    const commands = { dot: agdot('stat', source) };
    for (const format of ['json', 'graphml']) {
      const copy = join(DATA, `${kind}-1.${format}`);
      const { problem } = runOnce(agdot('convert', source, '--force', '-o', copy));
      if (problem) throw new Error(`converting ${source} to ${format}: ${problem}`);
      commands[format] = agdot('stat', copy);
    }
    const { dot, json, graphml } = sideBySide(commands, runs);
    row([kind, shown(dot), shown(json), shown(graphml), ratio(json, dot), ratio(graphml, dot)]);
  }
}
