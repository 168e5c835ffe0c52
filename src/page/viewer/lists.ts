// The lists of the overview and of the details.
import type { Value } from '../../text/value.js';
import { type Child, element } from '../elements.js';

export interface Row {
  label: string;
  note: string;
  /** Without it, the row is plain text. */
  onClick?: () => void;
}

const KEPT_AT_END = 16;

export function listOf(rows: Row[]): HTMLElement {
  return element('ul', { className: 'links' }, ...rows.map((row) => element('li', {}, contentOf(row))));
}

/** Long names are mostly paths, which differ at their ends. So it is the first of two pieces that is cut short. */
function contentOf({ label, note, onClick }: Row): HTMLElement {
  const characters = [...label];
  const pieces = [characters.slice(0, -KEPT_AT_END), characters.slice(-KEPT_AT_END)];
  const parts = [...pieces.map((piece) => element('span', {}, piece.join(''))), element('small', {}, note)];
  if (!onClick) return element('div', { title: label }, ...parts);
  return element('button', { title: label, ariaLabel: `${label} ${note}`, onclick: onClick }, ...parts);
}

export function tableOf(rows: Iterable<[string, Value]>): HTMLElement {
  const cells = [...rows].flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, String(value))]);
  return element('dl', {}, ...cells);
}

export function faint(text: string): HTMLElement {
  return element('p', { className: 'faint' }, text);
}

export function rowOfButtons(buttons: Child[]): HTMLElement {
  return element('div', { className: 'actions' }, ...buttons);
}
