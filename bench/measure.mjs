// Times whole processes. Peak memory needs GNU time; without it that column is empty.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const PROJECT = here('..');
export const DATA = here('data');
export const BIN = here('../dist/cli/agdot.cjs');
export const script = (name) => [process.execPath, here(name)];
export const agdot = (...args) => [process.execPath, BIN, ...args];

/** The command of any built checkout. Another one has a code cache of its own, or the two would overwrite each other's. */
export function agdotOf(checkout, ...args) {
  const env = checkout === PROJECT ? {} : { XDG_CACHE_HOME: join(DATA, 'other-cache') };
  return Object.assign([process.execPath, join(checkout, 'dist/cli/agdot.cjs'), ...args], { env });
}

mkdirSync(DATA, { recursive: true });
// The command's code cache stays out of the user's own.
process.env.XDG_CACHE_HOME = join(DATA, 'cache');
delete process.env.AGDOT_NO_CACHE;
const REPORT = join(DATA, 'time.txt');
const hasGnuTime = spawnSync('/usr/bin/time', ['-f', '%M', '-o', REPORT, 'timeout', '9', 'true']).status === 0;
/** The exit status of `timeout` when the time is up. */
const TIMED_OUT = 124;

/** One run: `{ seconds, megabytes, status, stderr }`, or `{ problem }`. Its output goes nowhere. */
export function runOnce(command, { limit = 120, accepts = [0], env } = {}) {
  const [program, ...args] = hasGnuTime
    ? ['/usr/bin/time', '-f', '%M', '-o', REPORT, 'timeout', String(limit), ...command]
    : command;
  const options = {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, ...command.env, ...env },
    maxBuffer: 2 ** 30,
  };
  if (!hasGnuTime) options.timeout = limit * 1000;
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, options);
  const seconds = (performance.now() - start) / 1000;
  if (status === TIMED_OUT || error?.code === 'ETIMEDOUT') return { problem: `over ${limit} s` };
  if (!accepts.includes(status)) {
    const cause = /\w*Error\b.{0,50}/.exec(stderr)?.[0] ?? `status ${status}`;
    return { problem: `failed (${cause})` };
  }
  const kibibytes = hasGnuTime ? Number(readFileSync(REPORT, 'utf8').trim().split('\n').at(-1)) : NaN;
  return { seconds, megabytes: (kibibytes * 1024) / 1e6, status, stderr: String(stderr) };
}

/** The medians of each command. They take turns, so that a change in the machine's load falls on all alike. */
export function sideBySide(commands, runs, options) {
  const samples = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let run = 0; run < runs; run++) {
    for (const [name, command] of Object.entries(commands)) {
      if (!samples[name].at(-1)?.problem) samples[name].push(runOnce(command, options));
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, summary(list)]));
}

/** A command is not run again after a problem, so only its last sample can have one. */
function summary(samples) {
  const last = samples.at(-1);
  if (last.problem) return last;
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    megabytes: median(samples.map(({ megabytes }) => megabytes)),
  };
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

export function shown({ problem, seconds, megabytes }) {
  if (problem) return problem;
  const time = `${seconds.toFixed(2)} s`;
  return megabytes ? `${time}, ${Math.round(megabytes)} MB` : time;
}

export function ratio(a, b) {
  return a?.seconds && b?.seconds ? `${(a.seconds / b.seconds).toFixed(2)}x` : '';
}

/** Starts a Markdown table, and returns the function that adds a row. */
export function table(title, headings) {
  const row = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(headings);
  row(headings.map(() => '---'));
  return row;
}
