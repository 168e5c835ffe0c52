import { type TextDocument, workspace } from 'vscode';
import type { PreviewRequest } from '../../../../src/editor/preview/layout-input.js';
import { findSettings } from '../../../../src/editor/project/find-settings.js';
import { readFile } from '../files.js';
import type { Choices } from './messages.js';
import { storedVersionOf } from './stored-version.js';

/** Gathers what the worker needs to know, except for the images. */
export async function previewRequest(
  document: TextDocument,
  cursor: number,
  choices: Choices,
): Promise<PreviewRequest> {
  const text = document.getText();
  const rootUri = workspace.workspaceFolders?.[0]?.uri.toString() ?? null;
  // A faulty configuration is among the document's findings, and is no reason to go without a picture.
  const settings = await findSettings(document.uri.toString(), rootUri, readFile).catch(() => null);
  const preferences = workspace.getConfiguration('agdot.preview');
  return {
    text,
    document: { path: document.uri.path, languageId: document.languageId },
    ...(choices.showsChanges ? await storedVersionOf(document) : { saved: null }),
    cursor,
    extent: choices.extent,
    engine: choices.engine,
    defaultEngine: settings?.lint.engine ?? 'dot',
    // The manifest gives each a default.
    maxObjects: preferences.get<number>('maxObjects')!,
    depth: preferences.get<number>('depth')!,
    limits: settings?.limits ?? {},
  };
}
