import { recogniseAcrossCopies } from './across-copies.js';
import { renderDiagnostic } from './code-frame.js';
import type { DiagnosticCode } from './codes.js';
import { type Diagnostic, inFile, isError, unlocated } from './diagnostic.js';

/**
 * Thrown for input that cannot be read and for a graph that cannot be written. Its message shows each error.
 * @example
 * try {
 *   readDot('graph { a -> b }');
 * } catch (error) {
 *   if (!(error instanceof DotError)) throw error;
 *   error.diagnostics[0].code; // 'wrong-edge-operator'
 * }
 */
export class DotError extends Error {
  /** The errors, and the warnings that were found with them. */
  readonly diagnostics: Diagnostic[];
  /** The text that the diagnostics' offsets refer to, if there is one. */
  declare readonly source: string | undefined;

  constructor(diagnostics: Diagnostic[], source?: string) {
    const rendered = diagnostics.filter(isError).map((diagnostic) => renderDiagnostic(diagnostic, source));
    super(rendered.join('\n').trimEnd());
    this.name = 'DotError';
    this.diagnostics = diagnostics;
    // Not enumerable, so that logging the error does not print the whole input.
    Object.defineProperty(this, 'source', { value: source });
  }
}

recogniseAcrossCopies(DotError, 'DotError');

/** An error about a whole input or graph. */
export function refusal(code: DiagnosticCode, message: string, help?: string, file?: string): DotError {
  return new DotError([inFile(unlocated(code, 'error', message, help), file)]);
}
