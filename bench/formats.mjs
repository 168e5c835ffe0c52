// Reads the same graph as DOT, JSON and GraphML.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agdot, DATA, ratio, shown, sideBySide, table } from './measure.mjs';
import { workload, WORKLOADS } from './workloads.mjs';

/** The command that reads each format of one workload. */
function readersOf(kind, scale) {
  const pathAs = (extension) => join(DATA, `formats-${kind}-${scale}.${extension}`);
  writeFileSync(pathAs('gv'), workload(kind, scale));
  for (const extension of ['json', 'graphml']) {
    const [program, ...args] = agdot('convert', pathAs('gv'), '--force', '-o', pathAs(extension));
    execFileSync(program, args);
  }
  return Object.fromEntries(
    ['gv', 'json', 'graphml'].map((extension) => [extension, agdot('stat', pathAs(extension))]),
  );
}

export function readingFormats(scale, runs) {
  const headings = ['workload', 'DOT', 'JSON', 'GraphML', 'JSON / DOT', 'GraphML / DOT'];
  const row = table(`Reading one graph in three formats, at scale ${scale}`, headings);
  for (const kind of Object.keys(WORKLOADS)) {
    const { gv, json, graphml } = sideBySide(readersOf(kind, scale), runs);
    row([kind, shown(gv), shown(json), shown(graphml), ratio(json, gv), ratio(graphml, gv)]);
  }
}
