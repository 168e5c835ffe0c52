// One change through editDot, from bytes to bytes, against readDot. Each run is a new process, timed in CPU seconds.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { median, script, table } from './measure.mjs';
import { WORKLOADS } from './workloads.mjs';

const CHANGES = ['set on a node', 'set on an edge', 'add an edge', 'delete an edge', 'delete a node'];

function secondsFor(task, file) {
  const [node, path] = script('edit-once.mjs');
  return Number(execFileSync(node, [path, task, file], { encoding: 'utf8' }));
}

/** @param input Gives the path of a workload at a scale. */
export function editing(input, runs) {
  const row = table('One change through editDot, against readDot', ['input', 'size', 'readDot', ...CHANGES]);
  for (const kind of Object.keys(WORKLOADS)) {
    const file = input(kind, 1);
    const tasks = ['read', ...CHANGES];
    const rounds = Array.from({ length: runs }, () => tasks.map((task) => secondsFor(task, file)));
    const [reading, ...changes] = tasks.map((_, i) => median(rounds.map((round) => round[i])));
    const size = `${(statSync(file).size / 1e6).toFixed(1)} MB`;
    row([kind, size, `${reading.toFixed(2)} s`, ...changes.map((seconds) => `${(seconds / reading).toFixed(1)}x`)]);
  }
}
