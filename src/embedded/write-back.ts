// Turns a change in a block's DOT into an edit of the document.
import { append } from '../text/grouping.js';
import type { TextEdit } from '../text/diagnostic.js';
import type { DotBlock } from './block.js';
import { type DocumentLine, isBlank } from './lines.js';

/**
 * The edit of whole lines that gives a block other DOT. A line whose DOT stays keeps its prefix and its line end.
 * Null if the block cannot hold that text: it would end the block, or it has another header than the host supplies.
 */
export function replacementOf(document: string, block: DotBlock, dot: string): TextEdit | null {
  const { header, footer, region } = block;
  const ended = dot.endsWith('\n') ? dot : `${dot}\n`;
  if (!ended.startsWith(header) || !ended.endsWith(`\n${footer}`)) return null;
  const body = ended.slice(header.length, ended.length - footer.length);
  if (body.trim() === '') return null;

  const { oldLines, newTexts } = changedLines(region.lines, body.slice(0, -1).split('\n'));
  const text = rendered(document, block, oldLines, newTexts);
  if (text === null || region.terminator?.test(text)) return null;
  return { start: oldLines[0]!.prefixStart, end: oldLines.at(-1)!.next, text };
}

/** Without the lines that are the same at either end, as far as one is left on each side. */
function changedLines(lines: DocumentLine[], texts: string[]): { oldLines: DocumentLine[]; newTexts: string[] } {
  const most = Math.min(lines.length, texts.length) - 1;
  let before = 0;
  while (before < most && lines[before]!.text === texts[before]) before++;
  let after = 0;
  while (before + after < most && lines.at(-1 - after)!.text === texts.at(-1 - after)) after++;
  return { oldLines: lines.slice(before, lines.length - after), newTexts: texts.slice(before, texts.length - after) };
}

/** Null if it needs a new line, and no line of the block shows what that starts with. */
function rendered(document: string, block: DotBlock, oldLines: DocumentLine[], texts: string[]): string | null {
  const prefix = prefixOf(document, block);
  if (prefix === null && texts.length > 1) return null;
  const newline = newlineOfBlock(document, block);
  const stored = new Map<string, string[]>();
  for (const line of oldLines.toReversed()) {
    const isWhole = startsLine(document, line) && lineEndOf(document, line) !== '';
    if (isWhole) append(stored, line.text, document.slice(line.prefixStart, line.next));
  }

  const hasOwnStart = startsLine(document, oldLines[0]!);
  const lines = texts.map((text, i) => {
    if (i === 0 && !hasOwnStart) return text + newline;
    const prefixed = text === '' ? (prefix ?? '').trimEnd() : (prefix ?? '') + text;
    return stored.get(text)?.pop() ?? prefixed + newline;
  });
  const text = lines.join('');
  return lineEndOf(document, oldLines.at(-1)!) === '' ? text.replace(/\r?\n$|\r$/, '') : text;
}

/** The longest, since a line may leave out a blank that the host allows it. */
export function prefixOf(document: string, { region }: DotBlock): string | null {
  const lines = region.lines.filter((line) => !isBlank(line) && startsLine(document, line));
  const prefixes = lines.map(({ prefixStart, start }) => document.slice(prefixStart, start));
  return prefixes.length === 0
    ? null
    : prefixes.reduce((longest, each) => (each.length > longest.length ? each : longest));
}

function startsLine(document: string, { prefixStart }: DocumentLine): boolean {
  return prefixStart === 0 || /[\r\n]/.test(document[prefixStart - 1]!);
}

function lineEndOf(document: string, { start, text, next }: DocumentLine): string {
  return document.slice(start + text.length, next);
}

/** That of its first line or, if the document ends there, that of the host's line before it. */
function newlineOfBlock(document: string, { region, start, end }: DotBlock): string {
  return lineEndOf(document, region.lines[0]!) || (/\r\n?|\n/.exec(document.slice(start, end))?.[0] ?? '\n');
}
