import { DotError } from '../../text/dot-error.js';
import type { LintOptions } from '../rule.js';

/** Throws `error` again: as `lint` explains it, if it is a syntax error in DOT. Only then is that code loaded. */
export async function throwExplained(error: unknown, options: LintOptions): Promise<never> {
  if (!(error instanceof DotError) || error.source === undefined) throw error;
  // Through the linter, which has a chunk of its own: another target would split the chunks that every program loads.
  const { explainErrors } = await import('../lint.js');
  throw new DotError(explainErrors(error.source, error.diagnostics, options), error.source);
}
