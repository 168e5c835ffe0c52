import { Uri } from 'vscode';

export function startWorker(extensionUri: Uri, script: string): Worker {
  return new Worker(Uri.joinPath(extensionUri, script).toString(true));
}
