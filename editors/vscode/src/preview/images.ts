// The images of a graph. They come only from a workspace that the user trusts.
import { type TextDocument, Uri, workspace } from 'vscode';
import { type EmbeddedImage, embeddedImageOf } from '../../../../src/draw/embedded-image.js';
import { readFile } from '../files.js';

/** Graphviz reads no file here, so it takes each image that it was not given for a missing one. */
const ABOUT_A_FILE = /No such file or directory|was not found as a file/;
const MISSING_IMAGE = /No or improper (?:image|shapefile|image file)="(.*?)"/;
const WINDOWS_PATH = /^[a-z]:[\\/]/i;

/** Those that cannot be shown are left out. */
export async function readImages(paths: string[], document: TextDocument): Promise<Record<string, EmbeddedImage>> {
  if (!workspace.isTrusted) return {};
  const images = await Promise.all(paths.map((path) => readImage(path, document)));
  return Object.fromEntries(paths.flatMap((path, i) => (images[i] ? [[path, images[i]]] : [])));
}

/** Graphviz's warnings as lines of a caption, with one that says why images are missing in place of its own. */
export function linesFor(warnings: string[]): string[] {
  const missing = new Set(warnings.flatMap((warning) => MISSING_IMAGE.exec(warning)?.[1] ?? []));
  const others = warnings.filter((warning) => !MISSING_IMAGE.test(warning) && !ABOUT_A_FILE.test(warning));
  const lines = others.map((warning) => `Graphviz: ${warning}`);
  if (missing.size === 0) return lines;
  if (!workspace.isTrusted) return ['Images are shown only in a trusted workspace.', ...lines];
  return [`The workspace has no PNG, JPEG, GIF or SVG image at ${[...missing].join(', ')}.`, ...lines];
}

/** A path starts at the document's folder, or else at the workspace's. */
async function readImage(path: string, { uri }: TextDocument): Promise<EmbeddedImage | null> {
  const beside = Uri.joinPath(uri, '..');
  const root = (workspace.getWorkspaceFolder(uri) ?? workspace.workspaceFolders?.[0])?.uri;
  for (const folder of root ? [beside, root] : [beside]) {
    const file = resolved(folder, path);
    const isInReach = workspace.getWorkspaceFolder(file) !== undefined || file.path.startsWith(`${beside.path}/`);
    const bytes = isInReach ? await readFile(file.toString()).catch(() => null) : null;
    if (bytes) return embeddedImageOf(bytes);
  }
  return null;
}

function resolved(folder: Uri, path: string): Uri {
  const isAbsolute = path.startsWith('/') || WINDOWS_PATH.test(path);
  return Uri.joinPath(isAbsolute ? folder.with({ path: '/' }) : folder, path.replaceAll('\\', '/'));
}
