import type { DotSource } from '../syntax/source.js';
import type { Diagnostic, TextEdit } from '../text/diagnostic.js';
import { lintSource } from './lint.js';
import type { LintOptions } from './rule.js';

/** One fix can make room for another, but not without end. */
const ROUNDS = 10;

/** The text with every safe fix applied. */
export function applySafeFixes(source: DotSource, options: LintOptions): string {
  let { text } = source;
  for (let round = 0; round < ROUNDS; round++) {
    const edits = separateEdits(lintSource({ ...source, text }, options));
    if (edits.length === 0) break;
    const pieces = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
    text = pieces.join('') + text.slice(edits.at(-1)!.end);
  }
  return text;
}

/** The edits of safe fixes, in order, without those that touch an earlier one. */
function separateEdits(diagnostics: Diagnostic[]): TextEdit[] {
  const fixes = diagnostics.flatMap(({ fix }) => (fix?.safe ? [fix.edits] : []));
  const chosen: TextEdit[] = [];
  for (const edits of fixes.sort((a, b) => a[0]!.start - b[0]!.start)) {
    if (edits[0]!.start >= (chosen.at(-1)?.end ?? 0)) chosen.push(...edits);
  }
  return chosen;
}
