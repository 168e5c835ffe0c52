import type { InputOptions } from '../options.js';

const STEPS_PER_REPORT = 10_000;

/** How far a reader has come. */
export interface ReadPosition {
  readonly done: number;
  readonly total: number;
}

/** Calls `onProgress` once in many steps. */
export class Progress {
  private steps = 0;

  constructor(private readonly options: InputOptions) {}

  step(position: ReadPosition): void {
    this.steps++;
    if (this.steps % STEPS_PER_REPORT === 0) this.options.onProgress?.(position.done, position.total);
  }
}

/** Returns a function to call after each of about `total` nodes and edges. */
export function progressThrough(total: number, options: InputOptions): () => void {
  const progress = new Progress(options);
  const position = { done: 0, total };
  return () => {
    position.done = Math.min(position.done + 1, total);
    progress.step(position);
  };
}
