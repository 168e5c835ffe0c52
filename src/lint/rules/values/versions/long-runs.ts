// Graphviz 2.42 reads about 16 KB at most of a name, or of a string or a comment with nothing to break it up.
import type { AstComment, AstId } from '../../../../syntax/ast.js';
import { isTooLong, quote, SAFE_LENGTH, withRunsSplit } from '../../../../syntax/quoting.js';
import { replacement, type Span } from '../../../../text/diagnostic.js';
import type { Finding, RuleContext, RuleListener } from '../../../rule.js';
import { listenToIds } from '../../spelling/ids.js';

const HTML_RUN = /[^<>\n]+/g;
/** It ends outside an entity. */
const PART_OF_HTML_RUN = /(?:&#?\w{1,10};|[^]){1,400}/gu;
const COMMENT_RUN = /[^*\n]+/g;

export function listenToLongRuns({ source, report }: RuleContext): RuleListener {
  if (source.length <= SAFE_LENGTH) return {};
  return {
    ...listenToIds((id) => {
      if (!id || id.end - id.start <= SAFE_LENGTH) return;
      for (const part of id.parts ?? [id]) {
        const finding = part.kind === 'html' ? inHtml(part) : inString(source, part);
        if (finding) report(finding);
      }
    }),
    comment(comment) {
      if (isLongComment(comment)) report(tooLong(comment, 'line of a comment', 'break it into shorter lines'));
    },
  };
}

/** It points at the first character, since the whole would fill a screen. */
function tooLong({ start }: Span, what: string, help: string): Finding {
  return { message: `Graphviz 2.42 refuses a ${what} of over 16 KB`, help, start, end: start + 1 };
}

function inString(source: string, id: AstId): Finding | null {
  const quoted = id.kind === 'quoted' ? source.slice(id.start, id.end) : quote(id.value);
  const split = withRunsSplit(quoted);
  if (split === quoted) return null;
  const finding = tooLong(id, 'string', 'write it in parts, as in "one" + "two"');
  return { ...finding, fix: replacement(id, split, 'Split the string', true) };
}

function inHtml(id: AstId): Finding | null {
  const { value } = id;
  const runs = [...value.matchAll(HTML_RUN)].filter(([run]) => isTooLong(run));
  if (runs.length === 0) return null;
  const finding = tooLong(id, 'line of HTML text', 'break it into shorter lines, which draws the same');
  // Inside a tag, a line break would become a blank.
  const isInTag = runs.some(({ index }) => value.lastIndexOf('<', index) > value.lastIndexOf('>', index));
  if (isInTag) return { ...finding, help: 'shorten the tag' };
  const edits = runs.map(({ 0: run, index }) => {
    const start = id.start + 1 + index;
    return { start, end: start + run.length, text: run.match(PART_OF_HTML_RUN)!.join('\n') };
  });
  return { ...finding, fix: { description: 'Break the line', edits, safe: false } };
}

function isLongComment({ kind, text }: AstComment): boolean {
  if (kind === 'ignored' || text.length <= SAFE_LENGTH) return false;
  return kind === 'block' ? (text.match(COMMENT_RUN) ?? []).some(isTooLong) : isTooLong(text);
}
