import { expect, test } from 'vitest';
import { type Diagnostic, lint, type LintOptions, type RuleCode, type TextEdit } from '../../src/index.js';
import { RULES } from '../../src/lint/rules/index.js';
import { renderDiagnostic } from '../../src/text/code-frame.js';
import { expectBetter, expectSameDrawing, needsProof } from './lint-standard.js';

/** A text, what the finding points at, and what its fix writes. A text that is no graph goes inside a digraph. */
type Firing = [text: string, marked: string, replacement?: string];

export const whole = (text: string) => (/^(?:strict|digraph|graph \{)/.test(text) ? text : `digraph {\n${text}\n}`);

export const edited = (source: string, edits: TextEdit[]) =>
  edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);

/** What one rule finds, at its usual level or else as warnings. It throws on a text that cannot be read. */
export function findings(code: RuleCode, text: string, options: LintOptions = {}) {
  const isOff = RULES.some((rule) => rule.code === code && rule.level === 'off');
  const all = lint(whole(text), { ...options, rules: isOff ? { [code]: 'warning' } : {} });
  // No rule reports on such a text, so any rule would seem quiet.
  const refusal = all.find((found) => found.severity === 'error' && !RULES.some((rule) => rule.code === found.code));
  if (refusal) throw new Error(`the text of the test cannot be read: ${refusal.code}: ${refusal.message}`);
  return all.filter((finding) => finding.code === code);
}

/** The finding as a user sees it, and the text that its fix leaves. */
function rendered(finding: Diagnostic, source: string) {
  const frame = renderDiagnostic(finding, source).trimEnd();
  if (!finding.fix) return frame;
  const { safe, description, edits } = finding.fix;
  return `${frame}\n\n${safe ? 'safe' : 'unsafe'} fix: ${description}\n${edited(source, edits)}`;
}

/** A fix of a rule that is on by default must matter to Graphviz, and that of a leftover must not. */
function testStandard(code: RuleCode, text: string) {
  const isOn = RULES.some((rule) => rule.code === code && rule.level !== 'off');
  if (code !== 'leftover' && !(isOn && needsProof(code))) return;
  const fix = findings(code, text)[0]?.fix;
  if (!fix) return;
  const [before, after] = [whole(text), edited(whole(text), fix.edits)];
  const name = JSON.stringify(text.slice(0, 200));
  if (isOn) test(`the fix of ${name} changes the drawing or silences Graphviz`, () => expectBetter(before, after));
  else test(`the fix of ${name} changes nothing`, () => expectSameDrawing(before, after));
}

/** Each text that fires must give one finding, which is kept whole in a snapshot. Its fix must meet the standard. */
export function testRule(code: RuleCode, fires: Firing[], quiet: string[]) {
  test.for(fires)('fires on %j', ([text, marked, replacement]) => {
    const source = whole(text);
    const found = findings(code, text);
    expect(found.map(({ start, end }) => source.slice(start, end))).toEqual([marked]);
    if (replacement !== undefined) expect(found[0].fix?.edits[0].text).toBe(replacement);
    expect(rendered(found[0], source)).toMatchSnapshot();
  });
  for (const [text] of fires) testStandard(code, text);
  test.each(quiet)('is quiet on %j', (text) => expect(findings(code, text)).toEqual([]));
}
