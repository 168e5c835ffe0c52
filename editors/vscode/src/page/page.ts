// The script of the preview's page.
import type { Extent } from '../../../../src/editor/preview/layout-input.js';
import type { Reach } from '../../../../src/explorer/tracing.js';
import { button, dropDown, element } from '../../../../src/page/elements.js';
import { Page } from '../../../../src/page/page.js';
import type { Choices, FromPage, PictureMessage, State, ToPage } from '../preview/messages.js';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void; setState(state: State): void };

const EXTENTS = { automatic: 'Automatic', whole: 'Whole graph', neighbourhood: 'Neighbourhood' };
const REACHES = {
  neighbours: 'Trace edges',
  upstream: 'Trace upstream',
  downstream: 'Trace downstream',
  both: 'Trace both ways',
  '': 'No trace',
};

const extension = acquireVsCodeApi();
let shown: PictureMessage | null = null;
/** The object that was picked last. It is traced for as long as the cursor is on it. */
let picked: string | null = null;
/** A match that was chosen, and may need another picture first. */
let awaited: string | null = null;

const page = new Page({
  search: (query) => extension.postMessage({ type: 'search', query }),
  chooseMatch({ mark }) {
    awaited = mark;
    goTo(mark, true);
  },
  select: pick,
  activate: (mark) => goTo(mark, false),
  chooseEngine: (engine) => choose({ engine: engine ?? null }),
  cancel: () => extension.postMessage({ type: 'cancel' }),
  redraw: () => extension.postMessage({ type: 'redraw' }),
});
const graphs = dropDown('Graph', {}, () => extension.postMessage({ type: 'goToGraph', index: graphs.selectedIndex }));
const extents = dropDown('How much to draw', EXTENTS, (extent) => choose({ extent: extent as Extent }));
const reaches = dropDown('What a click traces', REACHES, () => trace(picked));
const changes = button('Changes', 'Draw the changes since the last commit, or since the file was saved', () =>
  choose({ showsChanges: changes.ariaPressed !== 'true' }),
);

function goTo(mark: string, keepsFocus: boolean): void {
  pick(mark);
  extension.postMessage({ type: 'goToObject', mark, keepsFocus });
}

function pick(mark: string | null): void {
  picked = mark;
  trace(mark);
}

function trace(mark: string | null): void {
  page.select(mark, reaches.value === '' ? null : (reaches.value as Reach), true);
}

function choose(choices: Partial<Choices>): void {
  extension.postMessage({ type: 'choose', choices });
}

function save(): void {
  extension.postMessage({ type: 'save', svg: page.picture.exported() });
}

function showState(state: State): void {
  const { engine, extent, showsChanges } = state.choices;
  page.engines.value = engine ?? '';
  extents.value = extent;
  changes.ariaPressed = String(showsChanges);
  extension.setState(state);
}

function showPicture(message: PictureMessage): void {
  const { graphNames, index, caption, adaptsToDark, view } = message;
  graphs.replaceChildren(...graphNames.map((name, i) => new Option(name ?? `Graph ${i + 1}`)));
  graphs.selectedIndex = index;
  graphs.hidden = graphNames.length < 2;
  page.status.show('drawn', caption);
  page.show(message);
  // The user's switch holds while they type.
  if (adaptsToDark !== shown?.adaptsToDark) page.adaptToDark(adaptsToDark);
  if (view === shown?.view) page.viewport.refit();
  else page.viewport.fit();
  shown = message;
}

function clear(): void {
  page.show(null);
  shown = null;
  picked = null;
  graphs.hidden = true;
  page.status.show('drawn', '');
}

function highlight(marks: string[]): void {
  const [object] = page.picture.flag('current', marks);
  trace(marks.find((mark) => mark === picked) ?? null);
  if (!object) return;
  if (awaited === null || !marks.includes(awaited)) return page.viewport.reveal(object);
  awaited = null;
  page.viewport.showReadably(object);
}

function receive(message: ToPage): void {
  switch (message.type) {
    case 'state':
      return showState(message.state);
    case 'clear':
      return clear();
    case 'drawing':
      return page.status.noteDrawing();
    case 'picture':
      return showPicture(message);
    case 'problem':
      return page.status.show('problem', message.text);
    case 'cancelled':
      return page.status.showCancelled('A neighbourhood or another engine may be quicker.');
    case 'highlight':
      return highlight(message.marks);
    case 'matches':
      return page.showMatches(message.query, message.result);
    case 'export':
      return save();
  }
}

graphs.hidden = true;
const lastControls = element('span', {}, page.pictureControls, button('Export', 'Save the picture as SVG', save));
page.header.append(graphs, page.engines, extents, reaches, changes, page.searchBox.element, lastControls);
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => receive(data));
extension.postMessage({ type: 'ready' });
