import type { Range, TextEdit as LspEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { confirmSameContent } from '../formatter/verify.js';
import { nodeNamed } from '../graph/nodes.js';
import type { Agnode } from '../graph/objects.js';
import { applySafeFixes } from '../lint/fixes.js';
import { lint } from '../lint/lint.js';
import type { LintOptions } from '../lint/rule.js';
import type { Settings } from '../node/project/settings.js';
import { indexTree, type SourceIndex } from '../source/origins/index.js';
import type { AstFile, AstGraph } from '../syntax/ast.js';
import { parse, type ParseResult } from '../syntax/parse.js';
import { Report } from '../syntax/report.js';
import { decodeDot } from '../syntax/source.js';
import { type Diagnostic, isError, type Span, type TextEdit } from '../text/diagnostic.js';
import type { Value } from '../text/value.js';
import { GraphSymbols } from './graph-symbols.js';
import { type EditorFinding, withHints, withoutHints } from './hints.js';

export function lintOptionsOf({ limits, lint: rules, format }: Settings): LintOptions {
  return { ...limits, ...rules, format };
}

/** An offset in the `text` of an analysis. */
export interface Place {
  analysis: Analysis;
  offset: number;
}

/**
 * What is known of one version of a document. Each part is worked out once, when a request first needs it. After a
 * syntax error, it is what could be understood.
 */
export class Analysis {
  private parsed: ParseResult | null = null;
  private linted: { settings: string; findings: EditorFinding[] } | null = null;
  private readonly indexes = new Map<AstGraph, SourceIndex | null>();
  private readonly symbols = new Map<AstGraph, GraphSymbols>();

  /** @param text The DOT, which in a block is less than the document. Offsets refer to it, and `range` leads back. */
  constructor(
    readonly document: TextDocument,
    readonly text = document.getText(),
  ) {}

  get ast(): AstFile {
    return this.parse().ast;
  }

  get hasErrors(): boolean {
    return this.parse().diagnostics.some(isError);
  }

  findings(settings: Settings): EditorFinding[] {
    if (settings.isIgnored) return [];
    const key = JSON.stringify(settings);
    if (this.linted?.settings !== key)
      this.linted = { settings: key, findings: withHints(settings, (all) => this.lint(all)) };
    return this.linted.findings;
  }

  withSafeFixes(settings: Settings): string {
    const options = lintOptionsOf(settings);
    const fixed = applySafeFixes(decodeDot(this.text, options), options, withoutHints(this.findings(settings)));
    confirmSameContent(this.text, fixed, { ...options, ...settings.format }, 'as-read');
    return fixed;
  }

  /** The DOT at an offset of the document. Null where there is none. */
  placeAt(offset: number): Place | null {
    return { analysis: this, offset };
  }

  /** Edits of `text` as edits of the document. Null if it cannot take them. */
  inDocument(edits: TextEdit[]): TextEdit[] | null {
    return edits;
  }

  range({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  lspEdits(edits: TextEdit[]): LspEdit[] {
    return edits.map((edit) => ({ range: this.range(edit), newText: edit.text }));
  }

  /** The last graph that starts before the offset: one that is being typed may have no end yet. */
  graphAt(offset: number): AstGraph | undefined {
    return this.ast.graphs.findLast(({ start }) => start <= offset);
  }

  symbolsOf(graph: AstGraph): GraphSymbols {
    if (!this.symbols.has(graph)) this.symbols.set(graph, new GraphSymbols(this.indexOf(graph)));
    return this.symbols.get(graph)!;
  }

  /** Null if the graph is over a limit. */
  indexOf(graph: AstGraph): SourceIndex | null {
    if (!this.indexes.has(graph)) this.indexes.set(graph, indexTree(graph, new Report(this.text, {})));
    return this.indexes.get(graph) ?? null;
  }

  /** Null if the graph has no such node, or is over a limit. */
  nodeIn(graph: AstGraph, name: Value): Agnode | null {
    const index = this.indexOf(graph);
    return index && nodeNamed(index.root, name);
  }

  protected lint(settings: Settings): Diagnostic[] {
    return lint(this.text, lintOptionsOf(settings));
  }

  protected parseText(): ParseResult {
    return parse(this.text);
  }

  private parse(): ParseResult {
    this.parsed ??= this.parseText();
    return this.parsed;
  }
}
