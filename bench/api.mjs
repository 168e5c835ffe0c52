// Building and walking a graph through each library's API. Each run is a new process, timed in CPU seconds.
import { execFileSync } from 'node:child_process';
import { median, script, table } from './measure.mjs';

const STEPS = {
  build: 'build',
  weights: "each edge's weight",
  outEdges: "each node's out-edges",
  neighbors: "each node's neighbours",
};

function runWith(library) {
  const [node, path] = script('api-with.mjs');
  return JSON.parse(execFileSync(node, [path, library], { encoding: 'utf8' }));
}

/** @param peers The names of the libraries to measure beside agdot. */
export function buildingAndWalking(peers, runs) {
  const libraries = ['agdot', ...peers];
  const row = table('100,000 nodes and a million edges through the API', [
    'library',
    ...Object.values(STEPS),
    'memory',
  ]);
  const rounds = Array.from({ length: runs }, () => libraries.map(runWith));
  const [[ours]] = rounds;
  for (const [i, library] of libraries.entries()) {
    const results = rounds.map((round) => round[i]);
    const cells = Object.keys(STEPS).map((step) => {
      const first = results[0].steps[step];
      if (!first) return 'has none';
      if (first.seen !== ours.steps[step].seen) throw new Error(`${library} and agdot disagree on ${step}`);
      return `${median(results.map(({ steps }) => steps[step].seconds)).toFixed(2)} s`;
    });
    row([library, ...cells, `${Math.round(median(results.map(({ megabytes }) => megabytes)))} MB`]);
  }
}
