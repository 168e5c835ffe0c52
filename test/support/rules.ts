import { expect, test } from 'vitest';
import { lint, type LintOptions, type RuleCode } from '../../src/index.js';

/** A text, what the finding points at, and what its fix writes. A text that is no graph goes inside a digraph. */
type Firing = [text: string, marked: string, replacement?: string];

export const whole = (text: string) => (/^(?:strict|digraph|graph \{)/.test(text) ? text : `digraph {\n${text}\n}`);

export function findings(code: RuleCode, text: string, options: LintOptions = {}) {
  const all = lint(whole(text), { ...options, rules: { [code]: 'warning' } });
  expect(all.filter((finding) => /^(?:unexpected|unclosed|unquoted|missing-value)/.test(finding.code))).toEqual([]);
  return all.filter((finding) => finding.code === code);
}

export function testRule(code: RuleCode, fires: Firing[], quiet: string[]) {
  test.for(fires)('fires on %j', ([text, marked, replacement]) => {
    const found = findings(code, text);
    expect(found.map(({ start, end }) => whole(text).slice(start, end))).toEqual([marked]);
    if (replacement !== undefined) expect(found[0].fix?.edits[0].text).toBe(replacement);
  });
  test.each(quiet)('is quiet on %j', (text) => expect(findings(code, text)).toEqual([]));
}
