import {
  Range,
  type TextDocument,
  type TextDocumentContentChangeEvent,
  type TextEditor,
  TextEditorRevealType,
  ViewColumn,
  window,
} from 'vscode';
import {
  indexOfGraphAt,
  marksAt,
  spanAfter,
  type SourceLink,
  linksAfter,
} from '../../../../src/editor/preview/source-links.js';
import { hostInEditor } from '../../../../src/embedded/hosts.js';
import { search, type SearchResult } from '../../../../src/explorer/search.js';
import type { Span } from '../../../../src/text/diagnostic.js';
import type { Choices, Picture } from './messages.js';

/** A quick test, which does not parse a document. */
export function mayHoldDot(document: TextDocument): boolean {
  const { uri, languageId } = document;
  return languageId === 'dot' || hostInEditor(uri.path, languageId)?.sign.test(document.getText()) === true;
}

/** The document of a preview, and how the picture on show is tied to it. */
export class Source {
  picture: Picture | null = null;
  /** Whether the last try gave no picture. */
  hasProblem = false;
  /** The object whose statement a click has selected. Others may share that statement. */
  private clicked: SourceLink | undefined;
  private selection: Span = { start: 0, end: 0 };
  private column: ViewColumn | undefined = ViewColumn.One;

  constructor(readonly document: TextDocument) {
    const editor = [window.activeTextEditor, ...window.visibleTextEditors].find((open) => open?.document === document);
    if (editor) this.noteCursor(editor);
  }

  get cursor(): number {
    return this.selection.start;
  }

  get name(): string {
    const { path } = this.document.uri;
    return path.slice(path.lastIndexOf('/') + 1);
  }

  noteCursor({ selection, viewColumn }: TextEditor): void {
    this.selection = { start: this.document.offsetAt(selection.start), end: this.document.offsetAt(selection.end) };
    this.column = viewColumn;
  }

  noteChanges(changes: readonly TextDocumentContentChangeEvent[]): void {
    const { picture } = this;
    this.clicked = undefined;
    if (!picture) return;
    for (const { rangeOffset, rangeLength, text } of changes) {
      const replacement = { start: rangeOffset, end: rangeOffset + rangeLength, length: text.length };
      picture.links = linksAfter(picture.links, replacement);
      for (const target of picture.searchTargets) Object.assign(target, spanAfter(target, replacement));
      picture.graphs = picture.graphs.map((graph) => ({ ...graph, ...spanAfter(graph, replacement) }));
    }
  }

  marksAtCursor(): string[] {
    const { clicked, selection } = this;
    if (clicked?.statement.start === selection.start && clicked.statement.end === selection.end) return [clicked.mark];
    return marksAt(this.picture?.links ?? [], this.cursor);
  }

  /** Whether the cursor, where it now is, may call for another picture. */
  mayNeedOtherPicture({ extent }: Choices): boolean {
    const { picture } = this;
    // Another block may be sound.
    if (this.hasProblem && this.document.languageId !== 'dot') return true;
    if (!picture) return false;
    const followsCursor = picture.centre !== null && extent !== 'whole';
    return followsCursor || indexOfGraphAt(picture.graphs, this.cursor) !== picture.index;
  }

  search(query: string): SearchResult {
    const { searchTargets = [], links = [] } = this.picture ?? {};
    return search(searchTargets, query, new Set(links.map(({ mark }) => mark)));
  }

  /** A match of a search may lie outside the picture, which then follows the cursor there. */
  async goToObject(mark: string, keepsFocus: boolean): Promise<void> {
    const link = this.picture?.links.find((candidate) => candidate.mark === mark);
    const span = link?.statement ?? this.picture?.searchTargets.find((target) => target.mark === mark);
    this.clicked = link;
    if (span) await this.select(span, keepsFocus);
  }

  async goToGraph(index: number): Promise<void> {
    const graph = this.picture?.graphs[index];
    if (graph) await this.select({ start: graph.start, end: graph.start }, false);
  }

  private async select({ start, end }: Span, preserveFocus: boolean): Promise<void> {
    const { document } = this;
    const selection = new Range(document.positionAt(start), document.positionAt(end));
    const editor = await window.showTextDocument(document, { viewColumn: this.column, selection, preserveFocus });
    editor.revealRange(selection, TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
