import { element } from '../elements.js';

/** Long enough for the browser to have read the content. */
const LIFETIME_MILLISECONDS = 60_000;

/** Has the browser save a file. */
export function download(name: string, type: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LIFETIME_MILLISECONDS);
}
