// The language server, as a worker.
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  type Connection,
  createConnection,
} from 'vscode-languageserver/browser.js';
import { findSettings } from '../../../../src/editor/project/find-settings.js';
import { serve } from '../../../../src/editor/server/server.js';
import { READ_FILE } from './requests.js';

const UTF_8_MARK = [0xef, 0xbb, 0xbf];

let connection: Connection;

function readFile(uri: string): Promise<Uint8Array | null> {
  return connection.sendRequest(READ_FILE, uri);
}

serve({
  connect(options) {
    connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self), options);
    return connection;
  },
  settingsOf: (uri, rootUri) => findSettings(uri, rootUri, readFile),
  async hasMark(uri) {
    const bytes = await readFile(uri).catch(() => null);
    return UTF_8_MARK.every((byte, i) => bytes?.[i] === byte);
  },
  // The client turns each link into one that opens its own copy of the page.
  rulesPage: 'agdot:docs/rules.md',
});
