import type { Producer } from '../../node/files/write-file.js';
import { counted, excerpt, grouped } from '../../text/display.js';
import { noteGrowth } from '../../text/growth.js';
import { invocation } from '../invocation.js';
import { eraseProgress, showProgress, takesEscapes } from './terminal.js';

const MILLISECONDS_BETWEEN_UPDATES = 100;
const MILLISECONDS_BEFORE_SHOWN = 2000;
/** A line that wraps cannot be erased. */
const LONGEST_SUBJECT = 50;

/**
 * Returns what some work tells how far it has come. That shows on the last line once the command has run for two
 * seconds, if that is on a terminal. It also stops work that fills the heap.
 * @param subject The file that is worked on.
 */
export function progressOf(verb: string, subject: string): (done: number, total: number) => void {
  let doneBefore = 0;
  return (done, total) => {
    noteGrowth(Math.max(0, done - doneBefore));
    doneBefore = done;
    showIfDue(verb, subject, () => `${percentOf(done, total)}%`);
  };
}

/** The same for work whose size is not known ahead. It is told of each step, and shows their sum. */
export function counterOf(verb: string, subject: string, unit: string): (steps: number) => void {
  if (!takesEscapes('stderr')) return noteGrowth;
  let sum = 0;
  return (steps) => {
    noteGrowth(steps);
    sum += steps;
    showIfDue(verb, subject, () => counted(sum, unit));
  };
}

/** Shows how much of a file has been written. */
export function withWriteProgress(produce: Producer, path: string): Producer {
  const count = counterOf('writing', path, 'character');
  return (write) =>
    produce((data) => {
      write(data);
      count(data.length);
    });
}

function showIfDue(verb: string, subject: string, describe: () => string): void {
  const now = Date.now();
  if (now - invocation.startedAt < MILLISECONDS_BEFORE_SHOWN) return;
  if (now - invocation.progressShownAt < MILLISECONDS_BETWEEN_UPDATES) return;
  invocation.progressShownAt = now;
  // Asked only here, since on a terminal the answer takes Node several milliseconds to load.
  if (!takesEscapes('stderr')) return;
  const shownSubject = subject.length > LONGEST_SUBJECT ? `…${subject.slice(-LONGEST_SUBJECT)}` : subject;
  showProgress(`${verb} ${excerpt(shownSubject)} (${describe()})`);
}

function percentOf(done: number, total: number): number {
  return Math.floor((100 * done) / Math.max(1, total));
}

/** Works through the files, with a count on the last line if that is a terminal. */
export async function withProgress<T>(files: readonly T[], work: (file: T) => Promise<void>): Promise<void> {
  const isShown = takesEscapes('stderr');
  for (const [done, file] of files.entries()) {
    if (isShown && Date.now() - invocation.progressShownAt >= MILLISECONDS_BETWEEN_UPDATES) {
      showProgress(`${grouped(done)} of ${grouped(files.length)} files (${percentOf(done, files.length)}%)`);
      invocation.progressShownAt = Date.now();
    }
    await work(file);
  }
  eraseProgress();
}
