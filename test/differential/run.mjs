// Runs seeded random sequences of calls on agdot and on the C libcgraph, and compares every answer.
//   node test/differential/run.mjs [SEQUENCES] [FIRST_SEED]
// Needs a build, a C compiler, pkg-config, libgraphviz-dev and graphviz.
// docs/porting.md lists what is left out, and why.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as ag from 'agdot';
import { seededRandom } from '../../bench/random.mjs';
import { createCalls, handle, spelled } from './calls.mjs';

const [sequences = 2500, firstSeed = 1] = process.argv.slice(2).map(Number);
const CALLS_PER_SEQUENCE = 120;
const FAILURES_SHOWN = 5;
const KINDS = [ag.Agdirected, ag.Agundirected, ag.Agstrictdirected, ag.Agstrictundirected];

/** Chooses the next call: its name and its arguments. An undefined argument means that there is nothing to pick. */
function chooseCall(root, pushed, random) {
  const pick = (items) => items[random(items.length || 1)];
  const all = (g) => [g, ...[...g.subgraphs()].flatMap(all)];
  const graphs = all(root);
  const g = random(3) === 0 ? root : pick(graphs);
  const nodes = [...root.nodes()];
  const edges = [...root.edges()];
  const [t, h, e] = [pick(nodes), pick(nodes), pick(edges)];
  const kind = random(3);
  const [object, other] = [0, 1].map(() => pick([graphs, nodes, edges][kind]));
  const create = Number(random(4) > 0);
  const attribute = pick(['color', 'label', 'Z', 'w']);
  const value = () => pick(['', 'x', 'y', 'red']);
  const key = pick([null, null, null, 'k1', 'k2']);
  const record = pick(['r1', 'r2']);
  // A call that is listed several times is chosen more often.
  return pick([
    ...Array(4).fill(['node', g, create && random(8) === 0 ? null : pick([...'abcdefg']), create]),
    ...Array(6).fill(t ? edgeCall(g, t, h, key, create) : ['edge', t]),
    ...Array(2).fill(['subg', g, create && random(4) === 0 ? null : pick([...'stu']), create]),
    ...Array(3).fill(['attr', g, kind, attribute, random(4) === 0 ? null : value()]),
    ['subnode', g, t, create],
    ['subedge', g, e, create],
    ['delnode', g, t],
    ['deledge', g, e],
    ['close', g === root || random(2) ? undefined : g],
    ['contains', g, tagged(kind === ag.AGRAPH ? t : object)],
    ['get', tagged(object), attribute],
    ['set', tagged(object), attribute, value()],
    ['safeset', tagged(object), attribute, value(), value()],
    ['copyattr', tagged(object), tagged(other !== object && ag.agnxtattr(root, kind) ? other : undefined)],
    ['bindrec', tagged(object), record, random(2)],
    ['delrec', tagged(object), record],
    // C survives popping only the top of the stack, and the same callbacks are not pushed twice.
    pushed.length === 2 || (pushed.length > 0 && random(2)) ? ['pop', g, pushed.at(-1)] : ['push', g, pushed.length],
    ['dump', g],
  ]);
}

function edgeCall(g, t, h, key, create) {
  const root = ag.agroot(g);
  const mayFind = !create || key !== null || ag.agisstrict(g);
  const outsider = [t, h].find((end) => !ag.agcontains(g, end));
  // C crashes when it finds an edge in the root for a subgraph that lacks one of its ends.
  if (create && mayFind && outsider && ag.agedge(root, t, h, key, 0)) return ['subnode', g, outsider, 1];
  // Among parallel edges, C finds whichever is at the top of a splay tree.
  const hasParallels = (from, to) => [...root.outEdges(from)].filter(({ head }) => head === to).length > 1;
  if (mayFind && key === null && (hasParallels(t, h) || hasParallels(h, t))) return ['linked', g, t, h];
  return ['edge', g, t, h, key, create];
}

/** Marks an argument that may be of any kind, which the driver must then be told. */
function tagged(object) {
  return object && { object };
}

function spellArgument(argument) {
  if (typeof argument === 'number') return argument;
  if (argument === null || typeof argument === 'string') return spelled(argument);
  return argument.object ? handle(argument.object) : ag.AGSEQ(argument);
}

function runOnAgdot(seed) {
  const random = seededRandom(seed);
  const kind = random(4);
  const noLoop = Number(kind >= 2 && random(4) === 0);
  const root = ag.agopen('G', { ...KINDS[kind], no_loop: noLoop });
  const lines = [`open ${kind} ${noLoop}`];
  const answers = [`0:0 ${Number(ag.agissimple(root))}`];
  const events = [];
  const pushed = [];
  const calls = createCalls(events);
  while (lines.length <= CALLS_PER_SEQUENCE) {
    const [name, ...args] = lines.length === CALLS_PER_SEQUENCE ? ['dump', root] : chooseCall(root, pushed, random);
    if (args.includes(undefined)) continue;
    if (name === 'push') pushed.push(args[1]);
    if (name === 'pop') pushed.pop();
    lines.push([name, ...args.map(spellArgument)].join(' '));
    const answer = calls[name](...args.map((argument) => argument?.object ?? argument));
    answers.push([events.splice(0), answer].flat().join(' '));
  }
  return { lines, answers };
}

function compileDriver(folder) {
  const flags = execFileSync('pkg-config', ['--cflags', '--libs', 'libcgraph'], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  const driver = join(folder, 'driver');
  execFileSync('cc', [fileURLToPath(new URL('driver.c', import.meta.url)), '-o', driver, ...flags], {
    stdio: 'inherit',
  });
  return driver;
}

const folder = mkdtempSync(join(tmpdir(), 'agdot-differential-'));
let failed = 0;
try {
  const driver = compileDriver(folder);
  for (let seed = firstSeed; seed < firstSeed + sequences; seed++) {
    const { lines, answers } = runOnAgdot(seed);
    const { stdout, stderr } = spawnSync(driver, { input: `${lines.join('\n')}\n`, encoding: 'utf8' });
    const expected = stdout.split('\n').map((line) => line.trim());
    const at = answers.findIndex((answer, i) => answer !== expected[i]);
    if (at < 0) continue;
    failed++;
    if (failed > FAILURES_SHOWN) continue;
    console.log(`seed ${seed}, after: ${lines.slice(0, at).join('; ')}`);
    console.log(`  call:  ${lines[at]}\n  C:     ${expected[at]} ${stderr}\n  agdot: ${answers[at]}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(`differential: ${sequences - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;

await import('./algorithms.mjs');
