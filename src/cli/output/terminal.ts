// Everything that the command prints goes through here.
import { styleText } from 'node:util';
import { errorCode } from '../../node/files/descriptors.js';
import { type Palette, renderDiagnostic } from '../../text/code-frame.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { printable } from '../../text/display.js';
import type { OutputName } from '../host.js';
import { invocation } from '../invocation.js';

/** As the name of an output file, this means standard output. */
export const STDOUT_PATH = '-';

const STYLES = ['bold', 'red', 'green', 'yellow', 'blue', 'cyan'] as const;
const ERASE_LINE = '\r\x1b[K';

export type Colours = Record<(typeof STYLES)[number], (text: string) => string>;

export function goesToTerminal(output: OutputName): boolean {
  return invocation.host[output].isTerminal();
}

/** Whether an output is a terminal that understands escape sequences. */
export function takesEscapes(output: OutputName): boolean {
  return goesToTerminal(output) && invocation.host.env.TERM !== 'dumb';
}

function wantsColour(output: OutputName): boolean {
  const { NO_COLOR, FORCE_COLOR } = invocation.host.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return takesEscapes(output);
}

/** Where colour is not wanted, each of these leaves its text as it is. */
export function coloursFor(output: OutputName): Colours {
  const isColoured = wantsColour(output);
  const painters = STYLES.map((style) => {
    const paint = (text: string): string => (isColoured ? styleText(style, text, { validateStream: false }) : text);
    return [style, paint];
  });
  return Object.fromEntries(painters) as Colours;
}

export function paletteFor(output: OutputName): Palette {
  const { bold, red, yellow, blue } = coloursFor(output);
  return { error: (text) => bold(red(text)), warning: (text) => bold(yellow(text)), gutter: blue, message: bold };
}

function send(output: OutputName, data: string | Uint8Array): void {
  if (invocation.closedOutputs.has(output)) return;
  try {
    invocation.host[output].write(data);
  } catch (error) {
    if (errorCode(error) !== 'EPIPE') throw Object.assign(error as Error, { subject: `<${output}>` });
    // The reader has seen enough, as `head` has. The work goes on, so that the files and the status are right.
    invocation.closedOutputs.add(output);
  }
}

export function print(data: string | Uint8Array): void {
  eraseProgress();
  send('stdout', data);
}

/** Shows a line on standard error until the next such line, or a message, replaces it. */
export function showProgress(line: string): void {
  send('stderr', ERASE_LINE + line);
  invocation.showsProgress = true;
}

export function eraseProgress(): void {
  if (invocation.showsProgress) send('stderr', ERASE_LINE);
  invocation.showsProgress = false;
}

export function printToStderr(text: string): void {
  eraseProgress();
  send('stderr', text);
}

/** Prints a message of one line on standard error. */
export function say(severity: 'error' | 'warning', message: string): void {
  const paint = paletteFor('stderr')[severity];
  printToStderr(`${paint(severity)}: ${printable(message)}\n`);
}

/** Prints a diagnostic on standard error, with the lines of `source` that it points at. */
export function show(diagnostic: Diagnostic, source?: string): void {
  invocation.palette ??= paletteFor('stderr');
  printToStderr(`${renderDiagnostic(diagnostic, source, invocation.palette)}\n`);
}
