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

let threshold: Agerrlevel = AGWARN;
let highest: Agerrlevel = AGWARN;
let userFunction: Agusererrf | null = null;
let unwritten: string | null = null;

function deliver(level: Agerrlevel, message: string, heading: string): void {
  if (level !== AGPREV) agerrno = level === AGMAX ? AGERR : level;
  if (agerrno > highest) highest = agerrno;
  if (agerrno < threshold) unwritten = level === AGPREV ? (unwritten ?? '') + message : message;
  else (userFunction ?? writeToStderr)(heading + message);
}

function writeToStderr(message: string): void {
  const { process } = globalThis as { process?: { stderr?: { write(text: string): unknown } } };
  if (process?.stderr) process.stderr.write(message);
  else console.error(message.trimEnd());
}

/** Reports a message, formatted as by printf. One below the level of `agseterr` is kept for `aglasterr`. Returns 0. */
export function agerr(level: Agerrlevel, format: string, ...values: unknown[]): number {
  deliver(level, sprintf(format, values), level === AGPREV ? '' : level === AGWARN ? 'Warning: ' : 'Error: ');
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
  const previous = threshold;
  threshold = level;
  return previous;
}

/** Sets the function that writes messages, or with null goes back to standard error. Returns the one before. */
export function agseterrf(writer: Agusererrf | null): Agusererrf | null {
  const previous = userFunction;
  userFunction = writer;
  return previous;
}

/** The last message that was not written because of `agseterr`, or null. */
export function aglasterr(): string | null {
  return unwritten;
}

/** `AGERR` if an error has been reported since `agreseterrors`, else 0. */
export function agerrors(): number {
  return highest;
}

/** Forgets that errors were reported, and returns what `agerrors` was. */
export function agreseterrors(): number {
  const previous = highest;
  highest = AGWARN;
  return previous;
}

/** The errors of one input are one message, so that `aglasterr` has them all. */
export function reportDiagnostics(diagnostics: readonly Diagnostic[], source: string | undefined): void {
  const render = (diagnostic: Diagnostic): string => renderDiagnostic(diagnostic, source);
  for (const warning of diagnostics) if (!isError(warning)) deliver(AGWARN, render(warning), '');
  const errors = diagnostics.filter(isError);
  if (errors.length > 0) deliver(AGERR, errors.map(render).join('\n'), '');
}
