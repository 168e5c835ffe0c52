// A plain link to docs/rules.md would open its source at the top, so findings link to a command.
import { commands, type Diagnostic, Uri } from 'vscode';

export const SHOW_RULE = 'agdot.showRule';

export function linkToRule({ code }: Diagnostic): void {
  if (typeof code !== 'object') return;
  code.target = Uri.from({ scheme: 'command', path: SHOW_RULE, query: JSON.stringify([code.value]) });
}

export async function showRule(extensionUri: Uri, code: string): Promise<void> {
  const section = Uri.joinPath(extensionUri, 'docs', 'rules.md').with({ fragment: code });
  await commands.executeCommand('markdown.showPreview', section);
}
