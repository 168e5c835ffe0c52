// Enough of VS Code's API for the extension to start in plain Node, in a window without files.
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

class Disposable {
  constructor(dispose = () => {}) {
    this.dispose = dispose;
  }

  static from(...parts) {
    return new Disposable(() => parts.forEach((part) => part.dispose()));
  }
}

/** Events never fire, and what is registered is never called. */
function quiet(members) {
  const isSubscription = (name) => /^(?:onDid|register)/.test(name);
  return new Proxy(members, { get: (_, name) => (isSubscription(name) ? () => new Disposable() : members[name]) });
}

const uriOf = (fsPath) => ({ fsPath, path: fsPath, toString: () => pathToFileURL(fsPath).href });

export function standInForVsCode(manifest) {
  const executed = new EventEmitter();
  const settings = manifest.contributes.configuration.properties;
  const vscode = {
    Disposable,
    Uri: { joinPath: ({ fsPath }, ...names) => uriOf(join(fsPath, ...names)), parse: (address) => address },
    commands: quiet({ executeCommand: async (name) => executed.emit(name) }),
    window: quiet({ visibleTextEditors: [] }),
    workspace: quiet({
      textDocuments: [],
      openTextDocument: async (uri) => ({ uri, languageId: 'markdown', getText: () => '' }),
      fs: { stat: () => Promise.reject(new Error('there is no such file')) },
      getConfiguration: (section) => ({ get: (name) => settings[`${section}.${name}`].default }),
    }),
  };
  return { vscode, uriOf, nextCommand: (name) => once(executed, name) };
}
