// Runs the built-in Graphviz in a worker, so that the command can show that it is working.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { RenderResult } from '@viz-js/viz';
import type { Runner } from '../../../draw/built-in.js';

/** Where `require` finds `@viz-js/viz`, which the build fills in. */
declare const AGDOT_GRAPHVIZ: string;

const WORKER = `
const { parentPort, workerData: { script, dot, options } } = require('node:worker_threads');
require(script).instance().then((graphviz) => parentPort.postMessage(graphviz.render(dot, options)));
`;

/** Graphviz recurses along the paths of a graph. */
const STACK_MEGABYTES = 64;

/** The path of the one copy of Graphviz in the package. */
export function graphvizScript(): string {
  return createRequire(import.meta.url).resolve(AGDOT_GRAPHVIZ);
}

export const runInOtherThread: Runner = async (dot, options) => {
  const worker = new Worker(WORKER, {
    eval: true,
    workerData: { script: graphvizScript(), dot, options },
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Whatever the process's own flags say of unhandled rejections, a crash must end the worker.
    execArgv: ['--unhandled-rejections=throw'],
  });
  const [result] = (await once(worker, 'message')) as [RenderResult];
  return result;
};
