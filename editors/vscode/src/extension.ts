// It starts for every Markdown or C file, so nothing heavy runs before there is some DOT.
import { commands, type ExtensionContext } from 'vscode';
import { serveDocuments } from './language/documents.js';
import { SHOW_RULE, showRule } from './language/rule-links.js';
import { FencePictures } from './markdown/fence-pictures.js';
import { drawFences, type MarkdownIt } from './markdown/plugin.js';
import { registerPreview } from './preview/commands.js';

/** What VS Code's Markdown preview asks of an extension. */
interface Exports {
  extendMarkdownIt(markdown: MarkdownIt): MarkdownIt;
}

export function activate({ extensionUri, subscriptions }: ExtensionContext): Exports {
  const pictures = new FencePictures(extensionUri);
  subscriptions.push(pictures, ...registerPreview(extensionUri), serveDocuments(extensionUri));
  subscriptions.push(commands.registerCommand(SHOW_RULE, (code: string) => showRule(extensionUri, code)));
  return { extendMarkdownIt: (markdown) => drawFences(markdown, pictures) };
}
