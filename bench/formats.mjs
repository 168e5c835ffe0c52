// Reads the same graph as DOT, JSON, GraphML and CSV, which has only the edges.
import { join } from 'node:path';
import { agdot, DATA, ratio, runOnce, shown, sideBySide, table } from './measure.mjs';
import { WORKLOADS } from './workloads.mjs';

/** @param input Gives the path of a workload's DOT file. */
export function readingFormats(input, runs) {
  const headings = ['workload', 'DOT', 'JSON', 'GraphML', 'CSV', 'JSON / DOT', 'GraphML / DOT', 'CSV / DOT'];
  const row = table('agdot stat on one graph in four formats', headings);
  for (const kind of Object.keys(WORKLOADS)) {
    const source = input(kind, 1);
    const commands = { dot: agdot('stat', source) };
    for (const format of ['json', 'graphml', 'csv']) {
      const copy = join(DATA, `${kind}-1.${format}`);
      const { problem } = runOnce(agdot('convert', source, '--force', '-o', copy));
      if (problem) throw new Error(`converting ${source} to ${format}: ${problem}`);
      commands[format] = agdot('stat', copy);
    }
    const { dot, json, graphml, csv } = sideBySide(commands, runs);
    const others = [json, graphml, csv];
    row([kind, shown(dot), ...others.map((time) => shown(time)), ...others.map((time) => ratio(time, dot))]);
  }
}
