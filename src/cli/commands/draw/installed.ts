// Finds and runs an installed Graphviz.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Rendering } from '../../../draw/rendering.js';
import { invocation } from '../../invocation.js';
import { eraseProgress } from '../../output/terminal.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const LEVELS = /^(?:Error: |Warning: )+/;
/** A level, or the name of a program or a library. */
const START_OF_MESSAGE = /^\w+: /;

/** The full path of `dot`. Given only its name, Windows would look in the current folder first. */
export function findDot(searchPath: string, platform: NodeJS.Platform): string | undefined {
  const name = platform === 'win32' ? 'dot.exe' : 'dot';
  // Windows allows quotes around a folder. A relative one, or none, would mean the current folder too.
  const folders = searchPath.split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, '$1'));
  return folders
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param folder Where the paths of images start. */
export async function renderInstalled(
  program: string,
  dot: Uint8Array,
  format: string,
  folder: string,
): Promise<Rendering<Uint8Array>> {
  const child = spawn(program, [`-T${format}`], { cwd: folder, env: invocation.host.env, windowsHide: true });
  const output: Buffer[] = [];
  const messages: Buffer[] = [];
  child.stdout.on('data', (piece: Buffer) => output.push(piece));
  child.stderr.on('data', (piece: Buffer) => messages.push(piece));
  // A dot that ends early stops reading, and its status says why.
  child.stdin.on('error', () => undefined).end(dot);

  const ending = await endOf(child);
  const { errors, warnings } = sortMessages(Buffer.concat(messages).toString());
  // After an error that it goes on from, dot ends with 1.
  const isDrawn = (ending === 0 || ending === 1) && output.length > 0;
  if (isDrawn) return { output: Buffer.concat(output), errors, warnings };
  if (ending === 1 && errors.length > 0) return { output: null, errors, warnings };
  const cause = typeof ending === 'number' ? `status ${ending}` : ending;
  const help = 'try another --engine, or SVG with --graphviz built-in';
  return { output: null, errors: [...errors, `${program} failed (${cause})`], warnings, help };
}

/** The exit status, or else the signal or the error that ended it. It does not outlive this process. */
async function endOf(child: ChildProcess): Promise<number | string> {
  const stopBoth = (signal: NodeJS.Signals): void => {
    child.kill('SIGKILL');
    eraseProgress();
    // With the listener gone, this ends the process as the signal would have.
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stopBoth);
  try {
    const [status, signal] = (await once(child, 'close')) as [number | null, string];
    return status ?? signal;
  } catch (error) {
    return (error as Error).message;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stopBoth);
  }
}

/** Any line that starts no message goes on from the one before. */
function sortMessages(text: string): { errors: string[]; warnings: string[] } {
  const messages: string[] = [];
  for (const line of text.match(/\S(?:.*\S)?/g) ?? []) {
    const start = START_OF_MESSAGE.test(line) ? undefined : messages.pop();
    messages.push(start === undefined ? line : `${start} ${line}`);
  }
  const isError = (message: string): boolean => message.startsWith('Error: ');
  const withoutLevel = (message: string): string => message.replace(LEVELS, '');
  return {
    errors: messages.filter(isError).map(withoutLevel),
    warnings: messages.filter((message) => !isError(message)).map(withoutLevel),
  };
}
