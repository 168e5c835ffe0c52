import { typeName } from '../../text/type-name.js';
import { drawable } from './drawable.js';

/** A record drops tabs, and spaces at either end or after another, before it decodes entities. */
const SPECIAL = /[\\{}|<>&\n\t]|^ | $|(?<= ) /g;
const ESCAPES: Record<string, string> = { '&': '&amp;', '\n': '\\n', '\t': '&#9;', ' ': '&#32;' };

/**
 * A label that Graphviz draws exactly as given, on a graph, an edge or a node of any shape. A line break stays one.
 * A control character other than a tab becomes U+FFFD.
 * @example
 * node.set({ label: plainLabel('C:\\new\\R&D') }); // without it, \n would break the line
 */
export function plainLabel(text: string | number): string {
  if (typeof text !== 'string' && typeof text !== 'number') {
    throw new TypeError(`a label's text must be a string or a number, not ${typeName(text)}`);
  }
  return drawable(String(text)).replace(SPECIAL, (character) => ESCAPES[character] ?? `\\${character}`);
}
