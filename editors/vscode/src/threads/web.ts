import type { Uri } from 'vscode';
import type { ScriptWorker } from '../workers.js';

export function startThread(script: Uri): ScriptWorker {
  // VS Code pastes the address into a script, between apostrophes.
  return new Worker(script.toString(true).replaceAll("'", '%27'));
}
