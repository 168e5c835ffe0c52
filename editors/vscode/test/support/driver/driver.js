// An extension through which the tests set a scene and see what came of it. It uses only VS Code's public API.
const {
  commands,
  DiagnosticSeverity,
  DiagnosticTag,
  EventEmitter,
  extensions,
  FileType,
  languages,
  Range,
  Selection,
  Uri,
  window,
  workspace,
} = require('vscode');

const uriOf = (path) => Uri.joinPath(workspace.workspaceFolders[0].uri, path);
const editor = () => window.visibleTextEditors.find(({ viewColumn }) => viewColumn === 1);

function rangeOf(part) {
  const { document } = editor();
  const start = document.getText().indexOf(part);
  if (start < 0) throw new Error(`the text lacks ${part}`);
  return new Range(document.positionAt(start), document.positionAt(start + part.length));
}

/** What the stand-in for the git extension serves, by path. */
const committed = new Map();

const ACTIONS = {
  commit: (path, text) => void committed.set(uriOf(path).fsPath, new TextEncoder().encode(text)),
  write: (path, text) => workspace.fs.writeFile(uriOf(path), new TextEncoder().encode(text)),
  read: async (path) => new TextDecoder().decode(await workspace.fs.readFile(uriOf(path))),
  remove: (path) => workspace.fs.delete(uriOf(path)),
  open: async (path) => void (await window.showTextDocument(uriOf(path), { viewColumn: 1, preview: false })),
  openVirtual: async (path) => void (await window.showTextDocument(uriOf(path).with({ scheme: 'virtual' }))),
  async openUntitled(content) {
    await window.showTextDocument(await workspace.openTextDocument({ language: 'dot', content }));
  },
  async closeAll() {
    for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await window.showTextDocument(document, 1);
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await commands.executeCommand('workbench.action.closeAllEditors');
  },
  text: () => editor().document.getText(),
  selectedText: () => editor().document.getText(editor().selection),
  save: () => editor().document.save(),
  replace: (part, text) => editor().edit((builder) => builder.replace(rangeOf(part), text)),
  moveTo(part) {
    const { start } = rangeOf(part);
    editor().selection = new Selection(start, start);
  },
  findings: () =>
    languages.getDiagnostics(editor().document.uri).map(({ code, message }) => `${code?.value ?? code}: ${message}`),
  fadedFindings: () =>
    languages
      .getDiagnostics(editor().document.uri)
      .filter(({ tags, severity }) => tags?.includes(DiagnosticTag.Unnecessary) && severity === DiagnosticSeverity.Hint)
      .map(({ range }) => editor().document.getText(range)),
  /** The edits that the document's formatters offer. */
  formatting: () =>
    commands.executeCommand('vscode.executeFormatDocumentProvider', editor().document.uri, { tabSize: 2 }),
  async hoverAt(part) {
    const hovers = await commands.executeCommand(
      'vscode.executeHoverProvider',
      editor().document.uri,
      rangeOf(part).start,
    );
    return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
  },
  setLanguage: async (id) => void (await languages.setTextDocumentLanguage(editor().document, id)),
  isActive: () => extensions.getExtension('agdot.agdot').isActive,
  set: (name, value) => workspace.getConfiguration().update(name, value, true),
};

/** The same files under another scheme, for which VS Code shows its own save dialog and not the browser's. */
function mirror() {
  const real = (uri) => uri.with({ scheme: 'tmp' });
  return {
    onDidChangeFile: new EventEmitter().event,
    watch: () => ({ dispose() {} }),
    stat: (uri) => workspace.fs.stat(real(uri)),
    readDirectory: (uri) => workspace.fs.readDirectory(real(uri)),
    readFile: (uri) => workspace.fs.readFile(real(uri)),
    writeFile: (uri, bytes) => workspace.fs.writeFile(real(uri), bytes),
    createDirectory: (uri) => workspace.fs.createDirectory(real(uri)),
    delete: (uri) => workspace.fs.delete(real(uri)),
    rename: (from, to) => workspace.fs.rename(real(from), real(to)),
  };
}

/** As in the git extension, the query names the file, and one that git does not know is empty. */
function repository() {
  return {
    ...mirror(),
    stat: () => ({ type: FileType.File, size: 0, ctime: 0, mtime: 0 }),
    readFile: ({ query }) => committed.get(JSON.parse(query).path) ?? new Uint8Array(),
  };
}

exports.activate = async () => {
  await workspace.fs.createDirectory(uriOf('.'));
  workspace.registerFileSystemProvider('virtual', mirror());
  workspace.registerFileSystemProvider('git', repository());
  commands.registerCommand('driver.do', (name, ...values) => ACTIONS[name](...values));
};
