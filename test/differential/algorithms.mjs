// Runs seeded random graphs through agdot and through Graphviz's tred, acyclic, unflatten, sccmap and ccomps.
//   node test/differential/algorithms.mjs [GRAPHS] [FIRST_SEED]
// Needs a build, and those programs: Debian's graphviz.
import { spawnSync } from 'node:child_process';
import { graphviz_acyclic, graphviz_tred, graphviz_unflatten, readDot } from 'agdot';
import { components, findCycle, select, stronglyConnected } from 'agdot/algorithms';
import { seededRandom } from '../../bench/random.mjs';

const [count = 300, firstSeed = 1] = process.argv.slice(2).map(Number);
const FAILURES_SHOWN = 5;

/** Nodes in a shuffled order, with loops and parallel edges. Each edge has an `id`, to tell parallel ones apart. */
function randomGraph(random, { isAcyclic = false, mayBeUndirected = false }) {
  const size = 1 + random(random(5) === 0 ? 80 : 10);
  const isDirected = !mayBeUndirected || random(2) === 0;
  const names = [];
  for (let i = 0; i < size; i++) names.splice(random(i + 1), 0, `n${i}`);
  const edges = Array.from({ length: random(size * (1 + random(3)) + 1) }, (_, id) => {
    const ends = [random(size), random(size)];
    if (isAcyclic) ends.sort((a, b) => a - b);
    const extra = [', key=k', ', minlen=4', ', tailport=n, headport=s'][random(15)] ?? '';
    return `n${ends[0]} ${isDirected ? '->' : '--'} n${ends[1]} [id=${id}${extra}]`;
  });
  const kind = `${random(4) === 0 ? 'strict ' : ''}${isDirected ? 'digraph' : 'graph'}`;
  return `${kind} G { ${[...names, ...edges].join('; ')} }`;
}

/** Some of these programs tell what they found by their exit status. */
function run(command, input) {
  const [program, ...args] = command.split(' ');
  const { error, signal, status, stdout, stderr } = spawnSync(program, args, { input, encoding: 'utf8' });
  if (error || signal) throw new Error(`${program} did not run: ${error?.message ?? signal}`);
  return { graphs: readDot(stdout), status, stderr };
}

function edgesOf(graph) {
  const values = (edge) => [...edge.attributes()].filter(([, value]) => value !== '').join(' ');
  return [...graph.edges()].map((edge) => `${edge.tail.name} ${edge.head.name} ${values(edge)}`).sort();
}

function groupsOf(groups) {
  const namesOf = (nodes) => [...nodes].map((node) => node.name).sort();
  return groups.map((nodes) => namesOf(nodes).join(' ')).sort();
}

/** Each check gets a graph and its text, and returns our answer and theirs. */
const CHECKS = {
  tred: {
    compare(graph, text) {
      graphviz_tred(graph);
      return [edgesOf(graph), edgesOf(run('tred', text).graphs[0])];
    },
  },
  'tred, against select': {
    isAcyclic: true,
    compare: (graph, text) => [edgesOf(select(graph, { reduce: true })), edgesOf(run('tred', text).graphs[0])],
  },
  acyclic: {
    compare(graph, text) {
      const reversed = { value: 0 };
      const hadCycle = graphviz_acyclic(graph, {}, reversed);
      const { graphs, status, stderr } = run('acyclic -v', text);
      const theirCount = Number(/(\d+) reversed/.exec(stderr)?.[1] ?? 0);
      return [
        [hadCycle, reversed.value, edgesOf(graph)],
        [status === 1, theirCount, edgesOf(graphs[0])],
      ];
    },
  },
  'acyclic, against findCycle': {
    compare(graph, text) {
      // To acyclic, a loop is no cycle.
      const hasLoop = [...graph.edges()].some(({ tail, head }) => tail === head);
      return [findCycle(graph) !== null, hasLoop || run('acyclic -n', text).status === 1];
    },
  },
  unflatten: {
    mayBeUndirected: true,
    compare(graph, text, random) {
      const options = { MaxMinlen: random(4), ChainLimit: random(4), Do_fans: random(2) };
      graphviz_unflatten(graph, options);
      const flags = `-l${options.MaxMinlen} -c${options.ChainLimit}${options.Do_fans ? ' -f' : ''}`;
      return [edgesOf(graph), edgesOf(run(`unflatten ${flags}`, text).graphs[0])];
    },
  },
  sccmap: {
    compare(graph, text) {
      // The last graph is the map of the others.
      const theirs = run('sccmap -d', text).graphs.slice(0, -1);
      return [groupsOf(stronglyConnected(graph)), groupsOf(theirs.map((part) => part.nodes()))];
    },
  },
  ccomps: {
    mayBeUndirected: true,
    compare(graph, text) {
      const theirs = run('ccomps -x', text).graphs;
      return [groupsOf(components(graph)), groupsOf(theirs.map((part) => part.nodes()))];
    },
  },
};

let failed = 0;
for (const [name, check] of Object.entries(CHECKS)) {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = seededRandom(seed);
    const text = randomGraph(random, check);
    const [ours, theirs] = check.compare(readDot(text)[0], text, random).map((answer) => JSON.stringify(answer));
    if (ours === theirs) continue;
    failed++;
    if (failed <= FAILURES_SHOWN) console.log(`${name}, seed ${seed}: ${text}\n  C:     ${theirs}\n  agdot: ${ours}`);
  }
}
console.log(`differential algorithms: ${Object.keys(CHECKS).length * count - failed} passed, ${failed} failed`);
if (failed > 0) process.exitCode = 1;
