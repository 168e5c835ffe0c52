// Lets the command watch its heap as work goes on. The size of an input says too little: `{…} -> {…}` makes millions
// of edges from a few lines.

const BYTES_PER_CHECK = 250_000;
/** About what a node or an edge takes. */
export const OBJECT_BYTES = 100;

let uncheckedBytes = 0;
let check: ((neededBytes: number) => void) | undefined;

/** @param listener Is called now and then, with what the next step needs. It may throw to stop the work. */
export function watchGrowth(listener: (neededBytes: number) => void): void {
  check = listener;
}

/** Call this before making an object of which there may be millions, or before a step that takes much at once. */
export function noteGrowth(bytes = OBJECT_BYTES): void {
  uncheckedBytes += bytes;
  if (uncheckedBytes < BYTES_PER_CHECK) return;
  uncheckedBytes = 0;
  check?.(bytes);
}
