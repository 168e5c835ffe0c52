// Markdown and MDX, with the fences of Quarto and MyST.
import type { MarkdownParser } from '@lezer/markdown';
import type { Span } from '../../text/diagnostic.js';
import { LineIndex } from '../../text/line-index.js';
import { countWhile } from '../../text/searching.js';
import { engineOfFence, isDotFence } from '../fence-info.js';
import { dedented, type DocumentLine, indexFrom, isBlank, linesOf, partOf, skipping, textOfLines } from '../lines.js';
import { engineIn, type Found, IGNORE_NEXT, IGNORE_WORDS, type Region, spanOfLines } from '../region.js';
import { findInDoxygenPage } from './doxygen.js';
import { markdownParser, mdxParser } from './markdown-parsers.js';
import { findInRestructuredLines } from './restructured-text.js';

type SyntaxNode = ReturnType<MarkdownParser['parse']>['topNode'];

/** In HTML's, MDX's and MyST's comments, and in a link definition that stands for one. */
const IGNORE_COMMENT = new RegExp(String.raw`^[\s>]*(?:<!--|\{/\*|%|\[[^\]\n]*\]: *\S+ +[("])\s*${IGNORE_WORDS}`, 'm');
const PROSE = ['Paragraph', 'CommentBlock', 'HTMLBlock', 'LinkReference'];
const QUOTING = ['FencedCode', 'CodeBlock', 'CommentBlock'];
/** MyST's directives whose content is Markdown. */
const CONTAINER =
  /^\{(?:admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|card|container|div|dropdown|exercise|figure|grid[\w-]*|margin|only|prf:\w+|sidebar|solution|subfigure|tab[\w-]*|toggle|topic)\}/;
const HEADLESS = /^\{((?:di)?graph)\}\s*(.*)/;
const COLON_FENCE = /^[\s>]*(:{3,})\s*(\{(?:graphviz|(?:di)?graph|code|code-block|eval-rst)\})/;

interface Fence {
  /** The opening line from its info on. */
  info: DocumentLine;
  mark: string;
  lines: DocumentLine[];
  outer: Span;
}

export function findInMarkdown(document: string): Found[] {
  // Doxygen reads Markdown too.
  const doxygenRegions = document.includes('enddot') ? findInDoxygenPage(document) : [];
  return findInLines(linesOf(document), markdownParser, doxygenRegions);
}

export function findInMdx(document: string): Found[] {
  return findInLines(linesOf(document), mdxParser);
}

function findInLines(lines: DocumentLine[], parser: MarkdownParser, doxygenRegions: Found[] = []): Found[] {
  const text = withTildesForColons(lines);
  const index = new LineIndex(text);
  const lineFrom = (offset: number): DocumentLine => {
    const { line, column } = index.position(offset);
    return skipping(lines[Math.min(line, lines.length) - 1]!, column - 1);
  };
  const placed: { start: number; found: Found[] }[] = [];
  const quoted: Span[] = [];
  parser.parse(text).iterate({
    enter({ name, from, to, node }) {
      if (from === to) return;
      const { start } = lineFrom(from);
      if (QUOTING.includes(name)) quoted.push({ start, end: lineFrom(to - 1).start });
      if (name === 'FencedCode') placed.push({ start, found: findInFence(fenceOf(node, lines, index)) });
      const isIgnore = PROSE.includes(name) && IGNORE_COMMENT.test(text.slice(from, to));
      if (isIgnore) placed.push({ start, found: [IGNORE_NEXT] });
    },
  });
  // Only the two commands count: an indented graph between them looks like code to the parser.
  const isQuoted = (offset: number): boolean => quoted.some((span) => span.start <= offset && offset <= span.end);
  for (const found of doxygenRegions) {
    if (found === IGNORE_NEXT) continue;
    const { start, end } = found.outer;
    if (!isQuoted(start) && !isQuoted(end - 1)) placed.push({ start, found: [found] });
  }
  return placed.sort((a, b) => a.start - b.start).flatMap(({ found }) => found);
}

