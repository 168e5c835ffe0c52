// Finds a document's settings where there is no disk, only an editor that reads files by their URIs.
import { EDITORCONFIG_NAME, parseEditorconfig, styleFrom } from '../../node/project/portable/editorconfig.js';
import { parseConfig } from '../../node/project/portable/parse-config.js';
import { patternsOf } from '../../node/project/portable/patterns.js';
import { CONFIG_NAME, type Settings, settingsFrom } from '../../node/project/portable/settings.js';

/** Null if there is no such file. It rejects if there is one that cannot be read. */
export type ReadFile = (uri: string) => Promise<Uint8Array | null>;

/** A folder above the document. */
interface Folder {
  uri: string;
  /** The document's path from there. */
  path: string;
}

interface Found extends Folder {
  bytes: Uint8Array;
}

const STORED_URI = /^(?!untitled:)([^:]+:(?:\/\/[^/]*)?)\/([^?#]*)/;

/**
 * What `SettingsFinder` gives for the same files. It rejects if the configuration is faulty.
 * @param rootUri Where a document that is no file finds its configuration.
 */
export async function findSettings(uri: string, rootUri: string | null, readFile: ReadFile): Promise<Settings> {
  const folders = foldersAbove(uri) ?? foldersAbove(`${rootUri?.replace(/\/$/, '') ?? ''}/untitled.gv`) ?? [];
  const [nearest, style] = await Promise.all([nearestConfig(folders, readFile), editorconfigStyle(folders, readFile)]);
  if (!nearest) return settingsFrom(null, style, false);
  const config = parseConfig(nearest.bytes, decoded(`${nearest.uri}/${CONFIG_NAME}`));
  return settingsFrom(config, style, patternsOf(config.ignore ?? []).ignores(nearest.path));
}

/** Nearest first. Null for a document that is no file. */
function foldersAbove(uri: string): Folder[] | null {
  const [, origin, path] = STORED_URI.exec(uri) ?? [];
  if (origin === undefined || !path) return null;
  const names = path.split('/');
  const folders = names.map((_name, depth) => ({
    uri: [origin, ...names.slice(0, depth)].join('/'),
    path: decoded(names.slice(depth).join('/')),
  }));
  return folders.reverse();
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** All folders are asked at once, since the files may be on another machine. */
async function nearestConfig(folders: Folder[], readFile: ReadFile): Promise<Found | null> {
  const results = await Promise.allSettled(folders.map(({ uri }) => readFile(`${uri}/${CONFIG_NAME}`)));
  for (const [i, result] of results.entries()) {
    if (result.status === 'rejected') throw result.reason;
    if (result.value) return { ...folders[i]!, bytes: result.value };
  }
  return null;
}

async function editorconfigStyle(folders: Folder[], readFile: ReadFile): Promise<Settings['format']> {
  const files = folders.map(async ({ uri, path }) => {
    const bytes = await readFile(`${uri}/${EDITORCONFIG_NAME}`).catch(() => null);
    return { path, ...parseEditorconfig(bytes ? new TextDecoder().decode(bytes) : '') };
  });
  return styleFrom(await Promise.all(files));
}
