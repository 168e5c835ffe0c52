import {
  Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditor,
  type Uri,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import type { EmbeddedImage } from '../../../../src/draw/embedded-image.js';
import { CONFIG_NAME } from '../../../../src/node/project/portable/settings.js';
import { startWorker } from '../workers.js';
import { linesFor, readImages } from './images.js';
import { Layouts } from './layouts.js';
import type { Choices, FromPage, Outcome, Picture, ToPage } from './messages.js';
import { loadPage } from './panel.js';
import { saveSvg } from './save-svg.js';
import { previewRequest } from './preview-request.js';
import { mayHoldDot, Source } from './source.js';

/** Drawing waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 150;

/** A panel that shows the last active document that holds DOT. */
export class Preview {
  private readonly layouts: Layouts;
  private source: Source;
  private choices: Choices = { engine: null, extent: 'automatic', showsChanges: false };
  private images: Record<string, EmbeddedImage> = {};
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** Counts the reasons to draw. Work that began before the latest one is stale. */
  private round = 0;
  /** After the user has cancelled a layout, a mere move of the cursor does not start it again. */
  private isCancelled = false;

  constructor(
    extensionUri: Uri,
    readonly panel: WebviewPanel,
    document: TextDocument,
  ) {
    this.source = new Source(document);
    this.layouts = new Layouts(() => startWorker(extensionUri, 'layout-worker.js'));
    const listeners = this.listen();
    loadPage(panel, extensionUri);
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

  followEditor(editor: TextEditor): void {
    const { document } = editor;
    if (document === this.source.document) return this.followCursor(editor);
    if (!mayHoldDot(document)) return;
    this.source = new Source(document);
    this.tell({ type: 'clear' });
    this.refresh();
  }

  stop(): void {
    this.round++;
    clearTimeout(this.pause);
    this.layouts.cancel();
  }

  private listen(): Disposable {
    const configs = workspace.createFileSystemWatcher(`**/${CONFIG_NAME}`);
    const commits = workspace.createFileSystemWatcher('**/.git/{HEAD,logs/HEAD}');
    const refresh = (): void => this.refresh();
    const refreshChanges = (): unknown => this.choices.showsChanges && refresh();
    return Disposable.from(
      configs,
      configs.onDidCreate(refresh),
      configs.onDidChange(refresh),
      configs.onDidDelete(refresh),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('agdot') && refresh()),
      workspace.onDidGrantWorkspaceTrust(refresh),
      commits,
      commits.onDidChange(refreshChanges),
      workspace.onDidSaveTextDocument(refreshChanges),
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
        await this.source.goToObject(message.mark, message.keepsFocus);
        return this.highlight();
      case 'search':
        return this.tell({ type: 'matches', query: message.query, result: this.source.search(message.query) });
      case 'save':
        return saveSvg(message.svg, this.source.document);
    }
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
    this.panel.title = `${this.choices.showsChanges ? 'Changes in' : 'Preview'} ${this.source.name}`;
    this.tell({ type: 'state', state: { uri: this.source.document.uri.toString(), choices: this.choices } });
    this.drawSoon();
  }

  private drawSoon(): void {
    this.round++;
    this.isCancelled = false;
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.draw(), PAUSE_MILLISECONDS);
  }

  private async draw(): Promise<void> {
    const { round, source } = this;
    const { cursor } = source;
    this.tell({ type: 'drawing' });
    const outcome = await this.outcomeOf(round, source.picture?.imagePaths ?? []).catch((error: Error) => ({
      problem: error.message,
    }));
    if (!outcome || round !== this.round) return;
    source.hasProblem = 'problem' in outcome;
    if ('problem' in outcome) return this.tell({ type: 'problem', text: outcome.problem });
    this.show(outcome.picture);
    if (source.cursor !== cursor && source.mayNeedOtherPicture(this.choices)) this.drawSoon();
  }

  /** Only the worker knows which images the graph has. If it names new ones, they are read, and it draws again. */
  private async outcomeOf(round: number, imagePaths: string[]): Promise<Outcome | null> {
    const { document, cursor } = this.source;
    const request = await previewRequest(document, cursor, this.choices);
    const images = await readImages(imagePaths, document);
    if (round !== this.round) return null;
    this.images = images;
    const sizes = Object.entries(images).map(([path, { width, height }]) => [path, { width, height }] as const);
    const outcome = await this.layouts.run({ ...request, images: Object.fromEntries(sizes) });
    const wanted = outcome && 'picture' in outcome ? outcome.picture.imagePaths : [];
    return wanted.every((path) => imagePaths.includes(path)) ? outcome : this.outcomeOf(round, wanted);
  }

  private show(picture: Picture): void {
    const { svg, edges, isDirected, graphs, index, centre } = picture;
    const trueColours = workspace.getConfiguration('agdot.preview').get('trueColours') === true;
    const adaptsToDark = !trueColours && !picture.setsColours;
    const caption = [picture.caption, ...linesFor(picture.warnings)].join('\n').trim();
    const graphNames = graphs.map(({ name }) => name);
    const view = JSON.stringify([index, centre, this.choices.engine]);
    this.source.picture = picture;
    this.tell({
      type: 'picture',
      svg,
      images: this.images,
      edges,
      isDirected,
      graphNames,
      index,
      caption,
      adaptsToDark,
      view,
    });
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
