import { drawable } from '../../vocabulary/builders/drawable.js';

const SPECIAL = /[\\\n]|&(?=#?\w+;)/g;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '&': '&amp;' };

/** A label that draws `text` on anything but a record. Unlike `plainLabel`, it leaves `R&D` and `a < b` legible. */
export function labelShowing(text: string): string {
  return drawable(text).replace(SPECIAL, (character) => ESCAPES[character]!);
}
