// All that the command remembers while it runs. One command runs at a time.
import type { Palette } from '../text/code-frame.js';
import { type Host, type OutputName, THIS_PROCESS } from './host.js';

/** A file that could not be read or written. */
export interface Failure {
  file: string;
  reason: string;
}

class Invocation {
  exitStatus = 0;
  /** The failures so far, for a report that has to hold them. */
  readonly failures: Failure[] = [];
  /** The outputs whose reader has gone. */
  readonly closedOutputs = new Set<OutputName>();
  /** Whether the last line of standard error shows progress, which must be erased before a message. */
  showsProgress = false;
  readonly startedAt = Date.now();
  progressShownAt = 0;
  /** The colours of diagnostics on standard error, once one has been shown. */
  palette: Palette | undefined;

  constructor(readonly host: Host) {}
}

export let invocation = new Invocation(THIS_PROCESS);

export function startInvocation(host: Host): void {
  invocation = new Invocation(host);
}
