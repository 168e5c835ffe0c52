import { FileType, Uri, workspace } from 'vscode';

/** Null if there is no such file, or if its folder is out of reach, as those above a workspace may be. */
export async function readFile(address: string): Promise<Uint8Array | null> {
  const uri = Uri.parse(address);
  return (await isFile(uri)) ? workspace.fs.readFile(uri) : null;
}

async function isFile(uri: Uri): Promise<boolean> {
  try {
    const { type } = await workspace.fs.stat(uri);
    return (type & FileType.File) !== 0;
  } catch {
    return false;
  }
}
