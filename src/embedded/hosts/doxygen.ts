// Doxygen: from `\dot` or `@dot` to `\enddot`, in a documentation comment or on a page.
import type { Span } from '../../text/diagnostic.js';
import { matchFrom } from '../../text/searching.js';
import { dedented, type DocumentLine, isBlank, linesOf, skipping } from '../lines.js';
import { type Found, IGNORE_NEXT, IGNORE_WORDS, type Region } from '../region.js';

/** A comment of C and its relatives, or a literal in which there is none. A run of `///` lines is one comment. */
const COMMENT_OR_LITERAL =
  /\/\*[^]*?\*\/|\/\/[/!].*(?:\r?\n[ \t]*\/\/[/!].*)*|\/\/.*|R"([^\s()"]{0,16})\([^]*?\)\1"|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)'/g;
/** A comment with a margin of stars counts, however it opens. */
const DOCUMENTATION = /^\/(?:\*[*!]|\/[/!]|\*.*\r?\n[ \t]*\*)/;
/** The same for Python, where a run of `#` lines is one comment. */
const PYTHON_COMMENT_OR_LITERAL =
  /#.*(?:\r?\n[ \t]*#.*)*|("""|''')[^]*?\1|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/g;
const PYTHON_DOCUMENTATION = /^(?:#.*\r?\n[ \t]*)*?##|^(?:"""|''')!/;
/** In a comment of HTML, C or Python, or on a line of its own in the documentation. */
const IGNORE_COMMENT = new RegExp(String.raw`^[ \t]*(?:<!--\s*|[/*!#]+[ \t]*)${IGNORE_WORDS}`, 'm');
const IGNORE_HERE = new RegExp(IGNORE_COMMENT, 'y');

/** Where Doxygen obeys no command. */
const QUOTED = [
  /[\\@][\\@]/,
  /<!--[^]*?-->/,
  /(?<fence>```+|~~~+)[^]*?\k<fence>/,
  /`[^`\n]*`|"[^"\n]*"/,
  /[\\@](?<command>code|verbatim|msc|(?:html|latex|man|rtf|xml|docbook)only)\b[^]*?[\\@]end\k<command>/,
  /[\\@]f\$[^]*?[\\@]f\$|[\\@]f[[{(][^]*?[\\@]f[\]})]/,
  /^[ \t]*\/\/(?![/!]).*/,
];
const OPENER = /(?<opener>[\\@]dot(?=\s)(?:[ \t]+"[^"\n]*")?(?:[ \t]+(?:width|height)=\S+)*[ \t]*)/;
const OPENER_OR_QUOTED = new RegExp([...QUOTED, IGNORE_COMMENT, OPENER].map(({ source }) => source).join('|'), 'gm');
const CLOSER_OR_OPENER = /(?<![\\@])[\\@](end)?dot(?![\w{])/g;

/** What the lines of a kind of comment may start with, and what ends a block in it. */
interface CommentStyle {
  margins: RegExp[];
  terminator: RegExp;
}

const C_MARGINS = [/^[ \t]*\*+(?!\/)/, /^[ \t]*\/\/[/!]<?/];
const LINE_COMMENT: CommentStyle = { margins: C_MARGINS, terminator: /[\\@]enddot/ };
const BLOCK_COMMENT: CommentStyle = { margins: C_MARGINS, terminator: /[\\@]enddot|\*\// };
const HASH_COMMENT: CommentStyle = { margins: [/^[ \t]*#+/], terminator: /[\\@]enddot/ };
const DOCSTRING: CommentStyle = { margins: [], terminator: /[\\@]enddot|"""|'''/ };

/** Commands and aliases. In a string, Doxygen replaces only `\ref`. */
const REFERENCES = /[\\@]ref\s|(?<!\S)[\\@][a-zA-Z]{3,}(?=[{\s])/;

export function findInDoxygenComments(document: string): Found[] {
  return findInCode(document, COMMENT_OR_LITERAL, DOCUMENTATION);
}

export function findInPythonComments(document: string): Found[] {
  return findInCode(document, PYTHON_COMMENT_OR_LITERAL, PYTHON_DOCUMENTATION);
}

/** The comments of a page may nest, and there is no code between them. */
export function findInDoxygenPage(document: string): Found[] {
  return findInSpan(document, 0, document, BLOCK_COMMENT);
}

function findInCode(document: string, commentOrLiteral: RegExp, documentation: RegExp): Found[] {
  return [...document.matchAll(commentOrLiteral)].flatMap(({ 0: comment, index }) => {
    if (documentation.test(comment)) return findInSpan(document, index, comment, styleOf(comment));
    return IGNORE_COMMENT.test(comment) ? [IGNORE_NEXT] : [];
  });
}

function styleOf(comment: string): CommentStyle {
  if (comment.startsWith('//')) return LINE_COMMENT;
  if (comment.startsWith('/*')) return BLOCK_COMMENT;
  return comment.startsWith('#') ? HASH_COMMENT : DOCSTRING;
}

function findInSpan(document: string, offset: number, text: string, style: CommentStyle): Found[] {
  const found: Found[] = [];
  let match = matchFrom(OPENER_OR_QUOTED, text, 0);
  while (match) {
    let next = match.index + match[0].length;
    if (matchFrom(IGNORE_HERE, match[0], 0)) found.push(IGNORE_NEXT);
    const closer = match.groups?.opener ? matchFrom(CLOSER_OR_OPENER, text, next) : null;
    if (closer?.[1]) {
      const content = { start: offset + next, end: offset + closer.index };
      next = closer.index + closer[0].length;
      const outer = { start: offset + match.index, end: offset + next };
      found.push(regionOf(document, content, outer, style));
    }
    match = matchFrom(OPENER_OR_QUOTED, text, next);
  }
  return found;
}

function regionOf(document: string, content: Span, outer: Span, { margins, terminator }: CommentStyle): Region {
  const [first, ...rest] = linesOf(document, content.start, content.end);
  const below = withoutMargins(rest, margins);
  const last = below.at(-1);
  // The DOT may start on the line of `\dot`, and end on that of `\enddot`.
  if (last && isBlank(last) && !hasBreak(last)) below.pop();
  const lines = first && !isBlank(first) ? [first, ...below] : below;
  return { lines: lines.map(withoutBlanksBeforeCloser), outer, engine: undefined, terminator, references: REFERENCES };
}

function hasBreak({ start, text, next }: DocumentLine): boolean {
  return next > start + text.length;
}

function withoutBlanksBeforeCloser(line: DocumentLine): DocumentLine {
  const text = line.text.trimEnd();
  return hasBreak(line) ? line : { ...line, text, next: line.start + text.length };
}

/** Where some lines have no margin, such as those of a long label, the others decide the indentation. */
function withoutMargins(lines: DocumentLine[], candidates: RegExp[]): DocumentLine[] {
  const ends = [lines.find((line) => !isBlank(line)), lines.at(-1)];
  const margin = candidates.find((pattern) => ends.some((line) => pattern.test(line?.text ?? '')));
  if (!margin) return dedented(lines);
  const margins = lines.map(({ text }) => margin.exec(text)?.[0].length ?? 0);
  const stripped = lines.map((line, i) => skipping(line, margins[i]!));
  const behindMargin = dedented(stripped.filter((_line, i) => margins[i]! > 0));
  if (behindMargin.every(isBlank)) return dedented(stripped);
  return stripped.map((line, i) => (margins[i]! > 0 ? behindMargin.shift()! : line));
}
