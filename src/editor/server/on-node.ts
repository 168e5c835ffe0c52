// The server as `agdot lsp` runs it: on standard input and output, with the settings from the disk.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createConnection } from 'vscode-languageserver/node.js';
import { SettingsFinder } from '../../node/project/settings.js';
import { hasMark } from '../stored-mark.js';
import type { ServerHost } from './host.js';

/** @param packageUrl The address of agdot's own folder. */
export function onNode(packageUrl: URL): ServerHost {
  return {
    connect: (options) => createConnection(process.stdin, process.stdout, options),
    settingsOf(uri, rootUri) {
      const path = pathOf(uri) ?? join(pathOf(rootUri ?? '') ?? '.', 'untitled.gv');
      // Read afresh each time, since not every editor can watch the configuration.
      return new SettingsFinder().of(path);
    },
    hasMark(uri) {
      const path = pathOf(uri);
      return Promise.resolve(path !== null && hasMark(path));
    },
    rulesPage: new URL('docs/rules.md', packageUrl).href,
  };
}

/** Null for what is no file on this machine, such as `untitled:1` or, outside Windows, `file://server/share/a.gv`. */
function pathOf(uri: string): string | null {
  try {
    return fileURLToPath(uri.split('/').map(decodable).join('/'));
  } catch {
    return null;
  }
}

/** A name that is not UTF-8, such as `caf%E9.gv`, is taken as it is spelled. The folders above it still count. */
function decodable(segment: string): string {
  try {
    decodeURIComponent(segment);
    return segment;
  } catch {
    return segment.replaceAll('%', '%25');
  }
}
