// AsciiDoc: `[graphviz]` and `[source,dot]`, before a delimited block or a paragraph.
import { engineNamed } from '../../vocabulary/engines.js';
import { engineOfFence, isDotFence } from '../fence-info.js';
import { type DocumentLine, indexFrom, isBlank, linesOf } from '../lines.js';
import { engineIn, type Found, IGNORE_NEXT, IGNORE_WORDS, isDotLanguage, type Region, spanOfLines } from '../region.js';

const ATTRIBUTE_LIST = /^\[(?!\[)(.*)\]$/;
/** A title, an anchor, a comment or a blank line may stand between a block and its attributes. */
const METADATA = /^(?:\.[^\s.]|\[\[.*\]\]$|\/\/(?!\/\/+$)|$)/;
/** The content of these is not AsciiDoc. */
const VERBATIM = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,})$|^```/;
/** That of these is, unless their style says otherwise. */
const COMPOUND = /^(?:--|={4,}|\*{4,}|_{4,})$/;
const VERBATIM_STYLES = ['source', 'listing', 'literal', 'pass', 'comment'];
const IGNORE_COMMENT = new RegExp(String.raw`^//\s*${IGNORE_WORDS}`);

/** The preprocessor's lines, and the callouts that end a line. */
const REFERENCES = /^(?:include|ifdef|ifndef|ifeval|endif)::|<(?:\d+|\.)>[ \t]*$/m;
const WITH_ATTRIBUTES = new RegExp(String.raw`${REFERENCES.source}|\{[\w-]+\}`, 'm');
const BLANK_LINE = /(?:^|\n|\r(?!\n))[ \t]*[\r\n]/;
/** An underline may be this much longer or shorter than its title. */
const UNDERLINE_SLACK = 2;

export function findInAsciiDoc(document: string): Found[] {
  const lines = linesOf(document);
  const found: Found[] = [];
  let attributes: DocumentLine[] = [];
  let at = 0;
  while (at < lines.length) {
    const line = lines[at]!;
    const text = line.text.trimEnd();
    if (IGNORE_COMMENT.test(text)) found.push(IGNORE_NEXT);
    if (ATTRIBUTE_LIST.test(text)) attributes.push(line);
    if (ATTRIBUTE_LIST.test(text) || METADATA.test(text)) {
      at++;
      continue;
    }

    const lists = attributes.map((list) => list.text.trimEnd().slice(1, -1));
    const isDot = lists.some(isDotList) || (text.startsWith('```') && isDotFence(text.slice('```'.length)));
    const isVerbatim = isDot || lists.some((list) => VERBATIM_STYLES.includes(wordsOf(list)[0]!));
    const { end, ...content } = contentFrom(lines, at, isVerbatim, isDot);
    const outer = spanOfLines(attributes[0] ?? line, lines[end - 1]!);
    if (isDot) found.push({ ...content, ...optionsOf(lists, text), outer });
    attributes = [];
    at = end;
  }
  return found;
}

/** The values of an attribute list, without their quotes, and without the id, roles and options after the style. */
function wordsOf(list: string): string[] {
  const [style = '', ...rest] = list.split(',').map((word) => word.replace(/["'\s]/g, ''));
  return [style.replace(/[#.%].*/, ''), ...rest];
}

function isDotList(list: string): boolean {
  const [style, language] = wordsOf(list);
  const isListing = style === 'source' || style === '';
  return style === 'graphviz' || (isListing && isDotLanguage(language?.replace(/^language=/, '')));
}

function optionsOf(lists: string[], opening: string): Pick<Region, 'engine' | 'references'> {
  const options = lists.join(',');
  // asciidoc.py takes the engine after the name of the picture.
  const engine = engineIn(options) ?? engineNamed(wordsOf(options)[2] ?? '');
  const fillsAttributes = /\bsubs\s*=.*(?:attributes|normal)/.test(options);
  const engineOfOpening = opening.startsWith('```') ? engineOfFence(opening) : undefined;
  return { engine: engine ?? engineOfOpening, references: fillsAttributes ? WITH_ATTRIBUTES : REFERENCES };
}

/** The verbatim lines of the block that starts at a line, and the index of the next line that is AsciiDoc. */
function contentFrom(
  lines: DocumentLine[],
  at: number,
  isVerbatim: boolean,
  isDot: boolean,
): Pick<Region, 'lines' | 'terminator'> & { end: number } {
  const text = lines[at]!.text.trimEnd();
  const isDelimiter = VERBATIM.test(text) || (isVerbatim && COMPOUND.test(text));
  if (!isDelimiter && isVerbatim) {
    const end = indexFrom(lines, at + 1, (line) => isBlank(line) || endsParagraph(line.text.trimEnd()));
    return { lines: lines.slice(at, end), terminator: BLANK_LINE, end };
  }
  if (!isDelimiter || (!isVerbatim && isUnderline(lines, at))) return { lines: [], end: at + 1 };

  const delimiter = text.startsWith('```') ? '```' : text;
  let close = indexFrom(lines, at + 1, (line) => line.text.trimEnd() === delimiter);
  if (isDot) close = Math.min(close, looseCloser(lines, at, delimiter));
  if (close === lines.length) return { lines: [], end: at + 1 };
  const terminator = new RegExp(`^${delimiter.replace(/./g, '[$&]')}\\s*$`, 'm');
  return { lines: lines.slice(at + 1, close), terminator, end: close + 1 };
}

function endsParagraph(text: string): boolean {
  return text === '+' || VERBATIM.test(text) || COMPOUND.test(text) || text.startsWith('|===');
}

/** To asciidoc.py the two delimiters need not be equally long. Such a line after a graph can be nothing else. */
function looseCloser(lines: DocumentLine[], opener: number, delimiter: string): number {
  const at = indexFrom(
    lines,
    opener + 1,
    ({ text }) => text.startsWith(delimiter[0]!) && VERBATIM.test(text.trimEnd()),
  );
  const content = lines.slice(opener + 1, at).findLast((line) => !isBlank(line));
  return content?.text.trimEnd().endsWith('}') ? at : lines.length;
}

/** Older documents underline their titles. */
function isUnderline(lines: DocumentLine[], at: number): boolean {
  const [before = '', title = '', rule = ''] = [at - 2, at - 1, at].map((i) => lines[i]?.text.trimEnd());
  const isTitle = /^[\p{L}\p{N}]/u.test(title) && (before === '' || before.startsWith('['));
  return isTitle && /^[-+]/.test(rule) && Math.abs(title.length - rule.length) <= UNDERLINE_SLACK;
}
