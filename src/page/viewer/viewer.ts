// The page that `agdot draw` writes. Every action changes the view in the URL, and the page then shows that view.
import { drawnName } from '../../algorithms/names.js';
import { renderBuiltIn } from '../../draw/built-in.js';
import { problemIn, type Rendering } from '../../draw/rendering.js';
import { setsColours } from '../../explorer/colours.js';
import { DrawnPart } from '../../explorer/drawn-part.js';
import type { GraphIndex } from '../../explorer/graph-index.js';
import { isDrawnWhole, NO_LIMITS, type PageData } from '../../explorer/page-data.js';
import { search, type SearchEntry } from '../../explorer/search.js';
import { fragmentOf, type Step, type View } from '../../explorer/view.js';
import { VisiblePart } from '../../explorer/visible-part.js';
import type { Agobj } from '../../graph/graph.js';
import { AGEDGE, AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { cite } from '../../text/display.js';
import { encode } from '../../text/encoding.js';
import type { Engine } from '../../vocabulary/engines.js';
import { encodingOf, writeDot } from '../../writer/write.js';
import { button, element, listenToKeys } from '../elements.js';
import { Page, type PageListener } from '../page.js';
import { additionsTo, captionOf } from './caption.js';
import { type Command, commandsFor, type Navigation } from './commands.js';
import { Details } from './details.js';
import { download } from './download.js';
import type { GraphvizWorker } from './graphviz-worker.js';
import { overviewOf } from './overview.js';
import { ViewHistory } from './view-history.js';

const COMMAND_KEYS = [...'audpshf'];

export class Viewer implements PageListener, Navigation {
  private readonly page = new Page(this);
  private readonly history: ViewHistory;
  private readonly details: Details;
  private readonly backButton = button('← Back', 'Go back (Backspace)', () => this.history.back());
  private readonly pictureControls = element('span');
  private overview: HTMLElement | undefined;
  /** What is on show or being laid out, and the view that it is for, without its selection. */
  private drawn: DrawnPart | null = null;
  private drawnFragment = '';
  /** That of the first view, which Back often returns to, may have taken seconds. */
  private wholeRendering: Rendering<string> | undefined;
  private commands: Command[] = [];
  private pathStart: Agnode | null = null;

  constructor(
    private readonly data: PageData,
    private readonly index: GraphIndex,
    private readonly graphviz: GraphvizWorker,
  ) {
    const first: View = { steps: isDrawnWhole(index.graph) ? [{ verb: 'all' }] : [] };
    this.history = new ViewHistory(first, () => this.update());
    this.details = new Details(data.title, index, (object) => this.goTo(object));
  }

  start(): void {
    const { page, index } = this;
    const showOverview = (): void => this.go({ steps: [] });
    const places = [this.backButton, button('Overview', 'Places to start from (O)', showOverview)];
    if (isDrawnWhole(index.graph)) {
      places.push(button('Whole graph', 'Draw every node', () => this.go({ steps: [{ verb: 'all' }] })));
    }
    this.pictureControls.append(
      page.engines,
      page.pictureControls,
      button('Export SVG', 'Save the picture (E)', () => this.exportSvg()),
      button('Export DOT', 'Save the part of the graph that is drawn', () => this.exportDot()),
    );
    page.header.append(element('span', {}, ...places), page.searchBox.element, this.pictureControls);
    page.middle.append(this.details.element);
    page.adaptToDark(!setsColours(index.graph));
    listenToKeys(document.body, {
      ...Object.fromEntries(
        COMMAND_KEYS.map((key) => [key, () => this.commands.find((command) => command.key === key)?.run()]),
      ),
      Backspace: () => this.history.back(),
      o: showOverview,
      e: () => this.exportSvg(),
    });
    this.update();
  }

  go(view: View): void {
    this.history.push({ ...view, engine: this.history.view.engine });
  }

  add(step: Step, selected?: Agobj): void {
    this.go({ steps: [...this.history.view.steps, step], selected: selected && this.index.nameOf(selected) });
  }

  askForPathFrom(node: Agnode): void {
    this.pathStart = node;
    this.page.searchBox.reset(`Path from ${cite(drawnName(node))} to… (search, or click a node)`);
    this.page.searchBox.focus();
  }

  search(query: string): void {
    const entries = query === '' ? [] : this.index.searchEntries();
    const wanted = this.pathStart ? entries.filter(({ kind }) => kind === 'node') : entries;
    this.page.showMatches(query, search(wanted, query, this.drawn?.marks ?? new Set()));
  }

  chooseMatch({ mark }: SearchEntry): void {
    const object = this.index.objectMarked(mark)!;
    if (this.endPathAt(object)) return;
    if (this.drawn?.marks.has(mark)) return this.goTo(object);
    const selected = this.index.nameOf(object);
    this.go({
      steps: object.kind === AGNODE ? [{ verb: 'neighbours', name: object.name }] : this.stepsTo(object),
      selected,
    });
  }

  select(mark: string | null): void {
    const object = mark === null ? undefined : this.index.objectMarked(mark);
    this.history.replace({ ...this.history.view, selected: object && this.index.nameOf(object) });
  }

  activate(mark: string): void {
    const object = this.index.objectMarked(mark);
    if (!object || this.endPathAt(object)) return;
    const command = commandsFor(object, this.drawn!.part, this).find(({ isDefault }) => isDefault);
    if (command) command.run();
    else this.select(mark);
  }

  chooseEngine(engine: Engine | undefined): void {
    this.history.push({ ...this.history.view, engine });
  }

  cancel(): void {
    this.graphviz.cancel();
    this.page.status.showCancelled('A smaller part or another engine may be quicker.');
  }

  redraw(): void {
    this.drawnFragment = '';
    this.update();
  }

  /** Returns whether a path was waiting for its end, and this is one. */
  private endPathAt(object: Agobj): boolean {
    const { pathStart } = this;
    if (!pathStart || object.kind !== AGNODE) return false;
    const steps: Step[] = [
      { verb: 'from', name: pathStart.name },
      { verb: 'to', name: object.name },
    ];
    this.go({ steps, selected: this.index.nameOf(object) });
    return true;
  }

  private goTo(object: Agobj): void {
    const mark = this.index.markOf(object);
    if (this.drawn?.marks.has(mark)) {
      this.select(mark);
      return this.showSelectedReadably();
    }
    this.go({ steps: [...this.history.view.steps, ...this.stepsTo(object)], selected: this.index.nameOf(object) });
  }

  /** Those that bring an object into the picture. */
  private stepsTo(object: Agobj): Step[] {
    const { index } = this;
    if (object.kind === AGEDGE) return [object.tail, object.head].map(({ name }) => ({ verb: 'show', name }));
    const { name } = index.nameOf(object);
    if (object.kind !== AGNODE) return [{ verb: 'open', name }];
    const folded = index.clustersAround(object).filter((cluster) => this.drawn?.part.folded.has(cluster));
    return [{ verb: 'show', name }, ...folded.flatMap((cluster) => this.stepsTo(cluster))];
  }

  private update(): void {
    const { page } = this;
    const { view } = this.history;
    const isOverview = view.steps.length === 0;
    if (this.pathStart) page.searchBox.reset();
    this.pathStart = null;
    this.backButton.disabled = !this.history.canGoBack;
    page.engines.value = view.engine ?? '';
    for (const part of [page.frame, this.details.element, this.pictureControls]) part.hidden = isOverview;
    if (isOverview) return this.showOverview();

    this.overview?.remove();
    const fragment = fragmentOf({ ...view, selected: undefined });
    if (fragment !== this.drawnFragment) {
      this.drawnFragment = fragment;
      this.drawn = new DrawnPart(new VisiblePart(this.index, view.steps));
      this.draw(this.drawn, view).catch((error: Error) => page.status.show('problem', error.message));
    }
    this.showSelection();
    // The button that was pressed may be gone.
    if (document.activeElement === document.body) page.frame.focus({ focusVisible: false } as FocusOptions);
  }

  private showOverview(): void {
    const { page } = this;
    this.graphviz.cancel();
    this.drawn = null;
    this.drawnFragment = '';
    this.commands = [];
    page.show(null);
    page.status.show('drawn', '');
    this.overview ??= overviewOf(this.data.title, this.index, (view) => this.go(view));
    page.middle.append(this.overview);
    this.overview.focus();
  }

  private async draw(drawn: DrawnPart, view: View): Promise<void> {
    const { page } = this;
    page.status.noteDrawing();
    const rendering = await this.render(drawn, view);
    if (drawn !== this.drawn) return;
    if (rendering.output === null) throw new Error(problemIn(rendering));
    const { isDirected } = this.index.network;
    const caption = captionOf(drawn, [...new Set([...rendering.errors, ...rendering.warnings])]);
    page.status.show(
      'drawn',
      caption,
      additionsTo(drawn, view.steps, (step) => this.add(step, this.selected())),
    );
    page.show({ svg: rendering.output, images: this.data.images, edges: drawn.edges, isDirected });
    page.picture.showBadges(drawn.missingNeighbours);
    page.viewport.fit();
    this.traceSelection();
    this.showSelectedReadably();
  }

  private async render({ dot }: DrawnPart, view: View): Promise<Rendering<string>> {
    const { graphviz, data } = this;
    graphviz.cancel();
    const isWhole = this.drawnFragment === '#all';
    if (isWhole && this.wholeRendering) return this.wholeRendering;
    const options = { format: 'svg', engine: view.engine ?? data.engine, images: data.images } as const;
    const rendering = await renderBuiltIn(dot, options, graphviz.run);
    if (isWhole) this.wholeRendering = rendering;
    return rendering;
  }

  private selected(): Agobj | undefined {
    const { selected } = this.history.view;
    return selected && this.index.objectNamed(selected);
  }

  private showSelection(): void {
    const selected = this.selected();
    this.commands = commandsFor(selected, this.drawn!.part, this);
    this.details.show(selected, this.drawn!, this.commands);
    this.traceSelection();
  }

  /** A picture that was asked for node by node has nothing that should step back. */
  private traceSelection(): void {
    const selected = this.selected();
    const fades = this.history.view.steps.some(({ verb }) => verb === 'all' || verb === 'clusters' || verb === 'open');
    this.page.select(selected ? this.index.markOf(selected) : null, 'neighbours', fades);
  }

  private showSelectedReadably(): void {
    const selected = this.selected();
    const object = selected && this.page.picture.objectMarked(this.index.markOf(selected));
    if (object) this.page.viewport.showReadably(object);
  }

  private exportSvg(): void {
    const svg = this.page.picture.exported();
    if (svg !== null) download(`${this.fileName()}.svg`, 'image/svg+xml', svg);
  }

  private exportDot(): void {
    const graph = this.drawn!.toGraph();
    const bytes = encode(writeDot(graph, NO_LIMITS), encodingOf(graph));
    download(`${this.fileName()}.gv`, 'text/vnd.graphviz', new Uint8Array(bytes));
  }

  private fileName(): string {
    return `${this.data.title.replace(/\.\w+$/, '')}-view`;
  }
}