/** The text for the parser, which does not know MyST's `:::{graphviz}`. */
function withTildesForColons(lines: DocumentLine[]): string {
  let colons: string | undefined;
  const respelled = lines.map((line) => {
    const isCloser = colons !== undefined && /^[\s>]*:+\s*$/.test(line.text) && line.text.includes(colons);
    const opener = colons === undefined ? COLON_FENCE.exec(line.text) : null;
    if (!isCloser && !opener) return line;
    colons = opener?.[1];
    return { ...line, text: line.text.replace(/:+/, (run) => '~'.repeat(run.length)) };
  });
  return textOfLines(respelled);
}

function fenceOf(node: SyntaxNode, lines: DocumentLine[], index: LineIndex): Fence {
  const [opener, closer] = node.getChildren('CodeMark') as [SyntaxNode, SyntaxNode?];
  const { line: firstLine, column } = index.position(opener.from);
  const opening = skipping(lines[firstLine - 1]!, column - 1);
  const lastLine = index.position(node.to - 1).line;
  const texts = node.getChildren('CodeText');

  let lineStart = opener.from + opening.text.length + 1;
  const content = lines.slice(firstLine, closer ? lastLine - 1 : lastLine).map((line) => {
    const piece = texts[countWhile(texts, ({ to }) => to <= lineStart)];
    const prefixLength = Math.min(Math.max(0, (piece?.from ?? Infinity) - lineStart), line.text.length);
    lineStart += line.text.length + 1;
    return skipping(line, prefixLength);
  });

  const mark = opening.text.slice(0, opener.to - opener.from);
  const info = skipping(opening, opening.text.length - opening.text.slice(mark.length).trimStart().length);
  // The content of an indented fence is indented with it.
  const prefixWidth = content.reduce((most, line) => Math.max(most, line.start - line.prefixStart), 0);
  const indent = Math.max(0, opening.start - opening.prefixStart - prefixWidth);
  return { info, mark, lines: dedented(content, indent), outer: spanOfLines(opening, lines[lastLine - 1]!) };
}

function findInFence(fence: Fence): Found[] {
  const { info, mark, lines } = fence;
  const terminator = new RegExp(String.raw`^[\s>]*${mark[0]}{${mark.length},}\s*$`, 'm');
  if (isDotFence(info.text) || HEADLESS.test(info.text)) return [{ ...regionOf(fence), terminator }];

  const isRestructured = info.text.startsWith('{eval-rst}');
  if (!isRestructured && !CONTAINER.test(info.text)) return [];
  const inner = isRestructured ? findInRestructuredLines(lines) : findInLines(lines, markdownParser);
  return inner.map((found) => (found === IGNORE_NEXT ? found : { terminator, ...found }));
}

function regionOf({ info, lines, outer }: Fence): Region {
  const bodyStart = info.text.startsWith('{') ? endOfOptions(lines) : 0;
  const cellOptions = lines.filter(({ text }) => /^(?:\/\/|#)\|/.test(text));
  const engine = engineIn(textOfLines([...lines.slice(0, bodyStart), ...cellOptions])) ?? engineOfFence(info.text);
  const region = { lines: lines.slice(bodyStart), outer, engine };
  const [, keyword, name = ''] = HEADLESS.exec(info.text) ?? [];
  if (keyword === undefined) return region;
  const nameStart = info.text.length - name.length;
  return { ...region, header: { keyword: partOf(info, 1, keyword), name: partOf(info, nameStart, name.trim()) } };
}

/** MyST has `:name: value` lines, or YAML between two `---`. The blank lines after them are the host's too. */
function endOfOptions(lines: DocumentLine[]): number {
  const isRule = ({ text }: DocumentLine): boolean => /^\s*-{3,}\s*$/.test(text);
  const isOption = ({ text }: DocumentLine): boolean => /^\s*:/.test(text);
  const hasText = (line: DocumentLine): boolean => !isBlank(line);
  const start = indexFrom(lines, 0, hasText);
  const first = lines[start];
  if (first && isRule(first)) return indexFrom(lines, indexFrom(lines, start + 1, isRule) + 1, hasText);
  if (!first || !isOption(first)) return 0;
  return indexFrom(lines, start, (line) => hasText(line) && !isOption(line));
}
