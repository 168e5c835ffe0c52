// Explains mistakes in the spelling of tokens, and says where reading can go on after each.
import type { TokenType } from 'chevrotain';
import { type Problem, problemAt, replacement, type Span } from '../../text/diagnostic.js';
import { cite, excerpt } from '../../text/display.js';
import { lineEnd } from '../../text/line-index.js';
import { quote } from '../quoting.js';
import { EdgeOperator, Name } from '../lexer/tokens.js';
import { matchFrom } from '../../text/searching.js';

export interface Mistake {
  problem: Problem;
  /** Where the text makes sense again. */
  resume: number;
}

/** A mistake whose intent is plain, so that the parser can go on with the token that was meant. */
export interface Repair extends Mistake {
  /** Null to drop the text. */
  meant: TokenType | null;
}

const WORD_END = /[\s"<>[\]{};,=:]|-[->]|\/[/*]|$/g;
const VALUE_END = /[\s\]};,]|$/g;
const NAME_END = /[^\w.\x80-\uffff]|$/g;
const HEX_COLOUR = /#[\da-f]{3,8}(?!\w)/iy;
/** Arrows of other languages, and typos such as `- >`. */
const FOREIGN_ARROW = /(?:-[ \t]+>|>+|-|~>)(?=[\s"])|-?>/y;
/** Numbers with commas, such as `7,5!`, or a record's fields in braces. */
const PUNCTUATED_VALUE = /-?[\d.]+,[-\d.,]*\d!?|\{[^\n\]"=]{0,500}\}/y;
/** A `>` before the end of an attribute list, or before the next attribute. */
const HTML_VALUE_END = />(?=\s*(?:\]|[,;]?\s*\w+\s*=\s*\w|[,;][ \t\r]*\n))/g;

/** The offset of the next match of a pattern that also matches at the end of the text, and so always matches. */
function offsetOf(pattern: RegExp, text: string, from: number): number {
  return matchFrom(pattern, text, from)?.index ?? text.length;
}

/** How many characters before a value are searched for its `=`. */
const NEARBY = 80;

const characterAt = (start: number): Span => ({ start, end: start + 1 });

/** Asks for quotes around the text of `span`. */
export function needsQuotes(text: string, span: Span, message: string): Problem {
  const { start, end } = span;
  const quoted = quote(text.slice(start, end));
  const fix = replacement(span, quoted, 'Add quotes');
  return { code: 'unquoted-name', message, help: `write ${excerpt(quoted)}`, fix, start, end };
}

/** `stray` is the offset of a character that is no token, and `start` that of the word that it is glued to. */
export function repairStray(text: string, start: number, stray: number): Repair {
  const character = text[stray]!;
  if (start === stray && (character === "'" || character === '`')) {
    const close = text.indexOf(character, start + 1);
    if (close > 0 && close < lineEnd(text, start)) return repairQuotes(text, { start, end: close + 1 });
  }
  const arrow = start === stray ? matchFrom(FOREIGN_ARROW, text, stray) : null;
  if (arrow) return repairArrow(text, { start, end: start + arrow[0].length });

  const end = offsetOf(WORD_END, text, stray + 1);
  const isVisible = character > ' ';
  if (isVisible && /[\w\x80-\uffff]/.test(text.slice(start, end))) {
    const problem = needsQuotes(text, { start, end }, `a name with ${described(character)} in it must be quoted`);
    return { problem, resume: end, meant: Name };
  }
  const help = 'remove it, or put it between double quotes if it is part of a name';
  const problem = problemAt(
    characterAt(stray),
    'unexpected-token',
    `${described(character)} has no meaning here`,
    help,
  );
  // Where the grammar expects a name, pretending that there is one avoids a second error.
  const followsOperator = /(?:=|-[->])\s*$/.test(text.slice(Math.max(0, stray - 8), stray));
  const standsForName = followsOperator || start < stray;
  return { problem, resume: isVisible ? end : stray + 1, meant: standsForName ? Name : null };
}

function described(character: string): string {
  return character === "'" ? 'an apostrophe' : cite(character);
}

/** A line such as PlantUML's `@startuml`, before the first graph. */
export function leadingAt(text: string, start: number): Repair {
  const span = { start, end: start + text.slice(start, lineEnd(text, start)).trimEnd().length };
  const message = "Graphviz stops reading at '@', so it would find no graph";
  const fix = replacement(span, '', 'Remove the line');
  const problem = problemAt(span, 'unexpected-token', message, 'remove this line');
  return { problem: { ...problem, fix }, resume: span.end, meant: null };
}

function repairQuotes(text: string, span: Span): Repair {
  const quoted = quote(text.slice(span.start + 1, span.end - 1));
  const problem = problemAt(span, 'single-quotes', 'strings in DOT take double quotes', `write ${excerpt(quoted)}`);
  const fix = replacement(span, quoted, 'Use double quotes');
  return { problem: { ...problem, fix }, resume: span.end, meant: Name };
}

function repairArrow(text: string, span: Span): Repair {
  const { start, meant } = wholeArrow(text, span.start);
  const problem = notAnOperator(text, { start, end: span.end }, "write '->' in a digraph and '--' in a graph");
  return { problem, resume: span.end, meant };
}

export function notAnOperator(text: string, span: Span, help: string): Problem {
  return problemAt(
    span,
    'wrong-edge-operator',
    `${cite(text.slice(span.start, span.end))} is not an edge operator`,
    help,
  );
}

/** Where a mistaken arrow starts, given that a token may have taken its first part, and what the parser needs next. */
function wholeArrow(text: string, stray: number): { start: number; meant: TokenType | null } {
  const before = text[stray - 1];
  // In `a => b` the parser has read `a =`, and waits for a value.
  if (before === '=') return { start: stray - 1, meant: Name };
  // In `a --> b` and `a ->> b` it has read a whole operator.
  if (before === '-' || before === '>') return { start: stray - 2, meant: text[stray - 2] === '=' ? Name : null };
  return { start: stray, meant: EdgeOperator };
}

/** `color=#ff0000`, if that is what the comment at `start` is. */
export function bareColour(text: string, start: number): Mistake | null {
  const match = matchFrom(HEX_COLOUR, text, start);
  if (!match) return null;
  const end = offsetOf(VALUE_END, text, start);
  const message = "a colour with '#' must be quoted, because '#' starts a comment";
  return { problem: needsQuotes(text, { start, end }, message), resume: end };
}

/** `URL=http://host/` and `color=red:blue`, where the value starts at `start`. */
export function valueWithColon(text: string, start: number): Mistake {
  const end = offsetOf(VALUE_END, text, start);
  return { problem: needsQuotes(text, { start, end }, "a value with ':' in it must be quoted"), resume: end };
}

/** `size=7,5` as a statement and `label={a|b}`, if one of them is the value that starts at `start`. */
export function valueWithPunctuation(text: string, start: number): Mistake | null {
  const match = matchFrom(PUNCTUATED_VALUE, text, start);
  if (!match) return null;
  const end = start + match[0].length;
  const message = `a value with ${text[start] === '{' ? 'braces' : "','"} in it must be quoted`;
  return { problem: needsQuotes(text, { start, end }, message), resume: end };
}

/** The string or comment that opens at `start` has lost its end. */
export function unclosed(text: string, start: number): Mistake {
  const opened = (code: Problem['code'], message: string, help: string, length = 1): Problem =>
    problemAt({ start, end: start + length }, code, message, help);
  if (text[start] === '/') {
    const problem = opened('unclosed-comment', 'this comment is never closed', "end it with '*/'", 2);
    return { problem, resume: text.length };
  }
  const resume = closingPunctuation(text, start);
  if (text[start] === '"') {
    const endsInEscape = text.slice(start, resume).endsWith('\\"');
    const help = endsInEscape ? 'the last quote is escaped; write \\\\" to end with a backslash' : `end it with '"'`;
    return { problem: opened('unclosed-string', 'this string is never closed', help), resume };
  }
  if (text[start + 1] === '-') {
    const help = "swap the nodes and write '->', or add [dir=back]";
    return { problem: opened('wrong-edge-operator', "DOT has no '<-' operator", help, 2), resume };
  }
  const help = "add the missing '>': each '<' needs one, as in label=<<b>text</b>>, and &lt; is a '<' that is text";
  const valueEnd = matchFrom(HTML_VALUE_END, text, start);
  const staysOnLine = text[resume] === ']' || !valueEnd;
  const problem = opened('unclosed-html', 'this HTML string is never closed', help);
  return { problem, resume: staysOnLine ? resume : valueEnd.index + 1 };
}

/** Where the brackets and separators at the end of a line begin. */
function closingPunctuation(text: string, start: number): number {
  let at = lineEnd(text, start);
  while (at > start + 1 && /[\s\]{};,]/.test(text[at - 1]!)) at--;
  return at;
}

/** Graphviz reads `2nd` as `2` and `nd`. */
export function ambiguousNumber(text: string, numeral: Span): Problem {
  const end = offsetOf(NAME_END, text, numeral.end);
  const span = { start: numeral.start, end };
  const parts = `${cite(text.slice(span.start, numeral.end))} and ${cite(text.slice(numeral.end, end))}`;
  const message = `${cite(text.slice(span.start, end))} is not one name: Graphviz splits it into ${parts}`;
  const followsEquals = /=\s*$/.test(text.slice(Math.max(0, span.start - NEARBY), span.start));
  const runsIntoAttribute = followsEquals && matchFrom(/[A-Za-z_]\w*\s*=/y, text, numeral.end) !== null;
  if (!runsIntoAttribute) return { ...needsQuotes(text, span, message), code: 'ambiguous-number' };
  // In `penwidth=1color=red` the split is meant.
  const fix = replacement({ start: numeral.end, end: numeral.end }, ' ', 'Add a space', true);
  return { ...joinedAttribute(span, 'ambiguous-number', text.slice(numeral.end, end)), fix };
}

/** A space separates two attributes both in a list and as statements, which a comma does not. */
export function joinedAttribute(span: Span, code: Problem['code'], name: string): Problem {
  const message = `the attribute ${cite(name)} runs into the value before it`;
  return problemAt(span, code, message, `put a space before ${cite(name)}`);
}

/** Text that is pasted from a web page often has these, and Graphviz takes them for letters. */
export function noBreakSpace(offset: number): Problem {
  const message = 'this is a no-break space, which Graphviz reads as part of a name';
  return problemAt(characterAt(offset), 'invisible-character', message, 'write an ordinary space, or quote the name');
}

export function loneCarriageReturn(offset: number): Problem {
  const message = 'a carriage return alone does not end a comment, so the lines after it are part of this one';
  return problemAt(characterAt(offset), 'invisible-character', message, 'save the file with LF or CRLF line ends');
}

/** Git's conflict markers, if that is what the `<` at `start` begins. They may balance, and so be an HTML string. */
export function mergeConflict(text: string, start: number): Mistake | null {
  if (!text.startsWith('<<<<<<< ', start) || (start > 0 && text[start - 1] !== '\n')) return null;
  const last = text.indexOf('\n>>>>>>> ', start);
  const help = 'keep one side, and remove the lines of markers';
  const marker = { start, end: start + '<<<<<<<'.length };
  const problem = problemAt(marker, 'merge-conflict', 'this merge conflict is not resolved', help);
  return last < 0 ? null : { problem, resume: lineEnd(text, last + 1) };
}
