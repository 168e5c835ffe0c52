import type { PreviewRequest } from '../../../../src/editor/preview/layout-input.js';
import type { ScriptWorker } from '../workers.js';
import type { Outcome } from './messages.js';

interface Job {
  request: PreviewRequest;
  settle: (outcome: Outcome | null) => void;
}

/** A new worker has to load Graphviz and read the text afresh, so an overtaken layout gets this long to finish. */
const GRACE_MILLISECONDS = 500;

/** Runs one layout at a time in a worker. Only the latest request counts. */
export class Layouts {
  private worker: ScriptWorker | null = null;
  private running: Job | null = null;
  private waiting: Job | null = null;
  private grace: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly startWorker: () => ScriptWorker) {}

  /** Null if it was cancelled, or overtaken by another request. */
  run(request: PreviewRequest): Promise<Outcome | null> {
    this.dropRequests();
    return new Promise((settle) => {
      this.waiting = { request, settle };
      if (this.running) this.grace ??= setTimeout(() => this.endWorker(), GRACE_MILLISECONDS);
      else this.startNext();
    });
  }

  cancel(): void {
    this.dropRequests();
    this.endWorker();
  }

  private dropRequests(): void {
    this.running?.settle(null);
    this.waiting?.settle(null);
    this.waiting = null;
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = null;
    this.startNext();
  }

  private startNext(): void {
    clearTimeout(this.grace);
    this.grace = undefined;
    this.running = this.waiting;
    this.waiting = null;
    if (!this.running) return;
    this.worker ??= this.listenTo(this.startWorker());
    this.worker.postMessage(this.running.request);
  }

  private listenTo(worker: ScriptWorker): ScriptWorker {
    worker.onmessage = ({ data }: MessageEvent<Outcome>) => {
      if (worker !== this.worker) return;
      this.running?.settle(data);
      this.startNext();
    };
    worker.addEventListener('error', ({ message }) => {
      if (worker !== this.worker) return;
      this.running?.settle({ problem: `The layout failed: ${message}` });
      this.endWorker();
    });
    return worker;
  }
}
