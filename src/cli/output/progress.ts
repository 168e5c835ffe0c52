import { grouped } from '../../text/display.js';
import { eraseProgress, showProgress, takesEscapes } from './terminal.js';

const MILLISECONDS_BETWEEN_UPDATES = 100;

/** Works through the files, with a count on the last line if that is a terminal. */
export function withProgress<T>(files: readonly T[], work: (file: T) => void): void {
  const isShown = takesEscapes('stderr');
  let shownAt = 0;
  for (const [done, file] of files.entries()) {
    if (isShown && Date.now() - shownAt >= MILLISECONDS_BETWEEN_UPDATES) {
      const percent = Math.floor((100 * done) / files.length);
      showProgress(`${grouped(done)} of ${grouped(files.length)} files (${percent}%)`);
      shownAt = Date.now();
    }
    work(file);
  }
  eraseProgress();
}
