import type { Problem, Span } from './diagnostic.js';
import { grouped } from './display.js';
import { type DotError, refusal } from './dot-error.js';

/** Bounds on what one input may cost. Past one, reading stops with a `limit-exceeded` error. */
export interface Limits {
  /** Size of the input; a string counts one for each code unit. Default: 256 MiB. */
  maxInputBytes?: number;
  /** Depth of subgraphs inside subgraphs. Default: 256. */
  maxNesting?: number;
  /** Nodes in one graph. Default: 10 million. */
  maxNodes?: number;
  /** Edges in one graph. Default: 10 million. */
  maxEdges?: number;
  /** Graphs, subgraphs, nodes and edges in one input, together. `agread` counts each graph apart. Default: 30 million. */
  maxObjects?: number;
  /** Syntax errors reported for one input. Default: 100. */
  maxErrors?: number;
}

export type LimitName = keyof Limits;

export const DEFAULT_LIMITS: Readonly<Required<Limits>> = {
  maxInputBytes: 268_435_456,
  maxNesting: 256,
  maxNodes: 10_000_000,
  maxEdges: 10_000_000,
  maxObjects: 30_000_000,
  maxErrors: 100,
};

export const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as LimitName[];

export const LIMIT_UNITS: Readonly<Record<LimitName, string>> = {
  maxInputBytes: 'bytes of input',
  maxNesting: 'levels of nested subgraphs',
  maxNodes: 'nodes',
  maxEdges: 'edges',
  maxObjects: 'graphs, subgraphs, nodes and edges in one input',
  maxErrors: 'syntax errors',
};

export function limitOf(limits: Limits, name: LimitName): number {
  const limit = limits[name] ?? DEFAULT_LIMITS[name];
  if (typeof limit !== 'number' || !(limit >= 0)) throw new RangeError(`${name} must be a number, 0 or more`);
  return limit;
}

/** `maxNodes` is `--max-nodes` on the command line. */
export function limitFlag(name: LimitName): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function limitProblem(limits: Limits, name: LimitName, { start, end }: Span): Problem {
  return {
    code: 'limit-exceeded',
    message: `over the limit of ${grouped(limitOf(limits, name))} ${LIMIT_UNITS[name]} (${name})`,
    help: `raise it with the option ${name}, or ${limitFlag(name)} on the command line`,
    start,
    end,
  };
}

export function limitRefusal(limits: Limits, name: LimitName, file?: string): DotError {
  const { code, message, help } = limitProblem(limits, name, { start: 0, end: 0 });
  return refusal(code, message, help, file);
}

export function checkInputSize(size: number, options: Limits & { file?: string }): void {
  if (size > limitOf(options, 'maxInputBytes')) throw limitRefusal(options, 'maxInputBytes', options.file);
}
