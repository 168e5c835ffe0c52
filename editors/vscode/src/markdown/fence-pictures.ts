// The Markdown preview renders in one go, and its policy lets no WebAssembly run. So fences are drawn in a worker, and
// the preview is refreshed when they are ready.
import { commands, Disposable, type Uri, workspace } from 'vscode';
import { Layouts } from '../preview/layouts.js';
import { startWorker } from '../workers.js';
import type { Drawing } from './draw-fence.js';

/** Drawing waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 300;

/** A document as it was last rendered. */
interface Rendered {
  uri: Uri;
  fences: string[];
  shown: (Drawing | null)[];
  /** By the text of the fence. */
  drawn: Map<string, Drawing | null>;
}

export class FencePictures {
  private readonly documents = new Map<string, Rendered>();
  private readonly layouts: Layouts;
  private readonly listeners: Disposable;
  private pause: ReturnType<typeof setTimeout> | undefined;
  private isDrawing = false;

  constructor(private readonly extensionUri: Uri) {
    this.layouts = new Layouts(() => startWorker(extensionUri, 'layout-worker.js'));
    this.listeners = Disposable.from(
      workspace.onDidCloseTextDocument(({ uri }) => this.documents.delete(uri.toString())),
      workspace.onDidChangeConfiguration((event) => {
        if (!event.affectsConfiguration('agdot')) return;
        const hadFences = this.documents.size > 0;
        this.documents.clear();
        if (hadFences || event.affectsConfiguration('agdot.markdown')) refreshPreviews();
      }),
    );
  }

  dispose(): void {
    clearTimeout(this.pause);
    this.documents.clear();
    this.listeners.dispose();
    this.layouts.cancel();
  }

  /** What there is to show for each fence of a document. Whatever is missing gets drawn soon. */
  of(uri: Uri, fences: string[]): (Drawing | null)[] {
    const key = uri.toString();
    // The page of the rules is about the text of its examples.
    const isOwnPage = key.startsWith(`${this.extensionUri.toString()}/`);
    const isWanted = workspace.getConfiguration('agdot.markdown').get('drawFences') === true;
    if (isOwnPage || !isWanted || fences.length === 0) return [];

    const earlier = this.documents.get(key);
    const drawn = earlier?.drawn ?? new Map<string, Drawing | null>();
    for (const fence of drawn.keys()) if (!fences.includes(fence)) drawn.delete(fence);
    // A fence that is being edited keeps its picture meanwhile, or the page would jump at each key.
    const standIns = earlier?.fences.length === fences.length ? earlier.shown : [];
    const shown = fences.map((fence, i) => (drawn.has(fence) ? drawn.get(fence) : standIns[i]) ?? null);
    this.documents.set(key, { uri, fences, shown, drawn });
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.drawMissing(), PAUSE_MILLISECONDS);
    return shown;
  }

  private async drawMissing(): Promise<void> {
    if (this.isDrawing) return;
    this.isDrawing = true;
    let isOutdated = false;
    for (let next = this.nextMissing(); next; next = this.nextMissing()) {
      const { uri, fences, shown, drawn } = next.document;
      const fence = fences[next.index]!;
      const drawing = await this.draw(fence, uri);
      drawn.set(fence, drawing);
      isOutdated ||= JSON.stringify(drawing) !== JSON.stringify(shown[next.index]);
    }
    this.isDrawing = false;
    if (isOutdated) refreshPreviews();
  }

  private nextMissing(): { document: Rendered; index: number } | null {
    for (const document of this.documents.values()) {
      const index = document.fences.findIndex((fence) => !document.drawn.has(fence));
      if (index >= 0) return { document, index };
    }
    return null;
  }

  private async draw(fence: string, uri: Uri): Promise<Drawing | null> {
    try {
      const { drawFence } = await import('./draw-fence.js');
      return await drawFence(fence, uri, this.layouts);
    } catch (error) {
      return { picture: null, note: String(error) };
    }
  }
}

function refreshPreviews(): void {
  void commands.executeCommand('markdown.preview.refresh');
}
