import type { Report } from '../syntax/report.js';
import type { Span } from '../text/diagnostic.js';
import { limitOf } from '../text/limits.js';
import { type Counted, findExcess } from './census.js';

/** So many objects take some 100 MB. Each time a graph has grown by as many, the guard looks ahead. */
const STEP = 1_000_000;

/**
 * Enforces the limit on nodes or on edges. A graph can outgrow the heap before it reaches the limit, so when a large
 * one is on course to pass it, the text is first counted through without building anything.
 */
export class SizeGuard {
  private readonly limit: number;
  /** Up to this count there is nothing to do. */
  private checkpoint: number;
  private last = { count: 0, offset: 0 };

  constructor(
    private readonly report: Report,
    private readonly name: Counted,
  ) {
    this.limit = limitOf(report.options, name);
    this.checkpoint = Math.min(this.limit, STEP);
  }

  /** @param count What the graph has, or is about to have, once the text up to `span` is read. */
  check(count: number, span: Span): void {
    if (count <= this.checkpoint) return;
    const { report, name, limit, last } = this;
    if (count > limit) report.exceed(name, span);
    const pace = (count - last.count) / Math.max(1, span.end - last.offset);
    const isOnCourse = count + pace * (report.text.length - span.end) > 0.9 * limit;
    const excess = isOnCourse ? findExcess(report, name, limit) : null;
    if (excess) report.exceed(name, excess);
    this.checkpoint = isOnCourse ? limit : Math.min(limit, count + STEP);
    this.last = { count, offset: span.end };
  }
}
