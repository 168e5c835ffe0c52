// An editor shows leftovers as faded text, although the command is silent about them.
import type { Settings } from '../node/project/settings.js';
import type { Diagnostic } from '../text/diagnostic.js';

export interface EditorFinding extends Diagnostic {
  /** The command would not report it, so it is no problem, and only its own quick fix removes it. */
  isHint?: boolean;
}

/** The findings under these settings, and the leftovers as hints unless the settings give that rule a level. */
export function withHints(settings: Settings, lint: (settings: Settings) => Diagnostic[]): EditorFinding[] {
  if (settings.lint.rules?.leftover !== undefined) return lint(settings);
  const rules = { ...settings.lint.rules, leftover: 'warning' } as const;
  const findings = lint({ ...settings, lint: { ...settings.lint, rules } });
  return findings.map((finding) => (finding.code === 'leftover' ? { ...finding, isHint: true } : finding));
}

export function withoutHints(findings: EditorFinding[]): Diagnostic[] {
  return findings.filter(({ isHint }) => !isHint);
}
