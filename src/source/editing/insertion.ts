// Lays out new statements like those around them.
import type { Block, Statement } from '../origins/index.js';
import type { TextEdit } from '../../text/diagnostic.js';
import type { IndexedSource } from '../origins/indexed-source.js';
import type { Habits } from '../habits.js';
import { isDirective } from '../directives.js';
import {
  beforeBlanks,
  endWithSeparator,
  hasSeparator,
  indentBefore,
  indentOfLine,
  isLineComment,
  lineEndAfter,
  trailingComments,
} from '../lines.js';

/** A statement without its semicolon, or a subgraph with more of them. */
export type Line = string | NewSubgraph | MovedStatement;

export interface NewSubgraph {
  /** Such as `subgraph s`. Empty for bare braces. */
  header: string;
  lines: Line[];
  /** Whether it gets a blank line above it where the author leaves one between statements like it. */
  isSpacedLikeSiblings?: boolean;
}

export interface MovedStatement {
  /** The comments above it. */
  above: string[];
  statement: string;
  /** The comments after it on its line, with the blanks before them. */
  trailing: string;
}

const MOST_NAMES_IN_LINE = 8;

interface Layout {
  habits: Habits;
  semicolon: string;
  /** Whether a blank line sets a subgraph apart here. */
  spacesSubgraphs?: boolean;
}

/** The edit that puts lines before the block's statement of that index. */
export function insertion(source: IndexedSource, habits: Habits, block: Block, index: number, lines: Line[]): TextEdit {
  const { text } = source;
  const { body, start } = block.syntax;
  const previous = block.statements[index - 1];
  const neighbour = previous ?? block.statements[index];
  const layout = { habits, semicolon: semicolonLike(source, habits, neighbour) };
  const outerIndent = (): string => indentOfLine(text, start);
  const innerIndent = (): string => outerIndent() + habits.of('indent');

  const inside = { start: body.start + 1, end: body.end - 1 };
  if (!neighbour && /^[ \t]*$/.test(source.slice(inside))) {
    return { ...inside, text: onOwnLines(lines, innerIndent(), layout) + habits.newline + outerIndent() };
  }

  const at = previous ? endWithSeparator(source, previous) : inside.start;
  const lineEnd = lineEndAfter(source, at);
  if (lineEnd === null) return { start: at, end: at, text: withinLine(source, block, previous, lines, habits) };
  const indentOf = (statement?: Statement): string | null => (statement ? indentBefore(text, statement.start) : null);
  const indent =
    indentOf(previous) ?? indentOf(block.statements[index]) ?? indentOf(block.statements[0]) ?? innerIndent();
  const spacesSubgraphs = previous !== undefined && lines.some(isSpaced) && hasSpacedSubgraphs(source, block);
  const added = onOwnLines(lines, indent, { ...layout, spacesSubgraphs });

  // A directive at the end of the line belongs to the next statement, so it goes below the new ones.
  const directive = trailingComments(source, at).find((comment) => isDirective(source.slice(comment)));
  if (!directive) return { start: lineEnd, end: lineEnd, text: added };
  return { start: beforeBlanks(text, directive.start), end: directive.start, text: added + habits.newline + indent };
}

/** The semicolon that a statement has. One that ends in a brace is no example. */
export function semicolonLike(source: IndexedSource, habits: Habits, statement: Statement | undefined): string {
  if (!statement || source.text[statement.end - 1] === '}') return habits.of('semicolon');
  return hasSeparator(source, statement) ? ';' : '';
}

/** Each line comes after a line break. */
function onOwnLines(lines: Line[], indent: string, layout: Layout): string {
  const { habits, semicolon } = layout;
  const lineBreak = habits.newline + indent;
  const texts = lines.map((line) => {
    if (typeof line === 'string') return line + semicolon;
    if ('statement' in line) return [...line.above, line.statement].join(lineBreak) + semicolon + line.trailing;
    if (line.lines.length === 0 || isShortSet(line)) return onOneLine(line, habits);
    return `${openingOf(line)}${onOwnLines(line.lines, indent + habits.of('indent'), layout)}${lineBreak}}`;
  });
  const above = (line: Line): string => (layout.spacesSubgraphs && isSpaced(line) ? habits.newline : '');
  return texts.map((text, i) => above(lines[i]!) + lineBreak + text).join('');
}

function isSpaced(line: Line): boolean {
  return typeof line === 'object' && 'header' in line && line.header !== '' && Boolean(line.isSpacedLikeSiblings);
}

/** Whether a blank line stands above the block's last named subgraph or, if it has none, above any statement. */
function hasSpacedSubgraphs(source: IndexedSource, { statements }: Block): boolean {
  const hasBlankLineAbove = (statement: Statement, i: number): boolean =>
    i > 0 && /\n[ \t\r]*\n/.test(source.slice({ start: statements[i - 1]!.end, end: statement.start }));
  const last = statements.findLastIndex(({ blocks }) => blocks[0]?.syntax.id);
  return last > 0 ? hasBlankLineAbove(statements[last]!, last) : statements.some(hasBlankLineAbove);
}

/** Whether it is a few nodes in bare braces, as those of a rank are. */
function isShortSet({ header, lines }: NewSubgraph): boolean {
  const areNames = lines.every((line) => typeof line === 'string' && !/[[>]|--/.test(line));
  return header === '' && areNames && lines.length <= MOST_NAMES_IN_LINE;
}

function withinLine(
  source: IndexedSource,
  block: Block,
  previous: Statement | undefined,
  lines: Line[],
  habits: Habits,
): string {
  const statements = lines.map((line) => onOneLine(line, habits));
  const hasSemicolons = block.statements.some((statement) => hasSeparator(source, statement));
  // Only the names in `{ a b }` are easy to read without semicolons.
  const isListOfNames = block.statements.every(({ type }) => type === 'NodeStatement');
  const areNames = isListOfNames && !hasSemicolons && statements.every((statement) => !/[[=>{]|--/.test(statement));
  const separator = areNames ? ' ' : '; ';
  const joined = statements.join(separator);
  if (previous) return hasSeparator(source, previous) ? ` ${joined};` : separator + joined;
  const isPadded = source.text[block.syntax.body.start + 1] === ' ';
  return isPadded ? ` ${joined}${separator.trim()}` : joined + separator;
}

export function onOneLine(line: Line, habits: Habits): string {
  if (typeof line === 'string') return line;
  if ('statement' in line) {
    const above = line.above.map((comment) => comment + (isLineComment(comment) ? habits.newline : ' '));
    return above.join('') + line.statement + line.trailing + (line.trailing && habits.newline);
  }
  const statements = line.lines.map((inner) => onOneLine(inner, habits));
  return statements.length === 0 ? `${openingOf(line)}}` : `${openingOf(line)} ${statements.join('; ')} }`;
}

function openingOf({ header }: NewSubgraph): string {
  return header === '' ? '{' : `${header} {`;
}
