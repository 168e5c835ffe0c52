import { Worker } from 'node:worker_threads';
import type { Uri } from 'vscode';
import type { ScriptWorker } from '../workers.js';

/** A port takes and sends messages as a web worker's `self` does, so both hosts run the same scripts. */
const LAUNCHER = `
const { parentPort, workerData } = require('node:worker_threads');
globalThis.self = parentPort;
require(workerData);
`;

/** Graphviz recurses along the paths of a graph. */
const STACK_MEGABYTES = 64;

export function startThread({ fsPath }: Pick<Uri, 'fsPath'>): ScriptWorker {
  const thread = new Worker(LAUNCHER, {
    eval: true,
    workerData: fsPath,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  const worker: ScriptWorker = {
    onmessage: null,
    addEventListener: (type, listener) => thread.on(type, listener),
    postMessage: (message) => thread.postMessage(message),
    terminate: () => void thread.terminate(),
  };
  thread.on('message', (data: unknown) => worker.onmessage?.(new MessageEvent('message', { data })));
  return worker;
}
