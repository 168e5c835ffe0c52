// Runs the page's own copy of Graphviz in a worker. A layout cannot be interrupted, so cancelling ends the worker.
import type { RenderResult } from '@viz-js/viz';
import { LoadError, type Runner } from '../../draw/built-in.js';

/** It follows the script of Graphviz. A layout leaves state behind, so the next instance is made while the user reads. */
const WORKER = `
let next = agdotGraphviz.instance();
onmessage = async ({ data: { dot, options } }) => {
  try {
    postMessage({ result: (await next).render(dot, options) });
  } catch (error) {
    postMessage({ crash: String(error.message ?? error) });
  }
  next = agdotGraphviz.instance();
};`;

type Answer = { result: RenderResult } | { crash: string };

export class GraphvizWorker {
  private readonly address: Promise<string>;
  private worker: Promise<Worker>;
  private isBusy = false;

  /** @param packed The script of Graphviz, gzipped and in Base64. */
  constructor(packed: string) {
    this.address = unpacked(packed).then((script) => URL.createObjectURL(new Blob([script, WORKER])));
    this.worker = this.start();
  }

  /** The promise of a layout that is cancelled, or overtaken by another, never settles. */
  readonly run: Runner = async (dot, options) => {
    this.cancel();
    this.isBusy = true;
    const started = this.worker;
    const worker = await started;
    const answer = await new Promise<Answer>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Answer>) => started === this.worker && resolve(data);
      worker.onerror = ({ message }) => reject(new LoadError(`Graphviz could not be started: ${message}`));
      worker.postMessage({ dot, options });
    });
    this.isBusy = false;
    if ('crash' in answer) throw new Error(answer.crash);
    return answer.result;
  };

  cancel(): void {
    if (!this.isBusy) return;
    this.isBusy = false;
    void this.worker.then((worker) => worker.terminate());
    this.worker = this.start();
  }

  private async start(): Promise<Worker> {
    try {
      return new Worker(await this.address);
    } catch (cause) {
      throw new LoadError(`Graphviz could not be started: ${(cause as Error).message}`, { cause });
    }
  }
}

async function unpacked(packed: string): Promise<Blob> {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length).map((_, place) => binary.charCodeAt(place));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream).blob();
}
