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

function itemFor({ severity, line, column, message, help, start, end, fix }) {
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
  if (fix) item.append(buttonFor(fix));
  return item;
}

function buttonFor({ description, edits }) {
  const button = document.createElement('button');
  button.className = 'fix';
  button.textContent = description;
  button.addEventListener('click', () => {
    // From the last edit to the first, so that the offsets of the others still hold.
    for (const { text, start, end } of edits.toReversed()) source.setRangeText(text, start, end, 'end');
    source.focus();
    update();
  });
  return button;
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
  // The fixes on offer are for the text as it was.
  for (const button of list.querySelectorAll('.fix')) button.disabled = true;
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
