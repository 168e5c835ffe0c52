// Which `colorscheme` gives a colour its meaning.
import { valueNamed } from '../graph/attributes/index.js';
import { AGEDGE, AGNODE, AGRAPH } from '../graph/kinds.js';
import type { AstGraph } from '../syntax/ast.js';
import { matchFrom } from '../text/searching.js';
import { ATTRIBUTES } from '../vocabulary/attributes.js';
import { isColourType } from '../vocabulary/colours.js';
import { Analysis } from './analysis.js';
import type { Cursor } from './cursor.js';

const LATER_IN_LIST = /[^[\]{}]*?\bcolorscheme"?\s*=\s*"?(\w+)/y;

export function takesColours(attribute: string): boolean {
  return isColourType(ATTRIBUTES.get(attribute)?.type);
}

/** The `colorscheme` of the first object that gets each colour, by the offset at which the colour is written. */
export function schemesIn(analysis: Analysis, graph: AstGraph): Map<number, string> {
  const schemes = new Map<number, string>();
  // This spares most files the building of the graph.
  const index = analysis.text.includes('colorscheme') ? analysis.indexOf(graph) : null;
  if (!index) return schemes;
  for (const kind of [AGRAPH, AGNODE, AGEDGE] as const) {
    const declared = [...index.root.state.tables[kind].byName.keys()];
    for (const name of declared.filter(takesColours)) {
      index.origins.eachHolder(kind, name, (object, { valueStart }) => {
        if (!schemes.has(valueStart)) schemes.set(valueStart, String(valueNamed(object, 'colorscheme') ?? ''));
      });
    }
  }
  return schemes;
}

/** The `colorscheme` of the object whose colour is being typed. Empty if it has none. */
export function schemeAt(analysis: Analysis, { expects, start, isInQuotes }: Cursor): string {
  const { text, document } = analysis;
  const graph = analysis.graphAt(start);
  if (expects.kind !== 'value' || !graph || !text.includes('colorscheme')) return '';
  const later = expects.isInList ? matchFrom(LATER_IN_LIST, text, start) : null;
  if (later) return later[1]!;

  // Half-typed text seldom parses, so it is finished here. A new node and edge take up the colour if it is a default.
  const typed = text.slice(graph.start, isInQuotes ? start - 1 : start);
  const endOfList = expects.isInList ? ']' : '';
  const heirs = `agdot_heir ${graph.directed ? '->' : '--'} agdot_heir`;
  const finished = new Analysis(document, `${typed}black${endOfList} ${heirs} ${'}'.repeat(expects.depth)}`);
  const finishedGraph = finished.graphAt(typed.length);
  return (finishedGraph && schemesIn(finished, finishedGraph).get(typed.length)) ?? '';
}
