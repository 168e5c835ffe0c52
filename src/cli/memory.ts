// V8 ends a process whose heap is full with a crash dump, which nothing can catch. So the command stops just before.

// As shares of the limit. The gap between the two keeps collections far apart.
const COLLECT_AT = 0.94;
const STOP_AT = 0.88;
/** V8's own figure for the limit includes the young generation, where nothing can stay. */
const OLD_GENERATION_SHARE = 0.95;
const MEGABYTE = 2 ** 20;
/** Partly filled pages count against the limit too, which matters in a small heap. */
const PAGE_OVERHEAD = 5 * MEGABYTE;

export class HeapFullError extends Error {
  constructor(limit: number) {
    const size = Math.round(limit / MEGABYTE);
    super(`this needs more than Node's ${size} MB of memory; set NODE_OPTIONS=--max-old-space-size=${4 * size}`);
  }
}

/**
 * @param neededBytes What the next step takes at once.
 * @throws {@link HeapFullError} if the heap is nearly full of what is still in use.
 */
export function checkHeap(neededBytes: number): void {
  const limit = heapLimit();
  const room = limit - PAGE_OVERHEAD - neededBytes;
  if (heapUsed() < COLLECT_AT * room) return;
  collectGarbage();
  if (heapUsed() > STOP_AT * room) throw new HeapFullError(limit);
}

function heapUsed(): number {
  return process.getBuiltinModule('node:v8').getHeapStatistics().used_heap_size;
}

function heapLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const [, megabytes] = /.*--max[-_]old[-_]space[-_]size=([1-9]\d*)/.exec(flags) ?? [];
  if (megabytes !== undefined) return Number(megabytes) * MEGABYTE;
  return OLD_GENERATION_SHARE * process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
}

function collectGarbage(): void {
  // V8 would give up after a few collections that free little. Only a new context gets the function `gc`.
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-detect-ineffective-gcs-near-heap-limit --expose-gc');
  process.getBuiltinModule('node:vm').runInNewContext('gc()');
}
