import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { isTerminal, STDOUT } from '../../node/files/descriptors.js';
import { type DotSource, encodeLike } from '../../syntax/source.js';
import { printable } from '../../text/display.js';
import { concatBytes, decodeLatin1, encode } from '../../text/encoding.js';
import { coloursFor } from './terminal.js';

/** The search for the shortest patch is quadratic in the lines that differ. Past this many, all are replaced. */
const MOST_EDITS = 2000;

/** A unified diff. Unless it is for a terminal, it is one of the file's own bytes, so that `patch` can apply it. */
export function patch(file: string, source: DotSource, formatted: string): Uint8Array {
  const { bold } = coloursFor(STDOUT);
  const header = `${bold(`--- ${printable(file)}`)}\n${bold(`+++ ${printable(file)}`)}\n`;
  if (isTerminal(STDOUT) || source.encoding.startsWith('utf-16')) {
    return encode(header + hunksOf(source.text, formatted), 'utf-8');
  }
  const bytesOf = (text: string): string => decodeLatin1(encodeLike(source, text));
  return concatBytes([encode(header, 'utf-8'), encode(hunksOf(bytesOf(source.text), bytesOf(formatted)), 'latin1')]);
}

function hunksOf(before: string, after: string): string {
  const { cyan, green, red } = coloursFor(STDOUT);
  const options = { context: 3, maxEditLength: MOST_EDITS };
  const hunks = structuredPatch('', '', before, after, '', '', options)?.hunks ?? [wholeFile(before, after)];
  const shown = isTerminal(STDOUT) ? (line: string) => line.replace(/[^\t]+/g, printable) : (line: string) => line;
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    cyan(`@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`),
    ...lines.map(shown).map((line) => (line[0] === '+' ? green(line) : line[0] === '-' ? red(line) : line)),
  ]);
  return `${body.join('\n')}\n`;
}

function wholeFile(before: string, after: string): StructuredPatchHunk {
  const side = (text: string, sign: string): [count: number, lines: string[]] => {
    const lines = text.split('\n').map((line) => sign + line);
    if (text.endsWith('\n')) return [lines.length - 1, lines.slice(0, -1)];
    return [lines.length, [...lines, '\\ No newline at end of file']];
  };
  const [[oldLines, removed], [newLines, added]] = [side(before, '-'), side(after, '+')];
  return { oldStart: 1, oldLines, newStart: 1, newLines, lines: removed.concat(added) };
}
