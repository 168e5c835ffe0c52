import { styleText } from 'node:util';
import { errorCode, isTerminal, STDERR, STDOUT, writeAll } from '../../node/files/descriptors.js';
import { type Palette, renderDiagnostic } from '../../text/code-frame.js';
import type { Diagnostic } from '../../text/diagnostic.js';
import { printable } from '../../text/display.js';

const STYLES = ['bold', 'red', 'green', 'yellow', 'blue', 'cyan'] as const;

export type Colours = Record<(typeof STYLES)[number], (text: string) => string>;

export function coloursFor(descriptor: number): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal(descriptor) && TERM !== 'dumb';
  const paint = (style: keyof Colours) => (text: string) =>
    !NO_COLOR && isWanted ? styleText(style, text, { validateStream: false }) : text;
  return Object.fromEntries(STYLES.map((style) => [style, paint(style)])) as Colours;
}

export function paletteFor(descriptor: number): Palette {
  const { bold, red, yellow, blue } = coloursFor(descriptor);
  return { error: (text) => bold(red(text)), warning: (text) => bold(yellow(text)), gutter: blue, message: bold };
}

const closed = new Set<number>();

function send(descriptor: number, data: string | Uint8Array): void {
  try {
    if (!closed.has(descriptor)) writeAll(descriptor, data);
  } catch (error) {
    // The reader has seen enough, as `head` has. The work goes on, so that the files and the status are right.
    if (errorCode(error) === 'EPIPE') return void closed.add(descriptor);
    throw Object.assign(error as Error, { subject: descriptor === STDOUT ? '<stdout>' : '<stderr>' });
  }
}

export function print(data: string | Uint8Array): void {
  send(STDOUT, data);
}

let hasStatus = false;

/** Shows a line on standard error until the next status or message replaces it. */
export function showStatus(line: string): void {
  if (hasStatus || line) send(STDERR, `\r\x1b[K${line}`);
  hasStatus = line !== '';
}

export function printToStderr(text: string): void {
  showStatus('');
  send(STDERR, text);
}

export function say(severity: 'error' | 'warning', message: string): void {
  printToStderr(`${paletteFor(STDERR)[severity](severity)}: ${printable(message)}\n`);
}

let messagePalette: Palette | undefined;

export function show(diagnostic: Diagnostic, source?: string): void {
  printToStderr(`${renderDiagnostic(diagnostic, source, (messagePalette ??= paletteFor(STDERR)))}\n`);
}
