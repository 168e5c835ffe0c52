import type { SearchEntry, SearchResult } from '../explorer/search.js';
import { counted, grouped } from '../text/display.js';
import { type Child, element, listenToKeys } from './elements.js';

export interface Searcher {
  /** Its result is to be given to `show`. */
  search(query: string): void;
  choose(entry: SearchEntry): void;
  leave(): void;
}

const PROMPT = 'Search by name or label';

/** A text field with a list of matches under it. */
export class SearchBox {
  readonly element = element('search');
  private readonly input = element('input', { type: 'text', role: 'combobox', ariaLabel: 'Search', spellcheck: false });
  private readonly list = element('ul', { id: 'search-matches', role: 'listbox', ariaLabel: 'Matches' });
  private readonly summary = element('p', { ariaLive: 'polite' });
  private readonly popUp = element('div', { hidden: true }, this.list, this.summary);
  private entries: SearchEntry[] = [];
  private place = 0;

  constructor(private readonly searcher: Searcher) {
    const { input } = this;
    this.element.append(input, this.popUp);
    this.reset();
    input.setAttribute('aria-controls', this.list.id);
    input.oninput = () => searcher.search(input.value);
    input.onfocus = () => searcher.search(input.value);
    input.onblur = () => this.setOpen(false);
    // The field keeps the focus, or the list would close before the click.
    this.popUp.onpointerdown = (event) => event.preventDefault();
    listenToKeys(input, {
      ArrowDown: () => this.moveTo(this.place + 1),
      ArrowUp: () => this.moveTo(this.place - 1),
      Enter: () => this.choose(this.place),
      Escape: () => searcher.leave(),
    });
  }

  get query(): string {
    return this.input.value;
  }

  focus(): void {
    this.input.focus();
    this.input.select();
  }

  blur(): void {
    this.input.blur();
  }

  reset(prompt = PROMPT): void {
    this.input.value = '';
    this.input.placeholder = prompt;
    this.show({ count: 0, best: [], drawn: [] });
  }

  show({ count, best }: SearchResult): void {
    this.entries = best;
    const options = best.map((entry, place) =>
      element(
        'li',
        { id: `search-match-${place}`, role: 'option', onclick: () => this.choose(place) },
        ...describe(entry),
      ),
    );
    this.list.replaceChildren(...options);
    const total = count === 0 ? 'No match' : counted(count, 'match', 'matches');
    this.summary.textContent = count > best.length ? `The best ${grouped(best.length)} of ${total}` : total;
    this.setOpen(this.query.trim() !== '' && document.activeElement === this.input);
    this.moveTo(0);
  }

  private setOpen(isOpen: boolean): void {
    this.popUp.hidden = !isOpen;
    this.input.ariaExpanded = String(isOpen);
  }

  private moveTo(place: number): void {
    const options = [...this.list.children];
    this.place = (place + options.length) % options.length;
    for (const [i, option] of options.entries()) option.ariaSelected = String(i === this.place);
    const current = options[this.place];
    current?.scrollIntoView({ block: 'nearest' });
    this.input.setAttribute('aria-activedescendant', current?.id ?? '');
  }

  private choose(place: number): void {
    const entry = this.entries[place];
    if (entry) this.searcher.choose(entry);
  }
}

function describe({ kind, label, name }: SearchEntry): Child[] {
  const note = kind === 'node' ? name : `${kind} ${name}`.trim();
  return [element('span', { title: label }, label), element('small', { title: note }, note)];
}
