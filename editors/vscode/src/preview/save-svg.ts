import { type TextDocument, Uri, window, workspace } from 'vscode';

/** Asks where to save, and proposes a name beside the document. */
export async function saveSvg(svg: string | null, document: TextDocument): Promise<void> {
  if (svg === null) throw new Error('There is no picture to export.');
  const target = await window.showSaveDialog({ defaultUri: proposalFor(document), filters: { SVG: ['svg'] } });
  if (target) await workspace.fs.writeFile(target, new TextEncoder().encode(svg));
}

function proposalFor({ uri, isUntitled }: TextDocument): Uri | undefined {
  if (!isUntitled) return uri.with({ path: `${uri.path.replace(/\.[^./]*$/, '')}.svg` });
  const folder = workspace.workspaceFolders?.[0];
  return folder && Uri.joinPath(folder.uri, 'graph.svg');
}
