// What Changes compares a document with.
import type { TextDocument } from 'vscode';
import type { PreviewRequest } from '../../../../src/editor/preview/layout-input.js';
import { readFile } from '../files.js';

/** Git's version, since auto-save keeps the file like the document. In a file that was never saved, everything is new. */
export async function storedVersionOf(document: TextDocument): Promise<Pick<PreviewRequest, 'saved' | 'isCommitted'>> {
  const committed = await committedBytes(document);
  // For a file that it does not know, git's extension gives either nothing or no bytes.
  if (committed?.length) return { saved: committed, isCommitted: true };
  const isSaved = !document.isDirty && !document.isUntitled;
  const saved = isSaved ? new TextEncoder().encode(document.getText()) : await readFile(document.uri.toString());
  return { saved: saved ?? new Uint8Array(), isCommitted: false };
}

/** By the URI that the git extension's `toGitUri` gives. Its file system can be reached from any host, unlike its API. */
function committedBytes({ uri }: TextDocument): Promise<Uint8Array | null> {
  const address = uri.with({ scheme: 'git', query: JSON.stringify({ path: uri.fsPath, ref: 'HEAD' }) });
  return readFile(address.toString()).catch(() => null);
}
