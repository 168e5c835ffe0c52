import type { Fail } from '../common/text-input.js';

/** Refuses the version of a stored format that this release does not know. */
export function checkVersion(format: string, found: unknown, latest: number, fail: Fail): void {
  if (typeof found !== 'number' || !Number.isInteger(found) || found < 1) {
    fail('the version of the format must be a whole number, from 1');
  }
  if (found <= latest) return;
  const message = `this is version ${found} of agdot's ${format}, and this agdot reads up to version ${latest}`;
  fail(message, 'upgrade agdot');
}
