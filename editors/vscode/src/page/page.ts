// The script of the preview's page.
import type { Extent } from '../../../../src/editor/preview/layout-input.js';
import { engineNamed, ENGINES } from '../../../../src/vocabulary/engines.js';
import type { Choices, FromPage, PictureMessage, ToPage } from '../preview/messages.js';
import { buttons, canvas, frame, lists } from '../../../../src/page/elements.js';
import { Picture } from '../../../../src/page/picture/picture.js';
import { noteDrawing, showStatus } from '../../../../src/page/status.js';
import { Viewport } from '../../../../src/page/picture/viewport.js';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const extension = acquireVsCodeApi();
const picture = new Picture(canvas);
const viewport = new Viewport(frame, canvas, goTo);
let view: string | null = null;

function goTo(element: Element): void {
  const mark = picture.markAt(element);
  if (mark) extension.postMessage({ type: 'goToObject', mark });
}

function choose(choices: Partial<Choices>): void {
  extension.postMessage({ type: 'choose', choices });
}

function save(): void {
  extension.postMessage({ type: 'save', svg: picture.exported() });
}

function showChoices({ engine, extent, showsChanges }: Choices, trueColours: boolean): void {
  lists.engine.value = engine ?? '';
  lists.extent.value = extent;
  buttons.changes.ariaPressed = String(showsChanges);
  frame.classList.toggle('true-colours', trueColours);
}

function showPicture(message: PictureMessage): void {
  const { svg, graphNames, index, caption, warnings } = message;
  const options = graphNames.map((name, i) => new Option(name ?? `Graph ${i + 1}`));
  lists.graph.replaceChildren(...options);
  lists.graph.selectedIndex = index;
  lists.graph.hidden = options.length < 2;
  const lines = [caption, ...warnings.map((warning) => `Graphviz: ${warning}`)];
  showStatus('drawn', lines.join('\n').trim());
  picture.show(svg);
  if (message.view === view) viewport.refit();
  else viewport.fit();
  view = message.view;
}

function clear(): void {
  picture.show(null);
  view = null;
  lists.graph.hidden = true;
  showStatus('drawn', '');
}

function highlight(marks: string[]): void {
  const object = picture.highlight(marks);
  if (object) viewport.reveal(object);
}

function receive(message: ToPage): void {
  switch (message.type) {
    case 'choices':
      return showChoices(message.choices, message.trueColours);
    case 'clear':
      return clear();
    case 'drawing':
      return noteDrawing();
    case 'picture':
      return showPicture(message);
    case 'problem':
      return showStatus('problem', message.text);
    case 'cancelled':
      return showStatus('cancelled', 'The layout was cancelled. A neighbourhood or another engine may be quicker.');
    case 'highlight':
      return highlight(message.marks);
    case 'export':
      return save();
  }
}

lists.engine.append(...ENGINES.map((engine) => new Option(engine)));
lists.engine.onchange = () => choose({ engine: engineNamed(lists.engine.value) ?? null });
lists.extent.onchange = () => choose({ extent: lists.extent.value as Extent });
lists.graph.onchange = () => extension.postMessage({ type: 'goToGraph', index: lists.graph.selectedIndex });
buttons.changes.onclick = () => choose({ showsChanges: buttons.changes.ariaPressed !== 'true' });
buttons.zoomOut.onclick = () => viewport.zoom(-1);
buttons.zoomIn.onclick = () => viewport.zoom(1);
buttons.fit.onclick = () => viewport.fit();
buttons.export.onclick = save;
buttons.cancel.onclick = () => extension.postMessage({ type: 'cancel' });
buttons.redraw.onclick = () => extension.postMessage({ type: 'redraw' });
window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => receive(data));
extension.postMessage({ type: 'ready' });
