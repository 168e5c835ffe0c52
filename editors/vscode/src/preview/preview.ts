import {
  Disposable,
  type TextDocumentChangeEvent,
  type TextEditor,
  type Uri,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import { CONFIG_NAME } from '../../../../src/node/project/portable/settings.js';
import { startWorker } from '../workers.js';
import { Layouts } from './layouts.js';
import type { Choices, FromPage, Outcome, Picture, ToPage } from './messages.js';
import { openPanel } from './panel.js';
import { saveSvg } from './save-svg.js';
import { previewRequest } from './preview-request.js';
import { Source } from './source.js';

/** Drawing waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 150;

/** A panel that shows the DOT document which was last active. */
export class Preview {
  readonly panel: WebviewPanel;
  private readonly layouts: Layouts;
  private source: Source;
  private choices: Choices = { engine: null, extent: 'automatic', showsChanges: false };
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** Counts the reasons to draw. Work that began before the latest one is stale. */
  private round = 0;
  /** After the user has cancelled a layout, a mere move of the cursor does not start it again. */
  private isCancelled = false;

  constructor(extensionUri: Uri, editor: TextEditor) {
    this.source = new Source(editor);
    this.layouts = new Layouts(() => startWorker(extensionUri, 'layout-worker.js'));
    this.panel = openPanel(extensionUri);
    const listeners = this.listen();
    this.panel.onDidDispose(() => {
      listeners.dispose();
      this.stop();
    });
  }

  choose(choices: Partial<Choices>): void {
    this.choices = { ...this.choices, ...choices };
    this.refresh();
  }

  /** The page has the sanitised picture, and answers with it. */
  exportSvg(): void {
    this.tell({ type: 'export' });
  }

  private listen(): Disposable {
    const configs = workspace.createFileSystemWatcher(`**/${CONFIG_NAME}`);
    const refresh = (): void => this.refresh();
    return Disposable.from(
      configs,
      configs.onDidCreate(refresh),
      configs.onDidChange(refresh),
      configs.onDidDelete(refresh),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('agdot') && refresh()),
      workspace.onDidSaveTextDocument(() => this.choices.showsChanges && refresh()),
      workspace.onDidChangeTextDocument((event) => this.followEdit(event)),
      window.onDidChangeActiveTextEditor((editor) => editor && this.followEditor(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.followCursor(textEditor)),
      this.panel.webview.onDidReceiveMessage((message: FromPage) => this.answer(message).catch(showError)),
    );
  }

  private async answer(message: FromPage): Promise<void> {
    switch (message.type) {
      case 'ready':
      case 'redraw':
        return this.refresh();
      case 'choose':
        return this.choose(message.choices);
      case 'cancel':
        this.isCancelled = true;
        this.stop();
        return this.tell({ type: 'cancelled' });
      case 'goToGraph':
        this.isCancelled = false;
        return this.source.goToGraph(message.index);
      case 'goToObject':
        await this.source.goToObject(message.mark);
        return this.highlight();
      case 'save':
        return saveSvg(message.svg, this.source.document);
    }
  }

  private followEditor(editor: TextEditor): void {
    const { document } = editor;
    if (document === this.source.document) return this.followCursor(editor);
    if (document.languageId !== 'dot') return;
    this.source = new Source(editor);
    this.tell({ type: 'clear' });
    this.refresh();
  }

  private followEdit({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (document !== this.source.document || contentChanges.length === 0) return;
    this.source.noteChanges(contentChanges);
    this.drawSoon();
  }

  private followCursor(editor: TextEditor): void {
    if (editor.document !== this.source.document) return;
    this.source.noteCursor(editor);
    this.highlight();
    if (this.source.mayNeedOtherPicture(this.choices) && !this.isCancelled) this.drawSoon();
  }

  private refresh(): void {
    const trueColours = workspace.getConfiguration('agdot.preview').get('trueColours') === true;
    this.panel.title = `${this.choices.showsChanges ? 'Changes in' : 'Preview'} ${this.source.name}`;
    this.tell({ type: 'choices', choices: this.choices, trueColours });
    this.drawSoon();
  }

  private drawSoon(): void {
    this.round++;
    this.isCancelled = false;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.draw(), PAUSE_MILLISECONDS);
  }

  private stop(): void {
    this.round++;
    clearTimeout(this.pause);
    this.layouts.cancel();
  }

  private async draw(): Promise<void> {
    const { round, source } = this;
    const { cursor } = source;
    this.tell({ type: 'drawing' });
    const outcome = await this.outcomeOf(round).catch((error: Error) => ({ problem: error.message }));
    if (!outcome || round !== this.round) return;
    if ('problem' in outcome) return this.tell({ type: 'problem', text: outcome.problem });
    this.show(outcome.picture);
    if (source.cursor !== cursor && source.mayNeedOtherPicture(this.choices)) this.drawSoon();
  }

  private async outcomeOf(round: number): Promise<Outcome | null> {
    const request = await previewRequest(this.source.document, this.source.cursor, this.choices);
    return round === this.round ? this.layouts.run(request) : null;
  }

  private show(picture: Picture): void {
    const { svg, graphs, index, centre, caption, warnings } = picture;
    const graphNames = graphs.map(({ name }) => name);
    const view = JSON.stringify([index, centre, this.choices.engine]);
    this.source.picture = picture;
    this.tell({ type: 'picture', svg, graphNames, index, caption, warnings, view });
    this.highlight();
  }

  private highlight(): void {
    this.tell({ type: 'highlight', marks: this.source.marksAtCursor() });
  }

  private tell(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }
}

function showError({ message }: Error): void {
  void window.showErrorMessage(`agdot: ${message}`);
}
