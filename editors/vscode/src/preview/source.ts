import {
  Range,
  type TextDocument,
  type TextDocumentContentChangeEvent,
  type TextEditor,
  TextEditorRevealType,
  type ViewColumn,
  window,
} from 'vscode';
import {
  indexOfGraphAt,
  marksAt,
  spanAfter,
  type SourceLink,
  linksAfter,
} from '../../../../src/editor/preview/source-links.js';
import type { Span } from '../../../../src/text/diagnostic.js';
import type { Choices, Picture } from './messages.js';

/** The document of a preview, and how the picture on show is tied to it. */
export class Source {
  readonly document: TextDocument;
  picture: Picture | null = null;
  /** The object whose statement a click has selected. Others may share that statement. */
  private clicked: SourceLink | undefined;
  private selection: Span = { start: 0, end: 0 };
  private column: ViewColumn | undefined;

  constructor(editor: TextEditor) {
    this.document = editor.document;
    this.noteCursor(editor);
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
    if (!picture) return false;
    const followsCursor = picture.centre !== null && extent !== 'whole';
    return followsCursor || indexOfGraphAt(picture.graphs, this.cursor) !== picture.index;
  }

  async goToObject(mark: string): Promise<void> {
    const link = this.picture?.links.find((candidate) => candidate.mark === mark);
    this.clicked = link;
    if (link) await this.select(link.statement);
  }

  async goToGraph(index: number): Promise<void> {
    const graph = this.picture?.graphs[index];
    if (graph) await this.select({ start: graph.start, end: graph.start });
  }

  private async select({ start, end }: Span): Promise<void> {
    const { document } = this;
    const selection = new Range(document.positionAt(start), document.positionAt(end));
    const editor = await window.showTextDocument(document, { viewColumn: this.column, selection });
    editor.revealRange(selection, TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
