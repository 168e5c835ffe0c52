// Keeps the view in the fragment of the URL, so that it can be linked to, and the browser's buttons go back and forth.
import { fragmentOf, type View, viewIn } from '../../explorer/view.js';

export class ViewHistory {
  /** @param first The view of a URL without a fragment. */
  constructor(
    private readonly first: View,
    private readonly onChange: () => void,
  ) {
    window.addEventListener('popstate', onChange);
  }

  get view(): View {
    return viewIn(location.hash) ?? this.first;
  }

  get canGoBack(): boolean {
    return this.depth > 0;
  }

  push(view: View): void {
    const fragment = fragmentOf(view);
    if (fragment !== fragmentOf(this.view)) history.pushState(this.depth + 1, '', fragment);
    this.onChange();
  }

  /** For a change that is too small to go back from. */
  replace(view: View): void {
    history.replaceState(this.depth, '', fragmentOf(view));
    this.onChange();
  }

  back(): void {
    if (this.canGoBack) history.back();
  }

  /** How many views lie before this one. */
  private get depth(): number {
    return Number(history.state ?? 0);
  }
}
