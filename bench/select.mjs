// The section of bench/run.mjs on `agdot select`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { agdot, DATA, ratio, shown, sideBySide, table } from './measure.mjs';
import { seededRandom } from './random.mjs';

/** A node of each workload, whether it is generated here or given with --files. */
const CENTRES = { edges: '?1', attributes: '*_1', clusters: '?1_1' };

/** 10,000 nodes and 100,000 edges, each of which leads to a higher number. */
function acyclicGraph() {
  const nodes = 10_000;
  const random = seededRandom(13);
  const lines = Array.from({ length: nodes }, (_, i) => `  n${i};`);
  for (let i = 0; i < nodes * 10; i++) {
    const tail = random(nodes - 1);
    lines.push(`  n${tail} -> n${tail + 1 + random(nodes - 1 - tail)};`);
  }
  return `digraph {\n${lines.join('\n')}\n}\n`;
}

/** @param input Gives the path of a workload at a scale. */
export function selecting(input, runs) {
  const row = table('Selecting', ['input', 'flags', 'agdot stat', 'agdot select', 'time against stat']);
  const measure = (name, file, flags) => {
    const { stat, select } = sideBySide({ stat: agdot('stat', file), select: agdot('select', file, ...flags) }, runs);
    row([name, `\`${flags.join(' ')}\``, shown(stat), shown(select), ratio(select, stat)]);
  };
  for (const [kind, centre] of Object.entries(CENTRES)) {
    measure(`${kind}, scale 10`, input(kind, 10), ['--around', centre, '--depth', '2']);
  }
  const file = join(DATA, 'acyclic.gv');
  writeFileSync(file, acyclicGraph());
  measure('10,000 nodes and 100,000 edges, no cycle', file, ['--reduce']);
}
