import type { Connection, ConnectionOptions } from 'vscode-languageserver';
import type { Settings } from '../../node/project/settings.js';

/** All that the server needs from where it runs, which may be Node or a web worker. */
export interface ServerHost {
  connect(options: ConnectionOptions): Connection;
  /**
   * What the project says about a document. It rejects if the configuration is faulty.
   * @param rootUri Where a document that is no file finds its configuration.
   */
  settingsOf(uri: string, rootUri: string | null): Promise<Settings>;
  /** Whether the stored file starts with a byte-order mark, which editors hide. */
  hasMark(uri: string): Promise<boolean>;
  /** The address of docs/rules.md, to which findings link. */
  rulesPage: string;
}
