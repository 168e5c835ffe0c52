/** Findings, differences or invalid input. */
export const FAILED = 1;
/** Wrong usage or an I/O failure. */
export const BROKEN = 2;

/** Makes the process end with at least this status. */
export function raiseStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/** A mistake in the command line. */
export class UsageError extends Error {}
