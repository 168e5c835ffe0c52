import type { Report } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import { limitOf } from '../text/limits.js';
import { type Counted, findExcess } from './census.js';

/** So many objects take some 100 MB. Each time a graph has grown by as many, the guard looks ahead. */
const STEP = 1_000_000;

/**
 * Enforces the limits on nodes and edges. A graph can outgrow the heap before it reaches them, so when a large one
 * is on course to pass a limit, the text is first counted through without building anything.
 */
export class SizeGuard {
  private readonly limits: Record<Counted, number>;
  private readonly checkpoints: Record<Counted, number>;
  /** Below these, `check` has nothing to do. */
  quietNodes: number;
  quietEdges: number;

  constructor(private readonly report: Report) {
    this.limits = { maxNodes: limitOf(report.options, 'maxNodes'), maxEdges: limitOf(report.options, 'maxEdges') };
    this.checkpoints = { maxNodes: STEP, maxEdges: STEP };
    this.quietNodes = this.quiet('maxNodes');
    this.quietEdges = this.quiet('maxEdges');
  }

  /** @param count What the graph has, or is about to have, once the text up to `span` is read. */
  check(name: Counted, count: number, span: Span): void {
    const { report } = this;
    if (count > this.limits[name]) report.exceed(name, span);
    const isOnCourse = (count / span.end) * report.text.length > 0.9 * this.limits[name];
    const excess = isOnCourse ? findExcess(report, name, this.limits[name]) : null;
    if (excess) report.exceed(name, excess);
    this.checkpoints[name] = isOnCourse ? Infinity : count + STEP;
    this.quietNodes = this.quiet('maxNodes');
    this.quietEdges = this.quiet('maxEdges');
  }

  private quiet(name: Counted): number {
    return Math.min(this.limits[name], this.checkpoints[name]);
  }
}
