// Which text of a graph is set in a monospace font.
import { shownLines } from '../algorithms/names.js';
import type { Agobj, Agraph } from '../graph/graph.js';
import { allSubgraphs } from '../graph/subgraphs.js';
import { readDot } from '../reader/read.js';
import { DotError } from '../text/dot-error.js';
import { HtmlString } from '../text/value.js';

/** The built-in Graphviz has the widths of these. */
const KNOWN = 'Courier|Courier ?New|Consolas|Cousine|FreeMono|(?:Liberation|Nimbus) ?Mono';
/** It would measure these as Times, which is too narrow. */
const UNKNOWN = String.raw`(?!(?:${KNOWN})\b)(?:[a-z]+ ?){0,3}?(?:Mono|Monospace|Menlo|Monaco)`;

const MONOSPACE_FONT = new RegExp(`^(?:${KNOWN}|${UNKNOWN})$`, 'i');
const MAY_NAME_ONE = /mono|menlo|monaco|cou[rs]|consolas/i;
const FACE = /\bface\s*=\s*["']([^"']*)/gi;

/** In DOT text, what sets a font, and then the name of a monospace font that the built-in Graphviz does not know. */
export const UNKNOWN_MONOSPACE_FONT = new RegExp(
  String.raw`(fontname"?\s*=\s*"?|<font\b[^<>]*\sface\s*=\s*["'])(${UNKNOWN})(?=["'\];]|,?\s*[\r\n}]|,?\s*\w+\s*=)`,
  'gi',
);

/** The characters that labels draw only in monospace fonts. */
export function monospacedCharactersOf(dot: string): Set<string> {
  const graph = MAY_NAME_ONE.test(dot) ? firstGraphIn(dot) : undefined;
  if (!graph) return new Set();
  const monospaced = new Set<string>();
  const others = new Set<string>();
  for (const object of [graph, ...allSubgraphs(graph), ...graph.nodes(), ...graph.edges()]) {
    const characters = isMonospaced(object) ? monospaced : others;
    for (const character of shownLines(object).join('')) characters.add(character);
  }
  for (const character of others) monospaced.delete(character);
  return monospaced;
}

function isMonospaced(object: Agobj): boolean {
  const label = object.get('label');
  const faces = label instanceof HtmlString ? [...label.text.matchAll(FACE)].map(([, face]) => face!) : [];
  return [String(object.get('fontname') ?? ''), ...faces].every((font) => MONOSPACE_FONT.test(font));
}

/** Graphviz itself reports what is wrong with the text. */
function firstGraphIn(dot: string): Agraph | undefined {
  try {
    return readDot(dot)[0];
  } catch (error) {
    if (error instanceof DotError) return undefined;
    throw error;
  }
}
