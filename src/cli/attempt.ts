import { getSystemErrorMap } from 'node:util';
import { errorCode } from '../node/files/descriptors.js';
import { DotError } from '../text/dot-error.js';
import { BROKEN, FAILED, raiseStatus } from './status.js';
import { say, show } from './output/terminal.js';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EEXIST: 'the file exists; --force overwrites it',
};

interface SystemError extends NodeJS.ErrnoException {
  /** What to call the file, where the caller that caught it would name another. */
  subject?: string;
}

/** A file that could not be read or written. */
export interface Failure {
  file: string;
  reason: string;
}

/** The failures so far, for a report that has to hold them. */
export const failures: Failure[] = [];

/** Runs the work for one file. Bad input or a failed read or write is reported, and gives undefined. */
export function attempt<T>(file: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof DotError) {
      for (const diagnostic of error.diagnostics) show({ file, ...diagnostic }, error.source);
      raiseStatus(FAILED);
      return undefined;
    }
    const { errno, subject = file } = error as SystemError;
    if (errno === undefined) throw error;
    const reason = REASONS[errorCode(error)!] ?? getSystemErrorMap().get(errno)?.[1] ?? errorCode(error)!;
    failures.push({ file: subject, reason });
    say('error', `${subject}: ${reason}`);
    raiseStatus(BROKEN);
    return undefined;
  }
}
