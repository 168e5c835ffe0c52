import { DotError } from '../../text/dot-error.js';
import { agerrorf, reportDiagnostics } from '../errors.js';

/** A channel fails by throwing. A `TypeError` is the program's own mistake, and is not swallowed. */
export function reportFailure(error: unknown, verb: 'read' | 'write'): void {
  if (isTypeError(error)) throw error;
  if (error instanceof DotError) reportDiagnostics(error.diagnostics, error.source);
  else agerrorf('cannot %s the graph: %s\n', verb, isErrorObject(error) ? error.message : error);
}

/** In a sandbox such as Jest's, Node's own errors come from another realm, and `instanceof` does not know them. */
function isErrorObject(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

function isTypeError(value: unknown): boolean {
  return value instanceof TypeError || (isErrorObject(value) && value.name === 'TypeError');
}
