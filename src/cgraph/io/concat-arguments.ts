import type { Agdisc } from '../../graph/disciplines/disciplines.js';
import type { Limits } from '../../text/limits.js';

export interface ConcatArguments {
  file: string | null;
  channel: unknown;
  disc: Agdisc | null | undefined;
  limits: Limits;
}

/** Tells the forms of `agconcat` apart. A string may be a channel too, so it is a file name only if a channel follows. */
export function concatArguments(all: unknown[]): ConcatArguments {
  const [first, second, third] = all;
  const mayBeName = typeof first === 'string' || first === null;
  const hasName = mayBeName && (!isDisciplineOrAbsent(second) || hasProperty(third, 'io'));
  const [channel, disc, limits = {}] = hasName ? all.slice(1) : all;
  return { file: hasName ? first : null, channel, disc: disc as Agdisc | undefined, limits: limits as Limits };
}

function hasProperty(value: unknown, name: string): boolean {
  return typeof value === 'object' && value !== null && name in value;
}

function isDisciplineOrAbsent(value: unknown): boolean {
  if (value === undefined || value === null || hasProperty(value, 'io')) return true;
  if (typeof value !== 'object' || hasProperty(value, 'read')) return false;
  return Object.keys(value).every((key) => key === 'id' || key === 'mem');
}
