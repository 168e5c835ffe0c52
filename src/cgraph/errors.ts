import { renderDiagnostic } from '../text/code-frame.js';
import { type Diagnostic, isError } from '../text/diagnostic.js';
import { sprintf } from './support/printf.js';

/** The level of a warning. */
export const AGWARN = 0;
/** The level of an error. */
export const AGERR = 1;
/** Above every level: `agseterr(AGMAX)` turns messages off. */
export const AGMAX = 2;
/** Continues the previous message, at its level. */
export const AGPREV = 3;

/** A level for `agerr` and `agseterr`. */
export type Agerrlevel = typeof AGWARN | typeof AGERR | typeof AGMAX | typeof AGPREV;

/** Writes a message in place of standard error. It is called once for each message. */
export type Agusererrf = (message: string) => unknown;

/** The level of the last message. It is a live binding: read it from the module each time. */
export let agerrno: Agerrlevel = AGWARN;

let lowestWritten: Agerrlevel = AGWARN;
let highestReported: Agerrlevel = AGWARN;
let userWriter: Agusererrf | null = null;
let lastUnwritten: string | null = null;

/** Writes a message with its heading or, if its level is too low for that, keeps it for `aglasterr`. */
function deliver(level: Agerrlevel, message: string, heading = ''): void {
  if (level !== AGPREV) agerrno = level === AGMAX ? AGERR : level;
  if (agerrno > highestReported) highestReported = agerrno;
  if (agerrno >= lowestWritten) {
    const write = userWriter ?? writeToStderr;
    write(heading + message);
  } else if (level === AGPREV) {
    lastUnwritten = (lastUnwritten ?? '') + message;
  } else {
    lastUnwritten = message;
  }
}

function headingOf(level: Agerrlevel): string {
  if (level === AGPREV) return '';
  return level === AGWARN ? 'Warning: ' : 'Error: ';
}

function writeToStderr(message: string): void {
  const { process } = globalThis as { process?: { stderr?: { write(text: string): unknown } } };
  if (process?.stderr) process.stderr.write(message);
  else console.error(message.trimEnd());
}

/** Reports a message, formatted as by printf. One below the level of `agseterr` is kept for `aglasterr`. Returns 0. */
export function agerr(level: Agerrlevel, format: string, ...values: unknown[]): number {
  deliver(level, sprintf(format, values), headingOf(level));
  return 0;
}

/** `agerr(AGERR, ...)` */
export function agerrorf(format: string, ...values: unknown[]): void {
  agerr(AGERR, format, ...values);
}

/** `agerr(AGWARN, ...)` */
export function agwarningf(format: string, ...values: unknown[]): void {
  agerr(AGWARN, format, ...values);
}

/** Sets the lowest level that is written, and returns the one before. */
export function agseterr(level: Agerrlevel): Agerrlevel {
  const previous = lowestWritten;
  lowestWritten = level;
  return previous;
}

/** Sets the function that writes messages, or with null goes back to standard error. Returns the one before. */
export function agseterrf(writer: Agusererrf | null): Agusererrf | null {
  const previous = userWriter;
  userWriter = writer;
  return previous;
}

/** The last message that was not written because of `agseterr`, or null. */
export function aglasterr(): string | null {
  return lastUnwritten;
}

/** `AGERR` if an error has been reported since `agreseterrors`, else 0. */
export function agerrors(): number {
  return highestReported;
}

/** Forgets that errors were reported, and returns what `agerrors` was. */
export function agreseterrors(): number {
  const previous = highestReported;
  highestReported = AGWARN;
  return previous;
}

/** The errors of one input are one message, so that `aglasterr` has them all. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[], source: string | undefined): void {
  const render = (diagnostic: Diagnostic): string => renderDiagnostic(diagnostic, source);
  const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic));
  for (const warning of warnings) deliver(AGWARN, render(warning));
  const errors = diagnostics.filter(isError);
  if (errors.length > 0) deliver(AGERR, errors.map(render).join('\n'));
}
