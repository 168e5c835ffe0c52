// The extension runs in VS Code's web worker host, on the desktop as on the web, and uses nothing of Node.
import { commands, type ExtensionContext } from 'vscode';
import { startLanguageClient } from './language/client.js';
import { SHOW_RULE, showRule } from './language/rule-links.js';
import { registerPreview } from './preview/commands.js';

export async function activate({ extensionUri, subscriptions }: ExtensionContext): Promise<void> {
  subscriptions.push(...registerPreview(extensionUri));
  subscriptions.push(commands.registerCommand(SHOW_RULE, (code: string) => showRule(extensionUri, code)));
  subscriptions.push(await startLanguageClient(extensionUri));
}
