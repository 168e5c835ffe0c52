import { applyEdits } from '../source/text-edits.js';
import { parses } from '../syntax/parser/run-parser.js';
import type { DotSource } from '../syntax/source.js';
import type { Diagnostic, Fix, TextEdit } from '../text/diagnostic.js';
import { lintSource } from './lint.js';
import type { LintOptions } from './rule.js';

/** One fix can make room for another, but not without end. */
const ROUNDS = 10;

/** The text with every safe fix applied. `found` saves the first round of linting, and `findingsIn` does the others. */
export function applySafeFixes(
  source: DotSource,
  options: LintOptions,
  found = lintSource(source, options),
  findingsIn = linterOf(source, options),
): string {
  let { text } = source;
  let edits = separateEdits(text, safeFixesIn(found));
  for (let round = 0; round < ROUNDS && edits.length > 0; round++) {
    text = applyEdits(text, edits);
    edits = separateEdits(text, safeFixesIn(findingsIn(text)));
  }
  return text;
}

/** The same with the guessed fixes too, which change the graph. A text that parses never stops doing so. */
export function applyAllFixes(
  source: DotSource,
  options: LintOptions,
  found = lintSource(source, options),
  findingsIn = linterOf(source, options),
): string {
  let { text } = source;
  let fixes = fixesIn(found);
  const seen = new Set([text]);
  for (let round = 0; round < ROUNDS && fixes.length > 0; round++) {
    const fixed = applyEdits(text, separateEdits(text, fixes));
    const isBroken = !parses(fixed, options) && parses(text, options);
    if (isBroken || seen.has(fixed)) break;
    seen.add(fixed);
    text = fixed;
    fixes = fixesIn(findingsIn(text));
  }
  return text;
}

function linterOf(source: DotSource, options: LintOptions): (text: string) => Diagnostic[] {
  return (text) => lintSource({ ...source, text }, options);
}

function fixesIn(diagnostics: Diagnostic[]): Fix[] {
  return diagnostics.flatMap(({ fix }) => fix ?? []);
}

function safeFixesIn(diagnostics: Diagnostic[]): Fix[] {
  return fixesIn(diagnostics).filter(({ safe }) => safe);
}

/** The edits of the fixes, in order. A fix that would touch the text of an earlier one waits for the next round. */
function separateEdits(text: string, fixes: Fix[]): TextEdit[] {
  if (fixes.length === 0) return [];
  const startOf = ({ edits }: Fix): number => edits[0]?.start ?? 0;
  const taken = new Uint8Array(text.length + 1);
  // An insertion takes the character after it.
  const placeOf = ({ start, end }: TextEdit): Uint8Array => taken.subarray(start, Math.max(end, start + 1));
  const chosen: Fix[] = [];
  for (const fix of fixes.toSorted((a, b) => startOf(a) - startOf(b))) {
    if (fix.edits.some((edit) => placeOf(edit).includes(1))) continue;
    for (const edit of fix.edits) placeOf(edit).fill(1);
    chosen.push(fix);
  }
  return chosen.flatMap(({ edits }) => edits).sort((a, b) => a.start - b.start);
}
