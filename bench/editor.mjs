// The section of bench/run.mjs on the edits that the language server sends. They should take about as long as formatting.
import { readFileSync } from 'node:fs';
import { format } from '../dist/index.js';
import { loadSource } from '../scripts/load-source.mjs';
import { median, table } from './measure.mjs';
import { WORKLOADS } from './workloads.mjs';

function secondsFor(work, runs) {
  const times = Array.from({ length: runs }, () => {
    const before = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  });
  return `${median(times).toFixed(2)} s`;
}

export async function sendingEdits(input, runs) {
  const { smallestEdits } = await loadSource('src/editor/smallest-edits.ts');
  const row = table('CPU time to format in an editor, with every line changed', [
    'input',
    'formatting',
    'finding the edits',
  ]);
  for (const kind of Object.keys(WORKLOADS)) {
    const text = readFileSync(input(kind, 1), 'utf8').replace(/^[ \t]+/gm, '');
    const formatted = format(text);
    row([kind, secondsFor(() => format(text), runs), secondsFor(() => smallestEdits(text, formatted), runs)]);
  }
}
