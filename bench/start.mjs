// The sections of bench/run.mjs on small files, where start-up is most of the time.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundleSize } from '../scripts/bundle-size.mjs';
import { agdot, agdotOf, DATA, PROJECT, ratio, runOnce, shown, sideBySide, table } from './measure.mjs';
import { seededRandom } from './random.mjs';

const TEN_LINES = `digraph {\n${'a -> b [color=red]\n'.repeat(8)}}\n`;
const EDITORCONFIG = 'root = true\n\n[*]\nindent_style = space\nindent_size = 2\n';
const SMALL_FILES = 1000;

/** A new folder with these files. It has no settings but those among them. */
function folderWith(name, files) {
  const folder = join(DATA, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, '.git'), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** The file that Node imports for `agdot`. */
function entryOf(checkout) {
  const args = ['--input-type=module', '-e', `process.stdout.write(import.meta.resolve('agdot'))`];
  return execFileSync(process.execPath, args, { cwd: checkout, encoding: 'utf8' });
}

/** Each job has a `floor`, which is what Node takes to do nothing, and gives the `command` for a built checkout. */
function startUpJobs() {
  const plain = folderWith('ten-lines', { 'a.gv': TEN_LINES, 'empty.mjs': '' });
  const styled = folderWith('ten-lines-styled', { 'a.gv': TEN_LINES, '.editorconfig': EDITORCONFIG });
  const onTenLines = (name, folder, env) => ({
    floor: [process.execPath, '-e', '0'],
    command: (checkout) => agdotOf(checkout, name, join(folder, 'a.gv')),
    env,
  });
  let modules = 0;
  const firstRead = (checkout) => {
    modules++;
    const path = join(plain, `read-${modules}.mjs`);
    writeFileSync(path, `import { readDot } from '${entryOf(checkout)}';\nreadDot(${JSON.stringify(TEN_LINES)});\n`);
    return [process.execPath, path];
  };
  return {
    '`agdot fmt` on ten lines': onTenLines('fmt', plain),
    'the same, with an .editorconfig': onTenLines('fmt', styled),
    'the same, with neither that nor the code cache': onTenLines('fmt', plain, { AGDOT_NO_CACHE: '1' }),
    '`agdot lint` on ten lines': onTenLines('lint', plain),
    '`agdot stat` on ten lines': onTenLines('stat', plain),
    'import and a first `readDot`': { floor: [process.execPath, join(plain, 'empty.mjs')], command: firstRead },
  };
}

/** @param other Another built checkout to compare with, if any. */
export async function starting(runs, other) {
  const checkouts = other ? [PROJECT, resolve(other)] : [PROJECT];
  const row = table('Start-up, over that of Node', ['job', 'agdot', ...(other ? [other, 'against it'] : [])]);
  const addRow = (job, figures, unit) => {
    const cells = figures.map((figure) => `${Math.round(figure)} ${unit}`);
    if (other) cells.push(`${(figures[0] / figures[1]).toFixed(2)}x`);
    row([job, ...cells]);
  };
  for (const [job, { floor, command, env }] of Object.entries(startUpJobs())) {
    const [node, ...results] = Object.values(sideBySide([floor, ...checkouts.map(command)], runs * 10, { env }));
    const failure = results.find(({ problem }) => problem);
    if (failure) throw new Error(`${job}: ${failure.problem}`);
    addRow(
      job,
      results.map(({ seconds }) => (seconds - node.seconds) * 1000),
      'ms',
    );
  }
  const sizes = await Promise.all(checkouts.map(bundleSize));
  addRow(
    'a browser bundle of `readDot` and `writeDot`, minified and gzipped',
    sizes.map((bytes) => bytes / 1000),
    'KB',
  );
}

/** A formatted diagram of some 30 lines, in which the linter finds nothing. */
function smallDiagram(random) {
  const lines = ['digraph services {', '  // Who calls whom', '  rankdir=LR;', '  node [shape=box, style=rounded];'];
  lines.push('  subgraph cluster_core {', '    label="Core";');
  for (let i = 0; i < 10; i++) lines.push(`    s${i} [label="Service ${random(100)}", color=gray${random(80)}];`);
  lines.push('  }');
  for (let i = 0; i < 15; i++)
    lines.push(`  s${i % 10} -> s${(i + 1 + Math.floor(i / 10)) % 10} [label="call ${random(100)}"];`);
  return `${lines.join('\n')}\n}\n`;
}

/** @param other Another built checkout to compare with, if any. */
export function manyFiles(runs, hasNop, other) {
  const random = seededRandom(17);
  const files = Array.from({ length: SMALL_FILES }, (_, i) => [`${i}.gv`, smallDiagram(random)]);
  const folder = folderWith('small-files', { ...Object.fromEntries(files), '.editorconfig': EDITORCONFIG });
  const commands = { 'agdot fmt --check': agdot('fmt', '--check', folder), 'agdot lint': agdot('lint', folder) };
  const otherLint = `agdot lint of ${other}`;
  if (other) commands[otherLint] = agdotOf(other, 'lint', folder);
  // The first run of each fills the code cache.
  for (const command of Object.values(commands)) runOnce(command);
  const loop = 'a loop of nop';
  if (hasNop) commands[loop] = ['sh', '-c', 'for file in "$0"/*.gv; do nop "$file"; done', folder];
  const results = sideBySide(commands, runs);
  const row = table('1,000 small files, with an .editorconfig', ['command', 'time', 'against the loop']);
  for (const [name, result] of Object.entries(results)) row([name, shown(result), ratio(result, results[loop])]);
  if (other) console.log(`\nagdot lint against that of ${other}: ${ratio(results['agdot lint'], results[otherLint])}`);
}
