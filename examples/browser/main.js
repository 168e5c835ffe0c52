import { instance } from '@viz-js/viz';
import { DotError, format, lint } from 'agdot';

const MAX_LISTED = 200;
const TYPING_PAUSE_MS = 200;

const source = document.getElementById('source');
const list = document.getElementById('diagnostics');
const status = document.getElementById('status');
const drawing = document.getElementById('drawing');
const formatButton = document.getElementById('format');
const viz = await instance();

function itemFor({ severity, line, column, message, help, start, end }) {
  const button = document.createElement('button');
  // Messages quote the user's text, so they go in as text, never as HTML.
  button.textContent = `${line}:${column} ${severity}: ${message}${help ? ` (${help})` : ''}`;
  button.addEventListener('click', () => {
    source.focus();
    source.setSelectionRange(start, end);
  });
  const item = document.createElement('li');
  item.className = severity;
  item.append(button);
  return item;
}

function draw() {
  const result = viz.render(source.value, { format: 'svg' });
  drawing.classList.toggle('stale', result.status !== 'success');
  if (result.status !== 'success') return;
  // A graph can hold `javascript:` links. As an image, its SVG can neither run a script nor load anything.
  URL.revokeObjectURL(drawing.src);
  drawing.src = URL.createObjectURL(new Blob([result.output], { type: 'image/svg+xml' }));
  drawing.hidden = false;
}

function update() {
  const diagnostics = lint(source.value);
  list.replaceChildren(...diagnostics.slice(0, MAX_LISTED).map(itemFor));
  status.textContent = `${diagnostics.length || 'No'} problem${diagnostics.length === 1 ? '' : 's'}`;
  draw();
}

let timer;
source.addEventListener('input', () => {
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE_MS);
});

formatButton.addEventListener('click', () => {
  clearTimeout(timer);
  try {
    source.value = format(source.value);
    update();
  } catch (error) {
    if (!(error instanceof DotError)) throw error;
    update();
    status.textContent = 'Fix the errors before formatting';
  }
});

update();
