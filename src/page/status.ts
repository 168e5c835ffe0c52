// The line at the foot of the page.
import { button, element } from './elements.js';

type State = 'drawn' | 'slow' | 'problem' | 'cancelled';

/** A layout that ends sooner is not announced, which would only flicker. */
const SLOW_MILLISECONDS = 400;

export class Status {
  readonly element = element('footer', { hidden: true });
  private readonly text = element('p', { role: 'status' });
  private readonly actions = element('span');
  private announcement: ReturnType<typeof setTimeout> | undefined;

  /** @param frame It is marked as busy during a layout. */
  constructor(
    private readonly frame: HTMLElement,
    private readonly layout: { cancel(): void; redraw(): void },
  ) {
    this.element.append(this.text, this.actions);
  }

  noteDrawing(): void {
    this.frame.ariaBusy = 'true';
    const cancel = button('Cancel', 'Stop the layout', () => this.layout.cancel());
    this.announcement ??= setTimeout(() => this.show('slow', 'Drawing…', [cancel]), SLOW_MILLISECONDS);
  }

  showCancelled(advice: string): void {
    const again = button('Draw again', 'Start the layout again', () => this.layout.redraw());
    this.show('cancelled', `The layout was cancelled. ${advice}`, [again]);
  }

  show(state: State, text: string, actions: HTMLElement[] = []): void {
    clearTimeout(this.announcement);
    this.announcement = undefined;
    document.body.dataset.state = state;
    this.frame.ariaBusy = String(state === 'slow');
    this.text.textContent = text;
    this.actions.replaceChildren(...actions);
    this.element.hidden = text === '';
  }
}
