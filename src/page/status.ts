// The line at the foot of the page.
import { buttons, footer, frame, statusText } from './elements.js';

type State = 'drawn' | 'slow' | 'problem' | 'cancelled';

/** A layout that ends sooner is not announced, which would only flicker. */
const SLOW_MILLISECONDS = 400;

let announcement: ReturnType<typeof setTimeout> | undefined;

export function showStatus(state: State, text: string): void {
  clearTimeout(announcement);
  announcement = undefined;
  document.body.dataset.state = state;
  frame.ariaBusy = String(state === 'slow');
  statusText.textContent = text;
  footer.hidden = text === '';
  buttons.cancel.hidden = state !== 'slow';
  buttons.redraw.hidden = state !== 'cancelled';
}

export function noteDrawing(): void {
  announcement ??= setTimeout(() => showStatus('slow', 'Drawing…'), SLOW_MILLISECONDS);
}
