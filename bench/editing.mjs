// One change through editDot, from bytes to bytes, against readDot. Each run is a new process, timed in CPU seconds.
import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA, median, script, table } from './measure.mjs';
import { WORKLOADS } from './workloads.mjs';

const ORDERS = ['exact', 'natural'];
const CHANGES = ['set on a node', 'set on an edge', 'add an edge', 'delete an edge', 'delete a node'];

/** Statements that name many nodes. Changing all of them must take time in proportion to their number. */
const LONG_STATEMENTS = {
  'a, b, c [x=1]': (names) => `${names.join(', ')} [x=1]`,
  '{ a b c }': (names) => `{ ${names.join(' ')} }`,
  'hub -> { a b c }': (names) => `hub -> { ${names.join(' ')} }`,
  'a -> b -> c [x=1]': (names) => `${names.join(' -> ')} [x=1]`,
};
const BULK_CHANGES = ['one value on every node', 'a value each on every node and edge', 'delete every other node'];
const BULK_SIZES = [4_000, 40_000];

function secondsFor(task, file, order) {
  const [node, path] = script('edit-once.mjs');
  return Number(execFileSync(node, [path, task, file, order], { encoding: 'utf8' }));
}

function bulkChanges(order) {
  const row = table(`Seconds for ${BULK_SIZES.join(' / ')} nodes in one statement, ${order} order`, [
    'statement',
    ...BULK_CHANGES,
  ]);
  for (const [shape, statementOf] of Object.entries(LONG_STATEMENTS)) {
    const files = BULK_SIZES.map((size) => {
      const file = join(DATA, `long-statement-${size}.gv`);
      const names = Array.from({ length: size }, (_, i) => `n${i}`);
      writeFileSync(file, `digraph {\n  ${statementOf(names)}\n}\n`);
      return file;
    });
    row([
      shape,
      ...BULK_CHANGES.map((task) => files.map((file) => secondsFor(task, file, order).toFixed(2)).join(' / ')),
    ]);
  }
}

function oneChange(input, runs, order) {
  const row = table(`One change through editDot in the ${order} order, against readDot`, [
    'input',
    'size',
    'readDot',
    ...CHANGES,
  ]);
  for (const kind of Object.keys(WORKLOADS)) {
    const file = input(kind, 1);
    const tasks = ['read', ...CHANGES];
    const rounds = Array.from({ length: runs }, () => tasks.map((task) => secondsFor(task, file, order)));
    const [reading, ...changes] = tasks.map((_, i) => median(rounds.map((round) => round[i])));
    const size = `${(statSync(file).size / 1e6).toFixed(1)} MB`;
    row([kind, size, `${reading.toFixed(2)} s`, ...changes.map((seconds) => `${(seconds / reading).toFixed(1)}x`)]);
  }
}

/** @param input Gives the path of a workload at a scale. */
export function editing(input, runs) {
  for (const order of ORDERS) oneChange(input, runs, order);
  for (const order of ORDERS) bulkChanges(order);
}
