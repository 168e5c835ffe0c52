// Lets the command watch its heap as work goes on. The size of an input says too little: `{…} -> {…}` makes millions
// of edges from a few lines.

/** Small work fills no heap, and is spared the loading of what measures it. */
const BYTES_BEFORE_FIRST_CHECK = 5_000_000;
const BYTES_PER_CHECK = 250_000;
/**
 * V8 throws optimised code away when it first takes a branch, and with it that of the callers, which create nodes and
 * edges. So `noteGrowth` takes its one branch early and often.
 */
const BYTES_PER_BATCH = 10_000;
/** About what a node or an edge takes. */
export const OBJECT_BYTES = 100;

let batchBytes = 0;
let bytesToNextCheck = BYTES_BEFORE_FIRST_CHECK;
let check: ((neededBytes: number) => void) | undefined;

/** @param listener Is called now and then, with what the next step needs. It may throw to stop the work. */
export function watchGrowth(listener: (neededBytes: number) => void): void {
  check = listener;
}

/** Call this before making an object of which there may be millions, or before a step that takes much at once. */
export function noteGrowth(bytes = OBJECT_BYTES): void {
  batchBytes += bytes;
  if (batchBytes >= BYTES_PER_BATCH) endBatch(bytes);
}

function endBatch(neededBytes: number): void {
  bytesToNextCheck -= batchBytes;
  batchBytes = 0;
  if (bytesToNextCheck > 0) return;
  bytesToNextCheck = BYTES_PER_CHECK;
  check?.(neededBytes);
}
