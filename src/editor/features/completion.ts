import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import { valueNamed } from '../../graph/attributes/index.js';
import type { Agnode } from '../../graph/objects.js';
import { attributeNamesFor, ATTRIBUTES, type KnownAttribute, PLACES_OF_TARGET } from '../../vocabulary/attributes.js';
import { hasStructure, readStructure } from '../../vocabulary/labels/node-label.js';
import { hexOfColour } from '../../vocabulary/colour-values.js';
import { COMPASS_POINTS } from '../../vocabulary/shapes.js';
import { quote, spell } from '../../syntax/quoting.js';
import type { Value } from '../../text/value.js';
import type { Analysis } from '../analysis.js';
import { schemeAt, takesColours } from '../colour-schemes.js';
import { type Cursor, cursorAt, type Target } from '../cursor.js';
import { describeAttribute, markup } from './hover.js';
import { kindNamedBy, type SymbolKind } from '../graph-symbols.js';

interface Candidate {
  value: Value;
  kind: Kind;
  attribute?: KnownAttribute;
  /** Of a colour, as `#rrggbb`. Editors show a swatch for it. */
  hex?: string;
}

export function completions(analysis: Analysis, offset: number, isMarkdown: boolean): CompletionItem[] {
  const cursor = cursorAt(analysis.text, offset);
  if (!cursor) return [];
  const { isInQuotes } = cursor;
  const range = analysis.range({ start: startOfTyping(analysis.text, cursor, offset), end: offset });
  // Inside a string of several lines. The protocol wants a completion on one.
  if (range.start.line !== range.end.line) return [];
  const candidates = candidatesFor(analysis, cursor, offset).filter(({ kind }) => !isInQuotes || kind !== Kind.Keyword);
  return candidates.map((candidate) => {
    const { value, kind, attribute, hex } = candidate;
    const newText = textToInsert(candidate, isInQuotes);
    const item: CompletionItem = { label: String(value), kind, textEdit: { range, newText } };
    if (attribute) item.documentation = markup(describeAttribute(item.label, attribute, isMarkdown), isMarkdown);
    if (hex) item.detail = hex;
    // Or else a scheme's tenth colour would come before its second.
    if (/^\d$/.test(item.label) && kind === Kind.Color) item.sortText = `0${item.label}`;
    return item;
  });
}

/** Styles and colours come in lists, of which only the last item is being typed. */
function startOfTyping(text: string, { start, isInQuotes, expects }: Cursor, offset: number): number {
  const isList = isInQuotes && expects.kind === 'value' && /^style$|color$/.test(expects.attribute);
  return isList ? start + text.slice(start, offset).search(/[^,:\s]*$/) : start;
}

function textToInsert({ value, kind }: Candidate, isInQuotes: boolean): string {
  if (kind === Kind.Keyword) return String(value);
  return isInQuotes ? quote(String(value)).slice(1, -1) : spell(value);
}

function candidatesFor(analysis: Analysis, cursor: Cursor, offset: number): Candidate[] {
  const { expects, start } = cursor;
  const graph = analysis.graphAt(offset);
  const all = (values: readonly Value[], kind: Kind): Candidate[] => values.map((value) => ({ value, kind }));
  const names = (kind: SymbolKind): Candidate[] => {
    // The half-typed word is a node too, as far as the parser knows.
    const known = (graph ? analysis.symbolsOf(graph).all(kind) : [])
      .filter(({ mentions }) => mentions.some((id) => id.end <= start || id.start > offset))
      .map(({ name }) => name);
    return all(known, kind === 'node' ? Kind.Variable : Kind.Module);
  };
  switch (expects.kind) {
    case 'header':
      return all(['digraph', 'graph', 'strict'], Kind.Keyword);
    case 'node':
      return names('node');
    case 'statement': {
      const keywords = all(['node', 'edge', 'graph', 'subgraph'], Kind.Keyword);
      return [...names('node'), ...keywords, ...attributesFor('graph', expects.isInSubgraph)];
    }
    case 'attribute':
      return attributesFor(expects.target, expects.isInSubgraph);
    case 'value': {
      const kind = kindNamedBy(expects.attribute, expects.target);
      if (kind) return names(kind);
      const type = ATTRIBUTES.get(expects.attribute)?.type;
      const isColour = takesColours(expects.attribute);
      const scheme = isColour ? schemeAt(analysis, cursor) : '';
      const choices = type?.choices?.({ places: PLACES_OF_TARGET[expects.target], scheme }) ?? [];
      if (!isColour) return all(choices, Kind.EnumMember);
      return choices.map((value) => ({ value, kind: Kind.Color, hex: hexOfColour(value, scheme) ?? undefined }));
    }
    case 'compass':
      return all(COMPASS_POINTS, Kind.EnumMember);
    case 'port': {
      const node = graph && analysis.nodeIn(graph, expects.node);
      const ports = node ? portsOf(node) : [];
      return [...all(ports, Kind.Field), ...all(COMPASS_POINTS, Kind.EnumMember)];
    }
  }
}

function portsOf(node: Agnode): string[] {
  const label = valueNamed(node, 'label') ?? '';
  const shape = String(valueNamed(node, 'shape') ?? '');
  return hasStructure(label, shape) ? readStructure(label).ports.map(({ name }) => name) : [];
}

function attributesFor(target: Target, isInSubgraph: boolean): Candidate[] {
  const graphPlaces = isInSubgraph ? 'SC' : 'G';
  const places = target === 'graph' ? graphPlaces : PLACES_OF_TARGET[target];
  return attributeNamesFor(places)
    .filter((name) => !name.startsWith('_'))
    .map((value) => ({ value, kind: Kind.Property, attribute: ATTRIBUTES.get(value) }));
}
