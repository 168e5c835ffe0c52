// The build picks the file of `threads/` that suits the extension host.
import { startThread } from '#threads';
import { Uri } from 'vscode';

/** What the extension uses of a web worker. A script has only `self.onmessage` and `self.postMessage` to answer with. */
export interface ScriptWorker {
  onmessage: ((event: MessageEvent) => void) | null;
  addEventListener(type: 'error', listener: (event: { message: string }) => void): void;
  postMessage(message: unknown): void;
  terminate(): void;
}

export function startWorker(extensionUri: Uri, script: string): ScriptWorker {
  return startThread(Uri.joinPath(extensionUri, script));
}
