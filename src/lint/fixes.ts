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
    text = applyEdits(text, edits);
  }
  return text;
}

/** The edits must be in order, and apart. */
function applyEdits(text: string, edits: TextEdit[]): string {
  let result = '';
  let copiedTo = 0;
  for (const edit of edits) {
    result += text.slice(copiedTo, edit.start) + edit.text;
    copiedTo = edit.end;
  }
  return result + text.slice(copiedTo);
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
