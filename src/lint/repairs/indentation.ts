/** A line that is longer than this is taken to have no indentation, which spares a search along it. */
const LONGEST_LINE = 500;

/** The blanks at the start of the line that holds `offset`. */
export function indentationAt(text: string, offset: number): string {
  const before = `${offset <= LONGEST_LINE ? '\n' : '.'}${text.slice(Math.max(0, offset - LONGEST_LINE), offset)}`;
  return /^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))![0];
}
