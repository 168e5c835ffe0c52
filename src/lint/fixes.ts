import type { DotSource } from '../syntax/source.js';
import type { Diagnostic, TextEdit } from '../text/diagnostic.js';
import { applyEdits } from '../source/text-edits.js';
import { lintSource } from './lint.js';
import type { LintOptions } from './rule.js';

/** One fix can make room for another, but not without end. */
const ROUNDS = 10;

/** The text with every safe fix applied. `found` saves the first round of linting. */
export function applySafeFixes(source: DotSource, options: LintOptions, found = lintSource(source, options)): string {
  let { text } = source;
  let edits = separateEdits(found);
  for (let round = 0; round < ROUNDS && edits.length > 0; round++) {
    text = applyEdits(text, edits);
    edits = separateEdits(lintSource({ ...source, text }, options));
  }
  return text;
}

/** The edits of safe fixes, in order, without those that overlap an earlier one. */
function separateEdits(diagnostics: Diagnostic[]): TextEdit[] {
  const startOf = (edits: TextEdit[]): number => edits[0]?.start ?? 0;
  const fixes = diagnostics.flatMap(({ fix }) => (fix?.safe ? [fix.edits] : []));
  fixes.sort((a, b) => startOf(a) - startOf(b));
  const chosen: TextEdit[] = [];
  for (const edits of fixes) {
    const takenTo = chosen.at(-1)?.end ?? 0;
    if (startOf(edits) >= takenTo) chosen.push(...edits);
  }
  return chosen;
}
