import { invocation } from './invocation.js';

/** Findings, differences or invalid input. */
export const FAILED = 1;
/** Wrong usage or an I/O failure. */
export const BROKEN = 2;

/** Makes the command end with at least this status. */
export function raiseStatus(status: number): void {
  invocation.exitStatus = Math.max(invocation.exitStatus, status);
}

/** A mistake in the command line. */
export class UsageError extends Error {}
