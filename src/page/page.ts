// What the page of `agdot draw` and the editor's preview have in common: a picture to pan, zoom, search and trace.
import type { EmbeddedImage } from '../draw/embedded-image.js';
import type { MarkedEdge } from '../explorer/marks.js';
import type { SearchEntry, SearchResult } from '../explorer/search.js';
import { EdgeTracer, type Reach } from '../explorer/tracing.js';
import { type Engine, engineNamed, ENGINES } from '../vocabulary/engines.js';
import { button, dropDown, element, listenToKeys } from './elements.js';
import { type Heading, nearestTowards } from './picture/nearest.js';
import { Picture } from './picture/picture.js';
import { Viewport } from './picture/viewport.js';
import { SearchBox } from './search-box.js';
import { Status } from './status.js';

/** What the user does, and the page does not deal with alone. */
export interface PageListener {
  /** Its result is to be given to `showMatches`. */
  search(query: string): void;
  chooseMatch(entry: SearchEntry): void;
  /** By an arrow key, or a click with Shift. Null for a click beside everything, and for Escape. */
  select(mark: string | null): void;
  /** By a click, or Enter. */
  activate(mark: string): void;
  chooseEngine(engine: Engine | undefined): void;
  cancel(): void;
  redraw(): void;
}

export interface Drawing {
  /** As Graphviz wrote it, and so not to be trusted. */
  svg: string;
  images: Record<string, EmbeddedImage>;
  edges: MarkedEdge[];
  isDirected: boolean;
}

const PAN_STEP = 40;

export class Page {
  readonly header = element('header');
  readonly frame = element('main', { tabIndex: 0, role: 'application', ariaLabel: 'The picture' });
  /** Around the frame, with room for a panel beside it. */
  readonly middle = element('div', { className: 'middle' }, this.frame);
  readonly picture: Picture;
  readonly viewport: Viewport;
  readonly searchBox: SearchBox;
  readonly status: Status;
  readonly engines: HTMLSelectElement;
  /** The switch for the dark, and the buttons that zoom. */
  readonly pictureControls: HTMLElement;
  private readonly darkSwitch: HTMLButtonElement;
  private tracer = new EdgeTracer([], true);
  private selected: string | null = null;

  constructor(private readonly listener: PageListener) {
    const canvas = this.frame.appendChild(element('div'));
    this.picture = new Picture(canvas);
    this.viewport = new Viewport(this.frame, canvas, (target, { shiftKey }) => this.click(target, shiftKey));
    this.status = new Status(this.frame, listener);
    this.searchBox = new SearchBox({
      search: (query) => listener.search(query),
      choose: (entry) => {
        this.leaveSearch();
        listener.chooseMatch(entry);
      },
      leave: () => {
        this.leaveSearch();
        listener.select(null);
      },
    });
    const engines = { '': 'Default engine', ...Object.fromEntries(ENGINES.map((engine) => [engine, engine])) };
    this.engines = dropDown('Layout engine', engines, (name) => listener.chooseEngine(engineNamed(name)));
    this.darkSwitch = button('Dark', 'Swap light and dark in the picture, or show its true colours', () =>
      this.adaptToDark(this.darkSwitch.ariaPressed !== 'true'),
    );
    this.darkSwitch.name = 'dark';
    this.pictureControls = element('span', {}, this.darkSwitch, ...this.zoomButtons());
    this.listen();
    document.body.append(this.header, this.middle, this.status.element);
  }

  /** Null clears the picture. */
  show(drawing: Drawing | null): void {
    this.picture.show(drawing?.svg ?? null, drawing?.images ?? {});
    this.tracer = new EdgeTracer(drawing?.edges ?? [], drawing?.isDirected ?? true);
    if (this.searchBox.query !== '') this.listener.search(this.searchBox.query);
  }

  /**
   * @param reach Null for no trace.
   * @param fades Whether all that the trace does not reach steps back.
   */
  select(mark: string | null, reach: Reach | null, fades: boolean): void {
    this.selected = mark !== null && this.picture.objectMarked(mark) ? mark : null;
    const traced =
      this.selected === null || reach === null ? new Set<string>() : this.tracer.from(this.selected, reach);
    this.picture.flag('selected', this.selected === null ? [] : [this.selected]);
    this.picture.flag('traced', traced);
    this.frame.classList.toggle('fades', fades && traced.size > 1);
  }

  showMatches(query: string, result: SearchResult): void {
    if (query !== this.searchBox.query) return;
    this.searchBox.show(result);
    this.picture.flag('match', result.drawn);
  }

  /** It has an effect only in a dark theme. */
  adaptToDark(adapts: boolean): void {
    this.darkSwitch.ariaPressed = String(adapts);
    this.frame.classList.toggle('adapts', adapts);
  }

  private zoomButtons(): HTMLButtonElement[] {
    const zoomOut = button('−', 'Zoom out (-)', () => this.viewport.zoom(-1));
    const zoomIn = button('+', 'Zoom in (+)', () => this.viewport.zoom(1));
    const fit = button('Fit', 'Fit the picture to the window (0)', () => this.viewport.fit());
    zoomOut.ariaLabel = 'Zoom out';
    zoomIn.ariaLabel = 'Zoom in';
    fit.name = 'fit';
    return [zoomOut, zoomIn, fit];
  }

  private listen(): void {
    const { frame, viewport } = this;
    frame.onpointerover = ({ target }) => this.hover(this.picture.markAt(target as Element));
    frame.onpointerleave = () => this.hover(undefined);
    listenToKeys(frame, {
      ArrowLeft: (event) => this.move({ right: -1, down: 0 }, event),
      ArrowRight: (event) => this.move({ right: 1, down: 0 }, event),
      ArrowUp: (event) => this.move({ right: 0, down: -1 }, event),
      ArrowDown: (event) => this.move({ right: 0, down: 1 }, event),
      Enter: () => (this.selected === null ? this.selectInMiddle() : this.listener.activate(this.selected)),
    });
    listenToKeys(document.body, {
      '+': () => viewport.zoom(1),
      '=': () => viewport.zoom(1),
      '-': () => viewport.zoom(-1),
      '0': () => viewport.fit(),
      '/': () => this.searchBox.focus(),
      Escape: () => this.listener.select(null),
    });
    document.addEventListener('keydown', (event) => {
      if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.searchBox.focus();
    });
  }

  private click(target: Element, onlySelects: boolean): void {
    const mark = this.picture.markAt(target);
    if (mark === undefined || onlySelects) this.listener.select(mark ?? null);
    else this.listener.activate(mark);
  }

  private hover(mark: string | undefined): void {
    this.picture.flag('hovered', mark === undefined ? [] : this.tracer.from(mark, 'neighbours'));
  }

  private move(heading: Heading, { shiftKey }: KeyboardEvent): void {
    const from = this.selected === null ? undefined : this.picture.objectMarked(this.selected);
    if (!from || shiftKey) return this.viewport.pan(-heading.right * PAN_STEP, -heading.down * PAN_STEP);
    this.moveTo(nearestTowards(from, heading, this.picture.nodes()));
  }

  private selectInMiddle(): void {
    this.moveTo(nearestTowards(this.frame, null, this.picture.nodes()));
  }

  private moveTo(node: Element | undefined): void {
    if (!node) return;
    this.viewport.reveal(node);
    this.listener.select(this.picture.markAt(node) ?? null);
  }

  private leaveSearch(): void {
    this.searchBox.reset();
    this.searchBox.blur();
    this.picture.flag('match', []);
    this.frame.focus();
  }
}
