// The features know nothing of documents. Inside a block they get its bare DOT, with ranges that lead to the document.
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { DotBlock } from '../embedded/block.js';
import { formatDocument } from '../embedded/format-blocks.js';
import { type HostDocument, readDocument } from '../embedded/host-document.js';
import { hostInEditor } from '../embedded/hosts.js';
import { editsInDocument, fixDocument, lintDocument } from '../embedded/lint-blocks.js';
import { confirmSameBlocks } from '../embedded/verify-blocks.js';
import { isPlainDot } from '../embedded/whole-graph.js';
import type { Settings } from '../node/project/settings.js';
import { parse, type ParseResult } from '../syntax/parse.js';
import type { Diagnostic, Span, TextEdit } from '../text/diagnostic.js';
import { Analysis, lintOptionsOf, type Place } from './analysis.js';
import { smallestEdits } from './smallest-edits.js';

export async function analyse(document: TextDocument): Promise<Analysis> {
  const text = document.getText();
  const host = hostInEditor(document.uri, document.languageId);
  if (!host || isPlainDot(text, {})) return new Analysis(document);
  return new HostAnalysis(document, await readDocument(text, host));
}

/** That of a document with blocks. It has no graph of its own, so its outline and its folds are left to its language. */
export class HostAnalysis extends Analysis {
  private readonly ofBlocks = new Map<DotBlock, BlockAnalysis>();

  constructor(
    document: TextDocument,
    private readonly host: HostDocument,
  ) {
    super(document);
  }

  override placeAt(offset: number): Place | null {
    const block = this.host.blockAt(offset);
    const inDot = block?.toDot(offset) ?? null;
    if (!block || inDot === null || block.isIgnored) return null;
    const analysis = this.ofBlocks.get(block) ?? new BlockAnalysis(this.document, block);
    this.ofBlocks.set(block, analysis);
    return { analysis, offset: inDot };
  }

  override withSafeFixes(settings: Settings): string {
    const fixed = fixDocument(this.host, lintOptionsOf(settings), 'safe');
    confirmSameBlocks(this.host, fixed, { ...settings.limits, ...settings.format }, 'as-read');
    return fixed;
  }

  formattingEdits(settings: Settings): TextEdit[] {
    if (settings.isIgnored) return [];
    const options = { ...settings.limits, ...settings.format };
    const formatted = formatDocument(this.host, options);
    confirmSameBlocks(this.host, formatted, options);
    return smallestEdits(this.text, formatted);
  }

  protected override lint(settings: Settings): Diagnostic[] {
    return lintDocument(this.host, lintOptionsOf(settings));
  }

  protected override parseText(): ParseResult {
    return parse('');
  }
}

export class BlockAnalysis extends Analysis {
  constructor(
    document: TextDocument,
    private readonly block: DotBlock,
  ) {
    super(document, block.dot);
  }

  override range({ start, end }: Span): Range {
    return super.range({ start: this.block.toDocument(start), end: this.block.toDocument(end) });
  }

  /** Whether some text can stand within a line of the block. */
  canHold(text: string): boolean {
    return !/[\r\n]/.test(text) && !this.block.region.terminator?.test(`"${text}"`);
  }

  override inDocument(edits: TextEdit[]): TextEdit[] | null {
    return editsInDocument(this.document.getText(), this.block, edits);
  }
}
