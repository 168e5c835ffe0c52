import { getSystemErrorMap } from 'node:util';
import { throwExplained } from '../lint/repairs/explained.js';
import type { LintOptions } from '../lint/rule.js';
import { DotError } from '../text/dot-error.js';
import { invocation } from './invocation.js';
import { HeapFullError } from './memory.js';
import { say, show } from './output/terminal.js';
import { BROKEN, FAILED, raiseStatus } from './status.js';

/** Where the system's own words would not tell a user what to do. */
const PLAIN_REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EEXIST: 'the file exists; --force overwrites it',
};

interface SystemError extends NodeJS.ErrnoException {
  /** What to call the file, where the caller that caught it would name another. */
  subject?: string;
}

/** Runs the work for one file. Bad input or a failed read or write is reported, and gives undefined. */
export function attempt<T>(file: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reportFailure(file, error);
    return undefined;
  }
}

/** For work on a second file, in the course of work on another: a failed read or write is reported under its name. */
export function workingOn<T>(subject: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (subject !== undefined) (error as SystemError).subject ??= subject;
    throw error;
  }
}

/** The same as `attempt`, for work that parses DOT, whose syntax errors are reported as `lint` explains them. */
export async function attemptOnDot<T>(
  options: LintOptions & { file: string },
  work: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    await throwExplained(error, options).catch((explained) => reportFailure(options.file, explained));
    return undefined;
  }
}

/** Reports bad input or a failed read or write, and raises the exit status. Any other error is thrown again. */
export function reportFailure(file: string, error: unknown): void {
  if (error instanceof DotError) {
    for (const diagnostic of error.diagnostics) show({ file, ...diagnostic }, error.source);
    raiseStatus(FAILED);
    return;
  }
  const { subject = file } = error as SystemError;
  const reason = reasonFor(error);
  invocation.failures.push({ file: subject, reason });
  say('error', `${subject}: ${reason}`);
  raiseStatus(BROKEN);
}

function reasonFor(error: unknown): string {
  if (error instanceof HeapFullError) return error.message;
  const { errno, code = '' } = error as SystemError;
  if (errno === undefined) throw error;
  const [, systemReason] = getSystemErrorMap().get(errno) ?? [];
  return PLAIN_REASONS[code] ?? systemReason ?? code;
}
