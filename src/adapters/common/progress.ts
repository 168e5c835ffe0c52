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
