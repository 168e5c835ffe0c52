import { isTerminal, STDERR } from '../../node/files/descriptors.js';
import { grouped } from '../../text/display.js';
import { showStatus } from './terminal.js';

const MILLISECONDS_BETWEEN_UPDATES = 100;

/** Works through the files, with a count on the last line if that is a terminal. */
export function withProgress<T>(files: readonly T[], work: (file: T) => void): void {
  const isShown = isTerminal(STDERR) && process.env.TERM !== 'dumb';
  let shownAt = 0;
  for (const [i, file] of files.entries()) {
    if (isShown && Date.now() - shownAt >= MILLISECONDS_BETWEEN_UPDATES) {
      showStatus(`${grouped(i)} of ${grouped(files.length)} files (${Math.floor((100 * i) / files.length)}%)`);
      shownAt = Date.now();
    }
    work(file);
  }
  showStatus('');
}
