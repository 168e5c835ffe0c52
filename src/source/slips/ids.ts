import type { AstId } from '../../syntax/ast.js';
import type { Problem } from '../../text/diagnostic.js';
import { matchFrom } from '../../text/searching.js';

/** Finds the slip that starts at an ID. */
export type IdCheck = (source: string, id: AstId) => Problem | null;

/** Runs a check on each ID that it is given, except those inside the latest slip, so that a slip is found once. */
export function checkIds(source: string, check: IdCheck, onSlip: (slip: Problem) => void): (id: AstId | null) => void {
  let latest: Problem | null = null;
  return (id) => {
    if (!id || (latest && id.start >= latest.start && id.start < latest.end)) return;
    const slip = check(source, id);
    if (!slip) return;
    latest = slip;
    onSlip(slip);
  };
}

/** The match of a sticky pattern at `offset`, or "". */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  return matchFrom(pattern, text, offset)?.[0] ?? '';
}
