import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { type DotSource, encodeLike } from '../../syntax/source.js';
import { printable } from '../../text/display.js';
import { concatBytes, decodeLatin1, encode } from '../../text/encoding.js';
import { coloursFor, goesToTerminal } from './terminal.js';

/** The search for the shortest patch is quadratic in the lines that differ. Past this many, all are replaced. */
const MOST_EDITS = 2000;

/** A unified diff. Unless it is for a terminal, it is one of the file's own bytes, so that `patch` can apply it. */
export function patch(file: string, source: DotSource, formatted: string): Uint8Array {
  const { bold } = coloursFor('stdout');
  const name = printable(file);
  const header = `${bold(`--- ${name}`)}\n${bold(`+++ ${name}`)}\n`;
  if (goesToTerminal('stdout') || source.encoding.startsWith('utf-16')) {
    return encode(header + describeHunks(source.text, formatted), 'utf-8');
  }
  // Latin-1 has a character for each byte, so bytes can pass through a diff of strings unchanged.
  const before = decodeLatin1(encodeLike(source, source.text));
  const after = decodeLatin1(encodeLike(source, formatted));
  return concatBytes([encode(header, 'utf-8'), encode(describeHunks(before, after), 'latin1')]);
}

function describeHunks(before: string, after: string): string {
  const { cyan, green, red } = coloursFor('stdout');
  const isForTerminal = goesToTerminal('stdout');
  const describeLine = (line: string): string => {
    const shown = isForTerminal ? line.replace(/[^\t]+/g, printable) : line;
    if (line.startsWith('+')) return green(shown);
    if (line.startsWith('-')) return red(shown);
    return shown;
  };
  const body = hunksOf(before, after).flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    cyan(`@@ -${describeRange(oldStart, oldLines)} +${describeRange(newStart, newLines)} @@`),
    ...lines.map(describeLine),
  ]);
  return `${body.join('\n')}\n`;
}

/** An empty range is numbered by the line before it. */
function describeRange(start: number, count: number): string {
  return `${count === 0 ? start - 1 : start},${count}`;
}

function hunksOf(before: string, after: string): StructuredPatchHunk[] {
  const shortest = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS });
  if (shortest) return shortest.hunks;
  const removed = everyLine(before, '-');
  const added = everyLine(after, '+');
  const lines = removed.lines.concat(added.lines);
  return [{ oldStart: 1, oldLines: removed.count, newStart: 1, newLines: added.count, lines }];
}

/** The lines of a hunk that removes or adds a whole text, and how many lines the text has. */
function everyLine(text: string, sign: '-' | '+'): { count: number; lines: string[] } {
  const lines = text.split('\n').map((line) => sign + line);
  if (text.endsWith('\n')) return { count: lines.length - 1, lines: lines.slice(0, -1) };
  return { count: lines.length, lines: [...lines, '\\ No newline at end of file'] };
}
