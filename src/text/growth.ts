// Lets the command watch its heap while graphs grow: `{…} -> {…}` makes millions of edges of a few lines.

const OBJECTS_PER_CHECK = 8192;

let objects = 0;
let check: (() => void) | undefined;

/** @param listener Is called once in some thousand objects, and may throw to stop the work. */
export function watchGrowth(listener: () => void): void {
  check = listener;
}

/** Call this before making an object of which there may be millions. */
export function noteGrowth(): void {
  objects++;
  if (objects % OBJECTS_PER_CHECK === 0) check?.();
}
