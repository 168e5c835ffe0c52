// What a user who looks at the drawing would call a node, an edge or a cluster.
import { ownDefault, valueNamed } from '../graph/attributes/index.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { AGNODE, AGRAPH } from '../graph/kinds.js';
import { labelContextOf } from '../graph/labels.js';
import type { Agnode } from '../graph/objects.js';
import { textOf, type Value } from '../text/value.js';
import { drawnLines } from '../vocabulary/labels/drawn-text.js';

/** A counter, an address or a hash, after a short word or alone. */
const GENERATED_NAME = /^[a-z_]{0,20}(?:\d+|0x[\da-f]+|[\da-f-]{16,})$/i;
/** A name without these is drawn as it is, on one line. */
const CHANGED_BY_DRAWING = /[\\&\n]/;

/** The label that was given to the object. One that a cluster only inherits is the title of something else. */
export function givenLabel(object: Agobj): Value | undefined {
  return object.kind === AGRAPH ? ownDefault(object, AGRAPH, 'label') : valueNamed(object, 'label');
}

export function showsName(node: Agnode): boolean {
  return (givenLabel(node) ?? '\\N') === '\\N';
}

function linesOf(label: Value, object: Agobj): string[] {
  const lines = drawnLines(label, labelContextOf(object));
  // Nobody types the indentation of markup.
  const typed = typeof label === 'string' ? lines : lines.map((line) => line.replace(/\s+/g, ' '));
  return typed.map((line) => line.trim()).filter(Boolean);
}

/** The lines of a name, as they would be drawn. Bazel merges nodes into one with a line for each. */
export function nameLines(node: Agnode): string[] {
  const { name } = node;
  return CHANGED_BY_DRAWING.test(name) ? linesOf('\\N', node) : [name];
}

/** Each line, field or cell that is drawn. */
export function shownLines(object: Agobj): string[] {
  if (object.kind === AGNODE && showsName(object)) return nameLines(object);
  const label = givenLabel(object);
  return label ? linesOf(label, object) : [];
}

/** Each line, field or cell of a given label as it is drawn, and then the label as it is written. */
export function labelTexts(object: Agobj): string[] {
  const label = givenLabel(object);
  return label ? [...linesOf(label, object), textOf(label)] : [];
}

/** Doxygen breaks a long path or name before its punctuation, where no blank belongs. */
function onOneLine(lines: string[]): string {
  return lines.map((line, i) => (i === 0 || /^(?:[/_.]|::)/.test(line) ? line : ` ${line}`)).join('');
}

/** The ways to type a label of several lines as one text. */
export function joinedLines(lines: string[]): string[] {
  return lines.length > 1 ? [onOneLine(lines), lines.join(' '), lines.join(''), lines.join('\n')] : [];
}

/** `db` for `cluster_db`. */
export function shortName(cluster: Agraph): string {
  const name = cluster.name ?? '';
  return name.replace(/^cluster[_ -]?/i, '') || name;
}

/** What is drawn, on one line, or else the name. A file that is labelled without its folder keeps the folder. */
export function drawnName(object: Agnode | Agraph): string {
  const drawn = onOneLine(shownLines(object));
  const name = object.kind === AGRAPH ? shortName(object) : object.name;
  return drawn === '' || name.endsWith(`/${drawn}`) ? name : drawn;
}

export function isGeneratedName(name: string): boolean {
  return GENERATED_NAME.test(name);
}

/** Whether most nodes have a label, and a name such as `node12` or `0x55d0c8a0` that tells a reader nothing. */
export function hasGeneratedNames(graph: Agraph): boolean {
  const nodes = graph.nodeList.toArray();
  const generated = nodes.filter((node) => !showsName(node) && isGeneratedName(node.name));
  return generated.length * 2 > nodes.length;
}

/** In a tooltip or a caption, Graphviz would expand `\N` and `&amp;` in users' text. */
export function withoutExpansions(text: string): string {
  return text.replaceAll('\\', '\\\\').replaceAll('&', '&amp;');
}
