// Where a picture goes, and what it may replace.
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatOfFile } from '../../../adapters/detect.js';
import { isStream } from '../../../node/files/streams.js';
import { createFile, replaceFile } from '../../../node/files/write-file.js';
import { DotError } from '../../../text/dot-error.js';
import { STDIN_PATH } from '../../input/inputs.js';
import { goesToTerminal, print, say, STDOUT_PATH } from '../../output/terminal.js';
import { BROKEN, raiseStatus, UsageError } from '../../status.js';
import { type PictureFormat, PICTURES } from './picture-formats.js';

export interface Destination {
  output: string;
  format: PictureFormat;
  /** Whether an earlier picture is replaced without `--force`. */
  replacesPicture?: boolean;
}

type Writer = (picture: string | Uint8Array) => true;

const SIGNATURE_LENGTH = 1024;

/** Returns what writes the picture, or undefined once it has reported that it may not. */
export function prepareToWrite(
  { output, format, replacesPicture }: Destination,
  input: string,
  { force, outDir }: { force?: boolean; outDir?: string },
): Writer | undefined {
  if (output === STDOUT_PATH) return printerOf(format);
  const existing = statSync(output, { throwIfNoEntry: false });
  if (!existing?.isFile() || isStream(output)) {
    if (outDir !== undefined) mkdirSync(dirname(output), { recursive: true });
    // It throws if there is no such folder.
    statSync(dirname(output));
    return writerTo(output, existing || force ? replaceFile : createFile);
  }

  const source = input === STDIN_PATH ? undefined : statSync(input, { throwIfNoEntry: false });
  if (source?.ino === existing.ino && source.dev === existing.dev) {
    return refuse(`${input}: the output would replace the input; name another`);
  }
  const bytes = readFileSync(output);
  const isPicture =
    bytes.length === 0 || PICTURES[format].signature.test(bytes.toString('latin1', 0, SIGNATURE_LENGTH));
  const holdsGraph = !isPicture && isGraphFile(bytes);
  if (!force && !(isPicture && replacesPicture)) {
    return refuse(
      `${output}: the file ${holdsGraph ? 'holds a graph, not a picture' : 'exists'}; --force overwrites it`,
    );
  }
  return writerTo(output, (path, produce) => {
    replaceFile(path, produce);
    if (holdsGraph) say('warning', `${output}: the file held a graph, which the picture has replaced`);
  });
}

function printerOf(format: PictureFormat): Writer {
  if (PICTURES[format].isBinary && goesToTerminal('stdout')) {
    throw new UsageError(`${format} is not for a terminal; name a file with -o`);
  }
  return (picture) => {
    print(picture);
    return true;
  };
}

function writerTo(path: string, writeFile: typeof replaceFile): Writer {
  return (picture) => {
    writeFile(path, (write) => write(picture));
    return true;
  };
}

/** `save` writes GSF under any extension that names no graph format, such as `.svg`. */
function isGraphFile(bytes: Buffer): boolean {
  // SVG starts as GraphML does.
  if (bytes.includes('<svg')) return false;
  try {
    return formatOfFile(bytes, {}) !== null;
  } catch (error) {
    // It fits both binary formats.
    if (error instanceof DotError) return true;
    throw error;
  }
}

function refuse(message: string): undefined {
  say('error', message);
  raiseStatus(BROKEN);
  return undefined;
}
