// Diagnostics and formatting: what `agdot lint` and `agdot fmt` would say and do.
import type * as Lsp from 'vscode-languageserver';
import { confirmSameContent } from '../../formatter/verify.js';
import { RULES } from '../../lint/rules/index.js';
import type { Settings } from '../../node/project/settings.js';
import { messageWithHelp } from '../../text/diagnostic.js';
import { DotError } from '../../text/dot-error.js';
import type { Analysis } from '../analysis.js';
import type { EditorFinding } from '../hints.js';
import { smallestEdits } from '../smallest-edits.js';
import { formatWithMark } from '../stored-mark.js';

const SEVERITIES = { error: 1, warning: 2, hint: 4 } as const;

/** The protocol's tag for text that an editor fades. */
const UNNECESSARY = 1;

/** @param rulesPage Where the finding of a rule links to, if anywhere. */
export function toLsp(analysis: Analysis, finding: EditorFinding, rulesPage: string | null): Lsp.Diagnostic {
  const { code, isHint } = finding;
  const severity = SEVERITIES[isHint ? 'hint' : finding.severity];
  const fading: Pick<Lsp.Diagnostic, 'tags'> = code === 'leftover' ? { tags: [UNNECESSARY] } : {};
  const message = messageWithHelp(finding);
  const isLinked = rulesPage !== null && RULES.some((rule) => rule.code === code);
  const link = isLinked && { codeDescription: { href: `${rulesPage}#${code}` } };
  return { range: analysis.range(finding), severity, code, source: 'agdot', message, ...link, ...fading };
}

/** Null for a text with a syntax error, which its diagnostics tell of. */
export function formatting(analysis: Analysis, settings: Settings, hasMark: boolean): Lsp.TextEdit[] | null {
  if (settings.isIgnored) return null;
  const { text } = analysis;
  const options = { ...settings.limits, ...settings.format };
  let formatted: string;
  try {
    formatted = formatWithMark(text, hasMark, options);
  } catch (error) {
    if (error instanceof DotError) return null;
    throw error;
  }
  if (formatted === text) return [];
  confirmSameContent(text, formatted, options);
  return analysis.lspEdits(smallestEdits(text, formatted));
}
