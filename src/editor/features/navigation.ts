// Go to definition, references and rename.
import { type Location, LSPErrorCodes, type Range, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { isClusterName } from '../../graph/subgraphs.js';
import { endOfQuoted, spell, unquote } from '../../syntax/quoting.js';
import type { Span } from '../../text/diagnostic.js';
import { cite } from '../../text/display.js';
import { textOf } from '../../text/value.js';
import type { Analysis } from '../analysis.js';
import type { DotSymbol, GraphSymbols } from '../graph-symbols.js';

function symbolAt(
  analysis: Analysis,
  offset: number,
): { symbol: DotSymbol; id: Span; symbols: GraphSymbols } | undefined {
  const graph = analysis.graphAt(offset);
  if (!graph) return undefined;
  const symbols = analysis.symbolsOf(graph);
  const found = symbols.at(offset);
  return found && { ...found, symbols };
}

function locationOf(analysis: Analysis, id: Span): Location {
  return { uri: analysis.document.uri, range: analysis.range(id) };
}

export function definition(analysis: Analysis, offset: number): Location | null {
  const id = symbolAt(analysis, offset)?.symbol.definition;
  return id ? locationOf(analysis, id) : null;
}

export function references(analysis: Analysis, offset: number, withDefinition: boolean): Location[] {
  const symbol = symbolAt(analysis, offset)?.symbol;
  const ids = symbol?.mentions.filter((id) => withDefinition || id !== symbol.definition) ?? [];
  return ids.sort((a, b) => a.start - b.start).map((id) => locationOf(analysis, id));
}

export function prepareRename(analysis: Analysis, offset: number): { range: Range; placeholder: string } | null {
  const found = symbolAt(analysis, offset);
  return found ? { range: analysis.range(found.id), placeholder: textOf(found.symbol.name) } : null;
}

/** The new name may come with or without quotes. */
export function rename(
  analysis: Analysis,
  offset: number,
  typed: string,
  warn: (message: string) => void,
): WorkspaceEdit | null {
  const found = symbolAt(analysis, offset);
  if (!found) return null;
  const refusal = (message: string): Error => new ResponseError(LSPErrorCodes.RequestFailed, message);
  if (analysis.hasErrors) throw refusal('fix the syntax errors first, so that no mention is missed');
  const { symbol, symbols } = found;
  const isQuoted = typed.startsWith('"') && endOfQuoted(typed, 0) === typed.length;
  const name = isQuoted ? unquote(typed) : typed;
  const rival = symbols.named(symbol.kind, name);
  if (rival?.definition && rival !== symbol) {
    throw refusal(`there is a ${symbol.kind} ${cite(name)} already, and the two would become one`);
  }
  if (symbol.kind === 'subgraph' && isClusterName(symbol.name) && !isClusterName(name)) {
    warn(`${cite(name)} does not start with 'cluster', so it is drawn as a box only if it has cluster=true`);
  }
  const edits = symbol.mentions.map((id) => ({
    range: analysis.range(id),
    newText: spelledAt(analysis.text, id, name),
  }));
  return { changes: { [analysis.document.uri]: edits } };
}

/** In `"a"b` the quotes also keep two names apart. */
function spelledAt(text: string, { start, end }: Span, name: string): string {
  const gap = (neighbour = ''): string => (/[\w.\x80-\uffff]/.test(neighbour) ? ' ' : '');
  return gap(text[start - 1]) + spell(name) + gap(text[end]);
}
