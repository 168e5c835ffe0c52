import type { Range } from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Agraph } from '../graph/graph.js';
import { Linting } from '../lint/linting.js';
import type { AstFile, AstGraph } from '../syntax/ast.js';
import { parse } from '../syntax/parse.js';
import { replay } from '../syntax/parser/replay.js';
import { Report, StopParsing } from '../syntax/report.js';
import { isError, type Span } from '../text/diagnostic.js';
import { SymbolIndex } from './symbol-index.js';

export function rangeIn(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** What is known of one version of a document. After a syntax error, it is what could be understood. */
export class Analysis {
  readonly text: string;
  readonly ast: AstFile;
  readonly hasErrors: boolean;
  private readonly indexes = new Map<AstGraph, SymbolIndex>();
  private readonly roots = new Map<AstGraph, Agraph | null>();

  constructor(readonly document: TextDocument) {
    this.text = document.getText();
    const { ast, diagnostics } = parse(this.text);
    this.ast = ast;
    this.hasErrors = diagnostics.some(isError);
  }

  range(span: Span): Range {
    return rangeIn(this.document, span);
  }

  /** The last graph that starts before the offset: one that is being typed may have no end yet. */
  graphAt(offset: number): AstGraph | undefined {
    return this.ast.graphs.findLast(({ start }) => start <= offset);
  }

  symbolsOf(graph: AstGraph): SymbolIndex {
    if (!this.indexes.has(graph)) this.indexes.set(graph, new SymbolIndex(graph));
    return this.indexes.get(graph)!;
  }

  /** The graph as the linter holds it. Null if it is over a limit. */
  rootOf(graph: AstGraph): Agraph | null {
    if (this.roots.has(graph)) return this.roots.get(graph)!;
    this.roots.set(graph, null);
    try {
      replay(graph, new Linting(new Report(this.text, {}), [{ graph: (root) => this.roots.set(graph, root) }]));
    } catch (error) {
      if (!(error instanceof StopParsing)) throw error;
    }
    return this.roots.get(graph)!;
  }
}
