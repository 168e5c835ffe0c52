import { type LimitName, limitOf, limitProblem, type Limits } from '../../text/limits.js';
import type { Fail } from './text-input.js';

/** Counts what an input holds against the limits. */
export class Counts {
  /** The graphs, subgraphs, nodes and edges of the whole input. */
  objects = 0;
  // Those of the current graph.
  private nodes = 0;
  private edges = 0;

  constructor(
    private readonly limits: Limits,
    private readonly fail: Fail,
  ) {}

  /** @param nodes How many it is known to have already. */
  startGraph(nodes = 0): void {
    this.nodes = 0;
    this.edges = 0;
    this.addNodes(nodes);
    this.addObjects(1);
  }

  addNodes(count: number): void {
    this.nodes += count;
    this.check('maxNodes', this.nodes);
    this.addObjects(count);
  }

  addEdges(count: number): void {
    this.edges += count;
    this.check('maxEdges', this.edges);
    this.addObjects(count);
  }

  addObjects(count: number): void {
    this.objects += count;
    this.check('maxObjects', this.objects);
  }

  checkNesting(depth: number): void {
    this.check('maxNesting', depth);
  }

  private check(name: LimitName, count: number): void {
    if (count <= limitOf(this.limits, name)) return;
    const { message, help, code } = limitProblem(this.limits, name, { start: 0, end: 0 });
    this.fail(message, help, code);
  }
}

/** An input with at most this many nodes, edges and graphs in all cannot exceed a limit on their numbers. */
export function mostObjectsWithinLimits(limits: Limits): number {
  return Math.min(limitOf(limits, 'maxNodes'), limitOf(limits, 'maxEdges'), limitOf(limits, 'maxObjects'));
}

/** Whether `part` stands in `text` more than `count` times. */
export function occursMoreThan(text: string, part: string, count: number): boolean {
  if (text.length <= count * part.length) return false;
  let seen = 0;
  for (let at = text.indexOf(part); at >= 0 && seen <= count; at = text.indexOf(part, at + 1)) seen++;
  return seen > count;
}
