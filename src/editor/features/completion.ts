import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver/node.js';
import { TARGET_KINDS } from '../../reader/lowering.js';
import { nodeNamed } from '../../graph/nodes.js';
import { labelOf } from '../../lint/node-labels.js';
import { PLACES_OF_KIND } from '../../lint/setting.js';
import { attributeNamesFor, ATTRIBUTES } from '../../vocabulary/attributes.js';
import { isColourType } from '../../vocabulary/colours.js';
import { COMPASS_POINTS } from '../../vocabulary/shapes.js';
import { quote, spell } from '../../syntax/quoting.js';
import type { Value } from '../../text/value.js';
import type { Analysis } from '../analysis.js';
import { type Cursor, cursorAt, type Target } from '../cursor.js';
import { describeAttribute } from './hover.js';
import { kindNamedBy, type SymbolKind } from '../symbol-index.js';

interface Offer {
  value: Value;
  kind: Kind;
  documentation?: string;
}

const placesFor = (target: Target): string => PLACES_OF_KIND[TARGET_KINDS[target]];

export function completions(analysis: Analysis, offset: number): CompletionItem[] {
  const cursor = cursorAt(analysis.text, offset);
  if (!cursor) return [];
  const { isInQuotes, expects } = cursor;
  // Styles and colours come in lists, of which only the last item is being typed.
  const isList = isInQuotes && expects.kind === 'value' && /^style$|color$/.test(expects.attribute);
  const start = isList ? cursor.start + analysis.text.slice(cursor.start, offset).search(/[^,:\s]*$/) : cursor.start;
  const range = analysis.range({ start, end: offset });
  const offers = offersFor(analysis, cursor, offset).filter(({ kind }) => !isInQuotes || kind !== Kind.Keyword);
  return offers.map(({ value, kind, documentation }) => {
    const label = String(value);
    const newText = kind === Kind.Keyword ? label : isInQuotes ? quote(label).slice(1, -1) : spell(value);
    const item: CompletionItem = { label, kind, textEdit: { range, newText } };
    return documentation === undefined ? item : { ...item, documentation: { kind: 'markdown', value: documentation } };
  });
}

function offersFor(analysis: Analysis, { expects, start }: Cursor, offset: number): Offer[] {
  const graph = analysis.graphAt(offset);
  const all = (values: readonly Value[], kind: Kind): Offer[] => values.map((value) => ({ value, kind }));
  const names = (kind: SymbolKind): Offer[] => {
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
      const choices = type?.choices?.({ places: placesFor(expects.target), scheme: '' }) ?? [];
      return all(choices, isColourType(type) ? Kind.Color : Kind.EnumMember);
    }
    case 'compass':
      return all(COMPASS_POINTS, Kind.EnumMember);
    case 'port': {
      const root = graph && analysis.rootOf(graph);
      const node = root && nodeNamed(root, expects.node);
      const ports = node ? labelOf(node).ports.map(({ name }) => name) : [];
      return [...all(ports, Kind.Field), ...all(COMPASS_POINTS, Kind.EnumMember)];
    }
  }
}

function attributesFor(target: Target, isInSubgraph: boolean): Offer[] {
  const places = target !== 'graph' ? placesFor(target) : isInSubgraph ? 'SC' : 'G';
  return attributeNamesFor(places)
    .filter((name) => !name.startsWith('_'))
    .map((value) => ({ value, kind: Kind.Property, documentation: describeAttribute(ATTRIBUTES.get(value)!) }));
}
