// Makes text mean itself in each position of an HTML label. Graphviz treats each position differently.
import { drawable } from './drawable.js';

/** Graphviz 2.42 moves a `]` that ends a text into the next cell. */
const MARKUP = /[&<>"'\]\n\t]/g;
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** The attributes in which `\N`, `\G` and `\\` are expanded, as they are in text. */
const EXPANDED = /^(?:href|id|target|title|tooltip)$/i;
/** The attributes that reach an SVG with their entities, and in some versions their markup, as they are. */
const DECODED_TWICE = /^(?:face|href|id|target)$/i;

function withEntities(text: string): string {
  return text.replace(MARKUP, (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`);
}

function withoutExpansion(text: string): string {
  return text.replaceAll('\\', '\\\\');
}

export function escapeText(text: string): string {
  // Graphviz drops a tab, which would join the words around it.
  const lines = withoutExpansion(drawable(text)).replaceAll('\t', ' ').split('\n');
  return lines.map(withEntities).join('<br/>');
}

export function escapeAttribute(name: string, text: string): string {
  const value = EXPANDED.test(name) ? withoutExpansion(drawable(text)) : drawable(text);
  return withEntities(DECODED_TWICE.test(name) ? withEntities(value) : value);
}

export function escapeComment(text: string): string {
  return withEntities(drawable(text)).replaceAll('-', '&#45;');
}
