// Another program's output before, between or after the graphs, as `tool --dot > a.gv` leaves it.
import { firstPlaceholder } from '../../source/slips/templates.js';
import type { Report } from '../../syntax/report.js';
import type { Fix, Problem, Span } from '../../text/diagnostic.js';
import { lineEnd } from '../../text/line-index.js';
import { matchFrom } from '../../text/searching.js';
import { nearest } from '../../text/nearest.js';
import { ATTRIBUTES } from '../../vocabulary/attributes.js';

const HELP = 'remove this text; if a program wrote the file, have it print its messages elsewhere';

const NAME = String.raw`(?:"[^"\n]{0,200}"|[^\s{:=[]{1,200})`;
/** With a name that may lack its quotes, which is a slip of its own. */
const HEADER = String.raw`(?:strict\s+)?(?:digraph\b[^\n{:]{0,200}|digraph\s*${NAME}|graph\b[ \t]*${NAME}?)\s*\{`;
const TERMINAL_COLOURS = String.raw`(?:\x1b\[[\d;?]*[a-z])*`;
const COMMENT = String.raw`^[ \t]*(?:\/\/.*|#.*|\/\*[^]{0,20000}?\*\/(?=[ \t\r]*$|\s*${HEADER}))`;
/** Comments match too, so that a header in one is passed over. */
const HEADER_AT_LINE_START = new RegExp(String.raw`(?<=^${TERMINAL_COLOURS})[ \t]*(${HEADER})|${COMMENT}`, 'gim');
/** After a message that has no line end. A word before `graph` is more likely part of the header, as in `di graph`. */
const HEADER_IN_LINE = new RegExp(String.raw`(?:(?<=[^\w\s][ \t]?)|(?=digraph))(${HEADER})|${COMMENT}`, 'gim');
const COMMENT_LINES = new RegExp(String.raw`${COMMENT}\r?\n?`, 'gim');
const TRAILING_COMMENT = /[ \t]*(?:\/\/.*|#.*|\/\*.*?\*\/)?(?:\r?\n)?/y;

const ID = String.raw`(?:"[^"]*"|[\w.\x80-\uffff]+)`;
const END = String.raw`(?:${ID}(?::${ID})*|\{[^{}]*\})`;
const STATEMENT = new RegExp(
  String.raw`^(?:${END}(?:\s*-[->]\s*${END})+\s*(?:[;[]|$)|${ID}\s*(?:;|\[\s*\w+\s*=)|subgraph\b)`,
);
const LONGEST_STATEMENT = 500;

/** Text that is not DOT, and the graph's end before it or its start after it. */
export interface OutsideText {
  pieces: Span[];
  side: 'starts' | 'ends';
  bound: number;
}

/**
 * The text from `start` to the next graph, or to the end of the file, unless it seems to be meant as DOT.
 * @param start 0, or the end of a graph.
 */
export function outsideTextAt(text: string, start: number): OutsideText | null {
  const header = nextHeader(text, start, HEADER_AT_LINE_START) ?? nextHeader(text, start, HEADER_IN_LINE);
  if (header === null && start === 0) return null;
  const end = header ?? text.length;
  const pieces = piecesBetweenComments(text, { start, end });
  const outside = pieces.map((piece) => text.slice(piece.start, piece.end)).join('\n');
  // In `digraph {{name}} {`, the graph seems to end with the placeholder.
  const opensBody = start > 0 && matchFrom(/[ \t]+\{/y, text, start) !== null;
  if (opensBody || isMeantAsDot(outside, start === 0)) return null;
  if (start > 0) return { pieces, side: 'ends', bound: start - 1 };
  return { pieces: [...pieces, ...linePrefixes(text, end)], side: 'starts', bound: end };
}

/** A logger may put the same before each line of the graph as before its header: `[INFO]`, or the time. */
function linePrefixes(text: string, header: number): Span[] {
  const prefix = text.slice(text.lastIndexOf('\n', header) + 1, header).trimEnd();
  if (prefix === '' || prefix.length > LONGEST_STATEMENT) return [];
  const pattern = new RegExp(prefix.replace(/\W/g, '\\$&').replace(/\d+/g, '\\d+'), 'y');
  const spans: Span[] = [];
  let depth = 0;
  for (let start = header; ; start = spans.at(-1)!.end) {
    depth += surplusOfOpeners(text.slice(start, lineEnd(text, start)));
    const next = depth > 0 ? matchFrom(pattern, text, lineEnd(text, start) + 1) : null;
    if (!next) return spans;
    spans.push({ start: next.index, end: next.index + next[0].length });
  }
}

function surplusOfOpeners(text: string): number {
  return text.split('{').length - text.split('}').length;
}

/** The one error for all such text in a file. */
export function outsideTextProblem(parts: OutsideText[], report: Report): Problem {
  const { text } = report;
  const pieces = parts.flatMap((part) => part.pieces);
  const first = pieces[0]!;
  const start = first.start + text.slice(first.start, first.end).search(/\S/);
  const end = start + text.slice(start, Math.min(first.end, lineEnd(text, start))).trimEnd().length;
  const edits = pieces.map((piece) => ({ ...piece, text: '' }));
  const fix: Fix = { description: 'Remove the text outside the graph', edits, safe: false };
  const problem: Problem = { code: 'text-outside-graph', message: 'this is not DOT', help: HELP, fix, start, end };
  const named = parts.filter(({ side }, index) => side !== parts[index - 1]?.side);
  const bounds = named.map(({ side, bound }) => {
    const { line } = report.locate({ ...problem, start: bound, end: bound }, 'error');
    return `${side} at line ${line}`;
  });
  return { ...problem, message: `${problem.message}: the graph ${bounds.join(' and ')}` };
}

/** Where the next graph starts. Blanks before it count as its own if they start the line. */
function nextHeader(text: string, start: number, pattern: RegExp): number | null {
  for (const { 1: header, index } of text.slice(start).matchAll(pattern)) {
    if (header !== undefined) return start + index;
  }
  return null;
}

/** The parts of a span that are neither comments nor blank. */
function piecesBetweenComments(text: string, span: Span): Span[] {
  const pieces: Span[] = [];
  let from = span.start === 0 ? 0 : afterClosingLine(text, span.start);
  const offset = from;
  for (const { 0: comment, index } of text.slice(offset).matchAll(COMMENT_LINES)) {
    if (offset + index >= span.end) break;
    pieces.push({ start: from, end: offset + index });
    from = offset + index + comment.length;
  }
  pieces.push({ start: from, end: span.end });
  return pieces.filter(({ start, end }) => start < end && text.slice(start, end).trim() !== '');
}

/** The line of a graph's closing brace keeps its comment and its line end. */
function afterClosingLine(text: string, graphEnd: number): number {
  const [rest] = matchFrom(TRAILING_COMMENT, text, graphEnd)!;
  return rest.trim() === '' && !rest.endsWith('\n') ? graphEnd : graphEnd + rest.length;
}

/** Statements that have slipped out of the braces, a graph with a faulty header, a template, or mere punctuation. */
function isMeantAsDot(outside: string, isBeforeGraph: boolean): boolean {
  const whole = outside.trim();
  const hasSpareBrace = /^\}|\};?$/.test(whole) && surplusOfOpeners(whole) < 0;
  const isOtherSlip = /^(?:[\s;,]*$|@\w+$|\/\*)/.test(whole);
  if (hasSpareBrace || isOtherSlip) return true;
  const lines = (whole.match(/\S.*/g) ?? []).map((line) => line.slice(0, LONGEST_STATEMENT).trimEnd());
  if (lines.some((line) => isFaultyHeader(line) || isTemplateLine(line))) return true;
  // Programs trace their work with arrows, and nobody starts a file with an edge.
  const statements = lines.filter((line) => isStatement(line) && !(isBeforeGraph && /->[^;[]*$/.test(line)));
  return statements.length > lines.length / 2;
}

function isFaultyHeader(line: string): boolean {
  const [, word] = /^(?:strict )?(\w+)\s*(?:(?:"[^"]*"|[^\s{:]*)\s*\{|$)/.exec(line) ?? [];
  if (word === undefined) return false;
  const keywords = line.includes('{') ? ['digraph', 'graph', 'subgraph'] : ['strict'];
  return keywords.includes(word) || nearest(word, keywords) !== undefined;
}

function isTemplateLine(line: string): boolean {
  return firstPlaceholder(line, { start: 0, end: line.length })?.start === 0;
}

function isStatement(line: string): boolean {
  const [, name = ''] = /^(\w+)\s*=\s*(?:"[^"]*"|[^\s=]+)$/.exec(line) ?? [];
  return ATTRIBUTES.has(name) || STATEMENT.test(line);
}
