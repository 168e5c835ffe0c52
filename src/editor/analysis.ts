import type { Range } from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { nodeNamed } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import { type TracedGraph, traceGraph } from '../reader/origins/index.js';
import type { AstFile, AstGraph } from '../syntax/ast.js';
import { parse } from '../syntax/parse.js';
import { Report } from '../syntax/report.js';
import { isError, type Span } from '../text/diagnostic.js';
import type { Value } from '../text/value.js';
import { SymbolIndex } from './symbol-index.js';

export function rangeIn(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** What is known of one version of a document. After a syntax error, it is what could be understood. */
export class Analysis {
  readonly text: string;
  readonly ast: AstFile;
  readonly hasErrors: boolean;
  private readonly graphs = new Map<AstGraph, { traced: TracedGraph | null; symbols: SymbolIndex }>();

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
    return this.read(graph).symbols;
  }

  /** Null if the graph has no such node, or is over a limit. */
  nodeIn(graph: AstGraph, name: Value): Agnode | null {
    const { traced } = this.read(graph);
    return traced && nodeNamed(traced.root, name);
  }

  /** Each graph is built when a request first needs it. */
  private read(graph: AstGraph): { traced: TracedGraph | null; symbols: SymbolIndex } {
    const known = this.graphs.get(graph);
    if (known) return known;
    const traced = traceGraph(graph, new Report(this.text, {}));
    const read = { traced, symbols: new SymbolIndex(traced) };
    this.graphs.set(graph, read);
    return read;
  }
}
