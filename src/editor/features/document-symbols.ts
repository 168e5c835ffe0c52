// The outline, and the ranges that fold.
import { type DocumentSymbol, type FoldingRange, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { kindWords } from '../../graph/kinds.js';
import type { AstBody, AstGraph, AstId, AstSubgraph } from '../../syntax/ast.js';
import { visit } from '../../syntax/visit.js';
import type { Span } from '../../text/diagnostic.js';
import { excerpt } from '../../text/display.js';
import type { Analysis } from '../analysis.js';

/** Graphs, their subgraphs, and each node where it is defined. */
export function outline(analysis: Analysis): DocumentSymbol[] {
  return analysis.ast.graphs.map((graph) => {
    const nodes = analysis.symbolsOf(graph).all('node');
    const definitions = new Set(nodes.map(({ definition }) => definition));
    const entry = (span: Span, id: AstId | null, kind: SymbolKind, detail: string): DocumentSymbol => ({
      // Editors refuse a blank name.
      name: id === null ? detail : excerpt(id.value).trim() || '""',
      detail,
      kind,
      range: analysis.range(span),
      selectionRange: analysis.range(id ?? { start: span.start, end: span.start }),
    });
    const block = (syntax: AstGraph | AstSubgraph, detail: string): DocumentSymbol => ({
      ...entry(syntax, syntax.id, SymbolKind.Namespace, detail),
      children: childrenOf(syntax.body),
    });
    const childrenOf = (body: AstBody): DocumentSymbol[] => {
      const children: DocumentSymbol[] = [];
      // A subgraph in bare braces has no entry, so its nodes count as its parent's.
      visit(body, (node) => {
        if (node.type === 'Subgraph' && (node.id || node.keyword)) {
          children.push(block(node, 'subgraph'));
          return false;
        }
        if (node.type !== 'NodeRef') return node.type !== 'AttributeList';
        if (definitions.has(node.id)) children.push(entry(node, node.id, SymbolKind.Variable, 'node'));
        return false;
      });
      return children;
    };
    return block(graph, kindWords(graph));
  });
}

/** The outline for a client that takes no tree. */
export function flattened(symbols: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}

export function foldingRanges({ ast, document }: Analysis): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  const fold = ({ start, end }: Span, linesLeftInView: number, kind?: 'comment'): void => {
    const startLine = document.positionAt(start).line;
    const endLine = document.positionAt(end).line - linesLeftInView;
    if (endLine > startLine) ranges.push({ startLine, endLine, ...(kind && { kind }) });
  };
  visit(ast, (node) => {
    if (node.type === 'Body' || node.type === 'AttributeList' || node.type === 'Id') fold(node, 1);
  });
  for (const comment of ast.comments) fold(comment, 0, 'comment');
  return ranges;
}
