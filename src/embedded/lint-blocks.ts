// The rules see each block's bare DOT. Their findings and fixes are brought back to the document here.
import { applyAllFixes, applySafeFixes } from '../lint/fixes.js';
import { lintSource } from '../lint/lint.js';
import type { LintOptions } from '../lint/rule.js';
import { movedProblem } from '../source/offset-map.js';
import { applyEdits } from '../source/text-edits.js';
import { parses } from '../syntax/parser/run-parser.js';
import type { DotSource } from '../syntax/source.js';
import type { Diagnostic, Problem, TextEdit } from '../text/diagnostic.js';
import { LineIndex, lineEnd } from '../text/line-index.js';
import type { DotBlock } from './block.js';
import { formatBlock, formatDocument } from './format-blocks.js';
import type { HostDocument } from './host-document.js';
import { withoutUnknownValues } from './unknown-values.js';
import { replacementOf } from './write-back.js';

/** The findings of every block, with the lines, columns and offsets of the document. */
export function lintDocument({ text, shownText, blocks }: HostDocument, options: LintOptions): Diagnostic[] {
  const lines = new LineIndex(shownText);
  const level = options.rules?.unformatted ?? 'off';
  const findingsOf = (block: DotBlock): Diagnostic[] => {
    const found = lintBlock(text, block, block.dot, options).map((finding) =>
      lines.locate(inDocument(text, block, finding), finding.severity, options.file),
    );
    if (level === 'off' || !parses(block.dot, options)) return found;
    const unformatted = unformattedProblem(text, block, options);
    if (unformatted) found.push(lines.locate(unformatted, level, options.file));
    return found.sort((a, b) => a.start - b.start);
  };
  return blocks.filter(({ isChecked }) => isChecked).flatMap(findingsOf);
}

/** The document's text with the fixes applied in each block. */
export function fixDocument(document: HostDocument, options: LintOptions, which: 'safe' | 'all'): string {
  const { text, blocks } = document;
  const applyFixes = which === 'all' ? applyAllFixes : applySafeFixes;
  const editOf = (block: DotBlock): TextEdit | null => {
    const findingsIn = (dot: string): Diagnostic[] => lintBlock(text, block, dot, options);
    const fixed = applyFixes(sourceOf(block.dot), options, findingsIn(block.dot), findingsIn);
    return fixed === block.dot ? null : replacementOf(text, block, fixed);
  };
  const edits = blocks.filter(({ isChecked }) => isChecked).flatMap((block) => editOf(block) ?? []);
  const fixed = applyEdits(text, edits);
  const formats = (options.rules?.unformatted ?? 'off') !== 'off';
  return formats ? formatDocument(document.withText(fixed), { ...options, ...options.format }) : fixed;
}

/** Edits of a block's DOT as edits of the document. Null if the block cannot hold their result. */
export function editsInDocument(document: string, block: DotBlock, edits: TextEdit[]): TextEdit[] | null {
  const { dot } = block;
  const ofLines = replacementOf(document, block, applyEdits(dot, edits));
  if (!ofLines) return null;
  // A blank line may lack a part of the prefix, and the end of the DOT is on no line.
  const isWithinLine = ({ start, end, text }: TextEdit): boolean => {
    const line = dot.slice(dot.lastIndexOf('\n', start - 1) + 1, lineEnd(dot, start));
    const isInBody = start >= block.header.length && end < dot.length - block.footer.length;
    return isInBody && line.trim() !== '' && !(dot.slice(start, end) + text).includes('\n');
  };
  if (!edits.every(isWithinLine)) return [ofLines];
  return edits.map(({ start, end, text }) => ({ start: block.toDocument(start), end: block.toDocument(end), text }));
}

function sourceOf(text: string): DotSource {
  return { text, encoding: 'utf-8', hasMark: false, warnings: [] };
}

/** The findings in a version of a block's DOT, without the fixes that the block cannot hold. */
function lintBlock(document: string, block: DotBlock, dot: string, options: LintOptions): Diagnostic[] {
  const engine = block.engine ?? options.engine;
  // Whether a block is formatted depends on its host, and a template is always left in peace.
  const rules = { ...options.rules, unformatted: 'off', template: 'warning' } as const;
  const findings = lintSource(sourceOf(dot), { ...options, engine, rules, onProgress: undefined });
  return withoutUnknownValues(findings, dot, block.region.references).map((finding) => {
    const { fix, ...withoutFix } = finding;
    return fix && !replacementOf(document, block, applyEdits(dot, fix.edits)) ? withoutFix : finding;
  });
}

function inDocument(document: string, block: DotBlock, { fix, ...problem }: Problem): Problem {
  const moved = movedProblem(problem, (offset) => block.toDocument(offset));
  const edits = fix && editsInDocument(document, block, fix.edits);
  return edits ? { ...moved, fix: { ...fix, edits } } : moved;
}

function unformattedProblem(document: string, block: DotBlock, options: LintOptions): Problem | null {
  const edit = formatBlock(document, block, { ...options, ...options.format });
  if (!edit) return null;
  let start = edit.start;
  while (start < edit.end && document[start] === edit.text[start - edit.start]) start++;
  return {
    code: 'unformatted',
    message: 'the block is not formatted; this is the first difference',
    help: 'run agdot fmt --write',
    fix: { description: 'Format the block', edits: [edit], safe: true },
    start,
    end: start + document.slice(start, edit.end).search(/[\r\n]|$/),
  };
}
