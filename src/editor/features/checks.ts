// Diagnostics, quick fixes and formatting: what `agdot lint` and `agdot fmt` would say and do.
import { fileURLToPath } from 'node:url';
import type * as Lsp from 'vscode-languageserver/node.js';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { confirmSameContent } from '../../formatter/verify.js';
import { lint } from '../../lint/lint.js';
import type { Settings } from '../../node/project/settings.js';
import { type Diagnostic, messageWithHelp } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import { rangeIn } from '../analysis.js';
import { formatAsStored } from '../stored-mark.js';

const SEVERITIES = { error: 1, warning: 2 } as const;

export function findingsIn(document: TextDocument, settings: Settings): Diagnostic[] {
  if (settings.isIgnored) return [];
  return lint(document.getText(), { ...settings.limits, ...settings.lint, format: settings.format });
}

export function toLsp(document: TextDocument, finding: Diagnostic): Lsp.Diagnostic {
  const { code, severity } = finding;
  const message = messageWithHelp(finding);
  return { range: rangeIn(document, finding), severity: SEVERITIES[severity], code, source: 'agdot', message };
}

export function quickFixes(document: TextDocument, settings: Settings, range: Lsp.Range): Lsp.CodeAction[] {
  const from = document.offsetAt(range.start);
  const to = document.offsetAt(range.end);
  return findingsIn(document, settings).flatMap((finding) => {
    const { fix, start, end } = finding;
    if (!fix || start > to || end < from) return [];
    const edits = fix.edits.map((edit) => ({ range: rangeIn(document, edit), newText: edit.text }));
    const edit = { changes: { [document.uri]: edits } };
    return {
      title: fix.description,
      kind: 'quickfix',
      diagnostics: [toLsp(document, finding)],
      isPreferred: true,
      edit,
    };
  });
}

/** Null for a text with a syntax error, which its diagnostics tell of. */
export function formatting(document: TextDocument, settings: Settings): Lsp.TextEdit[] | null {
  if (settings.isIgnored) return null;
  const text = document.getText();
  const path = document.uri.startsWith('file:') ? fileURLToPath(document.uri) : undefined;
  let formatted: string;
  try {
    formatted = formatAsStored(text, path, { ...settings.limits, ...settings.format });
  } catch (error) {
    if (error instanceof DotError) return null;
    throw error;
  }
  if (formatted === text) return [];
  confirmSameContent(text, formatted, settings.limits);
  return [{ range: rangeIn(document, { start: 0, end: text.length }), newText: formatted }];
}
