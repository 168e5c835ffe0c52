import { readDocument } from '../../../embedded/host-document.js';
import { hostOfPath } from '../../../embedded/hosts.js';
import { readBytes } from '../../../node/files/read-file.js';
import { filesUnder } from '../../../node/project/search.js';
import { decodeText } from '../../../text/decode.js';
import { DotError } from '../../../text/dot-error.js';

/** How many of the documents under a folder have a block that lint and fmt would take. */
export async function countDocumentsWithBlocks(folder: string): Promise<number> {
  const search = { accepts: (path: string) => hostOfPath(path) !== undefined, honoursGitignore: true };
  let count = 0;
  // The search for DOT files tells of folders that cannot be read.
  for (const path of filesUnder(folder, search, () => {})) {
    const { blocks } = await readDocument(textIfReadable(path), hostOfPath(path)!);
    if (blocks.some(({ isChecked }) => isChecked)) count++;
  }
  return count;
}

function textIfReadable(path: string): string {
  try {
    return decodeText(readBytes(path, {}), {}).text;
  } catch (error) {
    if (error instanceof DotError || (error instanceof Error && 'errno' in error)) return '';
    throw error;
  }
}
