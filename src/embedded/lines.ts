// A host finds a block by picking lines of the document, and cutting its own marks off their starts.

/** A line of the document, or what is left of it. */
export interface DocumentLine {
  text: string;
  /** Where `text` starts. */
  start: number;
  /** Where the host's prefix starts. */
  prefixStart: number;
  /** Where the next line starts. Without a line break, it is where `text` ends. */
  next: number;
}

const TAB_STOP = 8;

export function linesOf(document: string, start = 0, end = document.length): DocumentLine[] {
  const lines: DocumentLine[] = [];
  for (const { 0: whole, 1: text = '', index } of document.slice(start, end).matchAll(/([^\r\n]*)(?:\r?\n)?/g)) {
    const at = start + index;
    if (whole !== '') lines.push({ text, start: at, prefixStart: at, next: at + whole.length });
  }
  return lines;
}

export function isBlank({ text }: DocumentLine): boolean {
  return text.trim() === '';
}

/** Makes the first characters a part of the prefix. */
export function skipping(line: DocumentLine, count: number): DocumentLine {
  return { ...line, text: line.text.slice(count), start: line.start + count };
}

function columnAfter(character: string, column: number): number {
  return character === '\t' ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
}

export function widthOf(text: string): number {
  return [...text].reduce((column, character) => columnAfter(character, column), 0);
}

export function indentOf({ text }: DocumentLine): number {
  return widthOf(/^[ \t]*/.exec(text)![0]);
}

/** Makes the indentation that the lines share, or at most so many columns of it, a part of their prefixes. */
export function dedented(lines: DocumentLine[], most = Infinity): DocumentLine[] {
  const shared = lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))), most);
  return lines.map((line) => {
    let count = 0;
    let column = 0;
    for (const character of /^[ \t]*/.exec(line.text)![0]) {
      column = columnAfter(character, column);
      if (column > shared) break;
      count++;
    }
    return skipping(line, count);
  });
}

export function withoutBlankEnds(lines: DocumentLine[]): DocumentLine[] {
  const first = lines.findIndex((line) => !isBlank(line));
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

/** The index of the first line from `from` on that passes a test, or else the number of lines. */
export function indexFrom(lines: DocumentLine[], from: number, passes: (line: DocumentLine) => boolean): number {
  let at = from;
  while (at < lines.length && !passes(lines[at]!)) at++;
  return at;
}

export function textOfLines(lines: DocumentLine[]): string {
  return lines.map(({ text }) => `${text}\n`).join('');
}

/** The `text` that stands at an index of a line. */
export function partOf(line: DocumentLine, index: number, text: string): DocumentLine {
  return { ...skipping(line, index), text };
}
