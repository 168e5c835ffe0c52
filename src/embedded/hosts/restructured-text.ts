// reStructuredText, with the directives of Sphinx. What belongs to a construct is what is indented under it.
import {
  dedented,
  type DocumentLine,
  indentOf,
  indexFrom,
  isBlank,
  linesOf,
  partOf,
  textOfLines,
  widthOf,
  withoutBlankEnds,
} from '../lines.js';
import { engineIn, type Found, IGNORE_NEXT, IGNORE_WORDS, isDotLanguage, type Region, spanOfLines } from '../region.js';

/** The indentation of a line, with the marks of the list items that start on it. */
const LEAD = /^\s*(?:(?:[-*+•]|\(?(?:\d+|[a-zA-Z#])[.)])\s+)*/;
const EXPLICIT_MARKUP = /^\.\.(?:\s|$)/;
/** The bars are those of a substitution. */
const DIRECTIVE = /^(\.\.\s+(?:\|[^|]+\|\s+)?)([\w+.:-]+?) ?::(?:\s+(.*))?$/;
const FOOTNOTE_OR_TARGET = /^\.\.\s+[[_]/;
const IGNORE_COMMENT = new RegExp(String.raw`^\.\.\s+${IGNORE_WORDS}`);
const OPTION = /^\s*:[^:\s][^:]*:(?:\s|$)/;
/** Sphinx takes one word as a graph's name. Several are the title that m.css takes, and no part of the DOT. */
const TITLE = /^[^"].*\s/;

const HEADLESS = ['digraph', 'graph'];
/** Their argument is a language. */
const LISTINGS = ['code', 'code-block', 'sourcecode', 'kernel-render'];
/** Their content is not reStructuredText. */
const LITERAL = [...LISTINGS, 'parsed-literal', 'raw', 'math', 'doctest', 'testcode', 'testoutput'];

export function findInRestructuredText(document: string): Found[] {
  return findInRestructuredLines(linesOf(document));
}

export function findInRestructuredLines(lines: DocumentLine[]): Found[] {
  const found: Found[] = [];
  let at = 0;
  while (at < lines.length) {
    const line = lines[at]!;
    const lead = LEAD.exec(line.text)![0];
    const start = partOf(line, lead.length, line.text.slice(lead.length).trimEnd());
    const isMarkup = EXPLICIT_MARKUP.test(start.text) && !FOOTNOTE_OR_TARGET.test(start.text);
    const [, , directive, argument = ''] = DIRECTIVE.exec(start.text) ?? [];
    const name = directive?.toLowerCase() ?? '';
    const next = at + 1;
    const endOfBody = (): number => endOfIndented(lines, next, widthOf(lead) + 1);

    if (name === 'graphviz' || HEADLESS.includes(name) || (LISTINGS.includes(name) && isDotLanguage(argument))) {
      at = endOfBody();
      found.push(regionOf(start, lines.slice(next, at)));
    } else if (LITERAL.includes(name)) {
      at = endOfBody();
    } else if (isMarkup && name === '') {
      // An empty comment before a blank line takes nothing with it.
      const isEmpty = start.text === '..' && (next === lines.length || isBlank(lines[next]!));
      at = isEmpty ? next : endOfBody();
      if (IGNORE_COMMENT.test(textOfLines([start, ...lines.slice(next, at)]))) found.push(IGNORE_NEXT);
    } else if ((isMarkup ? argument : start.text).endsWith('::')) {
      at = endOfLiteral(lines, next, widthOf(lead), isMarkup);
    } else {
      at = next;
    }
  }
  return found;
}

function endOfIndented(lines: DocumentLine[], from: number, columns: number): number {
  return indexFrom(lines, from, (line) => !isBlank(line) && indentOf(line) < columns);
}

/** After a paragraph that starts on a directive's line, the rest of that directive is indented too, but less. */
function endOfLiteral(lines: DocumentLine[], from: number, paragraphIndent: number, isInDirective: boolean): number {
  const first = indexFrom(lines, from, (line) => !isBlank(line));
  if (first === from || first === lines.length) return from;
  const least = paragraphIndent + 1;
  return endOfIndented(lines, first, isInDirective ? Math.max(least, indentOf(lines[first]!)) : least);
}

function regionOf(start: DocumentLine, body: DocumentLine[]): Region {
  const [, before = '', name = '', argument = ''] = DIRECTIVE.exec(start.text)!;
  const isHeadless = HEADLESS.includes(name.toLowerCase());
  const hasNameBelow = isHeadless && argument === '' && /^\s*[\w"]+\s*$/.test(body[0]?.text ?? '');
  const contentStart = endOfOptions(body, hasNameBelow ? 1 : 0);
  const lines = dedented(withoutBlankEnds(body.slice(contentStart)));
  const engine = engineIn(textOfLines(body.slice(0, contentStart)));
  const region = { lines, engine, outer: spanOfLines(start, lines.at(-1) ?? start) };
  if (!isHeadless) return region;
  const keyword = partOf(start, before.length, name);
  const graphName = TITLE.test(argument) ? '' : argument;
  return { ...region, header: { keyword, name: partOf(start, start.text.length - argument.length, graphName) } };
}

function endOfOptions(body: DocumentLine[], from: number): number {
  const first = body[from];
  if (!first || !OPTION.test(first.text)) return from;
  const continuesOptions = (line: DocumentLine): boolean => OPTION.test(line.text) || indentOf(line) > indentOf(first);
  return indexFrom(body, from, (line) => isBlank(line) || !continuesOptions(line));
}
