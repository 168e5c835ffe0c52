// The sections of bench/run.mjs on `stat --overview`, the questions of `agdot select`, and `diff --match label`.
import { agdot, ratio, shown, sideBySide, table } from './measure.mjs';

/** The patterns fit each workload, whether it is generated here or given with --files. */
const QUESTIONS = {
  edges: [
    ['--downstream', '?1', '--upstream', '?2', '--shortest'],
    ['--where', 'label=*7'],
    ['--group', String.raw`(\d\d)$`, '--collapse', '*'],
  ],
  attributes: [
    ['--downstream', '*_2', '--upstream', '*_3', '--shortest'],
    ['--where', 'fillcolor=#[0-3]*'],
    ['--where', 'shape=box'],
    ['--where-edge', 'weight=1'],
    ['--where-edge', 'weight!=1'],
    ['--group', String.raw`(\w+_\d+)/`],
    ['--group', String.raw`(\w+_\d+)/`, '--collapse', '*'],
  ],
  clusters: [
    ['--downstream', '?1_1', '--upstream', '?1_2', '--shortest'],
    ['--where', 'label=* 7'],
    ['--group', String.raw`^(\w\d+)_`, '--collapse', '*'],
  ],
};

/** @param input Gives the path of a workload at a scale. */
export function questioning(input, scale, runs) {
  const row = table(`Questions, scale ${scale}`, [
    'input',
    'command',
    'agdot stat',
    'the command',
    'time against stat',
  ]);
  for (const [kind, questions] of Object.entries(QUESTIONS)) {
    const file = input(kind, scale);
    const asked = [['stat', '--overview'], ...questions.map((flags) => ['select', ...flags])];
    const commands = Object.fromEntries(asked.map((words) => [words.join(' '), agdot(...words, file)]));
    const { stat, ...results } = sideBySide({ stat: agdot('stat', file), ...commands }, runs);
    for (const [command, result] of Object.entries(results)) {
      row([kind, `\`${command}\``, shown(stat), shown(result), ratio(result, stat)]);
    }
  }
}

/** A file against itself is the hardest case for the ratio, since plain `diff` then has nothing to print. */
export function matchingByLabel(input, scale, runs) {
  const row = table(`Comparing a file with itself, scale ${scale}`, [
    'input',
    'agdot diff',
    '--match label',
    'against it',
  ]);
  for (const kind of Object.keys(QUESTIONS)) {
    const file = input(kind, scale);
    const commands = { byName: agdot('diff', file, file), byLabel: agdot('diff', file, file, '--match', 'label') };
    const { byName, byLabel } = sideBySide(commands, runs, { limit: 300 });
    row([kind, shown(byName), shown(byLabel), ratio(byLabel, byName)]);
  }
}
