// What nodes and subgraphs are known by, where their names say nothing.
import { givenLabel, isGeneratedName, shortName, shownLines } from '../../algorithms/names.js';
import type { Agraph } from '../../graph/graph.js';
import { AGNODE } from '../../graph/kinds.js';
import type { Agnode } from '../../graph/objects.js';
import { isCluster } from '../../graph/subgraphs.js';
import { HtmlString, textOf, type Value, valueKey } from '../../text/value.js';

/** The label as it is written, with the name where the label shows that. Empty for a subgraph that draws none. */
export function shownLabel(object: Agnode | Agraph): Value {
  if (object.kind !== AGNODE && !isCluster(object)) return '';
  const nameEscape = object.kind === AGNODE ? '\\N' : '\\G';
  const label = givenLabel(object) ?? (object.kind === AGNODE ? nameEscape : '');
  if (label === nameEscape) return object.name ?? '';
  if (!textOf(label).includes(nameEscape)) return label;
  const text = textOf(label).replace(/\\./gs, (escape) => (escape === nameEscape ? (object.name ?? '') : escape));
  return typeof label === 'string' ? text : new HtmlString(text);
}

export function labelKey(object: Agnode | Agraph): string {
  return valueKey(shownLabel(object));
}

/** Profilers and GStreamer put the figures of one run below a line that stays. */
export function firstLineKey(object: Agnode | Agraph): string {
  return object.kind === AGNODE || isCluster(object) ? (shownLines(object)[0] ?? '') : '';
}

/** The name, unless it is a counter or an address, which two different objects may have in turn. */
export function chosenName(object: Agnode | Agraph): string | null {
  if (object.nameValue === null) return null;
  return isGeneratedName(object.kind === AGNODE ? object.name : shortName(object)) ? null : valueKey(object.nameValue);
}
