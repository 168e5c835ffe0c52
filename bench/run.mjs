// npm run bench [-- SECTION... --runs N]. Prints Markdown tables.
// With --against DIR, the sections `start`, `files` and `stat` compare with another built checkout.
// With --scale N, the sections `questions` and `match` use inputs of that scale in place of 10.
import { spawnSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildingAndWalking } from './api.mjs';
import { manyDocuments } from './documents.mjs';
import { readingFormats } from './formats.mjs';
import { editing } from './editing.mjs';
import { agdot, agdotOf, DATA, ratio, runOnce, script, shown, sideBySide, table } from './measure.mjs';
import { matchingByLabel, questioning } from './questions.mjs';
import { selecting } from './select.mjs';
import { manyFiles, starting } from './start.mjs';
import { millionEdges, workload, WORKLOADS } from './workloads.mjs';

const { values, positionals } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    scale: { type: 'string', default: '10' },
    files: { type: 'string' },
    against: { type: 'string' },
  },
  allowPositionals: true,
});
const runs = Number(values.runs);
const written = new Set();

/** With --files DIR, the inputs are DIR/1/KIND.gv and DIR/10/KIND.gv in place of generated ones. */
function input(kind, scale) {
  if (values.files) return join(values.files, String(scale), `${kind}.gv`);
  const path = join(DATA, `${kind}-${scale}.gv`);
  if (!written.has(path)) writeFileSync(path, workload(kind, scale));
  written.add(path);
  return path;
}

function hasPackage(name) {
  try {
    import.meta.resolve(name);
    return true;
  } catch {
    return false;
  }
}

function hasProgram(name) {
  return !spawnSync(name, ['-?']).error;
}

/** Those of `peers` that are installed. It prints a line for each of the others. */
function installed(peers, isInstalled) {
  const found = peers.filter(isInstalled);
  for (const peer of peers) {
    if (!found.includes(peer)) console.log(`\nSkipped ${peer}: it is not installed.`);
  }
  return found;
}

function againstC(title, command, peer) {
  const hasPeer = installed([peer], hasProgram).length > 0;
  const row = table(title, ['input', 'size', `agdot ${command}`, peer, 'time against it', 'memory over size']);
  for (const kind of Object.keys(WORKLOADS)) {
    const file = input(kind, 10);
    const size = statSync(file).size / 1e6;
    const commands = { ours: agdot(command, file) };
    if (hasPeer) commands.theirs = [peer, file];
    const { ours, theirs } = sideBySide(commands, runs);
    const memory = ours.megabytes ? `${(ours.megabytes / size).toFixed(1)}x` : '';
    row([kind, `${size.toFixed(0)} MB`, shown(ours), theirs ? shown(theirs) : '', ratio(ours, theirs), memory]);
  }
}

const SECTIONS = {
  read: () => againstC('Reading, scale 10', 'stat', 'gc'),
  write: () => againstC('Reading and writing, scale 10', 'canon', 'nop'),

  edit: () => editing(input, runs),

  api: () => buildingAndWalking(installed(['graphology', 'ts-graphviz'], hasPackage), runs),

  libraries() {
    const peers = installed(['dotparser', 'ts-graphviz', '@hpcc-js/wasm-graphviz'], hasPackage);
    const row = table('Libraries, scale 1', ['input', 'readDot', ...peers]);
    for (const kind of Object.keys(WORKLOADS)) {
      const commands = ['agdot', ...peers].map((name) => [name, [...script('read-with.mjs'), name, input(kind, 1)]]);
      const results = sideBySide(Object.fromEntries(commands), runs, { limit: 60 });
      const cell = (result) => result.problem ?? `${shown(result)} (${ratio(result, results.agdot)})`;
      row([kind, shown(results.agdot), ...peers.map((peer) => cell(results[peer]))]);
    }
  },

  tools() {
    const row = table('Formatting and linting', [
      'input',
      'stat, scale 1',
      'fmt',
      'lint',
      'fmt, scale 10',
      'lint, scale 10',
    ]);
    for (const kind of Object.keys(WORKLOADS)) {
      const commands = ['stat', 'fmt', 'lint'].map((command) => [command, agdot(command, input(kind, 1))]);
      const { stat, fmt, lint } = sideBySide(Object.fromEntries(commands), runs);
      const large = ['fmt', 'lint'].map((command) => shown(runOnce(agdot(command, input(kind, 10)))));
      row([kind, shown(stat), ratio(fmt, stat), ratio(lint, stat), ...large]);
    }
  },

  stat() {
    const other = values.against;
    const row = table('agdot stat, scale 1', ['input', 'agdot', ...(other ? [other, 'against it'] : [])]);
    for (const kind of Object.keys(WORKLOADS)) {
      const commands = { ours: agdot('stat', input(kind, 1)) };
      if (other) commands.theirs = agdotOf(other, 'stat', input(kind, 1));
      const { ours, theirs } = sideBySide(commands, runs);
      row([kind, shown(ours), ...(other ? [shown(theirs), ratio(ours, theirs)] : [])]);
    }
  },

  select: () => selecting(input, runs),

  questions: () => questioning(input, Number(values.scale), runs),

  match: () => matchingByLabel(input, Number(values.scale), runs),

  page: async () => (await import('./page.mjs')).exploring(runs),

  exchange: () => readingFormats(input, runs),

  documents: () => manyDocuments(runs),

  editor: async () => (await import('./editor.mjs')).sendingEdits(input, runs),

  start: () => starting(runs, values.against),

  files: () => manyFiles(runs, installed(['nop'], hasProgram).length > 0, values.against),

  formats() {
    const files = Object.fromEntries(
      ['dot', 'gsf', 'vf-binary'].map((format) => [format, join(DATA, `million.${format}`)]),
    );
    writeFileSync(files.dot, millionEdges());
    for (const to of ['gsf', 'vf-binary']) runOnce(agdot('convert', files.dot, '--to', to, '--force', '-o', files[to]));
    const commands = Object.entries(files).map(([format, file]) => [format, agdot('stat', '--from', format, file)]);
    const results = sideBySide(Object.fromEntries(commands), runs);
    const row = table('agdot stat on a million edges', Object.keys(results));
    row(Object.values(results).map(shown));
  },
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`there is no section ${unknown}; there are ${Object.keys(SECTIONS).join(', ')}`);
const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${cpus().length} x ${cpus()[0].model}, ${memory}, Node ${process.version}; median of ${runs} runs`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) await SECTIONS[name]();
