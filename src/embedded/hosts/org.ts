// Org: `#+begin_src dot`.
import { dedented, indexFrom, linesOf } from '../lines.js';
import { engineIn, type Found, IGNORE_NEXT, IGNORE_WORDS, isDotLanguage, spanOfLines } from '../region.js';

/** The blocks whose content is not Org. */
const VERBATIM = /^\s*#\+begin_(src|example|export|comment)\b\s*(\S*)(.*)/i;
const KEYWORD = /^\s*#\+\w+:/;
const HEADLINE = /^(\*+) /;
const COMMENTED_HEADLINE = /^(\*+) +(?:[A-Z]+ +)?(?:\[#\w\] +)?COMMENT\b/;
const IGNORE_COMMENT = new RegExp(String.raw`^\s*#\s+${IGNORE_WORDS}`);
const TERMINATOR = /^\s*#\+end_src|^\*+ /im;
/** Variables, noweb references and the labels of lines. */
const REFERENCES = /\$[\w-]+|<<[^<>/\s][^<>/\n]*>>|\(ref:[^)\n]+\)/;

export function findInOrg(document: string): Found[] {
  const lines = linesOf(document);
  const found: Found[] = [];
  /** The `#+header:` lines and others that belong to the next block. */
  let keywords = '';
  let at = 0;
  while (at < lines.length) {
    const line = lines[at]!;
    const [, kind, language, options = ''] = VERBATIM.exec(line.text) ?? [];
    const [, commentedStars] = COMMENTED_HEADLINE.exec(line.text) ?? [];
    at++;
    if (IGNORE_COMMENT.test(line.text)) found.push(IGNORE_NEXT);
    if (commentedStars) at = indexFrom(lines, at, ({ text }) => levelOf(text) <= commentedStars.length);
    if (kind) {
      const closer = new RegExp(String.raw`^\s*#\+end_${kind}\s*$`, 'i');
      const close = indexFrom(lines, at, ({ text }) => closer.test(text));
      if (close === lines.length) continue;
      if (kind.toLowerCase() === 'src' && isDotLanguage(language)) {
        const [engine, outer] = [engineIn(keywords + options), spanOfLines(line, lines[close]!)];
        found.push({
          lines: dedented(lines.slice(at, close)),
          engine,
          outer,
          terminator: TERMINATOR,
          references: REFERENCES,
        });
      }
      at = close + 1;
    }
    keywords = KEYWORD.test(line.text) ? `${keywords}${line.text}\n` : '';
  }
  return found;
}

function levelOf(text: string): number {
  return HEADLINE.exec(text)?.[1]?.length ?? Infinity;
}
